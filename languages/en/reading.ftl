## What is said of a date, after the years as which it was read

reading-marine = marine
reading-mixed = { $share } marine
reading-delta-r = ΔR { $offset } ± { $error }
reading-datum = a calendar age, counted back from { $year }
reading-flaw-two-kinds = what is said of its kind does not agree
reading-flaw-needs-reservoir = marine or terrestrial?
reading-flaw-needs-share = its marine share is missing
reading-flaw-needs-marine-curve = the marine curve is missing
reading-flaw-near-curve-end = may reach beyond the curve
reading-flaw-unknown-words = not understood: { $words }
reading-flaw-taken-for-age = taken for a radiocarbon age
reading-flaw-without-delta-r = no ΔR given
reading-flaw-assumed-datum = that year is assumed

## Warnings

reading-warning-two-kinds = The method, material and curve of a date do not agree, so it plays no part: { $examples }.
reading-warning-needs-reservoir = Shell, fish and the like can seem centuries too old, and play no part until you say whether they are marine or terrestrial: { $examples }. Choose the sample’s curve, or write “marine” or “terrestrial” beside the age.
reading-warning-needs-share = An age from a mixed diet plays no part without its marine share, such as “30% marine”: { $examples }.
reading-warning-needs-marine-curve = Marine ages play no part without a marine curve, such as marine20.14c: { $examples }.
reading-warning-near-curve-end = Near an end of the calibration curve, the true date may lie beyond the years given: { $examples }.
reading-warning-taken-for-age = A bare number with an error is taken for a radiocarbon age: { $examples }. Add BP to confirm that, or else its era or method, such as OSL.
reading-warning-unknown-words = Words beside a date were not understood, and it is used without them: { $examples }. Check that they do not change its meaning.
reading-warning-without-delta-r = Without a local reservoir offset (ΔR), a marine age may be off by a century or more: { $examples }.
reading-warning-assumed-datum = A calendar age without its datum is counted back from the year 2000: { $examples }. Add BP, or the year of measurement, as in “before 2015”.

## Edits

reading-change-era = Change the era
reading-not-marine = “{ $name }” is no marine curve: its ages are those of the air. Choose one such as marine20.14c.
reading-type-dates-unknown-words = Read without the words beside the date
