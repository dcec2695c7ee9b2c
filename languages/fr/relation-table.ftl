## Relations from any table: what its columns mean

relation-table-format = un tableau d’unités et de leurs relations
relation-table-sheet = Feuille
relation-table-unit = Colonne qui nomme l’unité
relation-table-choose = Choisir…
relation-table-earlier = L’unité est sur celles-ci
relation-table-later = L’unité est sous celles-ci
relation-table-same = L’unité en est contemporaine
relation-table-ignore = Ignorer
relation-table-line-earlier = « { $unit } » vient après « { $other } ».
relation-table-line-later = « { $unit } » précède « { $other } ».
relation-table-line-same = « { $unit } » et « { $other } » sont synchrones.
relation-table-others = { COUNT($count, "autre colonne", "autres colonnes") }
relation-table-unsure = Un intitulé comme « dessus » s’entend dans un sens ou dans l’autre selon les enregistrements. Choisissez le sens des vôtres, et vérifiez la phrase en regard.
relation-table-say = Choisissez la colonne qui nomme l’unité, et indiquez sa relation avec les unités d’au moins une autre colonne.

## The command

relation-table-column-read = Colonne { $column } : { $line }
relation-table-ignored = Colonnes non lues comme des relations : { $columns }.
relation-table-one-sheet = Seule la feuille { $sheet } est lue.
relation-table-no-column = Il n’y a pas de colonne « { $name } ». Les colonnes sont { $all }.
relation-table-give-sense = Le sens de { $columns } est ambigu. Indiquez --relation-column "{ $heading }=later" si la colonne nomme des unités plus récentes que celle de la ligne (situées au-dessus), "{ $heading }=earlier" si elles sont plus anciennes, ou "{ $heading }=ignore" ; une fois par colonne de ce genre.
relation-table-give-unit = On ne sait pas quelle colonne nomme l’unité de chaque ligne. Indiquez --relation-column "NOM=unit", avec son intitulé ou sa lettre.
relation-table-give-columns = { harris-no-columns } Pour d’autres intitulés, précisez le contenu des colonnes, par exemple --relation-column A=unit --relation-column B=earlier.
relation-table-needs-file = --relation-column décrit le fichier de --relations. Indiquez aussi ce fichier.
