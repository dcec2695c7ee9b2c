## What a number without an era is

date-era-ad = years { era-after }
date-era-bc = years { era-before }
date-era-cal-bp = calendar years before present (cal BP)
date-era-bp = radiocarbon ages (BP)
date-era-none = an order, and not years

## How a cell was read

date-read-calibrated = { $years } (calibrated, 95.4%)
date-read-about = about { $year } (± { $margin })
date-read-ages = radiocarbon age { $ages }
date-read-age = { $age } ± { $error } BP
date-read-bp = { $age } BP
date-read-number = the number { $number }
date-flaw-unread = not read
date-flaw-disagreeing = its dates disagree, so all their years are allowed
date-flaw-beyond-curve = beyond the curve
date-flaw-needs-curve = not calibrated
date-flaw-guessed = a guess
date-flaw-needs-era = era unclear
date-flaw-needs-error = no error given, so not calibrated

## What dated attributes give an object

date-mean-ceramic = Mean ceramic date
date-mean-ceramic-is = mean ceramic date { $year }

## Warnings about the known dates

date-example-guessed = { $example } as { $years }
date-warning-unread = { COUNT($count, "date", "dates") } could not be read, and { PLURAL($count, "plays", "play") } no part: { $examples }.
date-warning-disagreeing = The dates of one { -object } disagree, so all their years are allowed: { $examples }.
date-warning-beyond-curve = The calibration curve does not reach { $examples }.
date-warning-needs-curve = The radiocarbon ages of { OBJECTS($count) } are not calibrated, so they { $scale ->
    [calendar] play no part
   *[other] give only the direction
}.
date-warning-guessed = Check { COUNT($count, "date", "dates") } that could be read in two ways: { $examples }. If one is wrong, write it out in full, with { era-before }, { era-after } or BP.
date-warning-needs-error = A radiocarbon age without its error cannot be calibrated: { $examples }.
date-warning-needs-era = It is unclear whether { COUNT($count, "date is", "dates are") } { era-before }, { era-after }, cal BP or radiocarbon BP: { $examples }.
date-larger-is-younger = Larger numbers are taken as younger.
date-warning-words = The field “{ $field }” holds words, which set no direction until their sequence is confirmed.
date-warning-marine = The marine curve is used for every age, and without a local reservoir offset (ΔR).

## Estimated years

calendar-circa = c. { $years }
calendar-span = from { $start } to { $end }
calendar-check = Each of the { $dates } dates was left out in turn and predicted from the rest. The mean error was { COUNT($error, "year", "years") }{ $strays ->
    [0] { "" }
   *[other] , not counting { COUNT($strays, "date", "dates") } too far off to be used
}, against { COUNT($guessError, "year", "years") } for guessing their mean, and { $held } lay in their 90% interval.
calendar-no-better-than-guessing = The finds predict the known dates hardly better than guessing does, so the estimated years say little, and the order is left as the finds give it.
calendar-extrapolated = The dated { -objects } cover only { $share } of the order. The years beyond them are extrapolated and may be far off, so the order is left as the finds give it.
calendar-too-narrow = Only { $share } of the dates left out lay in their 90% interval, so the intervals are probably too narrow.

## Dates that the finds contradict

calendar-contradicted = The finds contradict the dates of { OBJECTS($count) }: { $examples }
calendar-contradicted-example = “{ $label }” { $reason }.
calendar-contradicted-more = The same goes for { $count } more.
# It follows the label of an object. The claims are one or both of the next two messages.
calendar-contradiction = { $claims }, but its finds suggest { $years }
calendar-claim-date = is dated { $years }
calendar-claim-attribute = holds { $label }, which begins in { $year }
calendar-claim-unused = { $claim } (not used)

## How the years were found

calendar-method-calibration = The radiocarbon ages of { OBJECTS($count) } were calibrated with { $curve }, without a reservoir correction.
calendar-method-attributes = The dates of { ATTRIBUTES($count) } give each { -object } its mean ceramic date and its terminus post quem.
calendar-method-regression = The dated { -objects } dated the others by their finds. Calendar years were estimated by Gaussian process regression of the known dates on the order, the correspondence analysis and the Hellinger likeness of the finds, and narrowed by each { -object }’s own { $datedAttributes ->
    [0] date
   *[other] date and terminus post quem
}.
calendar-method-order = The { -objects } were then put in the order of their estimated years, before the { -stages } were cut; the stability is that of the finds alone.
calendar-method-spans = The span of { -an-stage } or { -an-attribute } holds the middle 90% of its { -objects }, and all intervals are at 90%.
