## The list

list-tabs = Table or find list
list-tab-table = Table of this analysis
list-title = Find list
list-line = Line
list-search = Search the list
list-count = { COUNT($count, "line", "lines") }
list-count-shown = { $part } of { COUNT($count, "line", "lines") }
list-focus = Only the lines behind { $labels }.
list-show-all = Show all lines
list-left-out = This analysis leaves the line out.

## What the analysis uses a column for

list-use-objects = rows
list-use-attributes = columns
list-use-measure = measure
list-use-skipped = leaves out
list-use-filter = filter

## Commands

list-add = Add a line
list-delete = { PLURAL($count, "Delete the line", "Delete the lines") }
list-sort-up = Sort by { $column }, ascending
list-sort-down = Sort by { $column }, descending
list-sort-none = Back to the recorded order
list-correct-all = Correct it in all { $count } lines
list-skip = Leave out the lines with { $condition }
list-unskip = Bring back the lines with { $condition }
list-paste-one = Only one value can be pasted into the find list at a time. To add many lines, import their file.

## The panel at the right

list-having = { COUNT($count, "line has", "lines have") } this value.
list-about = These are the finds as recorded. A correction here reaches every analysis.
list-tip-type = Type in a cell to correct it, or double-click it.
list-tip-menu = Right-click a value to correct it in all its lines, or to leave those out.
list-tip-sort = Click a heading to sort the view. Below it stands what this analysis uses the column for.
list-tip-dimmed = Grey lines take no part in this analysis.
