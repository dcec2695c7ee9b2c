## The dialog

preview-title = { $file } importieren
preview-title-pasted = Tabelle einfügen
preview-reading = Datei wird gelesen…
preview-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $contents }
preview-warnings = { COUNT($count, "Warnung", "Warnungen") } zu prüfen
# Before the choice between presence and counts
preview-analyze-by = Analysieren
preview-join = Als Felder ergänzen…
preview-join-tip = Ergänzt dieses Projekt um die Spalten der Datei als Felder, zugeordnet nach Bezeichnung
preview-update = Projekt aktualisieren…
preview-update-tip = Ordnet Zeilen und Spalten nach Bezeichnung zu und behält Notizen und Anmerkungen
preview-import = Importieren
preview-import-as-new = Als neues Projekt importieren
preview-paste = Einfügen
preview-remarks = Warnungen und Hinweise

## Rival readings, side by side

preview-question = Welche Tabelle meinen Sie?
preview-question-about = Die Datei lässt sich verschieden lesen. Die markierte Lesart wird unten gezeigt und importiert.
preview-first-reading = Petries erste Vermutung

## The menus of a find list

preview-menu-object = { -Objects } aus Spalte
preview-menu-attribute = { -Attributes } aus Spalte
preview-menu-count = Menge
preview-menu-likely = Naheliegend
preview-menu-others = Weitere Spalten
preview-menu-entry = { $name } → { $size }

## How the file is read

preview-sheet = Blatt
preview-sheets-joined = Mehrere, verbunden
preview-layout = Aufbau
preview-layout-table = Tabelle, { -attributes } in Spalten
preview-layout-turned = Tabelle, { -attributes } in Zeilen
preview-layout-list = Fundliste, eine Zeile je Fund
preview-layout-listed = Aufgezählte { -attributes }: „Schale, Nadel“
preview-ignore-case = Großschreibung ignorieren
preview-ignore-case-tip = Bezeichnungen zusammenfassen, die sich nur in der Groß- und Kleinschreibung unterscheiden
preview-merge-duplicates = Doppelte zusammenfassen
preview-merge-duplicates-tip = Zeilen oder Spalten mit gleicher Bezeichnung addieren
preview-take-back = Letzte Wahl zurücknehmen
preview-detect-again = Neu erkennen

## Encodings

preview-encoding = Zeichensatz
preview-encoding-utf-8 = Unicode (UTF-8)
preview-encoding-utf-16 = Unicode (UTF-16)
preview-encoding-western = Westeuropäisch
preview-encoding-central = Mitteleuropäisch
preview-encoding-cyrillic = Kyrillisch
preview-encoding-greek = Griechisch
preview-encoding-turkish = Türkisch
preview-encoding-baltic = Baltisch
preview-encoding-mac = Westlich (alter Mac)
preview-encoding-dos = Westlich (DOS)
preview-encoding-simplified = Chinesisch, vereinfacht
preview-encoding-traditional = Chinesisch, traditionell
preview-encoding-japanese = Japanisch
preview-encoding-euc = Japanisch (EUC)
preview-encoding-korean = Koreanisch

## The sheet

preview-grid = Das Blatt, wie es gelesen wird
preview-column = Spalte { $letter }
preview-row = Zeile { $number }
preview-letter = Spalte { $letter } auswählen
preview-letter-tip = Umschalt+Klick auf einen zweiten Buchstaben wählt einen Bereich von Spalten, Strg+Klick eine weitere
preview-picked-one = Spalte { $letter } ausgewählt. Weitere mit Umschalt+Klick oder Strg+Klick.
preview-picked = { $count } Spalten ausgewählt. Jedes ihrer Menüs ändert alle.

## What a column or a row is for. There is room for about eleven letters.

preview-column-labels = Bezeichnung
preview-column-data = Funde
preview-column-field = Feld
preview-column-expand = Auffächern
preview-column-ignore = Ignorieren
preview-column-object = Gefunden in
preview-column-attribute = { -Attribute }
preview-column-count = { preview-menu-count }
preview-row-header = Kopfzeile
preview-row-data = Daten
preview-row-ignore = Ignorieren
preview-row-field = Feld
preview-row-heading = Überschrift

## The key to the sheet's colours

preview-key-header-turned = Die Kopfzeile nennt, was geordnet wird
preview-key-labels = Bezeichnungen nennen, was geordnet wird
preview-key-labels-turned = Bezeichnungen nennen die { -attributes }
preview-key-data = Funde bestimmen die Abfolge
preview-key-field = Felder beschreiben nur (Geschlecht, Tiefe)
preview-key-ignored = Ignoriert
preview-key-spread = Umschalt+Klick auf Buchstaben verbindet Spalten.
preview-key-expand = „{ preview-column-expand }“ gibt jedem Wort eine Fundspalte.

## Updating a project

preview-changes-title = Was sich ändert
preview-changes-none = Nichts: Die Datei enthält dieselbe Tabelle wie das Projekt.
preview-changes-back = Zurück
preview-changes-apply = Änderungen übernehmen

## Joining fields

preview-join-title = Felder aus { $file } ergänzen
preview-join-labels = Spalte mit den Bezeichnungen
preview-join-matches = { $name } ({ $count } Treffer)
preview-join-header = Zeile mit den Überschriften
preview-join-no-header = Keine
preview-join-columns = Zu ergänzende Spalten
preview-join-among-finds = Schon unter den Funden dieses Projekts: { $examples }
preview-join-all-match = Jede Zeile der Datei passt zu { -einem-object }, und { -jeder-object } hat eine Zeile.
preview-join-found = { $found } von { OBJECTS($count, "dative") } in der Datei gefunden
preview-join-apply = { COUNT($count, "Feld", "Felder") } ergänzen
