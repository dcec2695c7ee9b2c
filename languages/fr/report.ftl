## The report

report-sentence = { $text }.
report-methods = Méthode
report-years = Années
report-stratigraphy = Stratigraphie
report-stage = { TITLED(-Stage, $name) }
report-strand = Série { $name }
report-members = { OBJECTS($count) } : { $labels }.
report-estimated = Durée estimée : { $span }.
report-characteristic = { -Attribute } caractéristique
report-only-here = seulement ici
report-negative-years = Les années { era-before } sont négatives : -450 signifie 450 { era-before }.

## The names of a workbook's sheets, some of which also head the report. Excel allows 31 characters, and none of [ ] : * ? / \ '

workbook-ordered = Matrice diagonalisée
workbook-stages = { -Stages }
workbook-characteristic = { -Attributes } caractéristiques
workbook-years = Années des { -items }
workbook-strands = Séries parallèles
workbook-groups = Groupes { -de-attributes }
workbook-kernel = Tableau de synthèse
workbook-densities = Tableau de synthèse, densités
workbook-boundaries = Limites
workbook-marks = Repères anciens et récents
workbook-relations = Relations
workbook-contemporaries = Synchronismes
workbook-diagnostics = Diagnostic
workbook-ca = Analyse des correspondances
workbook-set-aside = Mis de côté
workbook-annotations = Annotations
workbook-settings = Réglages

## The sheet of settings

sheet-setting = Réglage
sheet-value = Valeur
sheet-methods = méthode
sheet-version = version
sheet-analysis = analyse
sheet-filter = filtre
sheet-no-filter = aucun
sheet-automatic = automatique

## Headings and cells of tables

sheet-label = Libellé
sheet-kind = Nature
sheet-notes = Notes
sheet-category = Catégorie
sheet-deleted = (supprimé)
sheet-rank = Rang
# The two ends of the 90% interval of a rank or a year.
sheet-from = { $name } : de (90 %)
sheet-to = { $name } : à (90 %)
sheet-stage-dates = Datation { -du-stage }
sheet-firmness = Part des ordres plausibles dans { -ce-stage }
sheet-strand = Série
sheet-strand-sure = Série certaine
sheet-own-attribute = { -Attribute } propre
sheet-share-inside = Part à l’intérieur
sheet-share-outside = Part à l’extérieur
sheet-exclusive = Seulement ici
sheet-group = Groupe
sheet-group-named = Groupe { $name }
sheet-reason = Motif
sheet-annotated = Sur
sheet-annotation = Annotation
sheet-in-result = Dans ce résultat
sheet-between = Entre
sheet-and = Et
# The share of the plausible orders that have the boundary.
sheet-support = Soutien (0 à 1)
sheet-rough-support = Soutien, là ou à proximité
sheet-earlier = Antérieur
sheet-later = Postérieur
sheet-obeyed = Respectée
sheet-not-analyzed = hors des { -objects } analysé{ -e-object }s
sheet-against-finds = Contredite par le seul mobilier
sheet-contemporary = Contemporains
sheet-misfit = Anomalie
sheet-why = Motif
sheet-axis = Axe { $number }
sheet-inertia = Part de l’inertie
sheet-year = Année
sheet-start = Début
sheet-end = Fin
sheet-known-date = Datation connue
sheet-read-as = Lue comme
sheet-known-from = Datation : de
sheet-known-to = Datation : à
sheet-by-finds = D’après le seul mobilier
sheet-contradicted = Contradiction
sheet-post-quem = Terminus post quem
sheet-latest-attribute = { -Attribute } { AGREE("attribute", "le plus récent", "la plus récente") }

## Exporting

export-nothing = Il n’y a rien à exporter. { $why }
export-detached = Les annotations sur { $labels } sont conservées mais non dessinées, car ce à quoi elles se rattachent n’est pas dans ce résultat.
export-tiled = La figure est trop grande pour une page : elle est répartie sur { $pages } pages A4. On peut aussi l’ajuster à une seule page.
export-unknown-format = Le nom du fichier doit avoir l’une de ces extensions : { $extensions }.
export-no-concordance = Il n’y a pas de concordance. Choisissez une autre analyse qui a un résultat.
export-too-many-pixels = À { $dpi } ppp, l’image ferait { $width } × { $height } pixels, ce qui est trop. Choisissez une résolution ou une largeur plus faible, ou exportez un PDF.
export-too-many-columns = Le tableau a plus { -de-attributes } qu’un classeur n’a de colonnes. Exportez-le plutôt en CSV.

## The OxCal model

export-oxcal-needs-dates = Un modèle OxCal demande des âges radiocarbone ou des dates calendaires, et { -aucun-object } du résultat n’en a. Saisissez-les comme échantillons ou choisissez le champ qui les contient, et précisez si les nombres seuls sont des années { era-before }, { era-after } ou BP.
export-oxcal-written-by = Écrit par Petrie { $version }.
export-oxcal-not-run = Ce modèle n’a pas été exécuté dans OxCal. Vérifiez-le dans ce logiciel avant d’en utiliser les résultats.
export-oxcal-dates-used-twice = Les { -stages } proviennent d’un ordre que ces mêmes datations ont guidé : OxCal les utiliserait donc deux fois. Pour des phases fondées sur le seul mobilier, analysez sans estimer les années.
export-oxcal-direction-unclear = Les datations ne montrent pas clairement { AGREE("stage", "quel", "quelle") } { -stage } est { AGREE("stage", "le plus ancien", "la plus ancienne") }.
export-oxcal-undated-stages = { -Aucun-object } n’a de datation dans { $count ->
    [one] { -le-stage }
   *[other] les { -stages }
} { $names }.
export-oxcal-start = Début de { $name }
export-oxcal-transition = Passage de { $from } à { $to }
export-oxcal-end = Fin de { $name }
export-oxcal-unnamed = Sans nom
