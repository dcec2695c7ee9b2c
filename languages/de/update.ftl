## The preview of a file that is dropped on an open project

update-name-typology = Typologie
update-recalled = So gelesen wie die letzte Datei dieses Projekts. „Neu erkennen“ beginnt von vorn.
update-fill-down = Nach unten ausfüllen
update-fill-down-tip = Ein Eintrag ohne { -object } gehört zum Eintrag darüber
update-list-only = Nur Liste
update-add = Zum Projekt hinzufügen…
update-add-tip = Fügt hinzu, was in der Datei neu ist; entfernt und überschreibt nichts

## The list of changes

update-about = Entfernen Sie das Häkchen bei allem, was Sie nicht übernehmen möchten. Alle Analysen behalten ihre Auswahl, und die Aktualisierung lässt sich rückgängig machen.
update-add-title = Was hinzukommt
update-add-about = Nichts wird entfernt oder überschrieben. Entfernen Sie das Häkchen bei allem, was Sie nicht übernehmen möchten.
update-add-none = Nichts: Das Projekt enthält schon alles, was in der Datei steht.
update-add-apply = Hinzufügen
update-edit-add = Aus einer Datei hinzufügen
update-accepted = { $count } von { COUNT($offered, "Änderung", "Änderungen") } angenommen
update-some = { $count } von { $offered }
update-renamings = Vermutlich umbenannte { -items }
update-renamings-about = Sie behalten Datierungen, Beziehungen, Notizen und Auswahl. Ohne Häkchen wird das Alte entfernt und das Neue hinzugefügt.
update-renamed = { $from } → { $to }
update-same-finds = dieselben Funde
update-near-finds = { $share } der Funde stimmen überein
update-near-spelling = ähnlich geschrieben, und { $share } der Funde stimmen überein
update-renamed-values = In allen Einträgen umbenannte Werte
update-renamed-value = { $column }: { $from } → { $to } ({ COUNT($count, "Eintrag", "Einträge") })
update-with-lines = { $label } ({ COUNT($count, "Eintrag", "Einträge") })
update-resembles = Im Projekt gibt es „{ $label }“. Ist dasselbe gemeint, korrigieren Sie zuerst die Datei.
update-filled-cells = Leere Zellen, die gefüllt werden
update-filled-fields = Leere Felder, die gefüllt werden
update-differing = Abweichende Werte, die unverändert bleiben
update-differing-about = Um die Werte der Datei zu übernehmen, gehen Sie zurück und aktualisieren Sie das Projekt.
update-summed = Zellen, die sich aus einer Tabelle nicht ändern lassen
update-summed-about = Jede ist die Summe mehrerer Einträge. Korrigieren Sie diese in der Fundliste.
update-objects-known = { OBJECTS($count) } dieser Datei { PLURAL($count, "ist", "sind") } schon im Projekt: { $labels }. Dort werden nur leere Zellen und Felder gefüllt.

## Find lists

update-objects-known-list = { OBJECTS($count) } dieser Datei { PLURAL($count, "ist", "sind") } schon im Projekt: { $labels }. Neue Einträge kommen zu den vorhandenen hinzu und werden mitgezählt.
update-lines-known = { COUNT($count, "Eintrag", "Einträge") } der Datei { PLURAL($count, "steht", "stehen") } schon in der Fundliste und { PLURAL($count, "wird", "werden") } nicht erneut hinzugefügt.
update-new-columns = Neue Spalten der Fundliste
update-changed-lines = Geänderte Einträge
update-added-lines = Hinzugefügte Einträge
update-removed-lines = Entfernte Einträge
update-doubtful-lines = Einträge, die Korrekturen sein könnten
update-doubtful-lines-about = Die Liste hat für denselben Fund schon einen anderen Eintrag oder beschreibt { -den-object } anders. Haken Sie nur an, was zusätzliche Funde sind.
update-column-taken-for = Die Spalte „{ $name }“ der Datei wird als „{ $label }“ gelesen.
update-columns-kept = In der Datei { PLURAL($count, "fehlt", "fehlen") } { $columns }. Die Fundliste behält { PLURAL($count, "diese Spalte", "diese Spalten") }.
update-own-columns = Das Projekt bildet seine Tabelle weiterhin aus den bisherigen Spalten. Andere wählen Sie für eine Analyse in der Tabellenansicht.
update-columns-lacking = Die Datei hat keine Spalte { $columns }. Daher werden nicht die Einträge verglichen, sondern die Tabellen.
update-meanings-kept = Als Menge behält { $texts } die Bedeutung aus diesem Projekt, nicht die aus der Vorschau.
update-list = Fundliste im Projekt behalten
update-list-about = Jede Analyse kann dann unter ihren Spalten wählen. Die Tabelle muss am Ende der Liste entsprechen; nehmen Sie daher auch die übrigen Änderungen an.
update-list-size = { COUNT($lines, "Eintrag", "Einträge") } mit { $columns }
update-list-not-kept = Die Fundliste wurde nicht übernommen, weil die Tabelle nicht der Summe ihrer Einträge entspricht.

## What goes with a row or column

update-removed-about = Bei { $count } davon gehen Datierungen, Beziehungen, Notizen oder Entscheidungen verloren.
update-goes = Damit entfällt: { $what }
update-goes-date = die Datierung { $text } ({ $field })
update-goes-years = die Datierung { $text }
update-goes-field = { $field } „{ $text }“
update-goes-earlier = „älter als { $others }“
update-goes-later = „jünger als { $others }“
update-goes-same = „gleichzeitig mit { $others }“
update-goes-mark-early = die Frühmarke
update-goes-mark-late = die Spätmarke
update-goes-note = die Notiz „{ $text }“
update-goes-highlight = eine Hervorhebung
update-goes-excluded = der Ausschluss
update-goes-pin = die Fixierung
update-goes-ignored = das Ignorieren eines Fundes
update-goes-merge = der Anteil an der Zusammenfassung „{ $label }“
update-goes-variant = der Anteil an der Variante „{ $label }“

## Pasting with a header

update-pasted-columns = { COUNT($count, "Spalte wurde", "Spalten wurden") } nach dem Namen zugeordnet: { $names }.
update-pasted-rows = { OBJECTS($count) } { PLURAL($count, "wurde", "wurden") } nach der Bezeichnung zugeordnet.
update-pasted-in-order = Die Zeilen haben keine Bezeichnungen und wurden der Reihe nach eingefügt.
update-pasted-new = { ITEMS($count) } { PLURAL($count, "kam", "kamen") } hinzu: { $names }.
update-pasted-fields = { COUNT($count, "Feld kam", "Felder kamen") } hinzu: { $names }.
update-paste-unnamed-row = Zeile { $number } der kopierten Zellen hat keine Bezeichnung; daher wurde nichts eingefügt. Ergänzen Sie eine oder lassen Sie die Zeile weg.
update-paste-unnamed-column = Spalte { $number } der kopierten Zellen hat keine Überschrift; daher wurde nichts eingefügt. Ergänzen Sie eine oder lassen Sie die Spalte weg.
update-paste-not-shown = „{ $label }“ ist erfasst, in dieser Analyse aber zusammengefasst oder gruppiert; daher wurde nichts eingefügt. Fügen Sie die Zellen in einer Analyse ein, die es zeigt.
