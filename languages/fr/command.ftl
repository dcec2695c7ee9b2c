## Progress

command-progress-blocks = BLOCKS : génération { $generation }
command-progress-permutation = Recherche par permutations : génération { $generation }
command-certainty-progress = Certitude : { $share }
command-page = Page { $page } sur { $pages }

## What is printed

command-table = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $contents }
command-items = { -Items } : { $labels }
command-fields = Champs : { $labels }
command-analyses = Analyses : { $names }
command-current = { $name } (en cours)
command-analysis = Analyse : { $name }
command-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) } en { STAGES($stages) }
command-values = { $contents } ; analyse en { $values ->
    [counts] effectifs
    [amounts] quantités
   *[presence] présence
}.
command-selection = Sélection : { $conditions }.
command-stage = { TITLED(-Stage, $name) } : { OBJECTS($count) }
command-stage-years = Années : { $years }
command-characteristic = { -Attributes } caractéristiques : { $attributes }
command-only-here = { $label } ({ $inside } ici, nulle part ailleurs)
command-commoner-here = { $label } ({ $inside } ici, { $outside } ailleurs)
command-none = néant
command-strand = Série parallèle { $name } : { OBJECTS($count) }
command-own = { -Attributes } propres : { $attributes }
command-kernel = Tableau de synthèse ({ -stages } × groupes { -de-attributes }) :
command-kernel-key = 1 désigne les groupes typiques d’{ -un-stage }.
command-set-aside = Mis de côté : { $labels }
command-years = Années (avec intervalles à 90 %) :
command-dates = Datations :
command-concordance = Concordance : { $sentences }

## Reading the input

command-newer-project = Le projet a été enregistré par une version plus récente de Petrie et contient peut-être plus que ce que lit celle-ci.
command-export-needs-project = « petrie export » lit le résultat enregistré dans un projet .petrie. Pour une feuille de calcul, utilisez « petrie analyze ».
command-as-read = [Lecture actuelle, { $outcome } : { $options }]
command-remedy = [{ $remedy } : { $options }]
command-remedy-gives = { $label }, ce qui donne { $outcome }
command-in-place-of = { $options } à la place de { $dropped }
command-in-file = { $option } « { $file } » : { $reason }
command-changes = { $heading } : { $items }.
command-fields-none = Le fichier n’a aucune colonne en dehors des libellés et des occurrences. Choisissez-en un autre.
command-fields-joined = Ajout de { $names } à { OBJECTS($matched) } sur { $total }, d’après les libellés de la colonne { $column }.
command-relations-read = Lecture ({ $format }) : { $relations }.

## Advice

command-counts-advice = Le tableau contient des effectifs ({ $contents }), qui ont été analysés en présence. { $suits ->
    [counts] Ils évoquent de grands ensembles : ajoutez --values counts pour ordonner selon leurs proportions.
   *[presence] Cela convient aux tombes et autres petits ensembles ; --values counts ordonnerait selon leurs proportions.
}
command-singleton-advice = { ATTRIBUTES($singletons) } sur { $total } { PLURAL($singletons, "ne figure", "ne figurent") } que dans { -un-object }, sans donc rien relier. { $option } met de côté ces { -attributes }.

## What the options name

command-unknown-label = Il n’y a { $kind ->
    [field] aucun champ
    [object] { -aucun-object }
    [attribute] { -aucun-attribute }
    [stage] { -aucun-stage }
    [strand] aucune série parallèle
    [analysis] aucune analyse
   *[line] { -aucun-object } ni { -aucun-attribute }
} du nom de « { $label } ». { $count ->
    [0] Il n’y en a pas du tout.
   *[other] Il y a { $labels }.
}
command-column-as-field = « { $label } » est pris pour un champ, puisqu’une option le nomme : une valeur portée par certaines lignes d’{ -un-object } vaut pour toutes.
command-column-is-finds = La colonne « { $label } » a été lue comme des occurrences, et non comme un champ. Indiquez les colonnes d’occurrences avec --columns : les autres deviendront des champs.
command-label-of-both = { -Un-attribute } et { -un-object } s’appellent « { $label } ». Écrivez "attribute:{ $label }" ou "object:{ $label }".
command-early-and-late = « { $label } » est donné à la fois comme ancien et comme récent. Choisissez l’un des deux.
command-new-analysis = « { $name } » est une nouvelle analyse, à côté de { $others }. Elle part des réglages par défaut.
command-unknown-value = { -Aucun-object } n’a « { $value } » dans « { $field } ». Ses valeurs sont { $values }.
command-other-case = « { $field } » contient aussi { $values }, dans une autre casse. Ces { -objects } sont exclu{ -e-object }s, sauf si --only nomme aussi cette graphie.
command-other-objects = L’analyse « { $name } », avec son titre et ses noms { -de-stages }, a été faite pour des { -objects } en grande partie autres. Pour garder les deux résultats, donnez un nouveau nom à --analysis.

## Dates

command-colour-needs-dates = --colour-by date demande des datations connues. Indiquez leur champ avec --dates.
command-dates-one-or-two = --dates prend un champ, ou deux : Début,Fin ou Âge,Erreur.
command-dates-unnamed = --date-order et --larger-is-older décrivent un champ de datations. Indiquez-le avec --dates.
command-dates-unusable = Le champ « { $field } » ne contient aucune datation utilisable. S’il s’agit de mots, énumérez-les avec --date-order, du plus ancien au plus récent.
command-fit-needs-dates = --fit-dates demande des datations connues. Donnez --samples ou --type-dates, ou indiquez un champ avec --dates.
command-give-era = Précisez ce que sont les nombres des datations avec --era AD, BC, calBP, BP ou none.
command-give-curve = Indiquez une courbe de calibration avec --curve.
command-give-order = Énumérez les mots des datations avec --date-order, du plus ancien au plus récent.
command-second-date-field = Les datations semblent se poursuivre dans un second champ. --dates "{ $pair }" lit les deux.
command-type-dates-era = On ne sait pas si ses années sont av. J.-C., apr. J.-C. ou BP. Précisez-le dans le fichier, ou avec --era.
command-type-dates-none = Aucune de ses datations n’a pu être lue en années calendaires.
command-type-dates-rise = Les années de « { $file } » sont croissantes et sont donc lues apr. J.-C. Sinon, indiquez --era.
command-type-dates-read = Datation de { ATTRIBUTES($dated) } sur { $total }.

## The site plan

command-plan-same-field = --x et --y doivent désigner deux champs différents.
command-plan-needs-both = Un plan du site demande à la fois --x et --y.
command-plan-unit-alone = --unit décrit les coordonnées. Indiquez-les avec --x et --y.
command-plan-takes = Le plan prend « { $x } » et « { $y } » pour coordonnées. --x et --y en désignent d’autres.
command-plan-no-unit = L’échelle n’a pas d’unité. --unit m lui en donne une.

## Files to write

command-out-is-input = « { $name } » est le fichier d’entrée, qui n’est jamais remplacé. Choisissez un autre nom pour { $option }.
command-out-exists = Le projet « { $name } » existe déjà. Choisissez un autre nom, ou ajoutez --force pour le remplacer.
command-out-no-folder = Impossible d’écrire « { $name } » : son dossier n’existe pas. Créez-le, ou choisissez un autre emplacement.

## How the table is made

command-list-columns = Colonnes de l’inventaire : { $labels }
command-needs-list = { $option } désigne une colonne d’un inventaire, mais ces données ont été lues comme un tableau. Si le fichier est un inventaire, indiquez ses colonnes avec --long.
command-unknown-column = { $option } : aucune colonne ne s’appelle « { $name } ». { $count ->
    [0] Le tableau n’a pas de champs ; --fields en ajoute.
   *[other] Il y a { $labels }.
}
command-no-amounts = La colonne « { $name } » ne contient pas de quantités. Donnez à --measure une colonne de nombres, ou "lines".
command-no-such-lines = Aucune ligne de l’inventaire n’a « { $value } » dans « { $name } ». { $count ->
    [0] Cette colonne est entièrement vide.
   *[other] Ses valeurs sont { $values }.
}
command-lines-other-case = « { $name } » contient aussi { $values }, dans une autre casse. Ces lignes restent comptées, sauf si --skip-lines nomme aussi cette graphie.
command-column-of-lines = « { $name } » est une colonne de l’inventaire, et non un champ des { -objects }. --skip-lines permet d’exclure des lignes d’après elle.
command-column-twice = « { $name } » ne peut pas donner à la fois les lignes et les colonnes. Désignez une autre colonne avec --objects-by ou --attributes-by.
command-nothing-left = Ces choix ne laissent rien dans le tableau : chaque ligne est exclue, ou vide dans une colonne désignée.
command-no-categories = { -Aucun-attribute } n’a de catégorie qui permette une fusion. --typology fusionne d’après un fichier.
command-category-and-typology = --attributes-by category et --typology donnent chacun toute la typologie. Choisissez l’un des deux.
command-measure-unused = L’analyse se fait en présence : la mesure décide seulement quelles cases sont remplies. Ajoutez --values counts pour ordonner selon ses proportions.
command-out-twice = « { $name } » est donné à la fois à --out et à --write-typology. Choisissez un autre nom pour l’un des deux.
