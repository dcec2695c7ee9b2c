## The catalogue

tables-catalogue = Catalogue
tables-catalogue-legend = Ce qui est dit positionné n’a pas participé à l’analyse et a été comparé au résultat après coup. Le mobilier ignoré est présent, mais n’a pas été utilisé. Un point d’interrogation signale une série incertaine.
tables-standing = Statut
tables-transitional = transition
tables-placed = positionné{ -e-object } après coup ({ $why })
tables-not-ordered = hors de l’ordre ({ $why })
tables-years = Années (90 %)
tables-finds = Mobilier
tables-colon = { "\u00A0: " }
tables-ignored = { $find } (ignoré)
tables-unrecorded = { $label } (non renseigné)
tables-credit = Crédit du dessin

## Spot dates

tables-spot-dates = Datations sommaires
tables-spot-date = Datation sommaire
tables-spot-legend-estimated = Une estimation est l’intervalle à 90 % de l’année estimée, qui s’appuie aussi sur les datations des autres { -objects } et sur la stratigraphie éventuelle. Les fourchettes y sont tenues pour approximatives : elle peut donc commencer avant l’élément le plus récent.
tables-spot-legend-types = La datation est la fourchette de l’élément le plus récent, resserrée par les monnaies ou d’autres datations. Elle ne doit rien à la sériation, et le dépôt peut être plus tardif.
tables-spot-legend = Les bornes sont arrondies vers l’extérieur, mais jamais en deçà d’une monnaie ou d’un autre terminus post quem, dont le plus récent est indiqué.
tables-spot-legend-pieces = Un très petit lot compte moins de { $count } pièces.
tables-spot-legend-few = Un très petit lot compte moins de { ATTRIBUTES($count) }.
tables-its-range = Sa fourchette
tables-coin = Monnaie
tables-from = De
tables-to = À
tables-undated = non daté{ -e-object }
tables-after-about = après { $year } environ
tables-before-about = avant { $year } environ
tables-century = { $number ->
    [1] Ier
    [2] IIe
    [3] IIIe
    [4] IVe
    [5] Ve
    [6] VIe
    [7] VIIe
    [8] VIIIe
    [9] IXe
    [10] Xe
    [11] XIe
    [12] XIIe
    [13] XIIIe
    [14] XIVe
    [15] XVe
    [16] XVIe
    [17] XVIIe
    [18] XVIIIe
    [19] XIXe
    [20] XXe
   *[other] { $number }e
} s.
tables-century-part = { $part ->
    [first] 1re moitié du { $century }
    [second] 2e moitié du { $century }
    [early] début du { $century }
    [late] fin du { $century }
   *[whole] { $century }
}
tables-rests-on = Fondée sur
tables-estimated = estimation : { $sources }
tables-by-order = sériation
tables-by-types = { -attributes } daté{ -e-attribute }s
tables-by-latest = { -attribute } { AGREE("attribute", "le plus récent", "la plus récente") }
tables-by-coin = monnaie
tables-by-own = datation propre
tables-by-others = autres { -objects } seulement
tables-small = très petit lot
tables-one-piece = l’élément le plus récent est une pièce isolée
tables-residual = résiduel : { $labels }
tables-at-odds = datations discordantes
tables-early = l’année la plus probable précède l’élément le plus récent
tables-unused = contredit et non utilisé : { $what }
tables-doubted = utilisé bien que contredit : { $what }

## Attributes by stage

tables-by-stage = { -Attributes } par { -stage }
tables-shares = { -Attributes } par { -stage } (%)
tables-total = Total
tables-out-of = { $name } (n = { $count })
tables-objects-in-stage = { -Objects } en tout
tables-by-stage-corner = { $of ->
    [pieces] Pièces
    [amounts] Quantités
   *[objects] { -Objects } qui en contiennent
}
tables-shares-corner = { $of ->
    [pieces] % des pièces par { -stage }
    [amounts] % de la somme par { -stage }
   *[objects] % des { -objects } par { -stage }
}
tables-by-stage-legend = { $of ->
    [pieces] Nombre de pièces par { -attribute }.
    [amounts] Somme des quantités par { -attribute }.
   *[objects] Nombre { -de-objects } contenant chaque { -attribute }.
} Seul est compté ce qui a participé à l’analyse.
tables-shares-legend = { $of ->
    [pieces] Pourcentage de toutes les pièces analysées dans chaque { -stage }.
    [amounts] Pourcentage de la somme analysée dans chaque { -stage }.
   *[objects] Pourcentage des { -objects } de chaque { -stage }, hors cas non renseignés. Le total d’une colonne n’est pas 100.
}

## Correspondence analysis

tables-ca = AFC, { -items }
