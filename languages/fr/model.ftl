## Analyses and runs

model-unnamed-analysis = { -Tous-objects }
model-full-title = { $title } – { $name }
model-no-result = Le projet ne contient pas encore de résultat. Analysez-le d’abord.
model-no-result-in = L’analyse « { $name } » n’a pas encore de résultat. Lancez-la d’abord.
model-run-damaged = Un calcul de ce projet est endommagé. Supprimez-le de la liste des calculs.
# What an annotation was attached to.
model-on-stage = { TITLED(-Stage, $name) }
model-on-strand = Série { $name }

## Settings, as a list

model-settings = { $changed }, graine aléatoire { $seed }
model-default-settings = valeurs par défaut, graine aléatoire { $seed }
model-setting = { $name } = { $value }
# A setting's value, as the command line spells it. The names of published methods and functions stay.
model-choice = { $value ->
    [counts] effectifs
    [majority] majorité
    [ca] AFC
    [topological] topologique
    [quasi-random] quasi aléatoire
    [early] initiale
    [final] finale
   *[other] { $value }
}
model-setting-method = méthode
model-setting-order = ordre
model-setting-values = valeurs
model-setting-stages = { -stages }
model-setting-groups = groupes
model-setting-min-stage-size = taille minimale des { -stages }
model-setting-strands = séries parallèles
model-setting-strand-field = champ des séries
model-setting-fit-dates = avec les datations
model-setting-min-stages = minimum { -de-stages }
model-setting-max-stages = maximum { -de-stages }
model-setting-min-groups = minimum de groupes
model-setting-max-groups = maximum de groupes
model-setting-blocks-fitness = fonction d’évaluation de BLOCKS
model-setting-halt-percent = seuil d’arrêt en pour cent
model-setting-order-mutations = mutations de l’ordre
model-setting-order-fitness = fonction d’évaluation de l’ordre
model-setting-alternation = alternance
model-setting-simultaneous = évolution simultanée
model-setting-population = population
model-setting-generations = générations
model-setting-crossover-rate = taux de croisement
model-setting-mutation-rate = taux de mutation
model-setting-kernel-rule = règle du tableau de synthèse
model-setting-periods = périodes

## What a table holds

model-contents-marks = { COUNT($filled, "cellule remplie", "cellules remplies") }
model-contents-pieces = { COUNT($total, "pièce", "pièces") } dans { COUNT($filled, "cellule remplie", "cellules remplies") }
model-contents-amounts = { COUNT($filled, "cellule remplie", "cellules remplies") }, pour un total de { $total }
model-total-marks = { -Attributes }
model-total-pieces = Pièces
model-total-amounts = Somme
model-by-presence = présence et absence
model-by-counts = effectifs

## Stratigraphy and dates

model-circle = Les relations forment une boucle : { $chain }, chaque fois du plus ancien au plus récent. Retirez ou inversez l’une d’elles.
model-same-time = { $names } sont de la même époque et ne peuvent donc pas se succéder. Retirez l’une des relations.
model-curve-source = Les courbes de référence, comme intcal20.14c, sont gratuites sur intcal.org et fournies avec OxCal.

## A filter

filter-condition = { $name } = { $values }
filter-or = { $before } ou { $value }
filter-blank = (vide)
filter-nothing = (rien)
filter-deleted-field = (champ supprimé)
filter-per-object = au moins { ATTRIBUTES($count) } par { -object }
filter-per-attribute = chaque { -attribute } dans au moins { OBJECTS($count) }
filter-least-sum = total d’au moins { $sum } par { -object }

## Why a row or column takes no part. These stand beside nouns of any gender and number.

filter-reason-hand = exclusion manuelle
filter-reason-passive = en supplémentaire
filter-reason-field = exclusion par un champ
filter-reason-few = trop peu de cellules remplies
filter-reason-small = effectif trop faible
filter-reason-elsewhere = aucune occurrence après les autres exclusions
filter-reason-empty = aucune occurrence

## Typed numbers

number-unread = « { $text } » n’est pas un nombre.
number-needed = La valeur doit être un nombre.
number-not-whole = La valeur doit être un nombre entier.
number-at-least = La valeur doit être d’au moins { $limit }.
number-more-than = La valeur doit être supérieure à { $limit }.
number-at-most = La valeur doit être d’au plus { $limit }.
number-less-than = La valeur doit être inférieure à { $limit }.
number-ambiguous = Un point ou une virgule peut marquer les décimales ou les milliers. Petrie a lu { $readings }. Si vous vouliez dire { $otherWay }, saisissez-le ainsi.
number-read-as = « { $text } » comme { $number }

## What can be exported

format-svg = Dessin SVG, au texte modifiable
format-pdf = PDF, avec polices incorporées
format-png = Image PNG
format-xlsx = Classeur Excel
format-csv = Le tableau ordonné en CSV
format-json = Le résultat en JSON
format-html = Rapport avec figures et paragraphe de méthode
format-oxcal = Modèle OxCal, avec une « Phase » par { -stage }

## The examples. They are described before a project is open, so in their own nouns.

example-munsingen = Münsingen-Rain
example-munsingen-credit = 59 tombes laténiennes × 70 types, d’après F. R. Hodson (1968), dans la version de D. G. Kendall (1971). Numérotées selon leur rang dans l’ordre de Hodson.
example-mixed = Nécropole fictive
example-mixed-credit = Tombes simulées de femmes et d’hommes, aux mobiliers différents. L’exemple illustre les séries parallèles et n’est pas un site réel.
example-small = Petit tableau d’essai
example-small-credit = L’exemple de 10 × 10 cellules de Luchian, Paechter, Radulescu et Luchian (1999).
