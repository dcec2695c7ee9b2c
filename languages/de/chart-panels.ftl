## Options

chart-edit = Abbildung ändern
chart-options = Optionen der Abbildung
chart-choose-kind = Art der Abbildung
chart-title = Titel
chart-caption = Bildunterschrift
chart-monochrome = Schwarzweiß
chart-time-marks = Zeitrichtung angeben
chart-time-marks-tip = Das obere Ende wird als älter bezeichnet. Stimmt das nicht, kehren Sie in der Ansicht „{ -Stages }“ die Zeit um.
chart-bands = { -Stages } hinterlegen
chart-show-certainty = Sicherheit
chart-outlines = Blöcke umranden
chart-outlines-tip = Um die Gruppen, die { -einen-stage } kennzeichnen
chart-finds-as = Funde als
chart-as-squares = Quadrate
chart-as-dots = Punkte
chart-as-numbers = Zahlen
chart-sized = Größe nach Anzahl
chart-categories-as = Kategorien als
chart-as-colours = Farben
chart-as-symbols = Symbole
chart-not-shown = Nicht zeigen
chart-side-columns = Randspalten

## Saving room

chart-saving-room = Platz sparen
chart-labels-of = Beschriftung der { -items }
chart-label-style-auto = Je nach Platz
chart-label-style-full = Vollständig
chart-label-style-no-prefix = Ohne gleichen Anfang
chart-label-style-short = Gekürzt
chart-label-style-numbers = Nummern mit Legende
chart-label-style-stages = { $side ->
    [objects] Nur die { -stages }
   *[attributes] Nur die { -leit-attributes }
}
chart-pool-stages = Eine Zeile je { -stage }
chart-pool-rare = Seltene { -attributes } bündeln
chart-pool-rare-tip = Sie werden in einer Spalte „{ chart-other }“ addiert. Die Analyse ändert sich nicht.
chart-keep-commonest = Die häufigsten behalten

## The preview

chart-preview = Vorschau der Abbildung
chart-zoom-in = Vergrößern
chart-zoom-out = Verkleinern
page-measures = { $width } × { $height } mm, Schrift { $points } pt
page-show-all = { $count } PDF-Seiten zeigen
page-previous = Vorige Seite
page-next = Nächste Seite
page-fit-one = Auf eine Seite

## Size

page-size = Format
page-automatic = Automatisch
page-given-width = Feste Breite
page-paper = { $name }
page-dpi = PNG, dpi
page-width = Breite, mm
page-most-width = Max. Breite, mm
page-most-height = Max. Höhe, mm
page-one = Eine Seite
page-one-tip = Staucht die Zellen und kürzt nötigenfalls die Beschriftung; keine Schrift wird kleiner als { $least } pt

## Export

chart-export-side = Export und Anmerkungen
chart-export-as = { $format } exportieren…
chart-copy = Kopieren
chart-copy-chart = Abbildung kopieren
chart-print = Drucken
chart-copy-methods = Methodenabsatz kopieren
chart-exported = { $file } wurde exportiert.
chart-exported-doubtful = { $headline }. { $meaning }
chart-exported-out-of-date = Das Ergebnis ist veraltet.
chart-copying = Die Abbildung wird für die Zwischenablage gezeichnet
chart-copied = Die Abbildung ist in der Zwischenablage.
chart-methods-copied = Der Methodenabsatz ist in der Zwischenablage.

## Annotations

chart-annotate = Anmerken
chart-annotate-how = Klicken Sie in der Abbildung auf eine Bezeichnung, eine Zelle oder { -einen-stage }, oder nutzen Sie die Suche. Umschalt-Klick wählt einen Bereich.
chart-annotations = Anmerkungen
chart-annotation-detached = Nicht gezeichnet: { $anchor } fehlt in diesem Ergebnis. Wählen Sie eine neue Stelle dafür.
chart-delete-annotation = Anmerkung zu { $anchor } löschen
chart-note-on = Notiz zu { $anchor }
chart-attach = An die Auswahl heften

## Plots

plot-across = Waagerecht
plot-up = Senkrecht
plot-axis-choice = Achse { $axis } ({ $share })
plot-points = Punkte
plot-both = Beide
plot-colour-by = Färben nach
plot-export = Exportieren…

## The site plan

plan-which-fields = Welche zwei Felder geben an, wo { -jeder-object } liegt?
plan-needs-fields = Ein Plan braucht zwei Felder mit den Koordinaten der { -objects } als Zahlen. Legen Sie sie in der Ansicht „Tabelle“ an, oder übernehmen Sie sie dort aus einer Datei.
plan-coordinates = Koordinaten
plan-use-fields = { $across } und { $up } verwenden
plan-across = Rechts (Ost)
plan-up = Hoch (Nord)
plan-no-field = Keines
plan-choose-unit = Einheit
plan-unit-none = Nicht angegeben
plan-unit-m = Meter
plan-unit-cm = Zentimeter
plan-unit-km = Kilometer
plan-unit-ft = Fuß
plan-unit-degrees = Länge und Breite
plan-show = Zeigen
plan-show-all = Alle { -objects }
plan-show-with = Mit { $label }
plan-by-stage = Ein Plan je { -stage }
plan-labels = Beschriftung
plan-north-arrow = Nordpfeil
plan-north-arrow-tip = Nur ankreuzen, wenn Norden oben ist
plan-show-test = Nachbarschaftstest
plan-test-heading = Abfolge und Plan
plan-test-needs = Der Test braucht { OBJECTS($count) } an verschiedenen Stellen.
