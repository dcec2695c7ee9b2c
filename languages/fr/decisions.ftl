## Files of typologies and of ignored finds

decision-typology-columns = Une typologie demande deux colonnes : « attribute », avec les libellés, et « as », avec les noms sous lesquels ils sont fusionnés.
decision-typology-twice = « { $label } » figure sous { $names }, mais ne peut avoir qu’un seul nom. Corrigez le fichier.
decision-typology-no-match = Le fichier ne nomme { -aucun-attribute } de cette analyse. Il y a { $examples }.
decision-typology-unknown = Dans la typologie, mais pas parmi les { -attributes }
decision-typology-crossed = Fusion limitée aux lignes sans valeur dans les autres colonnes croisées ; pour le reste, nommez les { -attributes } croisé{ -e-attribute }s
decision-typology-cases = Noms qui ne diffèrent que par la casse, et restent distincts
decision-typology-without-variants = Le fichier contient les fusions, mais pas les occurrences rattachées à une variante.
decision-ignored-columns = Les occurrences à ignorer demandent les colonnes « object » et « attribute », et peuvent avoir une colonne « reason ».
decision-ignored-unmatched = Non ignorées, car le tableau n’a pas cette ligne ou cette colonne
decision-ignored-empty = Non ignorées, car aucune occurrence n’y est comptée
decision-ignored-ambiguous = Lus comme des { -objects } de cette analyse, bien que d’autres lignes saisies portent les mêmes libellés

## How the table was made, for the methods paragraph

decision-from-list = Les données viennent d’un inventaire de { COUNT($lines, "ligne", "lignes") }, avec { $objects } pour les { -objects }, { $attributes } pour les { -attributes }, et { $measure } pour mesure.
decision-sum-of = la somme de { $columns }
decision-line-count = le nombre de lignes
decision-by-amounts = quantités
decision-damping = Les quantités ont été atténuées pour tenir compte de la surdispersion, au plus jusqu’à leur racine carrée.
decision-grouped = Les { -objects } sont les lignes saisies, regroupées par « { $field } ».
decision-lines-skipped = { COUNT($count, "ligne", "lignes") } de l’inventaire { PLURAL($count, "a été exclue", "ont été exclues") } ({ $conditions }).
decision-rows-left-out = Avant le regroupement, { COUNT($count, "ligne saisie a été exclue", "lignes saisies ont été exclues") } à la main : { $labels }.
decision-finds-ignored = { COUNT($count, "occurrence a été ignorée", "occurrences ont été ignorées") }.
decision-variants-split = { COUNT($count, "variante a été distinguée", "variantes ont été distinguées") }.
decision-merged = { ATTRIBUTES($members) } ont été fusionné{ -e-attribute }s en { $count }.
decision-renamed = { ATTRIBUTES($count) } { PLURAL($count, "a", "ont") } changé de nom.

## In the lists of runs and analyses

decision-short-objects = lignes par { $name }
decision-short-attributes = colonnes par { $name }
decision-short-measure = mesure : { $name }
decision-short-lines = lignes
decision-short-skipped = sans { $condition }
decision-short-merges = fusions : { $names }
decision-short-variants = { PLURAL($count, "variante", "variantes") } : { $names }
decision-short-ignored = { COUNT($count, "occurrence ignorée", "occurrences ignorées") }

## Tables of the report and the workbook. The first two name sheets.

decision-title = Choix
decision-typology = Typologie
decision-concerns = Concerne
decision-details = Détails
decision-given-reason = Motif indiqué
decision-recorded-row = ligne saisie
decision-kind-skipped = Lignes exclues
decision-kind-filter = Filtre
decision-kind-ignored = Occurrence ignorée
decision-kind-variant = Variante
decision-kind-merge = Fusion
decision-kind-name = Nouveau nom
decision-kind-lost = Champ non repris
decision-lines = { COUNT($count, "ligne", "lignes") }
decision-others-left-out = exclut { OBJECTS($count) }
decision-amount = quantité : { $amount }
decision-variant-of = de « { $of } », dans { $labels }

## Headings by which the sheet is read back: see core/edits/imports/import-typology.ts

decision-merged-as = Fusionné sous
decision-typology-reason = Motif

## Two analyses with different choices. Their nouns may differ, so these use none.

decision-compared-by = « { $first } » et « { $second } » construisent leur tableau différemment, et sont comparées par leurs { $basis ->
    [objects] lignes
   *[attributes] colonnes
}.
decision-paired-objects = { COUNT($count, "ligne est appariée", "lignes sont appariées") } à l’ensemble qui { PLURAL($count, "la", "les") } contient dans l’autre analyse, comme « { $part } » à « { $whole } ».
decision-paired-attributes = { COUNT($count, "colonne est appariée", "colonnes sont appariées") } à celle qui { PLURAL($count, "la", "les") } contient dans l’autre analyse, comme « { $part } » à « { $whole } ».
decision-parts-count-once = Les parties d’un même tout ne comptent qu’une fois, à leur rang moyen, ce qui en laisse { $count } à comparer.
decision-pairs-agree = Les deux ordres concordent, avec un τ de Kendall de { $tau } (1 pour un même ordre, 0 sans rapport).
decision-pairs-by-chance = Les deux ordres ne concordent pas plus que par hasard (τ de Kendall = { $tau } sur 1).
decision-pairs-of-objects = Paires de lignes
decision-pairs-of-attributes = Paires de colonnes
decision-pair = Paire
