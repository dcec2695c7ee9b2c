## Evidence that the rest speaks against. A claim follows the label of an object or an attribute.

estimate-contradicted = Les autres données contredisent { COUNT($count, "élément", "éléments") } de datation : { $examples }
estimate-sample-coded = l’échantillon { $code }
estimate-sample = { $method ->
    [radiocarbon] un âge radiocarbone
    [coin] une monnaie
    [dendro] une date dendrochronologique
    [luminescence] un âge par luminescence
   *[other] un échantillon
}
estimate-claim-sample = a pour datation { $years } d’après { $sample }
estimate-claim-relation = précède « { $later } » d’après la stratigraphie
estimate-claim-kept = { $claim } (donnée utilisée malgré tout)
estimate-against = { $claim }, mais { $by ->
    [dates] ses autres datations s’y opposent
    [relations] la stratigraphie et les datations d’autres { -objects } s’y opposent
    [present] cette date est dans le futur
    [holders] c’est trop tard pour les { -objects } qui en contiennent
    [years] les datations l’excluent
   *[finds] son mobilier s’y oppose
}

## Thin evidence

estimate-perhaps = peut-être { $years }
estimate-open = Pour { OBJECTS($count) }, { $end ->
    [from] la borne ancienne de l’intervalle n’est
    [to] la borne récente de l’intervalle n’est
   *[both] l’une des bornes de l’intervalle au moins n’est
} qu’une hypothèse, et l’année estimée l’est donc en partie : { $why ->
    [coins] les monnaies ne donnent que l’année la plus ancienne possible
    [limits] un terminus post ou ante quem ne limite qu’un côté
    [one] une seule datation ne dit rien de la durée de la séquence
    [types] les datations de leurs { -attributes } sont ouvertes d’un côté
   *[other] aucune datation ne les limite de ce côté
}.
estimate-few-dates = Les années ne reposent que sur { COUNT($count, "datation", "datations") } et n’ont pas pu être vérifiées : il y faudrait plus de datations bornées des deux côtés.
estimate-by-types = Les années reposent sur les datations de { ATTRIBUTES($types) }{ $count ->
    [0] { "" }
   *[other] { " " }et sur { COUNT($count, "autre datation", "autres datations") }
}, et n’ont pas pu être vérifiées. Elles valent ce que valent ces datations.
estimate-unchecked = Les années n’ont pas pu être vérifiées
estimate-weak = Le mobilier ne prédit guère mieux les datations connues qu’une simple conjecture. Les années des { -objects } sans datation disent donc peu de chose.
estimate-extrapolated = Les { -objects } daté{ -e-object }s ne couvrent que { $share } de l’ordre. Au-delà, les années sont extrapolées et peuvent être très inexactes.

## The direction, where only attributes are dated

direction-by-types = Les datations des { -attributes } fixent le sens, du plus ancien au plus récent.
direction-against-types = Le sens a été inversé à la main, à l’encontre des datations des { -attributes }.
direction-backwards-by-types = D’après les datations des { -attributes }, l’ordre va du plus récent au plus ancien.

## How the years were found. The steps are items of a list, and so are the kinds of evidence.

estimate-method = L’année de chaque { -object } a été estimée sur une grille d’années, { $steps }.
estimate-forecast-types = les fourchettes publiées de ses { -attributes }, avec des bornes souples et une part de mobilier plus ancien
estimate-forecast-objects = un processus gaussien passant par les autres { -objects } daté{ -e-object }s
estimate-step-both = en combinant deux prédictions tirées de son mobilier ({ estimate-forecast-types } ; { estimate-forecast-objects })
estimate-step-one = en tirant une prédiction de son mobilier ({ estimate-forecast-objects }, affiné par les durées de vie qui en découlent pour les { -attributes })
estimate-step-dates = en multipliant par ses propres datations{ $coins ->
    [0] { "" }
   *[other] { " " }(les monnaies pouvant avoir longtemps circulé)
}
estimate-step-sampling = en échantillonnant sous la contrainte des { $under ->
    [relations] relations stratigraphiques
    [phases] phases connues
   *[both] relations stratigraphiques et des phases connues
}
estimate-tau-before = Avant la prise en compte des années, la ressemblance de l’ordre avec l’ensemble des données de datation était de { evidence-tau }.
estimate-basis = Données utilisées : { $pieces }.
estimate-basis-dates = { COUNT($count, "datation", "datations") }
estimate-basis-coins = { COUNT($count, "monnaie ou autre terminus post quem", "monnaies ou autres termini post quem") }
estimate-basis-limits = { COUNT($count, "datation ouverte d’un côté", "datations ouvertes d’un côté") }
estimate-basis-types = les datations de { ATTRIBUTES($count) }
estimate-method-residual = Le mobilier probablement plus ancien que { -le-object } (résiduel) ne compte pas dans les durées de vie.

## Tables and figures

estimate-terminus = terminus post quem { $year }, d’après { $source }
estimate-terminus-field = sa datation connue
estimate-terminus-heading = Fixé par
estimate-residual-heading = Résiduel (%)
estimate-residual-is = { $share } de résiduel
estimate-residual-left-out = Sans le mobilier résiduel
estimate-legend-coin = Monnaie ou autre terminus post quem
estimate-legend-open = Cette borne n’est qu’une hypothèse
estimate-legend-contradicted = Datation contredite par les autres données
estimate-open-heading = Avec sa borne ouverte
estimate-relation-heading = Exclue par les datations
estimate-legend-left-out = Datation non utilisée

## The list of samples

estimate-samples = Échantillons
estimate-samples-method = Méthode
estimate-samples-code = Code de laboratoire
estimate-samples-material = Matériau
estimate-samples-date = Tel que saisi
estimate-samples-curve = Courbe de calibration
estimate-samples-used = Utilisé
estimate-samples-kind = { $method ->
    [radiocarbon] radiocarbone
    [coin] monnaie
    [dendro] dendro
    [luminescence] luminescence
   *[other] autre
}
estimate-samples-off = non : décoché
estimate-samples-no-years = non : pas lu en années calendaires
estimate-samples-absent = non : { -le-object } est hors de l’analyse
estimate-samples-left-out = non : contredit
estimate-samples-doubted = oui, bien que contredit
estimate-curve-marine = { $curve }, ΔR = { $offset } ± { $error }
estimate-curve-mixed = { $share } de { $marine } et le reste de { $curve }, ΔR = { $offset } ± { $error }
estimate-method-marine = Les âges radiocarbone marins et mixtes ont été calibrés avec { $curves }.
estimate-method-ages = { $curve } ({ COUNT($count, "âge", "âges") })
estimate-method-terrestrial = Les âges radiocarbone terrestres de { OBJECTS($count) } ont été calibrés avec { $curve }.
estimate-samples-use = utilisé ? { $use }
estimate-method-order-within = Au sein des { -stages } conservé{ -e-stage }s, les { -objects } ont ensuite été rangé{ -e-object }s selon leurs années estimées ; la stabilité est celle du seul mobilier.
estimate-stages-against = D’après leurs années estimées, { $names } ne sont pas dans le bon ordre.
