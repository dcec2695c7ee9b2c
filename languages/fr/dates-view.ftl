## The field with the known dates

dating-field = Champ des datations connues
dating-no-field = Aucun
dating-second-field = Second champ
dating-second-field-about = Si les datations occupent deux champs : début et fin, ou âge et erreur
dating-second-holds = Il contient
dating-second-end = La fin de la fourchette
dating-second-error = L’erreur (±)
dating-bare-numbers = Les nombres sans { era-before }, { era-after } ni BP sont
dating-as-suggested = ce que suggère le champ
dating-larger-older = Les nombres plus grands sont plus anciens
# Before buttons such as "years BC".
dating-they-are = Ce sont
dating-use-curve = Utiliser { $name }
dating-choose-curve = Choisir une courbe de calibration…
dating-curve = Les âges radiocarbone sont calibrés avec la courbe { $name }, conservée dans le projet.
dating-other-curve = Choisir une autre courbe…
dating-plot = Datations connues en regard de l’ordre
dating-guide = Guider l’ordre par ces datations
dating-guide-about = Seule leur succession compte. Cela prendra effet à la prochaine analyse.
dating-objects-dated = { OBJECTS($dated) } sur { $count } { PLURAL($dated, "a", "ont") } une datation
dating-readings = Lecture des datations
dating-read-as = Lu comme

## Words, such as the names of phases, as a sequence

dating-too-many-words = Le champ contient { $count } textes différents qui ne sont pas des dates : c’est trop pour une succession.
dating-oldest-first = Du plus ancien au plus récent
dating-which-oldest = Lequel est le plus ancien ?
dating-unconfirmed = Ces termes ne sont classés que par ordre alphabétique. Placez le plus ancien en haut et confirmez. D’ici là, ils ne fixent pas le sens du temps.
dating-sequence = Succession des datations
dating-make-older = Vieillir { $value }
dating-no-date = { $value } n’est pas une datation
dating-not-in-sequence = Hors de la succession :
dating-add-to-sequence = Ajouter { $value } à la succession
dating-confirm = Confirmer cette succession
dating-reverse = Inverser

## Dates of attributes

dating-types = Datations des { -attributes }
dating-types-dated = { ATTRIBUTES($dated) } sur { $count } { PLURAL($dated, "a", "ont") } une datation
dating-types-remove = Tout retirer
dating-types-import = Importer les datations des { -attributes }…
dating-by-types = Datations d’après les { -attributes }
dating-mean = Date céramique moyenne
dating-terminus = Terminus post quem
dating-types-begin = Pour commencer, importez une liste des { -attributes } avec leurs années, ou sélectionnez { -un-attribute } dans la vue « Tableau » et saisissez-les.
dating-types-from = Datations des { -attributes } tirées de { $fileName }
dating-types-era = Le fichier ne précise ni { era-before } ni { era-after }. Ses nombres sont
dating-types-choose = À choisir
dating-types-in-file = Dans le fichier
dating-types-all-read = Toutes les lignes du fichier ont été lues.
dating-types-apply = Dater { ATTRIBUTES($count) }

## Calendar years

years-panel-estimate = Estimer les années calendaires
years-panel-estimate-about = L’analyse est relancée. Les datations contribuent alors à l’ordre, et chaque { -object } reçoit une année.
years-panel-oxcal = Exporter un modèle OxCal…
years-panel-oxcal-about = Les { -stages } comme phases d’OxCal, avec leurs datations connues
years-panel-timeline = Exporter la frise…
years-panel-finds-alone = Ordonner d’après le seul mobilier
years-panel-check = Les datations sont-elles bien prédites ?
years-panel-contradicted = Indices contredits
years-panel-none = Aucune.
years-panel-stages = Années des { -stages }
years-panel-start = Début (intervalle à 90 %)
years-panel-end = Fin (intervalle à 90 %)
years-panel-objects = Années des { -objects }
years-panel-year = Année
years-panel-interval = Intervalle à 90 %
years-panel-known = Datation connue
years-panel-see-dates = Voir les datations connues

## Early and late marks

hints-title = Ancien et récent
hints-about = Ne marquez que ce que vous savez par ailleurs, grâce à d’autres sites ou à un manuel. Un repère ancien et un repère récent indiquent le sens du temps. À partir de { $fewest } repères, Petrie vérifie que l’ordre est chronologique, et en cherche un meilleur s’il ne l’est pas. Trois de chaque font un bon début.
hints-side = Éléments à marquer
hints-find-label = Chercher un libellé
hints-find = Chercher
hints-labels = Libellés à marquer
hints-label = Libellé
hints-known-to-be = Repère
hints-marked = Repères posés
hints-analyze = Analyser avec ces repères
hints-end-early = Ancien
hints-end-late = Récent
hints-list = Repères anciens et récents
hints-is-early = { $label } : repère ancien
hints-is-late = { $label } : repère récent
hints-untick = Décochez pour garder le repère sans l’utiliser
hints-remove = Retirer le repère de { $label }
hints-none = Aucun repère pour l’instant : cliquez sur « Ancien » ou « Récent » à côté d’un libellé.
