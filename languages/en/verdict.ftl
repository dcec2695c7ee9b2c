## The verdict

verdict-firm = The order is firm
verdict-doubtful = The order is doubtful
verdict-with-stability = { $headline } (stability { $stability } out of 1)
verdict-firm-meaning = Nearly the same order comes out when the { -attributes } are given other weights at random.
verdict-needs-evidence = Do not publish it as a chronology without outside evidence.
verdict-broad-trend = Trust its broad trend, and not the place of any one { -object }.
verdict-no-chronology = Do not publish it as a chronology.
verdict-leans-on-dates = It leans on the known dates. Publish the years with their intervals, and not the order alone.
verdict-stability-meaning = Stability says how well the order is found again when the { -attributes } are weighted at random: 1 is no change, and 0 no likeness (mean Kendall’s τ).
verdict-out-of-date = The table, what is known of its dates, or the choices of this analysis have changed since this result was made. Analyze again to bring it up to date.

## The structure

verdict-structure-none = No structure was found
verdict-structure-gradient = A gradient with soft boundaries
verdict-structure-groups = Distinct groups
verdict-meaning-none = Shuffled tables with the same row and column totals look about as orderly as this one. Do not read a chronology into the order.
verdict-meaning-gradient = The { -attributes } change gradually along the order. The { -stages } are convenient cuts, and { -objects } near a boundary could belong on either side.
verdict-meaning-groups = The { -objects } fall into clearly separate { -stages }. The order inside { -an-stage } means little, and the groups may reflect sex, rank or region instead of time.
verdict-meaning-undivided = The { -attributes } change gradually along the order, which is not divided into { -stages }.
verdict-small-table = In so small a table, even a true sequence can be hard to tell from chance.
verdict-shuffles = Of { $shuffles } shuffled tables with the same row and column totals, { $matched ->
    [0] none was
   *[other] { COUNT($matched, "was", "were") }
} as orderly as this one.

## Whether the order is time

verdict-time-unchecked = Whether the order is time is unchecked
verdict-time-borne-out = That the order is time is borne out
verdict-time-not-borne-out = That the order is time is not borne out
verdict-time-statement = { $headline }.
# The end of the next three sentences.
verdict-time-outcome = { $outcome ->
    [enough] beyond chance
    [little] beyond chance but too little for a chronology
   *[chance] which could be chance
}
verdict-time-by-knowledge = Each of the { $pieces } pieces of knowledge was predicted by an order that did not see it, and { $held } came out right, { verdict-time-outcome } (p { $sign } { $p }).
verdict-time-by-forecasts = Each dated without its own date, { OBJECTS($count) } came out in the right sequence in { $held } of their pairs, { verdict-time-outcome }.
verdict-time-by-dates = Without being told their dates, { OBJECTS($count) } came out in the right sequence in { $held } of their pairs, { verdict-time-outcome }.
verdict-time-ask = Do you know any early and late { -attributes }?
verdict-time-ask-more = Do you know more early and late { -attributes }? A check takes { $count }.

## Doubts. Each says why, which may be published, and has a remedy, which is not.

doubt-no-structure = No structure was found, so the order carries no chronological meaning.
doubt-no-structure-remedy = Add { -objects }, or use { -attributes } that change more quickly.
doubt-untested = This result comes from an earlier version of Petrie, which did not test it for stability or parallel series.
doubt-untested-remedy = Analyze again.
doubt-unstable = { $structure ->
    [groups] The order of the groups
   *[other] The order
} changes when the { -attributes } are given other weights at random: its stability is { $stability } out of 1, and a firm one needs { $fit ->
    [loose] { $needed } where the finds fit one sequence only loosely
   *[close] { $needed }
}.
doubt-unstable-remedy = Leave out { -objects } with very few { -attributes }, and { -attributes } that are found at all dates, or add stratigraphy. Assess the certainty to see which { -objects } move.
doubt-further-dimension = Something besides one sequence shapes the finds, such as region, sex or function, and it does not fall into clear parallel series.
doubt-further-dimension-remedy = If a field records it, choose that as the field for parallel series. Or analyze one kind of { -object } at a time.
doubt-beyond-series = Even with the parallel series, one sequence does not explain the finds well: the series may take up the same { -attributes } at different times.
doubt-beyond-series-remedy = Check the order against known dates, or analyze each series by itself.
doubt-unaligned = Series { $names } { PLURAL($count, "shares", "share") } too little with the rest to be aligned in time, so which of { PLURAL($count, "its", "their") } { -objects } are contemporary with the others is a guess.
doubt-unaligned-remedy = Read the order of each series by itself, or add { -attributes } or stratigraphy that link the series.
doubt-disconnected = The table falls into { $parts } disconnected parts that share no { -attribute }, so they cannot be ordered against each other. The largest has { OBJECTS($largest) }; outside it: { $outside }.
doubt-disconnected-remedy = Leave the small parts out, or analyze each part by itself.
doubt-far-from-ca = The order disagrees widely with correspondence analysis (τ = { $tau }, where 1 is the same order). { $cause ->
    [series] Its first axis may part the parallel series, which would explain this.
    [strays] Stray finds can fold its first axis, which would explain this.
   *[unknown] At least one of the two is no chronology.
}
doubt-far-from-ca-remedy = Look at its plot, and check both orders against known dates or stratigraphy.
doubt-follows-field = The order largely follows the field { $field }, which explains { $share } of it. Unless that changed with time, the order is no chronology.
doubt-follows-field-remedy = Choose { $field } as the field for parallel series, or analyze each of its values by itself.
doubt-follows-series-field-remedy = Analyze each value of { $field } by itself.
doubt-follows-series = The order puts the parallel series largely one after the other, although they seem to run side by side.
doubt-follows-series-remedy = Use the default method and the chronological order.
doubt-follows-wealth = The order runs between { -objects } with few { -attributes } and { -objects } with many (rank correlation { $correlation } out of 1), so it may { $extent ->
    [partly] partly
   *[just] just
} follow wealth or sample size instead of time.
doubt-follows-wealth-remedy = Leave out the poorest { -objects } and see whether the order holds, or check it against known dates.
doubt-duplicates = Near-duplicate columns, which occur in almost the same { -objects }, carry { $count ->
    [one] { -an-stage }
   *[other] some { -stages }
}: { $stages }.
doubt-duplicates-stage = { -stage } { $name } rests on { $columns }
doubt-duplicates-remedy = If they record one thing twice, keep one of them and analyze again.
doubt-seam = The { -objects } before and after { $label } (place { $place }) share too little to be aligned: they may be two sequences side by side, or either may run the other way.
doubt-seam-remedy = If they differ in sex or region, analyze each by itself. Stratigraphy or known dates can link them.
doubt-unlinked = No { -attribute } group leads { $steps }, so the finds do not show that one follows the other.
# An item of the list of steps above.
doubt-unlinked-step = from { -stage } { $from } to { $to }
doubt-unlinked-remedy = Order the groups by stratigraphy or known dates, and check whether they are sexes, ranks or regions.

## Parallel series

series-named = Series { $name }
series-statement = The { -objects } fall into { $count } parallel series that run through time side by side, { $source ->
    [field] taken from the field { $field }
    [fixed] found from the finds, their number fixed beforehand
   *[found] found from the finds
}: { $sizes }.
series-joined = { OBJECTS($count) } without a value joined a series by the finds.
series-match = { $matching } of { OBJECTS($known) } with a known { $field } { PLURAL($matching, "is", "are") } { $value }
series-match-in = In series { $name }, { series-match }.
series-all-given = All given by { $field }
series-some-given = { $given } given by { $field }, { $assigned } assigned by their finds

## Runs, and their parts

run-left-out-by-field = { OBJECTS($count) } left out by a field
run-changed-by-hand = changed by hand
run-none-shared = no { -object } in common
run-few-shared = only { OBJECTS($count) } in common
run-likeness-over = { $likeness } over { OBJECTS($count) }
run-wait-minutes = The analysis will take roughly { COUNT($count, "minute", "minutes") }.
run-wait-hours = The analysis will take roughly { COUNT($count, "hour", "hours") }.
run-stage-named = { TITLED(-Stage, $name) }
# Several stages in a row, whatever the project calls those.
run-period-named = Period { $number }
run-annotation-highlight = Highlight
run-annotation-colour = Colour
