## The preview of a file that is dropped on an open project

update-name-typology = typologie
update-recalled = Lu de la même façon que le dernier fichier de ce projet. « Détecter à nouveau » repart de zéro.
update-fill-down = Recopier vers le bas
update-fill-down-tip = Une ligne sans { -object } se rattache à celle du dessus
update-list-only = Inventaire
update-add = Ajouter à ce projet…
update-add-tip = Ajoute ce que le fichier a de nouveau, sans rien retirer ni remplacer

## The list of changes

update-about = Décochez ce que vous ne voulez pas. Toutes les analyses gardent leurs choix, et la mise à jour peut être annulée.
update-add-title = Ce qui va être ajouté
update-add-about = Rien n’est retiré ni remplacé. Décochez ce que vous ne voulez pas.
update-add-none = Rien : le projet contient déjà tout ce que contient le fichier.
update-add-apply = Ajouter
update-edit-add = Ajouter depuis un fichier
update-accepted = { COUNT($count, "modification acceptée", "modifications acceptées") } sur { $offered }
update-some = { $count } sur { $offered }
update-renamings = { -Items } sans doute renommé{ -e-item }s
update-renamings-about = Datations, relations, notes et choix sont conservés. Si vous décochez, l’ancien libellé est retiré et le nouveau ajouté.
update-renamed = { $from } → { $to }
update-same-finds = mêmes occurrences
update-near-finds = { $share } des occurrences concordent
update-near-spelling = graphie voisine, et { $share } des occurrences concordent
update-renamed-values = Valeurs renommées dans toutes leurs lignes
update-renamed-value = { $column } : { $from } → { $to } ({ COUNT($count, "ligne", "lignes") })
update-with-lines = { $label } ({ COUNT($count, "ligne", "lignes") })
update-resembles = Le projet contient « { $label } ». S’il s’agit de la même chose, corrigez d’abord le fichier.
update-filled-cells = Cellules vides qui sont remplies
update-filled-fields = Champs vides qui sont remplis
update-differing = Valeurs différentes, laissées telles quelles
update-differing-about = Pour prendre les valeurs du fichier, revenez en arrière et mettez plutôt le projet à jour.
update-summed = Cellules qu’un tableau ne peut pas modifier
update-summed-about = Chacune est la somme de plusieurs lignes. Corrigez celles-ci dans l’inventaire.
update-objects-known = Le projet contient déjà { OBJECTS($count) } de ce fichier : { $labels }. Seuls les cellules et les champs vides y sont remplis.

## Find lists

update-objects-known-list = Le projet contient déjà { OBJECTS($count) } de ce fichier : { $labels }. Les nouvelles lignes s’ajoutent aux anciennes et sont comptées avec elles.
update-lines-known = { COUNT($count, "ligne", "lignes") } du fichier { PLURAL($count, "figure", "figurent") } déjà dans l’inventaire et { PLURAL($count, "n’est pas ajoutée", "ne sont pas ajoutées") } de nouveau.
update-new-columns = Nouvelles colonnes de l’inventaire
update-changed-lines = Lignes modifiées
update-added-lines = Lignes ajoutées
update-removed-lines = Lignes retirées
update-doubtful-lines = Lignes qui sont peut-être des corrections
update-doubtful-lines-about = L’inventaire a déjà une autre ligne pour la même occurrence, ou décrit autrement { -le-object }. Ne cochez que les trouvailles supplémentaires.
update-column-taken-for = La colonne « { $name } » du fichier est lue comme « { $label } ».
update-columns-kept = Le fichier ne contient pas { $columns }. L’inventaire conserve { PLURAL($count, "cette colonne", "ces colonnes") }.
update-own-columns = Le projet continue de former son tableau avec ses propres colonnes. Pour en analyser d’autres, choisissez-les dans la vue Tableau.
update-columns-lacking = Le fichier n’a pas de colonne { $columns } ; ce sont donc les tableaux qui sont comparés, et non les lignes.
update-meanings-kept = Comme quantité, { $texts } garde le sens donné dans ce projet, et non celui de l’aperçu.
update-list = Conserver l’inventaire dans le projet
update-list-about = Chaque analyse pourra alors choisir parmi ses colonnes. Le tableau doit correspondre à l’inventaire : acceptez donc aussi les autres modifications.
update-list-size = { COUNT($lines, "ligne", "lignes") } avec { $columns }
update-list-not-kept = L’inventaire n’a pas été conservé, car le tableau ne correspond pas à la somme de ses lignes.

## What goes with a row or column

update-removed-about = Pour { $count }, des datations, des relations, des notes ou des choix seront perdus.
update-goes = Seront perdus : { $what }
update-goes-date = la datation { $text } ({ $field })
update-goes-years = la datation { $text }
update-goes-field = { $field } « { $text } »
update-goes-earlier = « avant { $others } »
update-goes-later = « après { $others } »
update-goes-same = « en même temps que { $others } »
update-goes-mark-early = le repère ancien
update-goes-mark-late = le repère récent
update-goes-note = la note « { $text } »
update-goes-highlight = un surlignage
update-goes-excluded = son exclusion
update-goes-pin = son épinglage
update-goes-ignored = le choix d’ignorer une occurrence
update-goes-merge = sa part dans la fusion « { $label } »
update-goes-variant = sa part dans la variante « { $label } »

## Pasting with a header

update-pasted-columns = { COUNT($count, "colonne appariée", "colonnes appariées") } par le nom : { $names }.
update-pasted-rows = { OBJECTS($count) } apparié{ -e-object }{ PLURAL($count, "", "s") } par le libellé.
update-pasted-in-order = Les lignes, sans libellés, ont été collées dans leur ordre.
update-pasted-new = { ITEMS($count) } ajouté{ -e-item }{ PLURAL($count, "", "s") } : { $names }.
update-pasted-fields = { COUNT($count, "champ ajouté", "champs ajoutés") } : { $names }.
update-paste-unnamed-row = La ligne { $number } des cellules copiées n’a pas de libellé ; rien n’a donc été collé. Donnez-lui-en un, ou omettez-la.
update-paste-unnamed-column = La colonne { $number } des cellules copiées n’a pas d’en-tête ; rien n’a donc été collé. Donnez-lui-en un, ou omettez-la.
update-paste-not-shown = « { $label } » est enregistré, mais cette analyse l’a fusionné ou regroupé ; rien n’a donc été collé. Collez dans une analyse qui l’affiche.
