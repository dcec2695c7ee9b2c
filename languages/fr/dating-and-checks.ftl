## The tabs

tab-marks = Ancien et récent
tab-stratigraphy = Stratigraphie
tab-dates = Dates et échantillons
tab-types = Datations des { -attributes }
tab-years = Années calendaires
tab-plan = Plan
tab-certainty = Certitude
tab-diagnostics = Anomalies
tab-ca = Analyse des correspondances
tab-compare = Comparaison
tab-search = Déroulement du calcul

## Shown beside a tab while nothing is selected

tab-help-stratigraphy = Indiquez { AGREE("object", "quels", "quelles") } { -objects } sont antérieur{ -e-object }s à d’autres, par exemple en cas de recoupement. La prochaine analyse respectera chaque relation et ira du plus ancien au plus récent. Vous pouvez importer un diagramme de Harris depuis Harris Matrix Composer, Field Desktop, ArchEd ou Stratify, ou tout tableau de relations, comme vos fiches d’US.
tab-help-marks = Même sans datations, quelques { -attributes } { AGREE("attribute", "anciens et récents", "anciennes et récentes") } guident l’ordre et le contrôlent.
tab-help-dates = Les datations proviennent d’un champ, d’échantillons tels que des monnaies ou des âges radiocarbone, ou des fourchettes des { -attributes }. Écrivez-les comme à votre habitude : 450-400 av. J.-C., 4500 ± 35 BP, après 330 apr. J.-C., ou des noms de phases. Elles fixent le sens du temps à la prochaine analyse, et ne modifient l’ordre que si vous estimez des années calendaires ou les laissez le guider.
tab-help-types = Si vous savez quand des céramiques ou des monnaies ont été produites, chaque { -object } reçoit une date céramique moyenne et un terminus post quem.
tab-help-years = Sélectionnez { -un-object } pour voir sur quoi repose sa date. Neuf intervalles sur dix devraient contenir l’année réelle, si les indices sont fiables. Les { -stages } se chevauchent, car les années de leurs { -objects } sont incertaines : chaque fourchette couvre les 90 % centraux de ses { -objects }.
tab-help-plan = Une nécropole s’est souvent étendue dans une direction : son plan permet donc de contrôler un ordre tiré du seul mobilier. Cliquez sur un point pour le sélectionner ; zoomez pour voir plus de libellés.
tab-help-certainty = Petrie tire des centaines d’ordres compatibles avec le mobilier et montre de combien chaque { -object } se déplace. Les intervalles supposent que les { -attributes } ne sont en vogue qu’une fois, puis disparaissent. Sinon, ils sont trop étroits.
tab-help-diagnostics = Y a-t-il un ordre, et qu’est-ce qui s’y accorde le moins ? N’excluez un élément que pour une raison archéologique : sans ce qui le contredit, tout ordre paraît bon. Le paragraphe de méthode énumère ce qui a été exclu.
tab-help-ca = L’analyse factorielle des correspondances (AFC) est la méthode usuelle, donnée ici pour comparaison. Une suite chronologique tend à former une parabole sur les deux premiers axes. Colorez les points par série parallèle ou selon un champ pour voir ce que les axes traduisent d’autre. Cliquez sur un point pour le sélectionner ; zoomez pour voir plus de libellés.
tab-help-compare = Mettez ce résultat en regard de phases publiées, d’un autre calcul ou d’une autre analyse du même tableau. Si deux analyses ont des { -objects } en commun, vous voyez comment leurs rangs et leurs { -stages } concordent. Si elles ne partagent que des { -attributes }, comme les femmes et les hommes, leurs { -stages } sont synchronisé{ -e-stage }s sur cette base.

## Correspondence analysis

tab-ca-plot = Plan factoriel de l’AFC
tab-ca-orders = Les deux ordres
tab-ca-likeness = Ressemblance avec l’ordre de l’AFC : { $tau }
tab-ca-likeness-scale = 1 pour le même ordre, 0 sans rapport (τ de Kendall).
tab-ca-first-axis = AFC, axe 1
tab-ca-rest = La suite figure dans les exports.
tab-ca-scree = Éboulis des valeurs propres
tab-ca-scree-about = Part de la variation du tableau portée par chaque axe. Là où les barres forment un palier, les axes ne sont guère que du bruit.

## Stratigraphy

stratigraphy-earlier-object = { -Object } antérieur{ -e-object }
stratigraphy-one-object = { -Un-object }
stratigraphy-relation = Relation
stratigraphy-is-earlier = est antérieur{ -e-object } à
stratigraphy-is-same-time = est contemporain{ -e-object } de
stratigraphy-later-object = { -Object } postérieur{ -e-object }
stratigraphy-other-object = Un{ -e-object } autre { -object }
stratigraphy-add = Ajouter la relation
stratigraphy-import = Importer des relations…
stratigraphy-count = { COUNT($count, "relation", "relations") }
stratigraphy-remove-all = Tout retirer
# The name of the step, for Undo.
stratigraphy-removal = Retirer des relations
stratigraphy-relations = Relations
stratigraphy-earlier = Avant
stratigraphy-later = Après
stratigraphy-in-result = Dans le résultat
stratigraphy-actions = Actions
stratigraphy-broken = Enfreinte : relancez l’analyse
stratigraphy-ruled-out = Les datations l’excluent
stratigraphy-contradicted = Respectée, mais le mobilier seul la contredit
stratigraphy-not-in-force = Hors des { -objects } analysé{ -e-object }s
stratigraphy-obeyed = Respectée
stratigraphy-not-analyzed = Pas encore analysée
stratigraphy-remove = Retirer cette relation
stratigraphy-more = et { COUNT($count, "autre", "autres") } ; l’export Excel les contient toutes.
stratigraphy-none = Aucune relation pour l’instant. Saisissez-en une ci-dessus, ou importez un diagramme de Harris.
stratigraphy-same-time = Synchronismes
stratigraphy-contemporaries = { -Objects } contemporain{ -e-object }s
stratigraphy-remove-set = Retirer ce synchronisme

## Importing relations

stratigraphy-file-title = Relations tirées de { $fileName }
stratigraphy-file-contents = Le fichier est { $format }. Il donne { $contents }.
stratigraphy-file-direction = Le sens est-il le bon ?
stratigraphy-file-turn = Inverser toutes les relations
stratigraphy-file-all-known = Toutes les unités du fichier figurent dans le tableau.
stratigraphy-file-apply = Ajouter les relations

## Pins

stratigraphy-pins = Épingles
# These two follow the label of an object.
stratigraphy-pinned = est épinglé{ -e-object } à { $stage }
stratigraphy-pinned-nowhere = est épinglé{ -e-object } à { -un-stage } qui n’existe plus
stratigraphy-unpin = Retirer cette épingle
stratigraphy-no-pins = Pour maintenir { -un-object } dans { -un-stage } à la prochaine analyse, sélectionnez-{ AGREE("object", "le", "la") } et épinglez-{ AGREE("object", "le", "la") } dans le panneau de droite.

## Certainty

certainty-progress = Progression
certainty-drawing = Tirage d’ordres plausibles… Le bouton Annuler est en haut à droite.
certainty-out-of-date = L’ordre ou les { -stages } ont changé depuis l’évaluation de leur certitude.
certainty-question = De combien chaque { -object } pourrait-{ -il-object } se déplacer, et à quelles limites peut-on se fier ?
certainty-assess = Évaluer la certitude
certainty-in-chart = La figure l’indique désormais à côté de chaque { -object }.
certainty-stays = Reste dans { -ce-stage }
certainty-stays-about = Part des ordres plausibles où { -le-object } se trouve dans { -ce-stage }
certainty-place = Rang
certainty-interval = Possible (intervalle à 90 %)
certainty-bar = Intervalle sous forme de barre
certainty-boundary = Cette limite se retrouve dans { $share } des ordres
certainty-boundary-nearby = (ici ou à proximité : { $share })
certainty-rest = Les autres { -objects } sont dans la figure et dans l’export Excel.

## Diagnostics

diagnostics-question = Y a-t-il seulement un ordre ?
diagnostics-answer-firm = Oui.
diagnostics-answer-doubtful = En partie, mais celui-ci est douteux.
diagnostics-no-order = Aucun qui se distingue du hasard.
diagnostics-only-not-random = Ce test montre seulement que le tableau n’est pas aléatoire.
diagnostics-worst = { -Items } qui s’accordent le moins
diagnostics-set-aside = Exclure et recalculer
diagnostics-set-aside-named = Exclure { $label } et recalculer
diagnostics-none = Rien ne s’écarte de l’ordre plus que ne le voudrait le hasard.
