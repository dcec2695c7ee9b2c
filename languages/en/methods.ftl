## The table and its selection

methods-out-of-date = This result is out of date: the table, what is known of its dates, or the choices of this analysis have changed since it was made. Analyze again for a methods paragraph.
methods-table = A table of { OBJECTS($objects) } and { ATTRIBUTES($attributes) } ({ $contents }) was seriated on { $values } with Petrie { $version }.
methods-selection = Selection: { $conditions }.
methods-set-aside = Set aside beforehand: { $parts }.
methods-nothing-set-aside = Nothing was set aside.
methods-settings = Settings: { $settings }.
methods-software = Software: { $citation }

## How the order was found

methods-by-ca = The order is that of the first axis of a correspondence analysis.
methods-by-crobin = The order is that of CROBIN.
methods-by-topological = The order is that of topological sorting.
methods-by-quasi-random = The order is that of quasi-random search.
methods-blocks = BLOCKS (Luchian et al. 1999), a genetic algorithm, grouped the { -objects } and { -attributes }, { $fitness ->
    [icl] with local search on the integrated classification likelihood
   *[other] with its published { $fitness } fitness
}.
methods-published-search = A genetic permutation search, with the published fitness { $fitness }, ordered them.
methods-search = A permutation search with local improvement, started from { $method ->
    [two-step] those groups and from correspondence analysis
   *[other] correspondence analysis
}, looked for the order { $order ->
    [compact] with the fewest embedded zeros
   *[other] that best fits a date model, in which each { -attribute } comes into fashion once and goes out again
}.
methods-sampling = Many plausible orders around it were then drawn from that model by Gibbs sampling, and the { -objects } ranked by their mean date.
methods-average = These ranks (weight { $model }) were averaged with those of correspondence analysis ({ $ca }).
methods-damping = Counts were damped for clumping, at most to their square roots.

## What was found. These sentences have no full stop, because "fixed beforehand" may follow.

methods-divided-anyway = It was divided into { STAGES($count) } all the same
methods-with-gradient = The table is a gradient with soft boundaries, and was { $count ->
    [1] not divided into { -stages }
   *[other] divided into { STAGES($count) }
}
methods-with-groups = The { -objects } fall into distinct groups, { $count ->
    [1] but were not divided into { -stages }
   *[other] and were divided into { STAGES($count) }
}
methods-fixed-beforehand = { $division } (a number fixed beforehand)

## Changes by hand. The last five are items of a list.

methods-unchanged = The order and the { -stages } were not changed by hand.
methods-changed = Afterwards, by hand, { $changes }.
methods-hand-reversed = the direction was reversed
methods-hand-stages = { STAGES($before) } became { $after }
methods-hand-restaged = { OBJECTS($count) } changed { -stage }
methods-hand-objects-moved = { -objects } were moved in the order
methods-hand-attributes-moved = { -attributes } were moved
