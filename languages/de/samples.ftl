## Edits

sample-edit-add = Probe hinzufügen
sample-edit-change = Probe ändern
sample-edit-remove = { PLURAL($count, "Probe", "Proben") } entfernen
sample-edit-import = Proben importieren
sample-bad-number = { $field ->
    [marineShare] Der marine Anteil muss zwischen 0 und 100 % liegen.
    [deltaR] ΔR muss eine Zahl von Jahren sein.
   *[other] Eine Standardabweichung muss eine Zahl über null sein.
}

## Importing

sample-line = Zeile { $number }
sample-import-columns = Eine Probenliste braucht eine Kopfzeile, eine Spalte, die die { -objects } nennt, und eine Spalte „Datierung“ oder „Alter“.
sample-import-summary = { COUNT($count, "Probe", "Proben") } aus { OBJECTS($objects, "dative") } gelesen.{ $known ->
    [0] {""}
   *[other] {" "}{ $known } davon hatte das Projekt schon.
}
sample-import-unmatched = Nicht importiert, weil die Tabelle keine solche Zeile hat
sample-import-undated = Nicht importiert, weil die Datierung fehlt
sample-import-unclear = Importiert, aber nicht verwendet, weil diese Angabe unverständlich ist
sample-import-changed = An die Datei angepasst

## Dates

sample-scale = Proben
sample-scale-with = { $field } und Proben

## Following the records

sample-goes = die Probe { $text }
sample-finished = Proben

## Warnings

sample-example-words = { $words } bei { $example }
sample-warning-no-method = Eine Probe ohne Methode gilt als unmittelbare Datierung { -eines-object }: { $examples }. Ist es eine Münze, wählen Sie unter „{ tab-dates }“ die Methode „{ sample-list-method-coin }“.
sample-unread-parts = Nicht gelesen: { $names }.
sample-give-marine-curve = Geben Sie mit --marine-curve eine marine Kurve an.
