## What two analyses share

concordance-share-objects = “{ $first }” and “{ $second }” share { OBJECTS($objects) }.
concordance-share-attributes = “{ $first }” and “{ $second }” share { $attributes ->
    [0] no { -attribute }
   *[other] { ATTRIBUTES($attributes) }
} and { $objects ->
    [0] no { -object }
   *[other] { OBJECTS($objects) }
}{ $passedOver ->
    [0] { "" }
   *[other] , apart from { ATTRIBUTES($passedOver) } that one of them has only once
}.
concordance-too-few-objects = That is too few to compare their orders.
concordance-objects-agree = Their orders of these { -objects } agree with Kendall’s τ = { $tau } (1 is the same order, 0 unrelated).
concordance-objects-by-chance = Their orders of these { -objects } agree no more than chance would (Kendall’s τ = { $tau } out of 1).
concordance-too-few-attributes = That is too little to line them up.
concordance-no-structure = No structure was found in { $names }, so no { -stages } are equated.
concordance-attributes-by-chance = The shared { -attributes } follow one another no more alike than chance would (Kendall’s τ = { $tau } out of 1 between their mean places), so no { -stages } are equated.
concordance-attributes-agree = The shared { -attributes } follow one another alike in both (Kendall’s τ = { $tau } out of 1 between their mean places), { $links ->
    [0] but no two { -stages } are alike enough to be equated
   *[other] so the { -stages } are lined up by them
}.
concordance-opposed = They run in opposite directions: the first end of one is the last of the other.
concordance-contemporary-only-if = Like { -stages } are contemporary only if these { -attributes } were in use at the same time in both.

## Warnings

concordance-out-of-date = The concordance is out of date. Analyze { $names } again.
concordance-doubtful = The concordance is doubtful: it rests on the doubtful order of { $names }.
concordance-opposed-by-evidence = Outside evidence turned both orders oldest first, and yet they are opposed. Check the dates and the relations.

## Tables. The first five also name sheets, so they have 31 characters at most.

concordance-title = Concordance
concordance-links = Corresponding { -stages }
concordance-strengths = { -Stage } by { -stage }
concordance-shared-objects = Shared { -objects }
concordance-shared-attributes = Shared { -attributes }
concordance-likeness = Likeness, from −1 to 1
concordance-favoured = { -Attributes } that both favour
concordance-stage-in = { -Stage } in { $name }
concordance-rank-in = Rank in { $name }
concordance-mean-rank-in = Mean rank in { $name }

## Neighbours on the site plan

neighbours-checked = The order was checked against the coordinates “{ $x }” and “{ $y }”.
neighbours-closer = Neighbours are closer in the order than chance allows (by { $gain }, p = { $p })
neighbours-no-closer = Neighbours are no closer in the order than chance allows (p = { $p })
neighbours-figures = Among { OBJECTS($objects) }, each is on average { $apart } places in the order from its { $neighbours } nearest neighbours, against { $byChance } in { $shuffles } shuffles.
neighbours-figures-by-spot = The { OBJECTS($objects) } lie at { $places } spots, and each spot counts once. It is on average { $apart } places in the order from its { $neighbours } nearest neighbours, against { $byChance } in { $shuffles } shuffles.
neighbours-not-refuted = That does not refute the order: many sites did not grow in one direction.
neighbours-slight = The difference is slight, so it lends the order little support.
neighbours-causes = A site that grew outwards gives this, but so do families, sexes or regions that lie apart.
neighbours-nowhere = No { -object } has a usable number in both “{ $x }” and “{ $y }”.
neighbours-unplaced = The plan leaves out { OBJECTS($count) } whose coordinates are blank or unreadable: { $labels }.
neighbours-far-off = Check the coordinates of { $labels }, far from all the other { -objects }.
