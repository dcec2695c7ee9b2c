## The kinds of chart

chart-kind-table = Combination table
chart-kind-ford = Ford (battleship) diagram
chart-kind-bertin = Bertin matrix
chart-kind-seriograph = Seriograph (Desachy)
chart-kind-kernel = Summary table
chart-kind-spans = Life spans of the { -attributes }
chart-kind-ca = Correspondence analysis
chart-kind-scree = Scree plot of the axes
chart-kind-dates = Known dates against the order
chart-kind-timeline = Timeline in calendar years
chart-kind-concordance = Concordance with another analysis
chart-kind-plan = Site plan

## Margins and legends

chart-older = older
chart-younger = younger
chart-not-recorded = Not recorded
chart-no-category = No category
chart-typical = { -Attributes } typical of { -an-stage }
chart-strands = Parallel series
chart-strand-unsure = Series unsure
chart-strand-only = Series { $name } only: { $shown } of { OBJECTS($count) }
chart-finds = Finds
chart-year = Year
chart-interval = 90% interval
chart-mean-ceramic-date = Mean ceramic date
chart-terminus-post-quem = Terminus post quem

## Names and their keys

chart-prefix-on-all = { -Items }: every name begins with “{ $start }”.
chart-prefix-on-most = { -Items }: names without * begin with “{ $start }”.
chart-prefix-on-many = { -Items }: … before a name stands for “{ $start }”.
chart-short-for = “{ $short }” is short for “{ $full }”.
chart-numbered-by-place = { -Objects } are numbered by their place in the order.
chart-only-characteristic = Only the most characteristic { -attributes } are named.
chart-only-commonest = Only the commonest { -attributes } are named.

## Pooling

chart-rows-pooled = Each row adds up the { -objects } of { -an-stage }.
chart-other = Other
chart-other-named = { chart-other }: { $names }.
chart-other-counted = { chart-other }: { $count } rarer { -attributes }.

## Bars. `$total` is what the cells of a row add up to.

chart-bar-scale = { $total ->
    [marks] { $share } of { -an-item }’s { -attributes }
    [finds] { $share } of { -an-item }’s finds
    [pieces] { $share } of { -an-item }’s pieces
   *[amounts] { $share } of { -an-item }’s sum
}
chart-bar-height = { $total ->
    [marks] Height: share of { -an-item }’s { -attributes }, scaled to each column’s largest
    [finds] Height: share of { -an-item }’s finds, scaled to each column’s largest
    [pieces] Height: share of { -an-item }’s pieces, scaled to each column’s largest
   *[amounts] Height: share of { -an-item }’s sum, scaled to each column’s largest
}
chart-share = Share
chart-excess = Excess over the mean share
chart-above-mean = Above the { -attribute }’s mean share
chart-below-mean = Below it

## Certainty

chart-rank = Rank
chart-in-its-stage = In its { -stage }
chart-boundary = Boundary
chart-rank-interval = Rank with its 90% interval
chart-certainty-meaning = Per cent: how often it holds among the plausible orders

## What was done for the sake of room

chart-prefix-dropped = “{ $start }” is dropped from the names of the { -items }.
chart-names-shortened = Of the names of the { -items }, { $count } { PLURAL($count, "is", "are") } shortened.
chart-names-in-tiers = The names of the { -items } alternate between two tiers.
chart-numbered-with-key = The { -items } are numbered, with a key.
chart-objects-unnamed = The { -objects } are not named. The Excel export lists them by their place in the order.
chart-years-left-out = The rows are too flat for text, so the margin leaves out the years.
chart-columns-left-out = The rows are too flat for text, so the margin leaves out { $headings }.
chart-firmness-left-out = The rows are too flat to say how firmly each { -object } is in its { -stage }.
chart-entries-shortened = Long entries of { $headings } are shortened.
chart-bars-narrow = The bars are very narrow. Pooling the rare { -attributes } would widen them.
chart-numbers-as-squares = The cells are too small for numbers, so the finds are squares sized by their count.

## Warnings

chart-categories-alike = Some categories share a colour or symbol, so the legend cannot tell them apart. Use fewer, or give each its own colour.
chart-kinds-alike = There are more kinds than symbols, so some look alike. Use colour, or colour by the place in the order.
chart-ordered-by-presence = The bars show counts, but the order was found from presence alone. To order by what the chart shows, analyze by counts.
chart-time-unbacked = The chart marks one end as older, but the finds do not tell which is. Check it, and flip time if it is wrong.
chart-annotations-pooled = The pooled chart has no place for the annotations on { $anchors }.
chart-undrawable = No bundled font can draw some characters in { $texts }. They come out as empty boxes in PDF and PNG; change them, or use SVG.

## Pages

page-number = Page { $page } of { $pages }
page-lines = { -items } { $range }
page-small-type = At this size the smallest text is { $size } pt, and journals ask for { $least } pt or more.
page-enlarge-or-fit = Choose a larger size, or fit it on one page.
page-enlarge-or-shorten = Even the barest labels do not fit. Choose a larger size, or shorten the title, the caption and the notes.
page-labels-overruled = The labels chosen for the { -items } do not fit at { $least } pt, so barer ones are used. Choose a larger size, or pool.
page-no-room-for-years = There is no room for the years. Choose a larger size to show all.
page-no-room-for-certainty = There is no room for the certainty. Choose a larger size to show all.
page-no-room-for-both = There is no room for the years and the certainty. Choose a larger size to show all.

## The summary table

plot-summary-groups = Groups of { -attributes }
plot-summary-shading = Shaded: the { -attributes } of the group are typical of the { -stage }.
plot-summary-fullness = Figures give how full each block is, in per cent.
plot-summary-shares = Figures give each group’s share of the { -stage }’s summed counts, in per cent.
plot-summary-unlisted = The { -attributes } of each group are not listed.
plot-summary-narrow = The blocks are too narrow for their figures.

## Life spans

plot-span-thickness = Found in { $share } of { -an-stage }’s { -objects }; thinner is rarer
plot-span-gap = Gap

## Correspondence analysis

plot-axis = Axis
plot-axis-title = Axis { $axis } ({ $share } of the inertia)
plot-inertia = Inertia (%)
plot-inertia-held = These axes hold { $share } of the inertia
plot-largest-part = Largest connected part only
plot-no-axes = This table is too small or too uniform for a correspondence analysis.
plot-no-two-axes = This table is too small or too uniform for two axes of correspondence analysis.

## What the colours of points stand for

plot-legend-heading = { $heading }:
plot-place = Place in the order
plot-estimated-year = Estimated year
plot-class = { $from } to { $to }
plot-rarer-values = { $count } rarer values
plot-not-known = Not known

## Dates and years

plot-years-bp = { $name } (years BP, not calibrated)
plot-dates-circular = These dates helped to make this order, so the plot is no check of it.
plot-no-dates = No { -object } has a known date. Choose a field of dates in the Dating view.
plot-year-with-interval = Estimated year, 90% interval
plot-known-date = Known date
plot-calibrated-date = Known date (radiocarbon: 95.4%, { $curve })
plot-limit = After or before
plot-contradicted = Date that the finds contradict
plot-stage-span = { -Stage }, and the doubt of its ends
plot-mean-error = The finds predict known dates with a mean error of { COUNT($error, "year", "years") }
plot-mean-error-without = The finds predict known dates with a mean error of { COUNT($error, "year", "years") }, not counting { COUNT($strays, "date", "dates") } too far off to be used
plot-no-years = This result has no calendar years. Estimate them first: in the Dating view, or with --fit-dates.

## The concordance

plot-counterparts = with { $stages }
plot-turned = { $name } (turned round)
plot-lines-of-objects = A line joins the two places of { -an-object }.
plot-lines-of-attributes = Lines lead to the mean place of { -an-attribute }’s finds.
plot-no-comparison = Choose another run, or another analysis that has a result, to compare this one with.

## The site plan

plan-north = N
plan-length = { $length } { $unit }
plan-length-in-units = { COUNT($length, "unit", "units") }
plan-axes = Across: { $across }. Up: { $up }.
plan-other-stages = { -Objects } of other { -stages }
plan-without = { -Objects } without “{ $label }”
plan-other-stages-or-without = { -Objects } of other { -stages }, or without “{ $label }”
plan-outside = Not in the analysis
plan-occurrences = “{ $label }” occurs in { $found } of { OBJECTS($count) }.
plan-unplaced = Not shown: { OBJECTS($count) } without coordinates.
plan-hidden = { OBJECTS($count) } { PLURAL($count, "is", "are") } hidden by others at the same point.
plan-unlabelled = { COUNT($count, "crowded point", "crowded points") } unlabelled.
# Makes a sentence of the headline of the test of neighbours.
plan-finding = { $finding }.
plan-no-coordinates = Choose the two fields that hold the coordinates: in the Checks view, or with --x and --y.
plan-attribute-gone = The { -attribute } that the plan should pick out is not in this result, so it shows all { -objects }.
