## The list of samples

sample-list-title = Échantillons
sample-list-begin = Pour commencer, choisissez un champ de datations, ou ajoutez des échantillons tels que des monnaies ou des âges radiocarbone.
sample-list-add = Ajouter un échantillon…
sample-list-import = Importer des échantillons…
sample-list-find = Chercher dans la liste
sample-list-none-found = Aucune ligne ne contient ce texte.
sample-list-use = Utiliser
sample-list-use-one = Utiliser { $sample }
sample-list-edit-one = Modifier { $sample }
sample-list-in-field = champ
sample-list-in-field-about = Elle figure dans le champ « { $field } ». Sélectionnez { -le-object } pour la modifier.
sample-list-method = Méthode
sample-list-lab-code = Code de laboratoire
sample-list-material = Matériau
sample-list-date = Datation
sample-list-error = Erreur (1σ)
sample-list-curve = Courbe
sample-list-delta-r = ΔR
sample-list-delta-r-error = Erreur de ΔR
sample-list-share = Part marine (%)
sample-list-method-unstated = Selon la datation
sample-list-method-radiocarbon = Radiocarbone
sample-list-method-coin = Monnaie
sample-list-method-dendro = Dendro
sample-list-method-luminescence = Luminescence
sample-list-method-other = Autre
sample-list-curve-unstated = Selon le matériau
sample-list-curve-terrestrial = terrestre
sample-list-curve-marine = marine
sample-list-curve-mixed = mixte
sample-list-which-curve = Origine du carbone :
sample-list-which-curve-all = Origine du carbone des { $count } échantillons :

## One sample

sample-list-new = Nouvel échantillon
sample-list-one = Échantillon
sample-list-date-examples = { $method ->
    [radiocarbon] 4500 ± 35 BP
    [dendro] hiver 1553/54
   *[other] 1229 apr. J.-C.
}
sample-list-marine = Effet réservoir marin
sample-list-no-object = Le tableau ne contient { -aucun-object } « { $label } ».
sample-list-add-next = Ajouter et continuer
sample-list-added = { COUNT($count, "échantillon ajouté", "échantillons ajoutés") }

## Importing

sample-list-from = Échantillons de { $fileName }
sample-list-apply = Importer

## Curves, and the era

sample-list-choose-marine = Choisir une courbe marine…
sample-list-marine-curve = Les âges marins sont calibrés avec la courbe { $name }.
sample-list-other-marine = Choisir une autre courbe marine…
sample-list-era = Dans ce projet, les années sans { era-before } ni { era-after } sont
sample-list-era-open = à préciser

## The Years tab

years-panel-begin = Il faut des datations pour estimer des années : une monnaie, un échantillon ou les datations des { -attributes } suffisent pour commencer.
years-panel-enter-dates = Saisir des datations connues
years-panel-timeline-heading = Frise
years-panel-residual = Résiduel
years-panel-unordered = hors de l’ordre
years-panel-untick = Ne pas utiliser cet échantillon
years-panel-unticked = L’échantillon est décoché. Cela prendra effet à la prochaine analyse.
years-panel-reason = { $reason }.
