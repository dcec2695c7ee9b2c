## Steps of undo

choice-edit-table = Choose what counts
choice-edit-reason = Give a reason
choice-edit-merge = Merge { -attributes }
choice-edit-split = Split off a variant
choice-edit-take-back = Take back a merge or variant
choice-edit-typology = Change the typology
choice-edit-ignore = Ignore a find
choice-edit-heed = Count a find again
choice-edit-lines = Correct the find list
choice-edit-add-lines = Add lines
choice-edit-delete-lines = Delete lines

## What a choice changes or refuses

choice-threshold-lifted = The least sum of { $least } was of the old measure, so it is lifted. Set it anew if you need one.
choice-filter-lifted = The filter on { $fields } is lifted, because the new rows have no one value there.
choice-split-merged = “{ $label }” is a merge. Take that back first, and then split one of its members.
choice-no-finds = None of the chosen cells holds a find that is counted.
choice-no-categories = No { -attribute } has a category yet. Select some, and enter one in the panel at the right.
choice-other-attributes = That analysis has none of the { -attributes } that this typology is about.
choice-field-gone = That run grouped its rows by a field that has been deleted, so it cannot be shown.

## Edits that have no one meaning in the records

revise-cells-are-sums = This analysis adds its table up from the records. { $kept ->
    [list] Make the change in the find list.
   *[table] Make the change in an analysis whose rows are not grouped.
}
revise-cell-of-typology = This cell of “{ $label }” comes from a merge or a variant. Take that back to change the finds behind it.
revise-cell-is-ignored = This analysis ignores that find. Count it again before you change it.
revise-inherited = That is inherited from the recorded rows or columns that this one is made of. Change it there.
revise-not-recorded = { $labels } { PLURAL($count, "exists", "exist") } only through this analysis’s choices. Change those, or leave { PLURAL($count, "it", "them") } out.
revise-label-is-joined = “{ $label }” is put together from several columns of the find list. Correct it there.
revise-cell-has-lines = { $where } is the sum of { $count } lines of the find list. Correct them there, or ignore the find in this analysis.
revise-list-has-no-amounts = The find list has no column of amounts, so { $where } can only be a small number of its lines.

## What could not be carried over to an analysis's own rows and columns

loss-unplaced = { COUNT($count, "recorded row has", "recorded rows have") } no known value in “{ $field }”, and { PLURAL($count, "takes", "take") } no part: { $examples }.
loss-unplaced-lines = { COUNT($count, "line", "lines") } of the find list { PLURAL($count, "has", "have") } no known value in “{ $field }”, and { PLURAL($count, "takes", "take") } no part.
loss-unmeasured = { COUNT($count, "line", "lines") } of the find list { PLURAL($count, "has", "have") } no amount in “{ $field }”, and { PLURAL($count, "adds", "add") } nothing.
loss-field = “{ $field }” varies within { OBJECTS($count) }, and is blank there: { $examples }.
loss-relations = { COUNT($count, "stratigraphic relation does", "stratigraphic relations do") } not carry over, because the parts of the { -objects } lie both ways or are shared between them: { $examples }.
loss-contemporaries = { COUNT($count, "set", "sets") } of contemporaries { PLURAL($count, "does", "do") } not carry over, being only parts of the { -objects }: { $examples }.
loss-type-dates = No years are inherited by { $examples }, whose parts are not all dated or do not agree.
loss-marks = No early or late mark is inherited by { $examples }, whose parts are not all marked alike.
loss-untyped = { COUNT($count, "line", "lines") } of the find list { PLURAL($count, "is", "are") } blank in { $fields }, and { PLURAL($count, "takes", "take") } no part.

## Decisions about rows or columns that the table no longer has

choice-lapsed-excluded = The table no longer has { $labels }, which you left out. Any finds from there count again.
choice-lapsed-ignored = The table no longer has the cell of the ignored { $labels }. Any finds from there count again.
choice-lapsed-variant = These variants do not apply to the new table: { $labels }.
choice-lapsed-merge = These merges do not apply to the new table: { $labels }.
