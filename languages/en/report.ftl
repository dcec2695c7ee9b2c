## The report

report-sentence = { $text }.
report-methods = Methods
report-years = Years
report-stratigraphy = Stratigraphy
report-stage = { TITLED(-Stage, $name) }
report-strand = Series { $name }
report-members = { OBJECTS($count) }: { $labels }.
report-estimated = Estimated { $span }.
report-characteristic = Characteristic { -attribute }
report-only-here = only here
report-negative-years = Years { era-before } are negative: -450 is 450 { era-before }.

## The names of a workbook's sheets, some of which also head the report. Excel allows 31 characters, and none of [ ] : * ? / \ '

workbook-ordered = Ordered table
workbook-stages = { -Stages }
workbook-characteristic = Characteristic { -attributes }
workbook-years = Years of { -items }
workbook-strands = Parallel series
workbook-groups = { -Attribute } groups
workbook-kernel = Summary table
workbook-densities = Summary table, densities
workbook-boundaries = Boundaries
workbook-marks = Early and late
workbook-relations = Relations
workbook-contemporaries = Contemporaries
workbook-diagnostics = Diagnostics
workbook-ca = Correspondence analysis
workbook-set-aside = Set aside
workbook-annotations = Annotations
workbook-settings = Settings

## The sheet of settings

sheet-setting = Setting
sheet-value = Value
sheet-methods = methods
sheet-version = version
sheet-analysis = analysis
sheet-filter = filter
sheet-no-filter = none
sheet-automatic = automatic

## Headings and cells of tables

sheet-label = Label
sheet-kind = Kind
sheet-notes = Notes
sheet-category = Category
sheet-deleted = (deleted)
sheet-rank = Rank
# The two ends of the 90% interval of a rank or a year.
sheet-from = { $name } from (90%)
sheet-to = { $name } to (90%)
sheet-stage-dates = { -Stage } dates
sheet-firmness = Share of plausible orders in this { -stage }
sheet-strand = Series
sheet-strand-sure = Series is sure
sheet-own-attribute = Own { -attribute }
sheet-share-inside = Share inside
sheet-share-outside = Share outside
sheet-exclusive = Exclusive
sheet-group = Group
sheet-group-named = Group { $name }
sheet-reason = Reason
sheet-annotated = On
sheet-annotation = Annotation
sheet-in-result = In this result
sheet-between = Between
sheet-and = And
# The share of the plausible orders that have the boundary.
sheet-support = Support (0 to 1)
sheet-rough-support = Support, there or nearby
sheet-earlier = Earlier
sheet-later = Later
sheet-obeyed = Obeyed
sheet-not-analyzed = not among the { -objects } analyzed
sheet-against-finds = Contradicted by the finds alone
sheet-contemporary = Of one time
sheet-misfit = Fits badly
sheet-why = Why
sheet-axis = Axis { $number }
sheet-inertia = Share of the inertia
sheet-year = Year
sheet-start = Start
sheet-end = End
sheet-known-date = Known date
sheet-read-as = Read as
sheet-known-from = Known from
sheet-known-to = Known to
sheet-by-finds = By its finds alone
sheet-contradicted = Contradicted
sheet-post-quem = Terminus post quem
sheet-latest-attribute = Latest { -attribute }

## Exporting

export-nothing = There is nothing to export. { $why }
export-detached = Annotations on { $labels } are kept but not drawn, because what they are attached to is not in this result.
export-tiled = The chart is too large for one page, so it is tiled over { $pages } of A4. It can also be fitted on one page.
export-unknown-format = The file name must end in one of { $extensions }.
export-no-concordance = There is no concordance. Choose another analysis that has a result.
export-too-many-pixels = At { $dpi } dpi the picture would be { $width } × { $height } pixels, which is too large. Choose a lower resolution or a smaller width, or export a PDF.
export-too-many-columns = The table has more { -attributes } than a workbook has columns. Export it as CSV instead.

## The OxCal model

export-oxcal-needs-dates = An OxCal model needs radiocarbon ages or calendar dates, and no { -object } in the result has one. Enter them as samples or choose the field that holds them, and say whether bare numbers are { era-before }, { era-after } or BP.
export-oxcal-written-by = Written by Petrie { $version }.
export-oxcal-not-run = This model has not been run in OxCal. Check it there before you use its results.
export-oxcal-dates-used-twice = The { -stages } were cut from an order that these same dates informed, so OxCal would use them twice. For phases that rest on the finds alone, analyze without estimating years.
export-oxcal-direction-unclear = The dates do not clearly show which { -stage } is the oldest.
export-oxcal-undated-stages = No { -object } has a date in { $count ->
    [one] { -stage }
   *[other] { -stages }
} { $names }.
export-oxcal-start = Start of { $name }
export-oxcal-transition = { $from } to { $to }
export-oxcal-end = End of { $name }
export-oxcal-unnamed = Unnamed
