## The steps that can be undone: the table

edit-change-cells = Modifier des cellules
edit-change-note = Modifier une note
edit-rename = Renommer
edit-paste = Coller
edit-sort = Trier les lignes
edit-add-objects = Ajouter des lignes
edit-add-attributes = Ajouter des colonnes
edit-delete-objects = Supprimer des lignes
edit-delete-attributes = Supprimer des colonnes
edit-merge-objects = Fusionner des lignes
edit-move-objects = Déplacer des lignes
edit-move-attributes = Déplacer des colonnes
edit-move-fields = Déplacer des champs
edit-add-field = Ajouter un champ
edit-change-field = Modifier un champ
edit-show-fields = Afficher des champs
edit-hide-fields = Masquer des champs
edit-delete-field = Supprimer un champ
edit-delete-fields = Supprimer des champs
edit-make-field = Convertir en champ
edit-make-attribute = Convertir en { -attribute }
edit-make-attributes = Créer des { -attributes }
edit-update = Mettre à jour depuis un fichier
edit-join = Joindre des champs
edit-change-coordinates = Modifier les coordonnées

## The steps that can be undone: what is known

edit-mark-early = Poser un repère ancien
edit-mark-late = Poser un repère récent
edit-unmark = Retirer un repère
edit-use-mark = Activer un repère
edit-ignore-mark = Désactiver un repère
edit-change-dating = Modifier les datations connues
edit-change-curve = Changer de courbe de calibration
edit-date-attributes = Dater des { -attributes }
edit-add-relations = Ajouter des relations
edit-remove-relations = Retirer des relations

## The steps that can be undone: analyses and results

edit-switch-analysis = Changer d’analyse
edit-add-analysis = Ajouter une analyse
edit-add-analyses = Ajouter une analyse par valeur
edit-rename-analysis = Renommer une analyse
edit-duplicate-analysis = Dupliquer une analyse
edit-delete-analysis = Supprimer une analyse
edit-change-analysis = Modifier l’analyse
edit-change-settings = Modifier les réglages
edit-change-filter = Modifier le filtre
edit-compare = Comparer des analyses
edit-leave-out = Exclure
edit-bring-back = Réintégrer
edit-pin = Épingler
edit-unpin = Retirer une épingle
edit-analyze = Analyser
edit-assess = Évaluer la certitude
edit-show-run = Revenir à un calcul
edit-delete-run = Supprimer un calcul
edit-move-items = Déplacer des { -items }
edit-move-boundary = Déplacer une limite
edit-split-stage = Scinder { -un-stage }
edit-merge-stages = Fusionner des { -stages }
edit-flip = Inverser le temps
edit-restore = Rétablir le résultat calculé
edit-annotate = Annoter
edit-delete-annotation = Supprimer une annotation
edit-describe-stage = Décrire { -un-stage }
edit-name-strand = Nommer une série

## Names that are given until the user types another

edit-untitled = Sans titre
edit-new-line = { -Item } { $number }
# A new column, while the project has chosen no noun for its columns.
edit-new-plain-column = Type { $number }
edit-new-field = Nouveau champ

## Why an edit is refused

edit-label-needed = Chaque { -item } doit avoir un libellé ; l’ancien est donc conservé.
edit-field-label-needed = Chaque champ doit avoir un libellé ; l’ancien est donc conservé.
edit-label-taken = { -Un-item } s’appelle déjà « { $label } ». Choisissez un autre libellé.
edit-field-label-taken = Un champ s’appelle déjà « { $label } ». Choisissez un autre libellé.
edit-label-twice = Le libellé « { $label } » figurerait deux fois ; rien n’a donc été collé. Distinguez les libellés, ou importez plutôt le fichier.
edit-too-many-cells = Le nombre de cellules remplies ou copiées à la fois est limité à { $most }. Sélectionnez-en moins.
edit-not-a-cell = { $text } n’est ni un effectif ni une marque de présence ; rien n’a donc été modifié. Saisissez un nombre, x pour présent, « ? » pour non renseigné, ou rien.
edit-in-clipboard = « { $text } » (ligne { $row }, colonne { $column } du presse-papiers)
edit-holds-word = « { $name } » contient « { $word } », qui n’est ni un effectif ni une marque de présence. Corrigez-le, ou créez { -un-attribute } par valeur.
edit-values-for-attributes = « { $name } » a { COUNT($count, "valeur connue", "valeurs connues") }, et il en faut de 1 à { $most }.
edit-values-for-analyses = « { $name } » a { COUNT($count, "valeur connue", "valeurs connues") }, et il en faut de 2 à { $most }. Choisissez un champ tel que le sexe, le site ou la région.
edit-values-analyzed = « { $name } » a { $count } valeurs connues, et chacune a déjà son analyse.
edit-field-in-filter = Ce champ sélectionne les { -objects } de { $names } ; il est donc conservé. Retirez-le d’abord du filtre.
edit-not-years = « { $text } » ne se lit pas comme des années calendaires. Écrivez par exemple 450-400 av. J.-C. ou 1762-1820 apr. J.-C.
edit-unknown-objects = Le tableau ne contient { -aucun-object } du nom de { $labels } ; aucune relation n’a donc été ajoutée. Vérifiez l’orthographe.
edit-same-object = Indiquez deux { -objects } distinct{ -e-object }s.
edit-name-needed = Chaque analyse doit avoir un nom.
edit-name-taken = Une autre analyse s’appelle déjà « { $name } ». Choisissez un autre nom.
edit-last-analysis = Un projet doit avoir une analyse ; la dernière est donc conservée.
edit-self-comparison = Une analyse ne peut pas être comparée à elle-même. Indiquez-en une autre.
edit-analysis-gone = L’analyse a été supprimée pendant le calcul ; son résultat n’est donc pas conservé.
edit-stage-name-taken = { -Un-stage } s’appelle déjà « { $name } ». Choisissez un autre nom, ou fusionnez les deux.
edit-colour-taken = { -Le-stage } { $name }, juste à côté, a déjà cette couleur. Choisissez-en une autre, pour qu’on puisse les distinguer.

## Updating from a corrected file

correction-change = { $where } : { $before } → { $after }
correction-blank = vide
correction-removed = { -Items } retiré{ -e-item }s
correction-new = { AGREE("item", "Nouveaux", "Nouvelles") } { -items }
correction-new-fields = Nouveaux champs
correction-cells = Cellules modifiées
correction-notes = Nouvelles notes sur des cellules
correction-fields = Champs modifiés

## Joining the fields of a second file

join-no-labels = Aucune colonne du fichier ne contient les libellés des { -items }, tels que { $examples }. Ajoutez-en une.
join-column = Colonne { $letter }
join-rival-columns = Les lignes sont appariées par { $chosen }, mais l’appariement serait aussi possible par { $rivals }, avec d’autres valeurs. Vérifiez que c’est la bonne colonne.
join-unmatched = Lignes du fichier ne correspondant à { -aucun-object }
join-no-label = (sans libellé)
join-lacking = { -Objects } absent{ -e-object }s du fichier
join-loose = Libellés appariés malgré une autre graphie
join-matched-as = { $written } pour { $label }
join-torn = Valeurs non jointes, car les lignes du fichier se contredisent
join-replaced = Valeurs remplacées

## Dates from a second file

join-date-columns = { $cause } Il faut une colonne du genre 450-400 av. J.-C., ou deux colonnes intitulées « début » et « fin ».
join-no-dates = Aucune colonne du fichier ne contient de datations.
join-several-dates = Plusieurs colonnes du fichier pourraient être les datations.
join-dates-unread = Datations non lues
join-dates-twice = Doublons, dont toutes les années comptent
join-dates-unmatched = Libellés ne correspondant à { -aucun-attribute }

## Relations from a Harris matrix

join-no-relations = Aucune relation du fichier ne lie deux { -objects } du tableau.
join-other-units = { join-no-relations } Le fichier cite { $units }, alors que les { -objects } s’appellent { $labels }. Les libellés doivent concorder.
join-too-many-relations = Le fichier donne plus de { $most } relations entre { -objects }. Importez-le sondage par sondage, ou secteur par secteur.
join-example = { $source }, donc « { $earlier } » précède « { $later } ».
join-relations = { COUNT($relations, "relation", "relations") } entre { -objects }
join-relations-and-sets = { join-relations } et { COUNT($sets, "synchronisme", "synchronismes") }
join-units-unused = Unités absentes du tableau, et sans effet
join-units-linking = Unités absentes du tableau, mais qui transmettent des relations
