## Steps of undo

choice-edit-table = Choisir ce qui compte
choice-edit-reason = Indiquer un motif
choice-edit-merge = Fusionner des { -attributes }
choice-edit-split = Distinguer une variante
choice-edit-take-back = Défaire une fusion ou une variante
choice-edit-typology = Modifier la typologie
choice-edit-ignore = Ignorer une occurrence
choice-edit-heed = Recompter une occurrence
choice-edit-lines = Corriger l’inventaire
choice-edit-add-lines = Ajouter des lignes
choice-edit-delete-lines = Supprimer des lignes

## What a choice changes or refuses

choice-threshold-lifted = La somme minimale de { $least } portait sur l’ancienne mesure : elle est donc levée. Fixez-en une autre au besoin.
choice-filter-lifted = Le filtre sur { $fields } est levé, car les nouvelles lignes n’y ont pas de valeur unique.
choice-split-merged = « { $label } » est une fusion. Défaites-la d’abord, puis divisez l’un de ses membres.
choice-no-finds = Aucune des cellules choisies ne contient d’occurrence prise en compte.
choice-no-categories = { -Aucun-attribute } n’a encore de catégorie. Sélectionnez-en, puis saisissez-en une dans le panneau de droite.
choice-other-attributes = Cette analyse ne contient { AGREE("attribute", "aucun", "aucune") } des { -attributes } sur { AGREE("attribute", "lesquels", "lesquelles") } porte cette typologie.
choice-field-gone = Ce calcul regroupait ses lignes selon un champ supprimé depuis : il ne peut donc pas être affiché.

## Edits that have no one meaning in the records

revise-cells-are-sums = Cette analyse calcule son tableau à partir des données saisies. { $kept ->
    [list] Faites la modification dans l’inventaire.
   *[table] Faites la modification dans une analyse dont les lignes ne sont pas regroupées.
}
revise-cell-of-typology = Cette cellule de « { $label } » résulte d’une fusion ou d’une variante. Défaites-la pour modifier les occurrences correspondantes.
revise-cell-is-ignored = Cette analyse ignore cette occurrence. Recomptez-la avant de la modifier.
revise-inherited = Cela provient des lignes ou des colonnes saisies dont celle-ci est issue. Modifiez-le à la source.
revise-not-recorded = { $labels } { PLURAL($count, "n’existe", "n’existent") } que par les choix de cette analyse. Modifiez ces choix, ou excluez la ligne ou la colonne.
revise-label-is-joined = « { $label } » est formé de plusieurs colonnes de l’inventaire. Corrigez-le là.
revise-cell-has-lines = { $where } est la somme de { $count } lignes de l’inventaire. Corrigez-les là, ou ignorez l’occurrence dans cette analyse.
revise-list-has-no-amounts = L’inventaire n’a pas de colonne de quantités : { $where } ne peut donc être qu’un petit nombre de ses lignes.

## What could not be carried over to an analysis's own rows and columns

loss-unplaced = { COUNT($count, "ligne saisie n’a", "lignes saisies n’ont") } pas de valeur connue dans « { $field } » et { PLURAL($count, "reste", "restent") } hors de l’analyse : { $examples }.
loss-unplaced-lines = { COUNT($count, "ligne", "lignes") } de l’inventaire { PLURAL($count, "n’a", "n’ont") } pas de valeur connue dans « { $field } » et { PLURAL($count, "reste", "restent") } hors de l’analyse.
loss-unmeasured = { COUNT($count, "ligne", "lignes") } de l’inventaire { PLURAL($count, "n’a", "n’ont") } pas de quantité dans « { $field } » et { PLURAL($count, "n’ajoute", "n’ajoutent") } rien.
loss-field = « { $field } » varie au sein de { OBJECTS($count) } et y reste vide : { $examples }.
loss-relations = { COUNT($count, "relation stratigraphique n’est pas reportée", "relations stratigraphiques ne sont pas reportées") }, car les parties des { -objects } se superposent dans les deux sens ou leur sont communes : { $examples }.
loss-contemporaries = { COUNT($count, "synchronisme n’est pas reporté", "synchronismes ne sont pas reportés") }, car seules des parties des { -objects } sont concernées : { $examples }.
loss-type-dates = Aucune date n’est reportée sur { $examples }, dont les éléments ne sont pas tous datés ou se contredisent.
loss-marks = Aucun repère ancien ou récent n’est reporté sur { $examples }, dont les éléments ne portent pas tous le même.
loss-untyped = { COUNT($count, "ligne", "lignes") } de l’inventaire { PLURAL($count, "est vide", "sont vides") } dans { $fields } et { PLURAL($count, "reste", "restent") } hors de l’analyse.

## Decisions about rows or columns that the table no longer has

choice-lapsed-excluded = Le tableau ne contient plus { $labels } : votre exclusion est sans effet, et les occurrences qui en proviennent comptent de nouveau.
choice-lapsed-ignored = Le tableau ne contient plus la cellule ignorée { $labels }. Les occurrences qui en proviennent comptent de nouveau.
choice-lapsed-variant = Ces variantes ne s’appliquent pas au nouveau tableau : { $labels }.
choice-lapsed-merge = Ces fusions ne s’appliquent pas au nouveau tableau : { $labels }.
