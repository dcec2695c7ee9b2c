## For any selection

inspector-title = Détails de la sélection
# In a box for several things whose values differ
inspector-various = Valeurs diverses

## Cells

inspector-cells = { COUNT($count, "cellule", "cellules") }
inspector-present = Présence
inspector-absent = Absence
inspector-not-recorded = Non renseigné
inspector-count = Effectif
inspector-value = Valeur
inspector-cell-note = Note sur cette cellule
inspector-fill-down = Recopier en bas
inspector-fill-down-tip = Recopie la première ligne vers le bas (Ctrl+D)
inspector-fill-right = Recopier à droite
inspector-fill-right-tip = Recopie la colonne de gauche vers la droite (Ctrl+R)

## Rows and columns

inspector-label = Libellé
inspector-notes = Notes
# Before the buttons Early and Late
inspector-known-to-be = Connu comme
inspector-leave-out = Exclure de l’analyse
inspector-leave-out-of-this = Exclure de cette analyse
inspector-merge = Fusionner
inspector-merge-tip = Les additionne dans la première. Ctrl+clic ou Maj+clic sur les libellés pour en sélectionner plusieurs.
inspector-sort = Trier selon cette colonne
inspector-sort-tip = Cliquez de nouveau pour inverser l’ordre

## What Undo calls a change made here

inspector-edit-note = Modifier une note
inspector-edit-column = Décrire une colonne

## A row

inspector-pin = Épingler à { -un-stage } pour la prochaine analyse
inspector-not-pinned = Ne pas épingler
inspector-place = Rang { $place } sur { $count }, dans { -le-stage } { $name }.
inspector-shares-nothing = { -Ce-object } ne partage { -aucun-attribute } avec d’autres : rien ne fixe donc son rang.
inspector-shares = Sur { ATTRIBUTES($count) } en commun avec d’autres { -objects }, { $nearby } { PLURAL($nearby, "se retrouve", "se retrouvent") } à proximité.
inspector-in-strand = { -Il-object } appartient à la série parallèle { $name }.
inspector-perhaps-in-strand = { -Il-object } appartient peut-être à la série parallèle { $name }.
inspector-year = Année estimée : { $estimate }.
inspector-certainty = Son rang peut aller de { $low } à { $high } (intervalle à 90 %). { -Il-object } reste dans { -ce-stage } pour { $share } des ordres plausibles.
inspector-its-finds = Ses occurrences
inspector-usual-stage = { -Stage } { AGREE("stage", "habituel", "habituelle") }
inspector-usual-stage-tip = { -Le-stage } où se concentrent les autres occurrences de { -ce-attribute }
# In place of a stage: there are no other finds.
inspector-no-others = aucune autre
inspector-disagrees = discordant
inspector-split = Commencer ici { -un-stage }

## A column

inspector-in-use = En usage de { $start } à { $end }.
inspector-finds-by-stage = Occurrences par { -stage }
inspector-found-in-stage = Dans { -le-stage }
inspector-characteristic = caractéristique
inspector-category = Catégorie, p. ex. le matériau
# The example must be one that Petrie can read.
inspector-known-years = Années connues, p. ex. 450-400 av. J.-C.
inspector-colour = Couleur
inspector-make-fields = Convertir en { PLURAL($count, "champ", "champs") }
inspector-make-fields-tip = Pour une colonne comme la profondeur ou le sexe, qui décrit les { -objects } et ne doit pas entrer dans la sériation

## A field

inspector-fields = { COUNT($count, "champ", "champs") }
inspector-field-summary = Un champ : { $summary }.
inspector-field-blank = Un champ, vide pour l’instant.
inspector-field-name = Nom
inspector-field-show = Afficher dans le tableau
inspector-make-attribute = Convertir en { -attribute }
inspector-make-attribute-tip = Ses effectifs et ses présences entrent alors dans la sériation
inspector-expand = Créer { -un-attribute } par valeur
inspector-expand-tip = Il contient des mots. Chaque mot reçoit sa propre colonne, qui entre dans la sériation. Le champ est conservé.

## A stage

inspector-stage = { TITLED(-Stage, $name) }
inspector-stage-years = Estimation : de { $start } à { $end }.
inspector-with-group = Avec le groupe { -de-attributes } { $name }
inspector-block-counts = Le groupe représente ici { $here } des effectifs, contre { $elsewhere } dans les autres { -stages }.
inspector-block-cells = { COUNT($filled, "cellule remplie", "cellules remplies") } sur { $count } : { $here } ici, contre { $elsewhere } dans les autres { -stages }.
inspector-block-typical = Le groupe est donc typique de { -ce-stage }.
inspector-block-untypical = Le groupe n’est donc pas typique de { -ce-stage }.
inspector-stage-marks = { -Attributes } caractéristiques
inspector-stage-members = { -Objects } { -du-stage }
inspector-stage-change = Modifier { -le-stage }
inspector-merge-up = Fusionner vers le haut
inspector-merge-down = Fusionner vers le bas
inspector-boundary = Limite supérieure
inspector-boundary-up = Monter la limite supérieure
inspector-boundary-down = Descendre la limite supérieure
inspector-their-fields = Leurs champs
inspector-stage-fields = Champs { -du-stage }

## What marks a stage or a series

inspector-share-of-counts = Part des effectifs
inspector-share-of-objects = Part des { -objects }
inspector-here = Ici
inspector-elsewhere = Ailleurs
inspector-found-in = Dans { OBJECTS($finds) } sur { $count }
inspector-nowhere = jamais
inspector-nowhere-tip = N’apparaît nulle part ailleurs
inspector-no-marks = { -Aucun-attribute } n’est nettement plus fréquent{ -e-attribute } ici qu’ailleurs.

## A parallel series

inspector-strand = Série { $name }
inspector-strand-name = Nom de la série
inspector-strand-compared = Comparaison avec les champs
inspector-strand-fields = Champs de la série
# Makes a sentence of a statement.
inspector-sentence = { $statement }.
inspector-strand-no-field = Aucun champ ne correspond à cette série. Ses propres { -attributes } peuvent en révéler la nature.
inspector-strand-marks = Ses propres { -attributes }
inspector-strand-members = { -Objects } de la série
inspector-unsure-count = Dont { $count } qui { PLURAL($count, "conviendrait", "conviendraient") } aussi à une autre série
inspector-unsure = { -Objects } d’attribution incertaine
