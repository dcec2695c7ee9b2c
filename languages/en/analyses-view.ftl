## The list of analyses

analyses-current = Analysis: { $name }
analyses-switch = Switch to another analysis of this table, or add one
analyses-heading = Analyses
analyses-about = They share the table. Each has its own filter, settings, { -stages }, notes and chart.
analyses-add = Add an analysis
analyses-add-by-field = Add one for each value of
analyses-analyze-all = Analyze all
analyses-analyze-waiting = Analyze the { $count } without a current result
analyses-compare = Compare…
analyses-not-analyzed = not analyzed yet
analyses-size = { OBJECTS($objects) } in { STAGES($stages) }
analyses-out-of-date = out of date
analyses-deleted = “{ $name }” is deleted. Undo brings it back.
analyses-name = Name of the analysis
analyses-rename = Rename { $name }
analyses-duplicate = Duplicate { $name }
analyses-delete = Delete { $name }

## When the filter has changed

analyses-branch-title = Keep both results?
analyses-branch-change = The result that you have is of “{ $before }”, and the filter now selects “{ $now }”.
analyses-branch-about = As a new analysis, these { -objects } get their own { -stage } names, notes and chart. The button beside the project’s title switches between the two.
analyses-branch-stay = Go on in this analysis
analyses-branch-keep = Keep both

## Comparing two analyses

analyses-compare-with = Compare with
analyses-compare-with-none = Nothing
analyses-export = Export the tables…
analyses-side-by-side = The two results side by side
analyses-shared = Shared { -items }
analyses-more = and { $count } more, in the export.
analyses-no-result = “{ $name }” has no result yet.
analyses-analyze-other = Analyze it
analyses-choose-other = Choose an analysis or a run to set beside this result.
analyses-only-one = To compare two results, this project needs a second run or a second analysis.
analyses-add-another = Add an analysis
analyses-crossing = { -Stage } by { -stage }
analyses-crossing-key = Coloured { -stages } correspond.
analyses-links = Corresponding { -stages }
# The names of two stages. The attributes that link them follow.
analyses-link = { $first } with { $second }:

## Notes, highlights and names

annotate-heading = On the chart
annotate-note = Note for the chart
annotate-note-example = A note that points at it
annotate-highlight = Highlight
annotate-highlight-colour = Highlight colour
annotate-stage-name = { -Stage } name
annotate-stage-colour = { -Stage } colour
annotate-dates = Date range
annotate-dates-example = Such as 450–380 { era-before }
