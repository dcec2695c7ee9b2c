## What a run remarks on

engine-may-collapse = The published BLOCKS fitness functions score one single block, and one block for every cell, better than any useful answer. Set bounds on the numbers of { -stages } and { -attribute } groups, or the search collapses to one of these.
engine-published-fitness = The published order fitness seeks a tidy chart, and dates { -objects } much worse than the default.
engine-compact-not-applied = The compact order needs the permutation search with its default fitness, so it was not applied.
engine-alternation-not-applied = Alternation and simultaneous evolution apply only to the published order fitness, so they had no effect.
engine-unused-counts = Most { -attributes } are present in most { -objects }, so presence alone tells little. The table holds counts: analyze it by counts instead.
engine-weak-direction = The relations say too little, or disagree too evenly, to be sure of the direction of time.
engine-untouched-part = A disconnected part has no relation inside it, so its own direction is arbitrary.
engine-lost-pins = The pins on { $labels } were passed over, because their { -stage } no longer exists.
engine-cut-as-before = The finds do not bear out { -an-stage } that { -objects } are pinned to, so the new order was cut like the earlier one.
engine-small-stage = { -An-stage } has fewer than the { OBJECTS($least) } asked for, to meet the pins, the relations or the number of { -stages }.
engine-fewer-strands = The finds do not part the { -objects } into { $asked } parallel series.
engine-no-years = No calendar years were estimated. { $obstacle }

## Why no years can be estimated

engine-no-evidence = No { -object } has a known date, a sample or a dated { -attribute }.
engine-no-dates = No field of known dates is chosen.
engine-same-dates = The known dates are all the same.
engine-needs-curve = The radiocarbon ages need a calibration curve.
engine-needs-era = It is unclear whether the dates are { era-before }, { era-after } or BP.
engine-not-years = The known dates are an order, and not years.
engine-few-dates = There are too few dates: { OBJECTS($dated) } { PLURAL($dated, "is", "are") } dated in years, and { $needed } are needed.
engine-open-dates = “After” and “before” dates do not count: give them an end too, as in AD 330–360.

## What keeps an analysis from running

engine-no-finds = The table holds no finds, so there is nothing to order. Enter or import some first.
engine-all-set-aside = Every { -object } is set aside, so there is nothing to order. Widen the filter, lower its thresholds, or leave fewer rows and columns out.
engine-strands-beyond-objects = { $asked } parallel series were asked for, but only { OBJECTS($count) } can be analyzed. Ask for fewer.
engine-strand-field-gone = The field that gave the parallel series has been deleted. Choose another in the settings.
engine-too-many-values = The field “{ $name }” has { $count } known values among the { -objects } analyzed ({ $values }), too many for parallel series. Choose a field such as sex, site or region.
engine-more-values-than-strands = The field “{ $name }” has { $count } known values among the { -objects } analyzed ({ $values }), more than the { $asked } parallel series asked for. Leave the number open.
engine-too-few-values = The field “{ $name }” has { $count ->
    [0] 0 known values among the { -objects } analyzed
   *[1] 1 known value among the { -objects } analyzed ({ $values })
}, and parallel series need two. Fill in more, choose another field, or give the number of series.
engine-stages-too-large = { OBJECTS($count) } can be analyzed, too few for { STAGES($stages) } of at least { $least }. Ask for { PLURAL($stages, "smaller", "fewer or smaller") } { -stages }.
engine-too-many-stages = { STAGES($asked) } were asked for, but only { OBJECTS($count) } can be analyzed. Ask for { $count } or fewer.
engine-too-many-groups = { $asked } { -attribute } groups were asked for, but only { ATTRIBUTES($count) } can be analyzed. Ask for { $count } or fewer.
engine-crossed-stages = The fewest { -stages } ({ $min }) is more than the most ({ $max }). Change one of the two.
engine-crossed-groups = The fewest { -attribute } groups ({ $min }) is more than the most ({ $max }). Change one of the two.
engine-baseline-needs-numbers = The { $method } baseline cannot find the numbers of { -stages } and { -attribute } groups. Give both.
engine-pinned-stage-gone = With that number of { -stages }, { -an-stage } that { -objects } are pinned to no longer exists. Remove the pins, or leave the number to the analysis.
engine-pins-against-relations = The pins on { $labels } contradict the stratigraphic relations. Remove a pin or a relation.
engine-out-of-date = This result is out of date. Analyze again before assessing its certainty.
engine-thread-died = A thread of the analysis stopped unexpectedly, perhaps for lack of memory. Nothing was changed, and you can try again.
