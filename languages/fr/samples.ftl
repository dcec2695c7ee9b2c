## Edits

sample-edit-add = Ajouter un échantillon
sample-edit-change = Modifier l’échantillon
sample-edit-remove = Retirer { PLURAL($count, "l’échantillon", "les échantillons") }
sample-edit-import = Importer des échantillons
sample-bad-number = { $field ->
    [marineShare] La part marine doit être comprise entre 0 et 100 %.
    [deltaR] ΔR doit être un nombre d’années.
   *[other] Un écart-type doit être un nombre supérieur à zéro.
}

## Importing

sample-line = ligne { $number }
sample-import-columns = Une liste d’échantillons demande une ligne d’en-têtes, une colonne qui nomme les { -objects } et une colonne « Date » ou « Âge ».
sample-import-summary = { COUNT($count, "échantillon lu", "échantillons lus") } pour { OBJECTS($objects) }.{ $known ->
    [0] {""}
   *[other] {" "}Le projet en avait déjà { $known }.
}
sample-import-unmatched = Non importés, car le tableau n’a pas cette ligne
sample-import-undated = Non importés, faute de date
sample-import-unclear = Importés mais non utilisés, car cette indication n’a pas été comprise
sample-import-changed = Modifiés d’après le fichier

## Dates

sample-scale = Échantillons
sample-scale-with = { $field } et échantillons

## Following the records

sample-goes = l’échantillon { $text }
sample-finished = échantillons

## Warnings

sample-example-words = { $words } pour { $example }
sample-warning-no-method = Un échantillon sans méthode est tenu pour la date même d’{ -un-object } : { $examples }. S’il s’agit d’une monnaie, choisissez la méthode « { sample-list-method-coin } » sous « { tab-dates } ».
sample-unread-parts = Non lu : { $names }.
sample-give-marine-curve = Indiquez une courbe marine avec --marine-curve.
