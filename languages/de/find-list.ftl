## The list

list-tabs = Tabelle oder Fundliste
list-tab-table = Tabelle dieser Analyse
list-title = Fundliste
list-line = Nr.
list-search = Liste durchsuchen
list-count = { COUNT($count, "Eintrag", "Einträge") }
list-count-shown = { $part } von { COUNT($count, "Eintrag", "Einträgen") }
list-focus = Nur die Einträge zu { $labels }.
list-show-all = Alle Einträge zeigen
list-left-out = Diese Analyse lässt den Eintrag aus.

## What the analysis uses a column for

list-use-objects = Zeilen
list-use-attributes = Spalten
list-use-measure = Maß
list-use-skipped = Ausschluss
list-use-filter = Filter

## Commands

list-add = Eintrag hinzufügen
list-delete = { PLURAL($count, "Eintrag löschen", "Einträge löschen") }
list-sort-up = Aufsteigend nach { $column } sortieren
list-sort-down = Absteigend nach { $column } sortieren
list-sort-none = Zurück zur erfassten Reihenfolge
list-correct-all = In allen { $count } Einträgen korrigieren
list-skip = Einträge mit { $condition } ausschließen
list-unskip = Einträge mit { $condition } wieder aufnehmen
list-paste-one = In die Fundliste lässt sich jeweils nur ein Wert einfügen. Um viele Einträge zu ergänzen, importieren Sie deren Datei.

## The panel at the right

list-having = { COUNT($count, "Eintrag hat", "Einträge haben") } diesen Wert.
list-about = Dies sind die Funde, wie sie erfasst wurden. Eine Korrektur hier gilt für alle Analysen.
list-tip-type = Zum Korrigieren schreiben Sie in eine Zelle oder doppelklicken darauf.
list-tip-menu = Mit einem Rechtsklick auf einen Wert korrigieren Sie ihn in allen Einträgen oder schließen diese aus.
list-tip-sort = Ein Klick auf eine Überschrift sortiert die Ansicht. Darunter steht, wofür diese Analyse die Spalte verwendet.
list-tip-dimmed = Graue Einträge gehen nicht in diese Analyse ein.
