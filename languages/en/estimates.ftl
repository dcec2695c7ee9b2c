## Evidence that the rest speaks against. A claim follows the label of an object or an attribute.

estimate-contradicted = { COUNT($count, "piece of evidence is", "pieces of evidence are") } contradicted by the rest: { $examples }
estimate-sample-coded = the sample { $code }
estimate-sample = { $method ->
    [radiocarbon] a radiocarbon age
    [coin] a coin
    [dendro] a dendro date
    [luminescence] a luminescence age
   *[other] a sample
}
estimate-claim-sample = is dated { $years } by { $sample }
estimate-claim-relation = is recorded as earlier than “{ $later }”
estimate-claim-kept = { $claim } (used all the same)
estimate-against = { $claim }, but { $by ->
    [dates] its other dates speak against that
    [relations] the stratigraphy and the dates of other { -objects } speak against that
    [present] that lies in the future
    [holders] that is too late for the { -objects } that hold it
    [years] the dates rule that out
   *[finds] its finds speak against that
}

## Thin evidence

estimate-perhaps = perhaps { $years }
estimate-open = For { OBJECTS($count) }, { $end ->
    [from] the earlier end of the interval is
    [to] the later end of the interval is
   *[both] one end of the interval or both are
} only an assumption, and so in part is the estimated year: { $why ->
    [coins] coins give only the earliest year possible
    [limits] “after” and “before” dates limit only one side
    [one] a single date does not tell how fast time runs
    [types] the dates of their { -attributes } are open at one end
   *[other] no date limits them on that side
}.
estimate-few-dates = The years rest on { COUNT($count, "date", "dates") } alone, and could not be checked: that takes more dates with both ends.
estimate-by-types = The years rest on the dates of { ATTRIBUTES($types) }{ $count ->
    [0] { " " }alone
   *[other] { " " }and on { COUNT($count, "other date", "other dates") }
}, and could not be checked. They are as right as those dates are.
estimate-unchecked = The years could not be checked
estimate-weak = The finds predict the known dates hardly better than guessing does, so the years of undated { -objects } say little.
estimate-extrapolated = The dated { -objects } cover only { $share } of the order. The years beyond them are extrapolated and may be far off.

## The direction, where only attributes are dated

direction-by-types = The dates of the { -attributes } set the direction, oldest first.
direction-against-types = The direction was reversed by hand, against the dates of the { -attributes }.
direction-backwards-by-types = By the dates of the { -attributes }, the order runs youngest first.

## How the years were found. The steps are items of a list, and so are the kinds of evidence.

estimate-method = Each { -object }’s year was estimated on a grid of years by { $steps }.
estimate-forecast-types = the handbook ranges of its { -attributes }, with soft edges and a share of older finds
estimate-forecast-objects = a Gaussian process through the other dated { -objects }
estimate-step-both = pooling two forecasts from its finds ({ estimate-forecast-types }; and { estimate-forecast-objects })
estimate-step-one = making a forecast from its finds ({ estimate-forecast-objects }, sharpened by the life spans that these give the { -attributes })
estimate-step-dates = multiplying in its own dates{ $coins ->
    [0] { "" }
   *[other] { " " }(with coins allowed to be old)
}
estimate-step-sampling = sampling under the { $under ->
    [relations] relations
    [phases] known phases
   *[both] relations and known phases
}
estimate-tau-before = Before the years informed it, the likeness of the order to all the dating evidence was { evidence-tau }.
estimate-basis = The evidence was { $pieces }.
estimate-basis-dates = { COUNT($count, "date", "dates") }
estimate-basis-coins = { COUNT($count, "coin or other terminus post quem", "coins or other termini post quem") }
estimate-basis-limits = { COUNT($count, "“after” or “before” date", "“after” or “before” dates") }
estimate-basis-types = the dates of { ATTRIBUTES($count) }
estimate-method-residual = Finds that are probably older than their { -object } (residual) do not count towards life spans.

## Tables and figures

estimate-terminus = terminus post quem { $year }, by { $source }
estimate-terminus-field = its known date
estimate-terminus-heading = Set by
estimate-residual-heading = Residual (%)
estimate-residual-is = { $share } residual
estimate-residual-left-out = Residual finds are left out
estimate-legend-coin = Coin, or other earliest year
estimate-legend-open = This end is only an assumption
estimate-legend-contradicted = Date that the other evidence contradicts
estimate-open-heading = With its open end
estimate-relation-heading = Ruled out by the dates
estimate-legend-left-out = Date that was not used

## The list of samples

estimate-samples = Samples
estimate-samples-method = Method
estimate-samples-code = Lab code
estimate-samples-material = Material
estimate-samples-date = As written
estimate-samples-curve = Calibration curve
estimate-samples-used = Used
estimate-samples-kind = { $method ->
    [radiocarbon] radiocarbon
    [coin] coin
    [dendro] dendro
    [luminescence] luminescence
   *[other] other
}
estimate-samples-off = no: not ticked for use
estimate-samples-no-years = no: not read as calendar years
estimate-samples-absent = no: its { -object } is not analyzed
estimate-samples-left-out = no: contradicted
estimate-samples-doubted = yes, though contradicted
estimate-curve-marine = { $curve }, ΔR = { $offset } ± { $error }
estimate-curve-mixed = { $share } { $marine } and otherwise { $curve }, ΔR = { $offset } ± { $error }
estimate-method-marine = Marine and mixed radiocarbon ages were calibrated with { $curves }.
estimate-method-ages = { $curve } ({ COUNT($count, "age", "ages") })
estimate-method-terrestrial = The terrestrial radiocarbon ages of { OBJECTS($count) } were calibrated with { $curve }.
estimate-samples-use = used? { $use }
estimate-method-order-within = Within the { -stages } that were kept, the { -objects } were then put in the order of their estimated years; the stability is that of the finds alone.
estimate-stages-against = By their estimated years, { $names } are out of sequence.
