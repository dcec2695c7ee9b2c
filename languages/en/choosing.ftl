## The name of an analysis that the user has not named

choose-name-by = By { $choices }
choose-name-without = without { $lines }
choose-name-lines = number of lines
choose-branch-change = The result that you have is of “{ $before }”. The rows are now grouped in another way: “{ $now }”.
choose-branch-stay = If you go on in this analysis, the { -stages } start afresh. Their names stay with the earlier run.

## What counts as a row, a column and an amount

choose-objects = One row for each
choose-attributes = One column for each
choose-cross = Cross with
choose-uncross = Do not cross with { $column }
choose-measure = Measure
choose-lines = Number of lines
choose-as-recorded = { -Object } (not grouped)
choose-others = Less likely to suit
choose-group = Make one row for each “{ $field }”
choose-group-tip = This analysis adds up the rows that have the same value. The recorded table stays as it is.
choose-losses = Not carried over
choose-least-measure = Least sum of “{ $measure }” in { -an-object }
choose-least-lines = Fewest lines in { -an-object }

## Lines that are left out

choose-skip = Leave out lines
choose-skip-by = Leave out by { $column }
choose-skip-end = Leave out no lines by { $column }

## A table that is added up

choose-sums-list = This table is added up from the find list. Add and correct finds there.
choose-sums-table = This table is added up from the recorded rows. To add or correct finds, end the grouping at the left.
choose-tip-menu = Right-click to merge { -attributes }, leave something out or ignore a find.
choose-tip-copy = You can copy it to Excel.

## Coming back to rows that the analysis had before

choose-branch-return = This analysis had those rows before. If you go on in it, the { -stages } take up the names that they had then.
