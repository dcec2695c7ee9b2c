## The toolbar and the grid

table-grid = Tableau
table-options = Options du tableau
table-row = Ligne
table-column = Colonne
table-field = Champ
table-add-row = Ajouter une ligne
table-add-column = Ajouter une colonne
table-add-field = Ajouter un champ
table-sort = Trier
table-sort-tip = Refaites le même choix pour inverser l’ordre
table-sort-by-label = Par libellé
table-sort-by-field = Par { $field }
table-editor-label = Libellé
table-editor-value = Valeur de la cellule

## Beside the table, while nothing is selected

table-heading = Le tableau
# $button is the name of the button, in bold.
table-next-step = Quand le tableau vous convient, cliquez sur { $button }.
table-tip-mark = Un double-clic ou la barre d’espace coche ou vide une cellule.
table-tip-type = Saisissez un effectif, ou ? pour « non renseigné ».
table-tip-menu = Un clic droit permet d’insérer, de fusionner ou de supprimer des lignes et des colonnes.
table-tip-label = Cliquez sur un libellé pour le décrire. Une fois sélectionné, faites-le glisser pour le déplacer.
table-tip-excel = Le copier-coller fonctionne depuis et vers Excel.
table-tip-counts = Les nombres en gris comptent les cellules remplies.
table-tip-sums = Les nombres en gris comptent les cellules remplies et en donnent la somme.
table-tip-fields = Les colonnes teintées sont des champs. Elles décrivent les { -objects } et ne sont pas analysées.

## The filter

table-in-analysis = Dans l’analyse
table-analyzed = { ITEMS($part) } sur { $count }
table-filter-first = Filtrer sur un champ
table-filter-another = Filtrer sur un autre champ
table-filter-on = Filtrer sur { $field }
table-filter-end = Ne pas filtrer sur { $field }
table-filter-blank = Vide
# Beside a value: keep it and no other.
table-filter-only = seul
table-filter-only-value = Seulement { $value }
table-filter-only-blank = Seulement les vides
table-least-per-object = Minimum { -de-attributes } par { -object }
table-least-per-attribute = Minimum { -de-objects } par { -attribute }
table-least-tip = Ce qui n’atteint pas ce seuil est mis de côté. Beaucoup d’études en exigent 2.
table-singletons = { ATTRIBUTES($count) } { PLURAL($count, "n’apparaît", "n’apparaissent") } qu’une fois et ne { PLURAL($count, "peut", "peuvent") } donc pas relier des { -objects }.
table-singletons-aside = Mettre de côté
table-least-sum = Somme minimale par { -object }
table-least-pieces = Minimum de pièces par { -object }
table-least-pieces-tip = Les proportions d’un petit échantillon tiennent surtout au hasard.
table-no-limit = Aucune limite
table-sample-sizes = Le minimum est de { $least }, la médiane de { $median }.
table-set-aside = Mis de côté

## The list of fields

table-fields = Champs
table-fields-hide-all = Tout masquer
table-fields-show-all = Tout afficher
table-fields-join = Joindre des champs…
table-field-show = Afficher { $field }
table-field-show-tip = Afficher dans le tableau
table-fields-none = Les champs, comme le sexe ou la profondeur, décrivent les { -objects }. Ils n’entrent pas dans la sériation.

## The right-click menu

table-rename = Renommer
table-clear = Vider les cellules
table-sort-by-column = Trier les lignes selon cette colonne
table-insert-before-objects = Insérer une ligne au-dessus
table-insert-after-objects = Insérer une ligne au-dessous
table-insert-before-attributes = Insérer une colonne à gauche
table-insert-after-attributes = Insérer une colonne à droite
table-merge-objects = Fusionner les { $count } lignes
table-delete-objects = { $count ->
    [one] Supprimer la ligne
   *[other] Supprimer les { $count } lignes
}
table-delete-attributes = { $count ->
    [one] Supprimer la colonne
   *[other] Supprimer les { $count } colonnes
}
table-treat-as-field = Traiter comme un champ, non comme des occurrences
table-hide-fields = { $count ->
    [one] Masquer le champ
   *[other] Masquer les { $count } champs
}
table-delete-fields = { $count ->
    [one] Supprimer le champ
   *[other] Supprimer les { $count } champs
}
