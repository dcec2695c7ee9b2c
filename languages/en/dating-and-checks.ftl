## The tabs

tab-marks = Early and late
tab-stratigraphy = Stratigraphy
tab-dates = Dates and samples
tab-types = Dates of { -attributes }
tab-years = Calendar years
tab-plan = Site plan
tab-certainty = Certainty
tab-diagnostics = Misfits
tab-ca = Correspondence analysis
tab-compare = Comparisons
tab-search = How it was found

## Shown beside a tab while nothing is selected

tab-help-stratigraphy = Say which { -objects } are known to be earlier than others, as when one cuts another. The next analysis obeys every relation, and runs oldest first. You can import a Harris matrix from Harris Matrix Composer, Field Desktop, ArchEd or Stratify, or any spreadsheet of relations, such as your context sheets.
tab-help-marks = Even without dates, a few early and late { -attributes } guide and check the order.
tab-help-dates = Dates come from a field, from samples such as coins and radiocarbon ages, or from the years of { -attributes }. Write them as you would anywhere: 450–400 BC, 4500 ± 35 BP, after AD 330, or names of phases. They set the direction at the next analysis, and change the order only if you estimate calendar years, or let them guide it.
tab-help-types = If you know when wares or coins were made, each { -object } gets a mean ceramic date and a terminus post quem.
tab-help-years = Select { -an-object } to see why it has its date. Nine in ten of the intervals should hold the true year, if the evidence is sound. { -Stages } overlap, because the years of their { -objects } are in doubt: each span holds the middle 90% of its { -objects }.
tab-help-plan = A cemetery often grew in one direction, so its plan can check an order that was found from the finds alone. Click a point to select it; zoom in to see more labels.
tab-help-certainty = Petrie draws hundreds of orders that the finds allow, and shows how far each { -object } moves. The intervals assume that { -attributes } come into fashion once and go out again. Where that is untrue, they are too narrow.
tab-help-diagnostics = Is there an order, and what fits it worst? Set an entry aside only for an archaeological reason: removing whatever disagrees makes any order look good. The methods paragraph lists what was set aside.
tab-help-ca = Correspondence analysis (CA) is the usual method, shown here for comparison. A sequence in time tends to form an arch on the first two axes. Colour the points by parallel series or by a field to see what else the axes follow. Click a point to select it; zoom in to see more labels.
tab-help-compare = Set this result beside published phases, another run, or another analysis of the same table. Where they share { -objects }, you see how their ranks and { -stages } agree. Where they share only { -attributes }, as women and men do, their { -stages } are lined up by those.

## Correspondence analysis

tab-ca-plot = Correspondence analysis plot
tab-ca-orders = The two orders
tab-ca-likeness = Likeness to CA’s order: { $tau }
tab-ca-likeness-scale = 1 is the same order, 0 unrelated (Kendall’s τ).
tab-ca-first-axis = CA, axis 1
tab-ca-rest = The rest are in the exports.
tab-ca-scree = Scree plot
tab-ca-scree-about = How much of the table’s variation each axis holds. Axes after the bars level off are mostly noise.

## Stratigraphy

stratigraphy-earlier-object = Earlier { -object }
stratigraphy-one-object = { -An-object }
stratigraphy-relation = Relation
stratigraphy-is-earlier = is earlier than
stratigraphy-is-same-time = is of the same time as
stratigraphy-later-object = Later { -object }
stratigraphy-other-object = Another { -object }
stratigraphy-add = Add relation
stratigraphy-import = Import relations…
stratigraphy-count = { COUNT($count, "relation", "relations") }
stratigraphy-remove-all = Remove all
# The name of the step, for Undo.
stratigraphy-removal = Remove relations
stratigraphy-relations = Relations
stratigraphy-earlier = Earlier
stratigraphy-later = Later
stratigraphy-in-result = In the result
stratigraphy-actions = Actions
stratigraphy-broken = Broken: analyze again
stratigraphy-ruled-out = The dates rule it out
stratigraphy-contradicted = Obeyed, but the finds alone contradict it
stratigraphy-not-in-force = Not among the { -objects } analyzed
stratigraphy-obeyed = Obeyed
stratigraphy-not-analyzed = Not analyzed yet
stratigraphy-remove = Remove this relation
stratigraphy-more = and { $count } more, all of which are in the Excel export.
stratigraphy-none = No relations yet. Enter one above, or import a Harris matrix.
stratigraphy-same-time = Of the same time
stratigraphy-contemporaries = Contemporaries
stratigraphy-remove-set = Remove this set

## Importing relations

stratigraphy-file-title = Relations from { $fileName }
stratigraphy-file-contents = The file is { $format }. It gives { $contents }.
stratigraphy-file-direction = Is this the right way round?
stratigraphy-file-turn = Turn all the relations round
stratigraphy-file-all-known = Every unit of the file is { -an-object } of the table.
stratigraphy-file-apply = Add the relations

## Pins

stratigraphy-pins = Pins
# These two follow the label of an object.
stratigraphy-pinned = is pinned to { $stage }
stratigraphy-pinned-nowhere = is pinned to { -an-stage } that no longer exists
stratigraphy-unpin = Remove this pin
stratigraphy-no-pins = To keep { -an-object } in { -an-stage } at the next analysis, select it and pin it in the panel at the right.

## Certainty

certainty-progress = Progress
certainty-drawing = Drawing plausible orders… Cancel is at the top right.
certainty-out-of-date = The order or the { -stages } have changed since their certainty was assessed.
certainty-question = How far could each { -object } move, and which boundaries can be trusted?
certainty-assess = Assess certainty
certainty-in-chart = The chart now shows this beside each { -object }.
certainty-stays = Stays in this { -stage }
certainty-stays-about = The share of the plausible orders in which it is in this { -stage }
certainty-place = Place
certainty-interval = Could be (90% interval)
certainty-bar = Interval as a bar
certainty-boundary = This boundary holds in { $share } of the orders
certainty-boundary-nearby = (here or nearby: { $share })
certainty-rest = The other { -objects } are in the chart and the Excel export.

## Diagnostics

diagnostics-question = Is there any order at all?
diagnostics-answer-firm = Yes.
diagnostics-answer-doubtful = Some, but this one is doubtful.
diagnostics-no-order = None that can be told from chance.
diagnostics-only-not-random = That test only shows that the table is not random.
diagnostics-worst = Worst-fitting { -items }
diagnostics-set-aside = Set aside and run again
diagnostics-set-aside-named = Set aside { $label } and run again
diagnostics-none = None fits worse than chance would make it.
