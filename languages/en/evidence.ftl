## Which end is older

direction-arbitrary = The direction is arbitrary: the finds do not tell which end is older.
direction-relations-only = Only the relations themselves tell which { -objects } are older.
direction-by-stratigraphy = The stratigraphy sets the direction, oldest first.
direction-by-stratigraphy-in-part = The stratigraphy sets the direction, oldest first, except in a disconnected part that has no relation inside it.
direction-dates-differ = The known dates run the other way.
direction-against-stratigraphy = The direction was reversed by hand, against the stratigraphy.
direction-against-stratigraphy-with-dates = The direction was reversed by hand, against the stratigraphy but with the known dates.
direction-by-dates = The known dates set the direction, oldest first.
direction-by-marks = The early and late marks set the direction, oldest first.
direction-against-dates = The direction was reversed by hand, against the known dates.
direction-against-marks = The direction was reversed by hand, against the early and late marks.
direction-backwards-by-dates = By the known dates, the order runs youngest first.
direction-backwards-by-marks = By the early and late marks, the order runs youngest first.
# Lists some of the next three.
direction-uncertain = The direction is uncertain: { $reasons }.
direction-unsure-relations = the relations say too little, or disagree too evenly
direction-unsure-dates = the known dates agree too weakly with the order
direction-unsure-marks = the early and late marks do not lie towards opposite ends
direction-weak-dates = The known dates agree too weakly with the order to confirm it or its direction.
direction-opposed-dates = The order runs against the known dates. Check how they were read, and then analyze again or flip time.

## Stratigraphy and pins

evidence-relations = { COUNT($count, "stratigraphic relation", "stratigraphic relations") }
evidence-relation = { $earlier } before { $later }
evidence-relations-broken = The order shown breaks { evidence-relations }: { $relations }.
evidence-relations-ruled-out = The known dates rule out { evidence-relations }: { $relations }.
evidence-dragged = The stratigraphy moves { OBJECTS($count) } far. { $label }: { $reason }
evidence-relations-obeyed = The analysis obeyed { evidence-relations }, of which the finds { $by ->
    [dates] and the dates
   *[finds] alone
} contradict { $contradicted ->
    [0] none
   *[other] { $contradicted }
}.
evidence-contemporaries = It kept { COUNT($count, "set", "sets") } of contemporary { -objects } together.
evidence-pinned = { OBJECTS($count) } { PLURAL($count, "was", "were") } pinned to { -an-stage }: { $pins }.
evidence-pin = { $label } to { $stage }

## Known dates, correspondence analysis and certainty

# A part of the sentences below. In German it is in the dative.
evidence-dates = { $source ->
    [types] the mean ceramic dates ({ OBJECTS($count) })
   *[field] the known dates ({ $field }, { OBJECTS($count) })
}
evidence-tau = { $tau } (Kendall’s τ: 1 is the same order, 0 unrelated)
evidence-dates-alike = Nothing can be told from { evidence-dates }, because no two differ.
evidence-dates-before = Before the dates informed it, the likeness of the order to { evidence-dates } was { evidence-tau }.
evidence-dates-likeness = The likeness of the order to { evidence-dates } is { evidence-tau }
evidence-dates-clear = { evidence-dates-likeness }.
evidence-dates-chance = { evidence-dates-likeness }, which could be chance.
evidence-dates-circular = { evidence-dates-likeness }, but both rest on the same finds.
evidence-ca = The likeness of the order to the first axis of a { $of ->
    [part] correspondence analysis of the largest connected part
   *[whole] correspondence analysis
} ({ $share } of the variation, or inertia) is { evidence-tau }.
evidence-certainty = Across { $draws } plausible orders, the median 90% rank interval spans { COUNT($width, "place", "places") }.
evidence-boundaries = The boundaries hold where they are in { $exact } of those orders, and there or nearby in { $rough }.

## What is known from outside

# Lists some of the next four.
knowledge-contradicted = The finds and the other knowledge speak against { $claims }, which did not guide the order.
knowledge-claim-early = { $label } being early
knowledge-claim-late = { $label } being late
knowledge-claim-phase = the phase of { $label }
knowledge-claim-relation = { $label } being earlier than { $later }
knowledge-relations-obeyed = Relations are obeyed all the same.
knowledge-marks-aside = { $labels } { PLURAL($count, "is", "are") } marked as early or late but set aside, and played no part.
# Lists some of the next four.
knowledge-given = Known from outside: { $pieces }.
knowledge-given-early = that { $labels } { PLURAL($count, "is", "are") } early
knowledge-given-late = that { $labels } { PLURAL($count, "is", "are") } late
knowledge-given-phases = the relative dates of { OBJECTS($count) }
knowledge-given-relations = the stratigraphic relations
knowledge-passed-over = The { $kind ->
    [phase] relative dates
    [relation] relations
   *[both] relative dates and relations
} could not be told from chance, and did not choose the order.
knowledge-moved = This knowledge changed the order: each { -object }’s time was estimated by a Bayesian regression of what is known on the order of the finds, the axes of correspondence analysis and the Hellinger likeness of the finds. The stability is that of this guided order.
knowledge-kept = The order of the finds was kept.

## The table of early and late marks

knowledge-heading-label = Label
knowledge-heading-kind = Kind
knowledge-heading-end = Marked as
knowledge-heading-place = Place in the order (%)
knowledge-heading-status = Status
knowledge-end-early = early
knowledge-end-late = late
knowledge-in-use = in use
knowledge-switched-off = switched off
knowledge-set-aside = set aside
knowledge-spoken-against = contradicted

## Misfits

misfit-worst = The worst-fitting { PLURAL($count, "entry is", "entries are") } { $labels }.
misfit-stray = { $name } is otherwise found far away in the order: an heirloom or an intrusion?
misfit-strays = { $names } are otherwise found far away in the order: a mixed context?
misfit-link = It links { $first } and { $last }, which stand { $places } places apart: two { -attributes } under one name, or an heirloom?
misfit-spread = Its finds spread over { $share } of the order: a long-lived or mixed { -attribute }?
misfit-dragged = The relation that makes it { $is ->
    [earlier] earlier than
    [later] later than
   *[contemporary] contemporary with
} { $other } moves it { COUNT($places, "place", "places") } from where its finds put it. Is that relation right?

## A field's values

evidence-measurements = { $least } to { $most }, median { $median }
