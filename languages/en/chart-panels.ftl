## Options

chart-edit = Change the chart
chart-options = Chart options
chart-choose-kind = Kind of chart
chart-title = Title
chart-caption = Caption
chart-monochrome = Black and white
chart-time-marks = Older and younger marks
chart-time-marks-tip = The top is marked as older. Flip time in the { -Stages } view if it is not.
chart-bands = { -Stage } bands
chart-show-certainty = Certainty
chart-outlines = Block outlines
chart-outlines-tip = Around the groups that are typical of each { -stage }
chart-finds-as = Finds as
chart-as-squares = Squares
chart-as-dots = Dots
chart-as-numbers = Numbers
chart-sized = Sized by count
chart-categories-as = Categories as
chart-as-colours = Colours
chart-as-symbols = Symbols
chart-not-shown = Not shown
chart-side-columns = Side columns

## Saving room

chart-saving-room = Saving room
chart-labels-of = { -Item } labels
chart-label-style-auto = As full as fits
chart-label-style-full = In full
chart-label-style-no-prefix = Without the shared start
chart-label-style-short = Shortened
chart-label-style-numbers = Numbers with a key
chart-label-style-stages = { $side ->
    [objects] Only the { -stages }
   *[attributes] Only the characteristic
}
chart-pool-stages = One row for each { -stage }
chart-pool-rare = Pool rare { -attributes }
chart-pool-rare-tip = They are added up in one column, “{ chart-other }”. The analysis does not change.
chart-keep-commonest = Keep the commonest

## The preview

chart-preview = Chart preview
chart-zoom-in = Zoom in
chart-zoom-out = Zoom out
page-measures = { $width } × { $height } mm, labels { $points } pt
page-show-all = Show the { $count } PDF pages
page-previous = Previous page
page-next = Next page
page-fit-one = Fit on one page

## Size

page-size = Size
page-automatic = Automatic
page-given-width = A given width
page-paper = { $name } paper
page-dpi = PNG dpi
page-width = Width, mm
page-most-width = Max. width, mm
page-most-height = Max. height, mm
page-one = One page
page-one-tip = Squeezes the cells and, if need be, the labels, and keeps all text at { $least } pt or more

## Export

chart-export-side = Export and annotations
chart-export-as = Export { $format }…
chart-copy = Copy
chart-copy-chart = Copy the chart
chart-print = Print
chart-copy-methods = Copy the methods paragraph
chart-exported = Exported { $file }.
chart-exported-doubtful = { $headline }. { $meaning }
chart-exported-out-of-date = The result is out of date.
chart-copying = Drawing the chart for the clipboard
chart-copied = The chart is on the clipboard.
chart-methods-copied = The methods paragraph is on the clipboard.

## Annotations

chart-annotate = Annotate
chart-annotate-how = Click a label, a cell or { -an-stage } in the chart, or use Find. Shift-click for a range.
chart-annotations = Annotations
chart-annotation-detached = Not drawn: { $anchor } is not in this result. Select a new place for it.
chart-delete-annotation = Delete the annotation on { $anchor }
chart-note-on = Note on { $anchor }
chart-attach = Attach to the selection

## Plots

plot-across = Across
plot-up = Up
plot-axis-choice = Axis { $axis } ({ $share })
plot-points = Points
plot-both = Both
plot-colour-by = Colour by
plot-export = Export this plot…

## The site plan

plan-which-fields = Which two fields say where each { -object } lies?
plan-needs-fields = A plan needs two fields with the coordinates of the { -objects } as numbers. Add them, or join them from a file, in the Table view.
plan-coordinates = Coordinates
plan-use-fields = Use { $across } and { $up }
plan-across = Across (east)
plan-up = Up (north)
plan-no-field = None
plan-choose-unit = Unit
plan-unit-none = Not given
plan-unit-m = Metres
plan-unit-cm = Centimetres
plan-unit-km = Kilometres
plan-unit-ft = Feet
plan-unit-degrees = Longitude and latitude
plan-show = Show
plan-show-all = All { -objects }
plan-show-with = With { $label }
plan-by-stage = A plan for each { -stage }
plan-labels = Labels
plan-north-arrow = North arrow
plan-north-arrow-tip = Tick it only if north is up
plan-show-test = The test of neighbours
plan-test-heading = The order against the plan
plan-test-needs = The test needs { OBJECTS($count) } at different spots.
