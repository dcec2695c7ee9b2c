## The toolbar and the grid

table-grid = Tabelle
table-options = Optionen der Tabelle
table-row = Zeile
table-column = Spalte
table-field = Feld
table-add-row = Zeile hinzufügen
table-add-column = Spalte hinzufügen
table-add-field = Feld hinzufügen
table-sort = Sortieren
table-sort-tip = Erneutes Wählen kehrt die Reihenfolge um
table-sort-by-label = Nach Bezeichnung
table-sort-by-field = Nach { $field }
table-editor-label = Bezeichnung
table-editor-value = Wert der Zelle

## Beside the table, while nothing is selected

table-heading = Die Tabelle
# $button is the name of the button, in bold.
table-next-step = Wenn die Tabelle stimmt, klicken Sie auf { $button }.
table-tip-mark = Ein Doppelklick oder die Leertaste füllt oder leert eine Zelle.
table-tip-type = Geben Sie eine Anzahl ein, oder ? für „nicht erfasst“.
table-tip-menu = Mit einem Rechtsklick lassen sich Zeilen und Spalten einfügen, zusammenfassen oder löschen.
table-tip-label = Ein Klick auf eine Bezeichnung zeigt die Angaben dazu. Ist sie ausgewählt, lässt sie sich ziehen.
table-tip-excel = Sie können aus Excel einfügen und dorthin kopieren.
table-tip-counts = Die grauen Zahlen nennen die Anzahl der gefüllten Zellen.
table-tip-sums = Die grauen Zahlen nennen die Anzahl der gefüllten Zellen und ihre Summe.
table-tip-fields = Die getönten Spalten sind Felder. Sie beschreiben die { -objects } und werden nicht analysiert.

## The filter

table-in-analysis = In der Analyse
table-analyzed = { $part } von { ITEMS($count, "dative") }
table-filter-first = Nach einem Feld filtern
table-filter-another = Nach weiterem Feld filtern
table-filter-on = Nach { $field } filtern
table-filter-end = Nicht nach { $field } filtern
table-filter-blank = Leer
# Beside a value: keep it and no other.
table-filter-only = nur dies
table-filter-only-value = Nur { $value }
table-filter-only-blank = Nur leere
table-least-per-object = Mindestzahl der { -attributes } je { -object }
table-least-per-attribute = Mindestzahl der { -objects } je { -attribute }
table-least-tip = Was darunter liegt, wird zurückgestellt. Viele Studien verlangen 2.
table-singletons = { ATTRIBUTES($count) } { PLURAL($count, "kommt", "kommen") } nur einmal vor und { PLURAL($count, "kann", "können") } daher keine { -objects } verbinden.
table-singletons-aside = Zurückstellen
table-least-sum = Mindestsumme je { -object }
table-least-pieces = Mindestzahl der Stücke je { -object }
table-least-pieces-tip = Die Anteile in einer kleinen Stichprobe sind großenteils Zufall.
table-no-limit = Keine Grenze
table-sample-sizes = Der kleinste Wert ist { $least }, der Median { $median }.
table-set-aside = Zurückgestellt

## The list of fields

table-fields = Felder
table-fields-hide-all = Alle ausblenden
table-fields-show-all = Alle einblenden
table-fields-join = Felder aus Datei ergänzen…
table-field-show = { $field } einblenden
table-field-show-tip = In der Tabelle einblenden
table-fields-none = Felder wie Geschlecht oder Tiefe beschreiben die { -objects }. In die Seriation gehen sie nicht ein.

## The right-click menu

table-rename = Umbenennen
table-clear = Zellen leeren
table-sort-by-column = Zeilen nach dieser Spalte sortieren
table-insert-before-objects = Zeile oberhalb einfügen
table-insert-after-objects = Zeile unterhalb einfügen
table-insert-before-attributes = Spalte links einfügen
table-insert-after-attributes = Spalte rechts einfügen
table-merge-objects = { $count } Zeilen zusammenfassen
table-delete-objects = { $count ->
    [one] Zeile löschen
   *[other] { $count } Zeilen löschen
}
table-delete-attributes = { $count ->
    [one] Spalte löschen
   *[other] { $count } Spalten löschen
}
table-treat-as-field = Als Feld behandeln, nicht als Funde
table-hide-fields = { $count ->
    [one] Feld ausblenden
   *[other] { $count } Felder ausblenden
}
table-delete-fields = { $count ->
    [one] Feld löschen
   *[other] { $count } Felder löschen
}
