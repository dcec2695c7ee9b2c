## Joining a second file through a field

level-join-key = The file’s labels are
level-key-labels = the labels of the recorded rows
level-key-values = the values of “{ $field }”
level-join-no-key = No column of the file holds labels such as { $examples }, or the values of a field. Add one that does, with each value once and the field’s name as its heading.
level-join-rival-keys = The labels in { $column } are taken as { $key }, but could also be { $rivals }. A heading that names the field settles it.
level-join-to-holders = The values go to the { COUNT($count, "recorded row", "recorded rows") } concerned, and so serve every analysis.
level-join-to-groups = “{ $field }” is a column of the find list and no field, so only analyses that group their rows by it have these values.
level-join-to-recorded = The values go to the recorded rows. The { -objects } inherit those on which their parts agree.
level-join-unmatched = Rows of the file that match no value of “{ $field }”
level-join-lacking = Values of “{ $field }” that the file lacks
level-join-unmatched-rows = Rows of the file that match no recorded row
level-join-lacking-rows = Recorded rows that the file lacks
level-join-renamed = Renamed, because the find list has a column of that name for single finds
level-join-all-match = Every row of the file matches, and none is missing.
level-join-found = { $found } of { $count } found in the file
level-fields-joined-through = Joined { $names } through “{ $field }”: column { $column } has { $matched } of its { COUNT($total, "value", "values") }.
level-fields-joined-recorded = Joined { $names } to { $matched } of { COUNT($total, "recorded row", "recorded rows") }, by the labels in column { $column }.

## Relations

level-relations = { COUNT($relations, "relation", "relations") } between recorded rows
level-relations-and-sets = { level-relations } and { COUNT($sets, "set", "sets") } of contemporaries
level-relations-of-groups = The file names the values of “{ $field }”, so its relations hold only in analyses that group by it.
level-relations-of-recorded = The file names the recorded rows. Grouped by “{ $field }”, the { -objects } then have { COUNT($count, "relation", "relations") }.
level-relations-close = The file’s units fit { OBJECTS($groups) }, and also { COUNT($recorded, "recorded row", "recorded rows") }. Check that the right ones were taken. An analysis that is not grouped always takes the recorded rows.
level-relations-all-known = Every unit of the file is a recorded row.
level-relations-inherited = Inherited relations come from those between the recorded rows. To remove them, go to an analysis whose rows are not grouped.
level-remove-entered = Remove all but the inherited
level-inherited = Inherited

## Dates, places and marks

level-inherited-from = Inherited from { $labels }
level-known-dates-inherited = Unless you typed one for it, each { -object } inherits its date from its recorded rows. Different years give the span of them all.
level-places-inherited = Without coordinates of its own, each { -object } lies in the middle of its recorded rows.
level-dates-inheriting = { ATTRIBUTES($count) } { PLURAL($count, "inherits its", "inherit their") } years: a crossing has those that its parts share, and a merge those of all its members.
level-dates-reach-none = None of this analysis’s { -attributes } gets years from these dates. They are kept for other analyses.
level-dates-rival = The labels are taken as those of “{ $chosen }”, but fit “{ $rival }” too. A heading that names the column settles it.
level-dates-removed-behind = The { COUNT($count, "date", "dates") } that these { -attributes } inherited from { PLURAL($count, "is", "are") } gone too, in every analysis.
level-mean-by-measure = The means are weighted by “{ $field }”, this analysis’s measure. A find without an amount there dates nothing.
level-mean-by-lines = The means are weighted by the number of lines in the find list, this analysis’s measure.
level-mark-passes = The mark of “{ $label }” passes to { $labels }.
level-mark-stays = The mark of “{ $label }” does not count in this analysis, because the rest of { $labels } is not marked alike. If it holds for the whole, mark that.
level-mark-outside = The mark of “{ $label }” does not count in this analysis, which has no row or column that is made of it.
