## The steps that can be undone: the table

edit-change-cells = Change cells
edit-change-note = Change a note
edit-rename = Rename
edit-paste = Paste
edit-sort = Sort rows
edit-add-objects = Add rows
edit-add-attributes = Add columns
edit-delete-objects = Delete rows
edit-delete-attributes = Delete columns
edit-merge-objects = Merge rows
edit-move-objects = Move rows
edit-move-attributes = Move columns
edit-move-fields = Move fields
edit-add-field = Add a field
edit-change-field = Change a field
edit-show-fields = Show fields
edit-hide-fields = Hide fields
edit-delete-field = Delete a field
edit-delete-fields = Delete fields
edit-make-field = Make a field
edit-make-attribute = Make { -an-attribute }
edit-make-attributes = Make { -attributes }
edit-update = Update from a file
edit-join = Join fields
edit-change-coordinates = Change the coordinates

## The steps that can be undone: what is known

edit-mark-early = Mark as early
edit-mark-late = Mark as late
edit-unmark = Remove a mark
edit-use-mark = Switch a mark on
edit-ignore-mark = Switch a mark off
edit-change-dating = Change the known dates
edit-change-curve = Change the calibration curve
edit-date-attributes = Date { -attributes }
edit-add-relations = Add relations
edit-remove-relations = Remove relations

## The steps that can be undone: analyses and results

edit-switch-analysis = Switch the analysis
edit-add-analysis = Add an analysis
edit-add-analyses = Add an analysis for each value
edit-rename-analysis = Rename an analysis
edit-duplicate-analysis = Duplicate an analysis
edit-delete-analysis = Delete an analysis
edit-change-analysis = Change the analysis
edit-change-settings = Change settings
edit-change-filter = Change what is analyzed
edit-compare = Compare analyses
edit-leave-out = Leave out
edit-bring-back = Bring back
edit-pin = Pin
edit-unpin = Remove a pin
edit-analyze = Analyze
edit-assess = Assess certainty
edit-show-run = Return to a run
edit-delete-run = Delete a run
edit-move-items = Move { -items }
edit-move-boundary = Move a boundary
edit-split-stage = Split { -an-stage }
edit-merge-stages = Merge { -stages }
edit-flip = Flip the direction of time
edit-restore = Restore the computed result
edit-annotate = Annotate
edit-delete-annotation = Delete an annotation
edit-describe-stage = Describe { -an-stage }
edit-name-strand = Name a series

## Names that are given until the user types another

edit-untitled = Untitled
edit-new-line = { -Item } { $number }
# A new column, while the project has chosen no noun for its columns.
edit-new-plain-column = Type { $number }
edit-new-field = New field

## Why an edit is refused

edit-label-needed = Every { -item } needs a label, so the old one is kept.
edit-field-label-needed = Every field needs a label, so the old one is kept.
edit-label-taken = Another { -item } is already called “{ $label }”. Choose a different label.
edit-field-label-taken = Another field is already called “{ $label }”. Choose a different label.
edit-label-twice = The label “{ $label }” would occur twice, so nothing was pasted. Make the labels different, or import the file instead.
edit-too-many-cells = At most { $most } cells can be filled or copied at once. Select fewer.
edit-not-a-cell = { $text } is not a count or a mark, so nothing was changed. Use a number, x for present, ? for not recorded, or a blank.
edit-in-clipboard = “{ $text }” (row { $row }, column { $column } of the clipboard)
edit-holds-word = “{ $name }” holds “{ $word }”, which is not a count or a mark. Correct it, or make { -an-attribute } of each value.
edit-values-for-attributes = “{ $name }” has { COUNT($count, "known value", "known values") }, and this needs 1 to { $most }.
edit-values-for-analyses = “{ $name }” has { COUNT($count, "known value", "known values") }, and this needs 2 to { $most }. Choose a field such as sex, site or region.
edit-values-analyzed = “{ $name }” has { $count } known values, and each has its analysis already.
edit-field-in-filter = This field selects the { -objects } of { $names }, so it stays. Take it out of the filter there first.
edit-not-years = “{ $text }” is not read as calendar years. Write them with BC or AD, such as 450–400 BC or AD 1762–1820.
edit-unknown-objects = The table has no { -object } called { $labels }, so no relation was added. Check the spelling.
edit-same-object = Name two different { -objects }.
edit-name-needed = Every analysis needs a name.
edit-name-taken = Another analysis is already called “{ $name }”. Choose a different name.
edit-last-analysis = A project needs one analysis, so the last one stays.
edit-self-comparison = An analysis cannot be compared with itself. Name another.
edit-analysis-gone = The analysis was deleted while it ran, so its result is not kept.
edit-stage-name-taken = Another { -stage } is already called “{ $name }”. Choose a different name, or merge the two.
edit-colour-taken = { -Stage } { $name }, next to this one, has that colour. Choose another, so that the two can be told apart.

## Updating from a corrected file

correction-change = { $where }: { $before } → { $after }
correction-blank = blank
correction-removed = Removed { -items }
correction-new = New { -items }
correction-new-fields = New fields
correction-cells = Changed cells
correction-notes = New notes on cells
correction-fields = Changed fields

## Joining the fields of a second file

join-no-labels = No column of the file holds the labels of the { -items }, such as { $examples }. Add one that does.
join-column = Column { $letter }
join-rival-columns = The rows are matched by { $chosen }, but { $rivals } would fit the labels too, and give other values. Check that it is the right column.
join-unmatched = Rows of the file that match no { -object }
join-no-label = (no label)
join-lacking = { -Objects } that the file lacks
join-loose = Matched although spelt differently
join-matched-as = { $written } as { $label }
join-torn = Not joined, because the file’s rows disagree
join-replaced = Values replaced

## Dates from a second file

join-date-columns = { $cause } Give one such as 450–400 BC, or two headed "from" and "to".
join-no-dates = No column of the file holds dates.
join-several-dates = Several columns of the file could be the dates.
join-dates-unread = Dates that were not read
join-dates-twice = Listed twice, so all their years count
join-dates-unmatched = Labels that match no { -attribute }

## Relations from a Harris matrix

join-no-relations = No relation in the file links two { -objects } of the table.
join-other-units = { join-no-relations } Its units include { $units }, and the { -objects } are called { $labels }. The labels must match.
join-too-many-relations = The file comes to more than { $most } relations between { -objects }. Import it one trench or area at a time.
join-example = { $source }, so “{ $earlier }” is older than “{ $later }”.
join-relations = { COUNT($relations, "relation", "relations") } between { -objects }
join-relations-and-sets = { join-relations } and { COUNT($sets, "set", "sets") } of contemporaries
join-units-unused = Units that are not in the table, and play no part
join-units-linking = Units that are not in the table, but pass relations on
