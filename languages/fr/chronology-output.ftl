## Tables of what is placed

output-placed = { -Items } positionné{ -e-item }s
output-placing = Position
output-chance = Probabilité de { $name }
output-chances = Probabilités
output-in-order = Place (90 %)
output-remarks = Remarques
output-known = { -Attributes } connu{ -e-attribute }s
output-heirlooms = Mobilier peut-être hérité
output-strays = Mobilier discordant
output-absence = Motif de la mise à part
output-span = Présence attendue
output-placed-objects = Ces { -objects } n’ont pas pris part à l’analyse et ne la modifient pas. Leur position repose sur les { -attributes } qui figurent aussi dans le résultat.
output-placed-attributes = Ces { -attributes } n’ont pas pris part à l’analyse. Les chiffres indiquent où, dans l’ordre, leurs occurrences sont attendues.
output-no-holder = sans position : aucune occurrence dans les { -objects } analysé{ -e-object }s
output-ranks = rangs { $from }–{ $to }
output-since-finished = Saisies postérieures à la clôture de la chronologie

## Sub-stages and transitions

output-main-stage = Subdivision de
output-main-dates = Dates de l’ensemble
output-transitional = Transition
output-divided = Subdivisions : { $names }.
output-sub-stage = { $name } (dans { $main })
output-oxcal-transitional = Une date ne peut figurer que dans une phase ; celles de ces { -objects } de transition restent donc dans leur propre { -stage } : { $labels }.
output-oxcal-placed = Les dates de { $labels } ne figurent pas dans le modèle, qui ne contient que les { -objects } analysé{ -e-object }s.

## The command

output-keep-needs-project = --keep-stages conserve les { -stages } du résultat d’un projet, or un tableur n’en a pas. Indiquez un fichier .petrie, ou retirez l’option.
output-keep-needs-result = « { $name } » n’a pas encore de résultat : il n’y a donc pas { -de-stages } à conserver. Retirez --keep-stages.
output-not-kept = Les { -stages } n’ont pas pu être conservé{ -e-stage }s : ce calcul a trop peu en commun avec le résultat précédent. Le découpage est recalculé.
output-fresh-stages = Le projet a des { -stages } tracé{ -e-stage }s, nommé{ -e-stage }s ou daté{ -e-stage }s à la main, que remplace ici un découpage recalculé. Pour garder les vôtres, ajoutez --keep-stages.
output-kept-count = Les { -stages } étant conservé{ -e-stage }s, --stages n’en change pas le nombre.
output-is-finished = « { $name } » est une chronologie close, qui reste telle quelle. Pour la réanalyser, ajoutez --reopen (avec --keep-stages pour conserver ses { -stages }), ou commencez une autre analyse avec --analysis et un nouveau nom.
output-finish-needs-project = Une chronologie close se conserve dans un projet. Ajoutez --out avec le nom d’un fichier .petrie.
output-finish-out-of-date = Ce résultat n’est plus à jour et ne peut être clos. Utilisez « petrie analyze » avec --keep-stages et --finish.
output-column-as-field = « { $label } » est lu comme un champ et non comme des occurrences, puisqu’une option le nomme.
output-compare-unknown = Aucune analyse ni aucun calcul ne s’appelle « { $name } ». Il y a { $names }{ $runs ->
    [0] { "" }
    [1] , ainsi que le calcul 1
   *[other] , ainsi que les calculs 1 à { $runs }
}.
output-compare-twice = Plusieurs calculs s’appellent « { $name } ». Indiquez plutôt le numéro : { $numbers }.

## The record of decisions

output-kind-passive = En supplémentaire
output-kind-pin = Épinglage
output-kind-run = Calcul
output-kind-shown-run = Calcul (ce résultat)
output-kind-stages = { -Stages } à la main
output-kind-finished = Chronologie close

## Sheets on published phases

output-phase-table = Tableau croisé des phases
output-disagreeing = Désaccords
