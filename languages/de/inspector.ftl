## For any selection

inspector-title = Angaben zur Auswahl
# In a box for several things whose values differ
inspector-various = Verschieden

## Cells

inspector-cells = { COUNT($count, "Zelle", "Zellen") }
inspector-present = Vorhanden
inspector-absent = Fehlt
inspector-not-recorded = Nicht erfasst
inspector-count = Anzahl
inspector-value = Wert
inspector-cell-note = Notiz zu dieser Zelle
inspector-fill-down = Nach unten füllen
inspector-fill-down-tip = Kopiert die oberste Zeile nach unten (Strg+D)
inspector-fill-right = Nach rechts füllen
inspector-fill-right-tip = Kopiert die linke Spalte nach rechts (Strg+R)

## Rows and columns

inspector-label = Bezeichnung
inspector-notes = Notizen
# Before the buttons Early and Late
inspector-known-to-be = Bekannt als
inspector-leave-out = Aus der Analyse ausschließen
inspector-leave-out-of-this = Aus dieser Analyse ausschließen
inspector-merge = Zusammenfassen
inspector-merge-tip = Addiert sie zur ersten. Mit Strg+Klick oder Umschalt+Klick wählen Sie mehrere Bezeichnungen aus.
inspector-sort = Zeilen danach sortieren
inspector-sort-tip = Erneutes Klicken kehrt die Reihenfolge um

## What Undo calls a change made here

inspector-edit-note = Notiz ändern
inspector-edit-column = Spalte beschreiben

## A row

inspector-pin = Für die nächste Analyse in { -einem-stage } fixieren
inspector-not-pinned = Nicht fixiert
inspector-place = Rang { $place } von { $count }, in { -stage } { $name }.
inspector-shares-nothing = { -Dieser-object } teilt { -keinen-attribute } mit anderen, daher legt nichts den Rang fest.
inspector-shares = Von { ATTRIBUTES($count, "dative") } mit weiteren Vorkommen { PLURAL($nearby, "tritt", "treten") } { $nearby } auch in der Nähe auf.
inspector-in-strand = { -Der-object } gehört zur Parallelserie { $name }.
inspector-perhaps-in-strand = { -Der-object } gehört vielleicht zur Parallelserie { $name }.
inspector-year = Geschätztes Jahr: { $estimate }.
inspector-certainty = Möglich sind die Ränge { $low } bis { $high } (90-%-Intervall). In { $share } der plausiblen Abfolgen bleibt { -der-object } in { -diesem-stage }.
inspector-its-finds = Funde { -des-object }
inspector-usual-stage = Meist in { -stage }
inspector-usual-stage-tip = { -Der-stage }, in { AGREE("stage", "dem", "der", "dem") } die übrigen Funde { -dieses-attribute } ihren Schwerpunkt haben
# In place of a stage: there are no other finds.
inspector-no-others = Einzelfund
inspector-disagrees = weicht ab
inspector-split = Hier { AGREE("stage", "neuen", "neue", "neues") } { -stage } beginnen

## A column

inspector-in-use = Laufzeit von { $start } bis { $end }.
inspector-finds-by-stage = Funde nach { -stage }
inspector-found-in-stage = In { -stage }
inspector-characteristic = { -leit-attribute }
inspector-category = Kategorie, z. B. Material
# The example must be one that Petrie can read.
inspector-known-years = Bekannte Laufzeit, z. B. 450–400 v. Chr.
inspector-colour = Farbe
inspector-make-fields = In { PLURAL($count, "ein Feld", "Felder") } umwandeln
inspector-make-fields-tip = Für eine Spalte wie Tiefe oder Geschlecht, die die { -objects } beschreibt und nicht in die Seriation eingehen soll

## A field

inspector-fields = { COUNT($count, "Feld", "Felder") }
inspector-field-summary = Ein Feld: { $summary }.
inspector-field-blank = Ein Feld, bisher leer.
inspector-field-name = Name
inspector-field-show = In der Tabelle einblenden
inspector-make-attribute = In { -einen-attribute } umwandeln
inspector-make-attribute-tip = Seine Anzahlen und Vorkommen gehen dann in die Seriation ein
inspector-expand = Je Wert { -einen-attribute } anlegen
inspector-expand-tip = Es enthält Wörter. Jedes Wort erhält eine eigene Spalte, die in die Seriation eingeht. Das Feld bleibt erhalten.

## A stage

inspector-stage = { TITLED(-Stage, $name) }
inspector-stage-years = Geschätzt von { $start } bis { $end }.
inspector-with-group = Mit Gruppe { $name } der { -attributes }
inspector-block-counts = Die Gruppe stellt hier { $here } der Gesamtmenge, { $elsewhere } außerhalb { -dieses-stage }.
inspector-block-cells = { $filled } von { COUNT($count, "Zelle", "Zellen") } { PLURAL($filled, "ist", "sind") } gefüllt: { $here } hier, { $elsewhere } außerhalb { -dieses-stage }.
inspector-block-typical = Die Gruppe ist also typisch für { -diesen-stage }.
inspector-block-untypical = Die Gruppe ist also nicht typisch für { -diesen-stage }.
inspector-stage-marks = { -Leit-attributes }
inspector-stage-members = { -Objects } { -des-stage }
inspector-stage-change = { -Stage } ändern
inspector-merge-up = Nach oben zusammenfassen
inspector-merge-down = Nach unten zusammenfassen
inspector-boundary = Obere Grenze
inspector-boundary-up = Obere Grenze nach oben verschieben
inspector-boundary-down = Obere Grenze nach unten verschieben
inspector-their-fields = Felder der { -objects }
inspector-stage-fields = Felder { -des-stage }

## What marks a stage or a series

inspector-share-of-counts = Anteil an der Menge
inspector-share-of-objects = Anteil der { -objects }
inspector-here = Hier
inspector-elsewhere = Sonst
inspector-found-in = In { $finds } von { OBJECTS($count, "dative") }
inspector-nowhere = nie
inspector-nowhere-tip = Kommt sonst nirgends vor
inspector-no-marks = { -Kein-attribute } ist hier deutlich häufiger als anderswo.

## A parallel series

inspector-strand = Serie { $name }
inspector-strand-name = Name der Serie
inspector-strand-compared = Vergleich mit den Feldern
inspector-strand-fields = Felder der Serie
# Makes a sentence of a statement.
inspector-sentence = { $statement }.
inspector-strand-no-field = Kein Feld passt zu dieser Serie. Vielleicht zeigen ihre eigenen { -attributes }, worum es sich handelt.
inspector-strand-marks = Eigene { -attributes }
inspector-strand-members = { -Objects } der Serie
inspector-unsure-count = { $count } davon { PLURAL($count, "passt", "passen") } auch zu einer anderen Serie
inspector-unsure = Unsicher zugeordnete { -objects }
