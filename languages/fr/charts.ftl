## The kinds of chart

chart-kind-table = Matrice diagonalisée
chart-kind-ford = Diagramme de Ford
chart-kind-bertin = Matrice de Bertin
chart-kind-seriograph = Sériographe (Desachy)
chart-kind-kernel = Tableau de synthèse
chart-kind-spans = Durées de vie des { -attributes }
chart-kind-ca = Plan factoriel (AFC)
chart-kind-scree = Inertie des axes
chart-kind-dates = Datations et ordre
chart-kind-timeline = Frise chronologique
chart-kind-concordance = Concordance
chart-kind-plan = Plan du site

## Margins and legends

chart-older = plus ancien
chart-younger = plus récent
chart-not-recorded = Non renseigné
chart-no-category = Sans catégorie
chart-typical = { -Attributes } caractéristiques d’{ -un-stage }
chart-strands = Série parallèle
chart-strand-unsure = Série incertaine
chart-strand-only = Série { $name } seule : { OBJECTS($shown) } sur { $count }
chart-finds = Occurrences
chart-year = Année
chart-interval = Intervalle à 90 %
chart-mean-ceramic-date = Date céramique moyenne
chart-terminus-post-quem = Terminus post quem

## Names and their keys

chart-prefix-on-all = { -Items } : tous les noms commencent par « { $start } ».
chart-prefix-on-most = { -Items } : les noms sans * commencent par « { $start } ».
chart-prefix-on-many = { -Items } : … devant un nom remplace « { $start } ».
chart-short-for = « { $short } » abrège « { $full } ».
chart-numbered-by-place = Les { -objects } sont numéroté{ -e-object }s selon leur rang.
chart-only-characteristic = Seul{ -e-attribute }s les { -attributes } les plus caractéristiques sont nommé{ -e-attribute }s.
chart-only-commonest = Seul{ -e-attribute }s les { -attributes } les plus fréquent{ -e-attribute }s sont nommé{ -e-attribute }s.

## Pooling

chart-rows-pooled = Chaque ligne cumule les { -objects } d’{ -un-stage }.
chart-other = Autres
chart-other-named = { chart-other } : { $names }.
chart-other-counted = { chart-other } : { $count } { -attributes } plus rares.

## Bars. `$total` is what the cells of a row add up to.

chart-bar-scale = { $total ->
    [marks] { $share } des { -attributes } d’{ -un-item }
    [finds] { $share } des occurrences d’{ -un-item }
    [pieces] { $share } des pièces d’{ -un-item }
   *[amounts] { $share } du total d’{ -un-item }
}
chart-bar-height = { $total ->
    [marks] Hauteur : part des { -attributes } d’{ -un-item }, rapportée au maximum de chaque colonne
    [finds] Hauteur : part des occurrences d’{ -un-item }, rapportée au maximum de chaque colonne
    [pieces] Hauteur : part des pièces d’{ -un-item }, rapportée au maximum de chaque colonne
   *[amounts] Hauteur : part du total d’{ -un-item }, rapportée au maximum de chaque colonne
}
chart-share = Part
chart-excess = Écart positif au pourcentage moyen
chart-above-mean = Au-dessus de la part moyenne { -du-attribute }
chart-below-mean = En dessous

## Certainty

chart-rank = Rang
chart-in-its-stage = Dans { -ce-stage }
chart-boundary = Limite
chart-rank-interval = Rang et son intervalle à 90 %
chart-certainty-meaning = Pourcentages : part des ordres plausibles où cela se vérifie

## What was done for the sake of room

chart-prefix-dropped = « { $start } » est omis dans les noms des { -items }.
chart-names-shortened = Parmi les noms des { -items }, { $count } { PLURAL($count, "est abrégé", "sont abrégés") }.
chart-names-in-tiers = Les noms des { -items } alternent sur deux rangées.
chart-numbered-with-key = Les { -items } portent des numéros, expliqués en légende.
chart-objects-unnamed = Les { -objects } ne sont pas nommé{ -e-object }s. L’export Excel en donne la liste par rang.
chart-years-left-out = Les lignes sont trop basses pour du texte : la marge omet les années.
chart-columns-left-out = Les lignes sont trop basses pour du texte : la marge omet { $headings }.
chart-firmness-left-out = Les lignes sont trop basses pour indiquer avec quelle certitude les { -objects } appartiennent à leurs { -stages }.
chart-entries-shortened = Les longues valeurs de { $headings } sont abrégées.
chart-bars-narrow = Les barres sont très étroites. Regrouper les { -attributes } rares les élargirait.
chart-numbers-as-squares = Les cellules sont trop petites pour des nombres : les occurrences sont des carrés dont la taille suit l’effectif.

## Warnings

chart-categories-alike = Certaines catégories ont la même couleur ou le même symbole, et la légende ne les distingue pas. Réduisez leur nombre ou donnez à chacune sa couleur.
chart-kinds-alike = Il y a plus de valeurs que de symboles, et certaines se confondent. Utilisez la couleur, ou colorez selon le rang.
chart-ordered-by-presence = Les barres montrent des effectifs, mais l’ordre ne repose que sur la présence. Pour ordonner selon ce que montre la figure, analysez par effectifs.
chart-time-unbacked = La figure désigne une extrémité comme la plus ancienne, mais le mobilier ne dit pas laquelle l’est. Vérifiez, et inversez le temps s’il le faut.
chart-annotations-pooled = La figure regroupée n’a pas de place pour les annotations sur { $anchors }.
chart-undrawable = Aucune police fournie ne contient certains caractères de { $texts }. Ils donnent des cases vides en PDF et en PNG ; modifiez-les ou utilisez le SVG.

## Pages

page-number = Page { $page } sur { $pages }
page-lines = { -items } { $range }
page-small-type = À cette taille, le plus petit texte est en { $size } pt, et les revues demandent au moins { $least } pt.
page-enlarge-or-fit = Choisissez un format plus grand, ou ajustez la figure à une page.
page-enlarge-or-shorten = Même les libellés les plus brefs ne tiennent pas. Choisissez un format plus grand, ou abrégez le titre, la légende et les notes.
page-labels-overruled = Les libellés choisis pour les { -items } ne tiennent pas en { $least } pt, et de plus brefs les remplacent. Choisissez un format plus grand, ou regroupez des lignes ou des colonnes.
page-no-room-for-years = La place manque pour les années. Choisissez un format plus grand pour tout montrer.
page-no-room-for-certainty = La place manque pour la certitude. Choisissez un format plus grand pour tout montrer.
page-no-room-for-both = La place manque pour les années et la certitude. Choisissez un format plus grand pour tout montrer.

## The summary table

plot-summary-groups = Groupes { -de-attributes }
plot-summary-shading = Cases teintées : les { -attributes } du groupe sont caractéristiques { -du-stage }.
plot-summary-fullness = Les nombres donnent le taux de remplissage de chaque bloc, en pourcentage.
plot-summary-shares = Les nombres donnent la part de chaque groupe dans l’effectif total { -du-stage }, en pourcentage.
plot-summary-unlisted = La liste des { -attributes } de chaque groupe est omise.
plot-summary-narrow = Les blocs sont trop étroits pour leurs nombres.

## Life spans

plot-span-thickness = Présence dans { $share } des { -objects } d’{ -un-stage } ; plus le trait est fin, plus elle est rare
plot-span-gap = Lacune

## Correspondence analysis

plot-axis = Axe
plot-axis-title = Axe { $axis } ({ $share } de l’inertie)
plot-inertia = Inertie (%)
plot-inertia-held = Ces axes portent { $share } de l’inertie
plot-largest-part = Plus grande partie connexe seulement
plot-no-axes = Ce tableau est trop petit ou trop uniforme pour une AFC.
plot-no-two-axes = Ce tableau est trop petit ou trop uniforme pour deux axes d’AFC.

## What the colours of points stand for

plot-legend-heading = { $heading } :
plot-place = Rang dans l’ordre
plot-estimated-year = Année estimée
plot-class = { $from } à { $to }
plot-rarer-values = { $count } valeurs plus rares
plot-not-known = Valeur inconnue

## Dates and years

plot-years-bp = { $name } (années BP, non calibrées)
plot-dates-circular = Ces datations ont contribué à cet ordre : le graphique ne peut donc pas le contrôler.
plot-no-dates = { -Aucun-object } n’a de datation connue. Choisissez un champ de datations dans la vue « Datation ».
plot-year-with-interval = Année estimée, intervalle à 90 %
plot-known-date = Datation connue
plot-calibrated-date = Datation connue (radiocarbone : 95,4 %, { $curve })
plot-limit = Terminus post ou ante quem
plot-contradicted = Datation contredite par le mobilier
plot-stage-span = { -Stage }, et incertitude de ses bornes
plot-mean-error = Le mobilier prédit les datations connues avec une erreur moyenne de { COUNT($error, "an", "ans") }
plot-mean-error-without = Le mobilier prédit les datations connues avec une erreur moyenne de { COUNT($error, "an", "ans") }, sans compter { COUNT($strays, "datation trop éloignée", "datations trop éloignées") } pour servir
plot-no-years = Ce résultat n’a pas d’années calendaires. Estimez-les d’abord : dans la vue « Datation », ou avec --fit-dates.

## The concordance

plot-counterparts = correspond à { $stages }
plot-turned = { $name } (sens inversé)
plot-lines-of-objects = Un trait relie les deux rangs d’{ -un-object }.
plot-lines-of-attributes = Les traits mènent au rang moyen des occurrences d’{ -un-attribute }.
plot-no-comparison = Choisissez, pour comparer, un autre calcul ou une autre analyse qui a un résultat.

## The site plan

plan-north = N
plan-length = { $length } { $unit }
plan-length-in-units = { COUNT($length, "unité", "unités") }
plan-axes = Abscisse : { $across }. Ordonnée : { $up }.
plan-other-stages = { -Objects } des autres { -stages }
plan-without = { -Objects } sans « { $label } »
plan-other-stages-or-without = { -Objects } des autres { -stages }, ou sans « { $label } »
plan-outside = Hors analyse
plan-occurrences = « { $label } » figure dans { OBJECTS($found) } sur { $count }.
plan-unplaced = Le plan omet { OBJECTS($count) } sans coordonnées.
plan-hidden = { OBJECTS($count) } { PLURAL($count, "est", "sont") } masqué{ -e-object }{ PLURAL($count, "", "s") } par d’autres au même point.
plan-unlabelled = { COUNT($count, "point", "points") } sans libellé, faute de place.
# Makes a sentence of the headline of the test of neighbours.
plan-finding = { $finding }.
plan-no-coordinates = Choisissez les deux champs qui contiennent les coordonnées : dans la vue « Contrôles », ou avec --x et --y.
plan-attribute-gone = { -Le-attribute } que le plan devait faire ressortir manque dans ce résultat : il montre donc { -tous-objects }.
