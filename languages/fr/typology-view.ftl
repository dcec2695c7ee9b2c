## Merging

typology-merge-with = Fusionner avec…
typology-merge-selected = Fusionner les { ATTRIBUTES($count) }…
typology-merge-title = Fusionner des { -attributes }
typology-merge-about = Cette analyse réunira { $labels }. Les données saisies restent inchangées, et vous pouvez défaire la fusion à tout moment.
typology-merge-choose = Cochez ce qui doit être fusionné avec « { $label } ».
typology-merge-left-out = Hors de cette analyse, et donc sans part dans la fusion : { $labels }.
typology-search = Rechercher parmi les { -attributes }
typology-name = Nouveau nom
typology-merge = Fusionner
typology-take-back-merge = Défaire la fusion
typology-take-back-variant = Défaire la variante
typology-take-back-several = Défaire { $count } fusions ou variantes

## Variants

typology-move = Attribuer à une variante…
typology-move-title = Attribuer à une variante
typology-move-about = Cette analyse comptera « { $label } » dans { $objects } comme une variante, avec sa propre colonne. Les données saisies restent inchangées.
typology-variant = Variante
typology-new-variant = Une nouvelle variante
typology-variant-name = { $label }, variante
typology-move-apply = Attribuer

## Reasons

typology-reason = Motif, pour le rapport
typology-reason-left-out = Motif de l’exclusion
typology-reason-optional = Facultatif

## What a row or column is made of

typology-made-by-merge = Fusion, dans cette analyse, de { $labels }.
typology-made-as-variant = Variante de « { $label } » dans cette analyse, présente dans { $objects }.
typology-has-variants = Cette analyse compte certaines de ses occurrences comme { $labels }.
typology-made-of-columns = Provient de { $columns } dans l’inventaire.
typology-part-of = Fait partie de { $labels }.
typology-made-by-grouping = Regroupement selon « { $field } », avec le mobilier de { $labels }.
typology-inherits-years = Datation héritée : { $years }.
typology-inherits-early = Le repère « ancien » est hérité.
typology-inherits-late = Le repère « récent » est hérité.

## Grouping, and the find list

typology-group = Regrouper les lignes selon ce champ
typology-group-tip = Dans cette analyse, les lignes de même valeur n’en font qu’une. Les données saisies restent inchangées.
typology-ungroup = Ne plus regrouper les lignes
typology-show-lines = Voir ses lignes d’inventaire

## The list of decisions

typology-decisions = Typologie et occurrences ignorées
typology-none = Un clic droit sur une colonne ou une cellule permet, dans cette analyse, de fusionner des { -attributes }, de distinguer une variante ou d’ignorer une occurrence.
typology-merges = Fusions
typology-variants = Variantes
typology-variant-of = { $label } dans { $objects }
typology-take-back = Défaire : { $label }
typology-by-category = Fusionner par catégorie
typology-by-category-tip = Chaque catégorie devient une colonne, à la place des fusions de cette analyse
typology-read = Lire une typologie dans un fichier…
typology-read-tip = Deux colonnes : { -attribute }, et nom sous lequel compter
typology-write = Écrire la typologie dans un fichier…
typology-copy = Copier la typologie vers
typology-copy-tip = Elle remplace les fusions et les variantes de l’autre analyse
typology-copied = « { $name } » a désormais cette typologie.
typology-from-file = Typologie tirée de { $fileName }
typology-file-outcome = Cette analyse comptera { ATTRIBUTES($after) } au lieu de { $before }.
typology-file-replaces = Le fichier remplace { COUNT($count, "fusion existante", "fusions existantes") }.
typology-file-matches = Tous les noms du fichier ont été trouvés.
typology-file-apply = Utiliser cette typologie

## Ignored finds

ignore-finds = Ignorer { PLURAL($count, "cette occurrence", "ces occurrences") }
ignore-tip = Pour un objet hérité ou intrusif. L’occurrence reste enregistrée et figure en signe évidé.
ignore-heed = { PLURAL($count, "La", "Les") } compter de nouveau
ignore-here = Cette analyse ignore ici { COUNT($count, "occurrence", "occurrences") }.
ignore-heading = Occurrences ignorées
ignore-cell = { $content }, occurrence ignorée dans cette analyse
ignore-cell-partly = { $content }, en plus d’une occurrence ignorée
ignore-legend = Occurrence ignorée dans l’analyse
