## The start screen

start-lead = Von der Grabungstabelle zur Abfolge, ihrer Gliederung in { -stages } und einer druckreifen Abbildung.
start-walk-through = Die Einführung in fünf Minuten lesen
start-unsaved = Ungespeicherte Arbeit
start-unsaved-heading = Arbeit, die in keiner Datei gespeichert wurde
start-recover = Wiederherstellen
start-discard = Verwerfen…
start-discard-title = { $title } verwerfen?
start-discard-warning = Das Projekt wurde nie in einer Datei gespeichert und lässt sich daher nicht zurückholen.
start-keep = Behalten
start-discard-for-good = Endgültig verwerfen
start-drop = Ziehen Sie eine Tabellendatei hierher
# No project is open, so graves and types are only examples.
start-formats = Excel, OpenDocument oder CSV: eine Tabelle der Gräber und Typen oder eine Fundliste.
start-import = Tabelle importieren…
start-new = Neue Tabelle
start-open = Projekt öffnen…
start-recent = Zuletzt verwendet
start-in-folder = in { $folder }
start-no-recent = Hier erscheinen die Projekte, die Sie speichern oder öffnen.
start-examples = Beispiele

## The header, which has little room

shell-close = Projekt schließen
shell-title = Projekttitel
# What Undo calls it
shell-rename = Projekt umbenennen
shell-saving = Wird gespeichert…
shell-saving-to = Wird in { $file } gespeichert…
shell-saved-in = Gespeichert in { $file }
shell-not-saved = Nicht gespeichert
shell-save-to-file = In Datei speichern…
shell-views = Ansichten
shell-view-table = Tabelle
shell-view-stages = { -Stages }
shell-view-dating = Datierung
shell-view-checks = Prüfung
shell-view-chart = Abbildungen
shell-question-table = Was wurde gefunden, und was geht in diese Analyse ein?
shell-question-stages = Wie ist die Abfolge, und wo grenze ich die { -stages } ab?
shell-question-dating = Was weiß ich aus anderer Quelle, und welche Jahre folgen daraus?
shell-question-checks = Kann ich dem Ergebnis trauen?
shell-question-chart = Was kommt in die Publikation?
shell-undo = Rückgängig
shell-redo = Wiederholen
shell-settings = Einstellungen
shell-analyze = Analysieren
shell-dismiss = Meldung schließen

## When saving fails

shell-retry-waiting = Sie können weiterarbeiten.
shell-retry-automatic = Petrie versucht es auch von selbst weiter.
shell-retry-manual = Beheben Sie das und versuchen Sie es erneut, oder sichern Sie Ihre Arbeit in einer neuen Datei.
shell-retry-never = Sichern Sie Ihre Arbeit mit „Speichern unter“ in einer neuen Datei.
shell-kept-meanwhile = Ihre Änderungen werden so lange auf diesem Computer aufbewahrt.
shell-try-again = Erneut versuchen
shell-save-as = Speichern unter…

## The status bar

status-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
status-stages = { STAGES($count) }
status-stages-by-presence = { STAGES($count) }, nach Vorkommen
status-stages-by-counts = { STAGES($count) }, nach Anzahlen
status-out-of-date = Ergebnis veraltet
status-analyze-by-presence = „Analysieren“ ordnet nach Vorkommen
status-analyze-by-counts = „Analysieren“ ordnet nach Anzahlen
status-exporting = { $doing }…
status-exporting-page = { $doing }, Seite { $page } von { $pages }
status-pages-exported = Exportierte Seiten
status-export-running = Export läuft
status-cancel-export = Export abbrechen
status-assessing = Sicherheit wird ermittelt
status-assessed = Ermittlung der Sicherheit
status-starting = Analyse beginnt…
status-finding-blocks = Blöcke werden gesucht, Runde { $round }
status-ordering = Abfolge wird gesucht, Runde { $round }
status-analysis-running = Analyse läuft

## Controls and lists, wherever they stand

ui-scrolling = { $label }, scrollbar
ui-show-more = Mehr anzeigen (noch { $count })
ui-and-more = und { $count } weitere
ui-not-changed = Nicht geändert. { $reason }
