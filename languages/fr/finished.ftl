## How the records have changed since

finished-day = { $day }/{ $month }/{ $year }
finished-on = Chronologie close le { $day }.
finished-unchanged = Les données n’ont pas changé depuis.
finished-changed = Depuis, dans les données : { $changes }.
finished-added = { ITEMS($count) } ajouté{ -e-item }{ PLURAL($count, "", "s") }
finished-removed = { ITEMS($count) } supprimé{ -e-item }{ PLURAL($count, "", "s") }
finished-renamed = { ITEMS($count) } renommé{ -e-item }{ PLURAL($count, "", "s") }
finished-finds = { COUNT($count, "occurrence modifiée", "occurrences modifiées") }
finished-field-values = { COUNT($count, "valeur de champ modifiée", "valeurs de champ modifiées") }
finished-knowledge = indices externes modifiés
finished-stratigraphy = stratigraphie
finished-marks = repères anciens et récents
finished-dates = datations connues
finished-details = notes ou autres détails modifiés

## In the window

finished-finish = Clore la chronologie…
finished-ask = Clore « { $name } » ?
finished-means = L’ordre et les { -stages }, avec leurs noms et leurs dates, sont figés avec le tableau dans son état actuel. Les figures et le paragraphe de méthode restent alors tels que vous les publiez.
finished-afterwards = Vous pouvez toujours modifier les données dans la vue Tableau et dater de nouvelles découvertes d’après la chronologie. Vous pouvez à tout moment la rouvrir ou poursuivre dans une copie.
finished-confirm = Clore
finished-short = close le { $day }
finished-bar = Chronologie close
finished-today = Cette vue montre les données actuelles.
finished-show-changes = Détails
finished-changes-title = Modifications depuis la clôture de la chronologie
finished-changes-about = Rien de cela n’entre dans la chronologie, ses figures ou son paragraphe de méthode. Pour en tenir compte, rouvrez la chronologie ou poursuivez dans une copie, puis relancez l’analyse.
finished-reopen = Rouvrir
finished-reopen-ask = Rouvrir « { $name } » ?
finished-reopen-loses = Une fois rouverte, elle reprend les données actuelles, et ses figures peuvent différer de celles que vous avez publiées. Une copie laisse la chronologie close telle quelle.
finished-copy = Poursuivre dans une copie
finished-new-finds = Dater de nouvelles découvertes…
