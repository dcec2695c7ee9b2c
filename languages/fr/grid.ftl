## Finding and zooming

grid-find = Rechercher
grid-find-label = Rechercher un libellé, un champ ou une note
grid-not-found = Introuvable
grid-zoom-out = Réduire
grid-zoom-in = Agrandir
grid-show-labels = Voir les libellés
grid-show-all = Tout voir

## The margins, which have little room

# Over the number of filled cells in each row
grid-cells = Cellules
# The rows are so flat that only every so many is named.
grid-names-thinned = 1 nom sur { $step }
grid-groups = Groupes
grid-group = Groupe { $name }

## The cell under the pointer or the cursor

grid-cell = { $row }, { $column } : { $content }
grid-present = présence
grid-absent = absence
grid-not-recorded = non renseigné
grid-blank = vide
grid-use-arrows = Utilisez les flèches pour parcourir les cellules

## Editing

grid-pasted-past-fields = Les cellules collées ont dépassé les champs et modifié aussi des { -attributes }. Si ce n’était pas voulu, annulez et ajoutez d’abord un champ.

## The right-click menu

grid-leave-out-objects = { $count ->
    [one] Exclure la ligne de l’analyse
   *[other] Exclure les { $count } lignes de l’analyse
}
grid-leave-out-attributes = { $count ->
    [one] Exclure la colonne de l’analyse
   *[other] Exclure les { $count } colonnes de l’analyse
}
grid-bring-back-objects = { $count ->
    [one] Réintégrer la ligne dans l’analyse
   *[other] Réintégrer les { $count } lignes dans l’analyse
}
grid-bring-back-attributes = { $count ->
    [one] Réintégrer la colonne dans l’analyse
   *[other] Réintégrer les { $count } colonnes dans l’analyse
}
grid-mark-early = Marquer comme { PLURAL($count, "ancien", "anciens") }
grid-mark-late = Marquer comme { PLURAL($count, "récent", "récents") }
grid-mark-neither = Ni ancien ni récent
