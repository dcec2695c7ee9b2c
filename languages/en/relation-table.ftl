## Relations from any table: what its columns mean

relation-table-format = a table of units and their relations
relation-table-sheet = Sheet
relation-table-unit = Column that names the unit
relation-table-choose = Choose…
relation-table-earlier = The unit lies above these
relation-table-later = The unit lies below these
relation-table-same = The unit is of the same time
relation-table-ignore = Ignore
relation-table-line-earlier = “{ $unit }” is later than “{ $other }”.
relation-table-line-later = “{ $unit }” is earlier than “{ $other }”.
relation-table-line-same = “{ $unit }” is of the same time as “{ $other }”.
relation-table-others = { COUNT($count, "other column", "other columns") }
relation-table-unsure = A heading such as “above” is meant one way in some records, and the opposite way in others. Choose what yours mean, and check the sentence beside each.
relation-table-say = Choose the column that names the unit, and say how it stands to the units in at least one other column.

## The command

relation-table-column-read = Column { $column }: { $line }
relation-table-ignored = Not read as relations: { $columns }.
relation-table-one-sheet = Only the sheet { $sheet } is read.
relation-table-no-column = There is no column “{ $name }”. The columns are { $all }.
relation-table-give-sense = { $columns } can be meant either way round. Give --relation-column "{ $heading }=later" if the column names units that are later than that of the row (they lie above it), "{ $heading }=earlier" if they are earlier, or "{ $heading }=ignore"; once for each such column.
relation-table-give-unit = It is not clear which column names the unit of each row. Give --relation-column "NAME=unit", with its heading or letter.
relation-table-give-columns = { harris-no-columns } For other headings, say what the columns hold, as in --relation-column A=unit --relation-column B=earlier.
relation-table-needs-file = --relation-column describes the file of --relations. Give that too.
