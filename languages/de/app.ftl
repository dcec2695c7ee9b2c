## Menus. An & marks the letter that opens one.

menu-file = &Datei
menu-edit = &Bearbeiten
menu-view = &Ansicht
menu-analysis = Anal&yse
menu-help = &Hilfe
menu-recent = Zuletzt geöffnet
menu-language = Sprache (Language)
menu-language-system = Wie das System
menu-appearance = Erscheinungsbild
menu-theme-system = Wie das System
menu-theme-light = Hell
menu-theme-dark = Dunkel
menu-action-newTable = Neue Tabelle
menu-action-open = Öffnen…
menu-action-import = Tabelle importieren…
menu-action-save = Speichern
menu-action-saveAs = Speichern unter…
menu-action-export = Exportieren…
menu-action-print = Abbildung drucken…
menu-action-close = Projekt schließen
menu-action-undo = Rückgängig
menu-action-redo = Wiederholen
menu-action-table = Tabelle
menu-action-stages = { -Stages }
menu-action-dating = Datierung
menu-action-checks = Prüfung
menu-action-chart = Abbildungen
menu-action-analyze = Analysieren
menu-action-settings = Einstellungen der Analyse…
menu-action-analyses = Analysen…
menu-action-manual = Petrie-Handbuch
menu-action-about = Über Petrie
menu-role-cut = Ausschneiden
menu-role-copy = Kopieren
menu-role-paste = Einfügen
menu-role-selectAll = Alles auswählen
menu-role-quit = Beenden
menu-role-zoomIn = Vergrößern
menu-role-zoomOut = Verkleinern
menu-role-resetZoom = Originalgröße
menu-role-togglefullscreen = Vollbild
menu-role-services = Dienste
menu-role-hide = Petrie ausblenden
menu-role-hideOthers = Andere ausblenden
menu-role-unhide = Alle einblenden
menu-role-windowMenu = Fenster
menu-role-minimize = Im Dock ablegen
menu-role-zoom = Zoomen
menu-role-front = Alle nach vorne bringen

## Files

app-all-files = Alle Dateien
app-projects = Petrie-Projekt
app-spreadsheets = Tabellendateien
app-harris-files = Harris-Matrizen und Tabellendateien
app-curves = Kalibrationskurven
app-untitled = Unbenannt
app-name-table = geordnete Tabelle
app-name-results = Ergebnisse
app-name-report = Bericht
app-name-concordance = Konkordanz
app-file-exists = „{ $name }“ gibt es schon. Wählen Sie die Datei in der Liste, um sie zu ersetzen, oder nehmen Sie einen anderen Namen.
app-exporting = { $name } wird exportiert
app-too-many-pages = Die Abbildung umfasst { $count } Seiten. Passen Sie sie auf eine Seite ein oder exportieren und drucken Sie sie als PDF.
app-no-import = Es wird gerade keine Datei importiert. Wählen Sie die Tabellendatei noch einmal.

## Opening and saving

app-no-project = Es ist kein Projekt geöffnet. Importieren Sie zuerst eine Tabelle oder öffnen Sie ein Projekt.
app-still-opening = „{ $name }“ wird noch geöffnet…
app-already-open = „{ $name }“ ist schon geöffnet.
app-unreachable = „{ $name }“ ist nicht erreichbar. Verbinden Sie das Laufwerk oder den Netzwerkordner oder verwenden Sie „Öffnen“, falls die Datei verschoben wurde.
app-moved = „{ $name }“ wurde verschoben, umbenannt oder gelöscht. Suchen Sie mit „Öffnen“ danach.
app-project-gone = Dieses Projekt ist nicht mehr da. Suchen Sie mit „Öffnen“ danach.
app-unsaved-project = { COUNT($objects, "Zeile", "Zeilen") } · { $when }
app-unreadable-project = Unlesbares Projekt
app-saved-as-you-go = Jede Änderung wird sofort gespeichert.
app-all-saved = Alles ist gespeichert.
app-still-unsaved = Auch der neue Versuch zu speichern ist gescheitert.
app-unsaved = Ihre letzten Änderungen sind nicht gespeichert.
app-unsaved-detail = Sie ließen sich in keine Datei schreiben. Gehen Sie zurück und legen Sie sie mit „Speichern unter“ auf einem anderen Datenträger ab.
app-go-back = Zurück
app-lose-changes = Änderungen verwerfen
app-stale-edit = Die Änderung bezog sich auf einen früheren Stand des Projekts und wird nicht übernommen.

## The app's processes

app-go-on-working = Sie können weiterarbeiten oder abbrechen.
app-cancelled = { $task ->
    [import] Der Import
    [analysis] Die Analyse
    [export] Der Export
   *[saving] Das Speichern
} wurde abgebrochen.
app-process-stopped = { $task ->
    [import] Der Import
    [analysis] Die Analyse
    [export] Der Export
   *[saving] Das Speichern
} ist unerwartet stehen geblieben, vielleicht aus Speichermangel. Ihr Projekt ist unversehrt, und Sie können es erneut versuchen.
app-window-restarted = Das Fenster ist unerwartet stehen geblieben und wurde neu gestartet. Ihre Arbeit ist unverändert.
app-foreign-request = Die Anfrage kam nicht aus dem Fenster von Petrie.
app-bad-request = Die Anfrage wurde abgelehnt, weil ein Wert unzulässig ist: { $detail }.

## Help

about-petrie = Seriation für die Archäologie, benannt nach Flinders Petrie, der als Erster Gräber nach ihren Beigaben ordnete. Petrie ist freie Software unter der MIT-Lizenz und greift nie auf das Netz zu.
about-how-to-cite = Zitiervorschlag
about-citation = Petrie { $version }, Software für die archäologische Seriation (MIT-Lizenz), nach { $paper }
about-typefaces = Die Schriften sind Noto Sans und Noto Sans SC, unter der SIL Open Font Licence.
manual-title = Petrie-Handbuch
manual-pages = Seiten des Handbuchs
manual-in-english = Diese Seite gibt es nur auf Englisch. Die Fachbegriffe stehen unter „Sprachen und Glossar“.
manual-part-jobs = Schritt für Schritt
manual-part-general = Allgemeines
manual-page-walk-through = Die erste Abbildung
manual-page-cemetery = Ein Gräberfeld gliedern
manual-page-town = Stadtschichten datieren
manual-page-import = Eine Tabelle importieren
manual-page-editing = Funde berichtigen
manual-page-records = Gruppieren, zusammenfassen
manual-page-analyses = Die Auswahl treffen
manual-page-verdict = Das Ergebnis lesen
manual-page-strands = Frauen, Männer, Regionen
manual-page-chronology = Eigene Stufen festlegen
manual-page-placing = Neufunde datieren
manual-page-knowledge = Früh und spät markieren
manual-page-stratigraphy = Stratigraphie eingeben
manual-page-dates = Datierungen eingeben
manual-page-years = Kalenderjahre schätzen
manual-page-checks = Die Abfolge prüfen
manual-page-comparing = Chronologien vergleichen
manual-page-charts = Abbildungen gestalten
manual-page-plate = Zeichnungen und Typentafel
manual-page-exports = Export: Word, Excel, GIS
manual-page-saving = Speichern, wiederherstellen
manual-page-languages = Sprachen und Glossar
manual-page-method = Die Methode
