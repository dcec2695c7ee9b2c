## The steps that can be undone: the table

edit-change-cells = Zellen ändern
edit-change-note = Notiz ändern
edit-rename = Umbenennen
edit-paste = Einfügen
edit-sort = Zeilen sortieren
edit-add-objects = Zeilen hinzufügen
edit-add-attributes = Spalten hinzufügen
edit-delete-objects = Zeilen löschen
edit-delete-attributes = Spalten löschen
edit-merge-objects = Zeilen zusammenfassen
edit-move-objects = Zeilen verschieben
edit-move-attributes = Spalten verschieben
edit-move-fields = Felder verschieben
edit-add-field = Feld hinzufügen
edit-change-field = Feld ändern
edit-show-fields = Felder einblenden
edit-hide-fields = Felder ausblenden
edit-delete-field = Feld löschen
edit-delete-fields = Felder löschen
edit-make-field = In ein Feld umwandeln
edit-make-attribute = In { -einen-attribute } umwandeln
edit-make-attributes = { -Attributes } erzeugen
edit-update = Aus einer Datei aktualisieren
edit-join = Felder anfügen
edit-change-coordinates = Koordinaten ändern

## The steps that can be undone: what is known

edit-mark-early = Als früh markieren
edit-mark-late = Als spät markieren
edit-unmark = Marke entfernen
edit-use-mark = Marke einschalten
edit-ignore-mark = Marke ausschalten
edit-change-dating = Bekannte Datierungen ändern
edit-change-curve = Kalibrationskurve ändern
edit-date-attributes = { -Attributes } datieren
edit-add-relations = Beziehungen hinzufügen
edit-remove-relations = Beziehungen entfernen

## The steps that can be undone: analyses and results

edit-switch-analysis = Analyse wechseln
edit-add-analysis = Analyse hinzufügen
edit-add-analyses = Eine Analyse je Wert hinzufügen
edit-rename-analysis = Analyse umbenennen
edit-duplicate-analysis = Analyse duplizieren
edit-delete-analysis = Analyse löschen
edit-change-analysis = Analyse ändern
edit-change-settings = Einstellungen ändern
edit-change-filter = Filter ändern
edit-compare = Analysen vergleichen
edit-leave-out = Ausschließen
edit-bring-back = Wieder aufnehmen
edit-pin = Fixieren
edit-unpin = Fixierung lösen
edit-analyze = Analysieren
edit-assess = Sicherheit prüfen
edit-show-run = Zu einem Lauf zurückkehren
edit-delete-run = Lauf löschen
edit-move-items = { -Items } verschieben
edit-move-boundary = Grenze verschieben
edit-split-stage = { -Stage } teilen
edit-merge-stages = { -Stages } zusammenfassen
edit-flip = Zeit umkehren
edit-restore = Berechnetes Ergebnis wiederherstellen
edit-annotate = Anmerkung setzen
edit-delete-annotation = Anmerkung löschen
edit-describe-stage = { -Stage } beschreiben
edit-name-strand = Serie benennen

## Names that are given until the user types another

edit-untitled = Unbenannt
edit-new-line = { -Item } { $number }
# A new column, while the project has chosen no noun for its columns.
edit-new-plain-column = Typ { $number }
edit-new-field = Neues Feld

## Why an edit is refused

edit-label-needed = { -Jeder-item } braucht eine Bezeichnung; die bisherige bleibt daher.
edit-field-label-needed = Jedes Feld braucht eine Bezeichnung; die bisherige bleibt daher.
edit-label-taken = Es gibt schon { -einen-item } namens „{ $label }“. Wählen Sie eine andere Bezeichnung.
edit-field-label-taken = Es gibt schon ein Feld namens „{ $label }“. Wählen Sie eine andere Bezeichnung.
edit-label-twice = Die Bezeichnung „{ $label }“ käme doppelt vor; daher wurde nichts eingefügt. Machen Sie die Bezeichnungen eindeutig oder importieren Sie die Datei.
edit-too-many-cells = Höchstens { $most } Zellen lassen sich auf einmal füllen oder kopieren. Wählen Sie weniger aus.
edit-not-a-cell = { $text } ist weder eine Anzahl noch ein Vorkommen; daher wurde nichts geändert. Geben Sie eine Zahl ein, x für vorhanden, ? für nicht erfasst oder nichts.
edit-in-clipboard = „{ $text }“ (Zeile { $row }, Spalte { $column } der Zwischenablage)
edit-holds-word = „{ $name }“ enthält „{ $word }“, also weder eine Anzahl noch ein Vorkommen. Berichtigen Sie das, oder erzeugen Sie aus jedem Wert { -einen-attribute }.
edit-values-for-attributes = „{ $name }“ hat { COUNT($count, "bekannten Wert", "bekannte Werte") }; nötig sind 1 bis { $most }.
edit-values-for-analyses = „{ $name }“ hat { COUNT($count, "bekannten Wert", "bekannte Werte") }; nötig sind 2 bis { $most }. Wählen Sie ein Feld wie Geschlecht, Fundort oder Region.
edit-values-analyzed = „{ $name }“ hat { $count } bekannte Werte, und für jeden gibt es schon eine Analyse.
edit-field-in-filter = Dieses Feld wählt die { -objects } für { $names } aus und bleibt daher erhalten. Nehmen Sie es dort zuerst aus dem Filter.
edit-not-years = „{ $text }“ lässt sich nicht als Kalenderjahre lesen. Schreiben Sie z. B. 450–400 v. Chr. oder 1762–1820 n. Chr.
edit-unknown-objects = Die Tabelle enthält { -keinen-object } namens { $labels }; daher wurde keine Beziehung hinzugefügt. Prüfen Sie die Schreibweise.
edit-same-object = Nennen Sie zwei verschiedene { -objects }.
edit-name-needed = Jede Analyse braucht einen Namen.
edit-name-taken = Es gibt schon eine Analyse namens „{ $name }“. Wählen Sie einen anderen Namen.
edit-last-analysis = Ein Projekt braucht eine Analyse; die letzte bleibt daher erhalten.
edit-self-comparison = Eine Analyse lässt sich nicht mit sich selbst vergleichen. Nennen Sie eine andere.
edit-analysis-gone = Die Analyse wurde während des Laufs gelöscht; ihr Ergebnis wird daher verworfen.
edit-stage-name-taken = Es gibt schon { -einen-stage } namens „{ $name }“. Wählen Sie einen anderen Namen oder fassen Sie beide zusammen.
edit-colour-taken = { -Stage } { $name } grenzt an und hat schon diese Farbe. Wählen Sie eine andere, damit beide zu unterscheiden sind.

## Updating from a corrected file

correction-change = { $where }: { $before } → { $after }
correction-blank = leer
correction-removed = Entfernte { -items }
correction-new = Neue { -items }
correction-new-fields = Neue Felder
correction-cells = Geänderte Zellen
correction-notes = Neue Notizen zu Zellen
correction-fields = Geänderte Felder

## Joining the fields of a second file

join-no-labels = Keine Spalte der Datei enthält die Bezeichnungen der { -items }, z. B. { $examples }. Ergänzen Sie eine solche Spalte.
join-column = Spalte { $letter }
join-rival-columns = Die Zeilen werden über { $chosen } zugeordnet, doch auch mit { $rivals } ginge die Zuordnung auf und ergäbe andere Werte. Prüfen Sie, ob die Spalte stimmt.
join-unmatched = Zeilen der Datei, die zu { -keinem-object } passen
join-no-label = (ohne Bezeichnung)
join-lacking = { -Objects }, die in der Datei fehlen
join-loose = Trotz anderer Schreibweise zugeordnet
join-matched-as = { $written } als { $label }
join-torn = Nicht übernommen, weil sich die Zeilen der Datei widersprechen
join-replaced = Ersetzte Werte

## Dates from a second file

join-date-columns = { $cause } Nötig ist eine Spalte mit Angaben wie 450–400 v. Chr. oder zwei mit den Überschriften „von“ und „bis“.
join-no-dates = Keine Spalte der Datei enthält Datierungen.
join-several-dates = Mehrere Spalten der Datei könnten die Datierungen sein.
join-dates-unread = Nicht gelesene Datierungen
join-dates-twice = Doppelt aufgeführt; alle Jahre zählen
join-dates-unmatched = Bezeichnungen, die zu { -keinem-attribute } passen

## Relations from a Harris matrix

join-no-relations = Keine Beziehung der Datei verbindet zwei { -objects } der Tabelle.
join-other-units = { join-no-relations } In der Datei stehen z. B. { $units }, die { -objects } heißen aber { $labels }. Die Bezeichnungen müssen übereinstimmen.
join-too-many-relations = Die Datei ergibt mehr als { $most } Beziehungen zwischen { -dative-objects }. Importieren Sie Schnitte oder Flächen einzeln.
join-example = { $source }, also ist „{ $earlier }“ älter als „{ $later }“.
join-relations = { COUNT($relations, "Beziehung", "Beziehungen") } zwischen { -dative-objects }
join-relations-and-sets = { join-relations } und { COUNT($sets, "Gleichsetzung", "Gleichsetzungen") }
join-units-unused = Einheiten, die in der Tabelle fehlen und keine Rolle spielen
join-units-linking = Einheiten, die in der Tabelle fehlen, aber Beziehungen vermitteln
