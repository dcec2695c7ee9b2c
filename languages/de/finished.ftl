## How the records have changed since

finished-day = { $day }.{ $month }.{ $year }
finished-on = Abgeschlossen am { $day }.
finished-unchanged = Die Daten sind seither unverändert.
finished-changed = Seither in den Daten: { $changes }.
finished-added = { ITEMS($count) } hinzugefügt
finished-removed = { ITEMS($count) } entfernt
finished-renamed = { ITEMS($count) } umbenannt
finished-finds = { COUNT($count, "Fund", "Funde") } geändert
finished-field-values = { COUNT($count, "Feldwert", "Feldwerte") } geändert
finished-knowledge = externe Anhaltspunkte geändert
finished-stratigraphy = Stratigraphie
finished-marks = Früh- und Spätmarken
finished-dates = bekannte Datierungen
finished-details = Notizen oder andere Angaben geändert

## In the window

finished-finish = Chronologie abschließen…
finished-ask = „{ $name }“ abschließen?
finished-means = Die Abfolge und die { -stages } mit ihren Namen und Datierungen werden zusammen mit der heutigen Tabelle festgeschrieben. Abbildungen und Methodenabsatz bleiben dann so, wie Sie sie veröffentlichen.
finished-afterwards = Sie können die Daten weiter in der Ansicht „Tabelle“ bearbeiten und Neufunde anhand der Chronologie datieren. Die Chronologie lässt sich jederzeit wieder öffnen oder in einer Kopie weiterführen.
finished-confirm = Abschließen
finished-short = abgeschlossen am { $day }
finished-bar = Abgeschlossene Chronologie
finished-today = Diese Ansicht zeigt die heutigen Daten.
finished-show-changes = Einzelheiten
finished-changes-title = Änderungen seit dem Abschluss der Chronologie
finished-changes-about = Nichts davon geht in die Chronologie, ihre Abbildungen oder ihren Methodenabsatz ein. Um es aufzunehmen, öffnen Sie die Chronologie wieder oder arbeiten Sie in einer Kopie weiter, und analysieren Sie erneut.
finished-reopen = Wieder öffnen
finished-reopen-ask = „{ $name }“ wieder öffnen?
finished-reopen-loses = Wieder geöffnet arbeitet sie mit den heutigen Daten weiter, und ihre Abbildungen können von den veröffentlichten abweichen. Eine Kopie lässt die abgeschlossene Chronologie, wie sie ist.
finished-copy = In einer Kopie weiterarbeiten
finished-new-finds = Neufunde datieren…
