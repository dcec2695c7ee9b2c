## Options

chart-edit = Modifier la figure
chart-options = Options de la figure
chart-choose-kind = Genre de figure
chart-title = Titre
chart-caption = Légende
chart-monochrome = Noir et blanc
chart-time-marks = Indiquer le sens du temps
chart-time-marks-tip = Le haut est désigné comme plus ancien. Si c’est faux, inversez le temps dans la vue « { -Stages } ».
chart-bands = Bandes des { -stages }
chart-show-certainty = Certitude
chart-outlines = Contours des blocs
chart-outlines-tip = Autour des groupes caractéristiques de chaque { -stage }
chart-finds-as = Occurrences en
chart-as-squares = Carrés
chart-as-dots = Points
chart-as-numbers = Nombres
chart-sized = Taille selon l’effectif
chart-categories-as = Catégories en
chart-as-colours = Couleurs
chart-as-symbols = Symboles
chart-not-shown = Ne pas montrer
chart-side-columns = Colonnes en marge

## Saving room

chart-saving-room = Gagner de la place
chart-labels-of = Libellés des { -items }
chart-label-style-auto = Selon la place
chart-label-style-full = Complets
chart-label-style-no-prefix = Sans le début commun
chart-label-style-short = Abrégés
chart-label-style-numbers = Numéros et légende
chart-label-style-stages = { $side ->
    [objects] { -Stages } seulement
   *[attributes] Caractéristiques seulement
}
chart-pool-stages = Une ligne par { -stage }
chart-pool-rare = Regrouper les { -attributes } rares
chart-pool-rare-tip = Une seule colonne, « { chart-other } », en fait la somme. L’analyse ne change pas.
chart-keep-commonest = Garder les plus fréquent{ -e-attribute }s

## The preview

chart-preview = Aperçu de la figure
chart-zoom-in = Agrandir
chart-zoom-out = Réduire
page-measures = { $width } × { $height } mm, libellés { $points } pt
page-show-all = Voir les { $count } pages PDF
page-previous = Page précédente
page-next = Page suivante
page-fit-one = Ajuster à une page

## Size

page-size = Format
page-automatic = Automatique
page-given-width = Largeur fixe
page-paper = { $name }
page-dpi = PNG, ppp
page-width = Largeur, mm
page-most-width = Larg. max., mm
page-most-height = Haut. max., mm
page-one = Une seule page
page-one-tip = Resserre les cellules et, au besoin, les libellés, sans qu’aucun texte descende sous { $least } pt

## Export

chart-export-side = Export et annotations
chart-export-as = Exporter : { $format }…
chart-copy = Copier
chart-copy-chart = Copier la figure
chart-print = Imprimer
chart-copy-methods = Copier le paragraphe de méthode
chart-exported = Le fichier { $file } a été exporté.
chart-exported-doubtful = { $headline }. { $meaning }
chart-exported-out-of-date = Le résultat n’est plus à jour.
chart-copying = Tracé de la figure pour le presse-papiers
chart-copied = La figure est dans le presse-papiers.
chart-methods-copied = Le paragraphe de méthode est dans le presse-papiers.

## Annotations

chart-annotate = Annoter
chart-annotate-how = Cliquez sur un libellé, une cellule ou { -un-stage } de la figure, ou utilisez la recherche. Maj-clic choisit une plage.
chart-annotations = Annotations
chart-annotation-detached = Annotation non tracée : { $anchor } manque dans ce résultat. Sélectionnez-lui une nouvelle place.
chart-delete-annotation = Supprimer l’annotation sur { $anchor }
chart-note-on = Note sur { $anchor }
chart-attach = Rattacher à la sélection

## Plots

plot-across = Abscisse
plot-up = Ordonnée
plot-axis-choice = Axe { $axis } ({ $share })
plot-points = Points
plot-both = Les deux
plot-colour-by = Colorer selon
plot-export = Exporter…

## The site plan

plan-which-fields = Quels sont les deux champs qui situent chaque { -object } ?
plan-needs-fields = Un plan demande deux champs qui donnent en nombres les coordonnées des { -objects }. Ajoutez-les, ou joignez-les depuis un fichier, dans la vue « Tableau ».
plan-coordinates = Coordonnées
plan-use-fields = Utiliser { $across } et { $up }
plan-across = Abscisse (est)
plan-up = Ordonnée (nord)
plan-no-field = Aucun
plan-choose-unit = Unité
plan-unit-none = Non précisée
plan-unit-m = Mètres
plan-unit-cm = Centimètres
plan-unit-km = Kilomètres
plan-unit-ft = Pieds
plan-unit-degrees = Longitude et latitude
plan-show = Montrer
plan-show-all = { -Tous-objects }
plan-show-with = Avec { $label }
plan-by-stage = Un plan par { -stage }
plan-labels = Libellés
plan-north-arrow = Flèche du nord
plan-north-arrow-tip = À cocher seulement si le nord est en haut
plan-show-test = Test de voisinage
plan-test-heading = L’ordre face au plan
plan-test-needs = Le test demande { OBJECTS($count) } en des points distincts.
