## What two analyses share

concordance-share-objects = « { $first } » et « { $second } » ont en commun { OBJECTS($objects) }.
concordance-share-attributes = « { $first } » et « { $second } » ont en commun { ATTRIBUTES($attributes) } et { OBJECTS($objects) }{ $passedOver ->
    [0] { "" }
   *[other] , hormis { ATTRIBUTES($passedOver) } que l’une des deux analyses ne compte qu’une fois
}.
concordance-too-few-objects = C’est trop peu pour comparer leurs ordres.
concordance-objects-agree = Les deux ordres de ces { -objects } concordent, avec un τ de Kendall de { $tau } (1 pour un même ordre, 0 sans rapport).
concordance-objects-by-chance = Les deux ordres de ces { -objects } ne concordent pas plus que par hasard (τ de Kendall = { $tau } sur 1).
concordance-too-few-attributes = C’est trop peu pour les mettre en parallèle.
concordance-no-structure = Aucune structuration n’a été décelée dans { $names } ; les { -stages } ne sont donc pas { AGREE("stage", "mis", "mises") } en correspondance.
concordance-attributes-by-chance = Les deux successions des { -attributes } en commun ne se ressemblent pas plus que par hasard (τ de Kendall = { $tau } sur 1 entre leurs rangs moyens) ; les { -stages } ne sont donc pas { AGREE("stage", "mis", "mises") } en correspondance.
concordance-attributes-agree = Les { -attributes } en commun se succèdent de la même façon dans les deux (τ de Kendall = { $tau } sur 1 entre leurs rangs moyens), { $links ->
    [0] mais les { -stages } se ressemblent trop peu pour se correspondre
   *[other] et servent donc à mettre les { -stages } en parallèle
}.
concordance-opposed = Les deux ordres vont en sens contraire : le début de l’un est la fin de l’autre.
concordance-contemporary-only-if = Des { -stages } semblables ne sont contemporain{ -e-stage }s que si ces { -attributes } étaient en usage au même moment des deux côtés.

## Warnings

concordance-out-of-date = La concordance n’est plus à jour. Analysez de nouveau { $names }.
concordance-doubtful = La concordance est douteuse : elle repose sur l’ordre douteux de { $names }.
concordance-opposed-by-evidence = Des indices extérieurs ont orienté les deux ordres du plus ancien au plus récent, et pourtant ils s’opposent. Vérifiez les datations et les relations.

## Tables. The first five also name sheets, so they have 31 characters at most.

concordance-title = Concordance
concordance-links = { -Stages } correspondant{ -e-stage }s
concordance-strengths = { -Stage } par { -stage }
concordance-shared-objects = { -Objects } en commun
concordance-shared-attributes = { -Attributes } en commun
concordance-likeness = Ressemblance, de −1 à 1
concordance-favoured = { -Attributes } fréquent{ -e-attribute }s des deux côtés
concordance-stage-in = { -Stage } dans « { $name } »
concordance-rank-in = Rang dans « { $name } »
concordance-mean-rank-in = Rang moyen dans « { $name } »

## Neighbours on the site plan

neighbours-checked = L’ordre a été confronté aux coordonnées « { $x } » et « { $y } ».
neighbours-closer = Les voisins sont plus proches dans l’ordre que ne le veut le hasard (de { $gain }, p = { $p })
neighbours-no-closer = Les voisins ne sont pas plus proches dans l’ordre que ne le veut le hasard (p = { $p })
neighbours-figures = Sur { OBJECTS($objects) }, l’écart avec les { $neighbours } plus proches voisins est en moyenne de { COUNT($apart, "rang", "rangs") }, contre { $byChance } dans { $shuffles } permutations au hasard.
neighbours-figures-by-spot = Les { OBJECTS($objects) } occupent { $places } emplacements, comptés une fois chacun. L’écart avec les { $neighbours } plus proches voisins est en moyenne de { COUNT($apart, "rang", "rangs") }, contre { $byChance } dans { $shuffles } permutations au hasard.
neighbours-not-refuted = Cela ne réfute pas l’ordre : bien des sites ne se sont pas étendus dans une seule direction.
neighbours-slight = La différence est faible et n’appuie donc guère l’ordre.
neighbours-causes = C’est ce que donne un site qui s’est étendu peu à peu, mais aussi des familles, des sexes ou des régions séparés dans l’espace.
neighbours-nowhere = { -Aucun-object } n’a de nombre utilisable à la fois dans « { $x } » et dans « { $y } ».
neighbours-unplaced = Le plan omet { OBJECTS($count) } dont les coordonnées sont vides ou illisibles : { $labels }.
neighbours-far-off = Vérifiez les coordonnées de { $labels }, très loin des autres { -objects }.
