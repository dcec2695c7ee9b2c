## The list of samples

sample-list-title = Samples
sample-list-begin = To begin, choose a field that holds dates, or add samples such as coins and radiocarbon ages.
sample-list-add = Add a sample…
sample-list-import = Import samples…
sample-list-find = Find in the list
sample-list-none-found = No line holds that text.
sample-list-use = Use
sample-list-use-one = Use { $sample }
sample-list-edit-one = Change { $sample }
sample-list-in-field = field
sample-list-in-field-about = It stands in the field “{ $field }”. Select the { -object } to change it.
sample-list-method = Method
sample-list-lab-code = Lab code
sample-list-material = Material
sample-list-date = Date
sample-list-error = Error (1σ)
sample-list-curve = Curve
sample-list-delta-r = ΔR
sample-list-delta-r-error = Error of ΔR
sample-list-share = Marine share (%)
sample-list-method-unstated = As the date says
sample-list-method-radiocarbon = Radiocarbon
sample-list-method-coin = Coin
sample-list-method-dendro = Dendro
sample-list-method-luminescence = Luminescence
sample-list-method-other = Other
sample-list-curve-unstated = As the material says
sample-list-curve-terrestrial = terrestrial
sample-list-curve-marine = marine
sample-list-curve-mixed = mixed
sample-list-which-curve = Its carbon is
sample-list-which-curve-all = The carbon of all { $count } samples is

## One sample

sample-list-new = New sample
sample-list-one = Sample
sample-list-date-examples = { $method ->
    [radiocarbon] 4500 ± 35 BP
    [dendro] Winter 1553/54
   *[other] AD 1229
}
sample-list-marine = Marine reservoir
sample-list-no-object = The table has no { -object } “{ $label }”.
sample-list-add-next = Add, and type another
sample-list-added = { COUNT($count, "sample", "samples") } added

## Importing

sample-list-from = Samples from { $fileName }
sample-list-apply = Import

## Curves, and the era

sample-list-choose-marine = Choose a marine curve…
sample-list-marine-curve = Marine ages are calibrated with { $name }.
sample-list-other-marine = Choose another marine curve…
sample-list-era = In this project, years without { era-before } or { era-after } are
sample-list-era-open = not settled

## The Years tab

years-panel-begin = Years need dates: one coin, one sample or the dates of { -attributes } are enough to begin with.
years-panel-enter-dates = Enter known dates
years-panel-timeline-heading = Timeline
years-panel-residual = Residual
years-panel-unordered = not in the order
years-panel-untick = Do not use this sample
years-panel-unticked = The sample is no longer ticked. That takes effect at the next analysis.
years-panel-reason = { $reason }.
