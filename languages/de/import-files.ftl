## Files that cannot be read

import-file-empty = Die Datei ist leer (0 Byte). Speichern Sie die Tabelle noch einmal und wählen Sie die neue Datei.
import-file-binary = Die Datei ist keine Tabelle: Sie enthält Binärdaten. Speichern Sie sie in Ihrer Tabellenkalkulation als .xlsx oder .csv.
import-no-spreadsheet = Die Datei ist { $kind ->
    [pdf] ein PDF-Dokument
    [picture] ein Bild
    [database] eine Datenbank (ein Petrie-Projekt muss auf .petrie enden)
    [archive] ein komprimiertes Archiv
    [document] ein Textdokument
   *[markup] eine Webseite oder XML-Datei
} und keine Tabelle. Speichern Sie die Tabelle als .xlsx oder .csv und wählen Sie diese Datei.
import-no-workbook = Die Datei ist { $kind ->
    [word] ein Word-Dokument
   *[zip] ein ZIP-Archiv
} und keine Arbeitsmappe. Wählen Sie die Arbeitsmappe, die die Tabelle enthält.
import-misnamed-workbook = Die Datei endet auf .{ $extension }, ist aber eine Arbeitsmappe oder ein Archiv. Ändern Sie die Endung in .{ $proper } und versuchen Sie es erneut.
import-misnamed-text = Die Datei endet auf .{ $extension }, ist aber keine Arbeitsmappe. Falls sie eine Tabelle als Text enthält, ändern Sie die Endung in .csv; andernfalls ist sie beschädigt.
import-workbook-damaged = Die Arbeitsmappe ist beschädigt oder unvollständig. Öffnen Sie sie in Ihrer Tabellenkalkulation und speichern Sie sie erneut, oder besorgen Sie eine neue Kopie.
import-workbook-protected = Die Arbeitsmappe ist durch ein Kennwort geschützt. Öffnen Sie sie in Ihrer Tabellenkalkulation und speichern Sie eine Kopie ohne Kennwort.
import-too-large = Die Datei ist zu groß: Sie umfasst mindestens { $count } { $kind ->
    [fileSize] MB
    [unpackedSize] MB in entpackter Form
    [rows] Zeilen
    [columns] Spalten
    [objects] { -objects }
    [attributes] { -attributes }
   *[cells] Zellen
}, die Obergrenze liegt bei { $limit }. Speichern Sie nur die Tabelle, die Sie analysieren möchten, als neue Datei.
import-sheet-too-large = „{ $sheet }“ umfasst mehr als { $limit } Zellen. Kopieren Sie die Bezeichnungen und die Felder in eine eigene Datei.

## Text files

import-encoding-unknown = „{ $encoding }“ ist keine bekannte Zeichenkodierung. Versuchen Sie utf-8, utf-16le, windows-1252 oder windows-1250.
import-encoding-guessed = Die Datei gibt nicht an, wie ihre Buchstaben gespeichert sind. Als Zeichenkodierung wird { $encoding } vermutet; das ergibt { $examples }. Falls das falsch aussieht, wählen Sie eine andere Kodierung.
import-use-encoding = Als { $encoding } lesen: ergibt „{ $example }“
import-broken-character = Die Datei ist in UTF-8 kodiert, doch Zeile { $line } enthält ein defektes Zeichen, das als � erscheint. Korrigieren Sie diese Bezeichnung.
import-quote-unclosed = Ein Anführungszeichen in Zeile { $line } wird nicht geschlossen; die Datei ist vielleicht unvollständig. Korrigieren Sie die Zeile oder speichern Sie die Datei erneut.
import-quote-stray = In Zeile { $line } steht ein Anführungszeichen mitten in einer Zelle. Prüfen Sie, ob ihre Bezeichnungen richtig gelesen wurden.
import-last-line-short = Die letzte Zeile ({ $line }) ist kürzer als die übrigen; die Datei ist vielleicht unvollständig.

## Projects of CombiTab

import-json-damaged = Die JSON-Datei ist beschädigt oder unvollständig. Speichern Sie sie erneut mit dem Programm, das sie erzeugt hat.
import-json-foreign = Die Datei enthält JSON, ist aber kein CombiTab-Projekt. Speichern Sie die Tabelle als .xlsx oder .csv und wählen Sie diese Datei.
import-combitab-dropped = Diese Einträge des CombiTab-Projekts werden nicht übernommen: { $entries }.
# Contexts and types are CombiTab’s own terms.
import-combitab-unreadable = Das CombiTab-Projekt lässt sich nicht lesen: { $cause ->
    [mismatch] Seine Matrix passt nicht zu seinen Kontexten und Typen
   *[entry] „{ $entry }“ ist nicht so aufgebaut wie in CombiTab 1 oder 2
}. Exportieren Sie die Tabelle stattdessen aus CombiTab als .csv.

## Names and notes that the importer makes up. They become the user’s own text.

import-name-clipboard = Zwischenablage
import-name-table = Tabelle { $number }
import-name-row = Zeile { $row }
import-name-column = Spalte { $column }
import-name-section = Abschnitt
import-name-number = Nummer
import-name-source = Quelltabelle
import-name-object = { -Object }
import-name-context = Kontext
import-name-context-type = Kontextart
import-name-area = Areal
import-name-colour = Farbe
import-name-symbol = Symbol
import-name-name = Name
import-note-written-as = In der Vorlage „{ $text }“
import-note-combitab = { $entry ->
    [isIndexType] Leittyp
    [isFixed] In CombiTab fixiert
    [fragmentation] Fragmentierung: { $text }
    [countMin] Mindestens { $text }
    [countMax] Höchstens { $text }
    [inventoryNumbers] Inv.-Nr.: { $text }
   *[certainty] Sicherheit: { $text }
}

## Files of stratigraphic relations

# The formats complete “The file is …” and “The file is read as …”.
harris-format-composer = eine Matrix aus Harris Matrix Composer
harris-format-composer-csv = eine CSV-Datei aus Harris Matrix Composer
harris-format-field-desktop = eine CSV-Datei aus Field Desktop
harris-format-list = eine Liste aus BASP, ArchEd oder Stratify
harris-format-pairs = eine Tabelle von Paaren
# The sources begin a sentence that goes on to say which of the two is older.
harris-source-above = „{ $later }“ liegt über „{ $earlier }“
harris-source-later = „{ $later }“ ist jünger als „{ $earlier }“
harris-source-record = Im Datensatz von „{ $unit }“ steht „{ $other }“ unter „{ $heading }“
harris-source-row = In Zeile { $row } steht „{ $unit }“ unter „{ $heading }“
harris-damaged = Die .hmcx-Datei ist beschädigt oder enthält keine Matrix. Speichern Sie sie in Harris Matrix Composer erneut.
harris-no-relation = Die Datei wird als { $format } gelesen, enthält aber keine Beziehung.
harris-no-relation-explained = { harris-no-relation } { $warnings }
harris-half-pair = Zeile { $row } der Beziehungen nennt nur { -einen-object }. Ergänzen oder entfernen Sie die Zeile.
harris-columns-unused = Die Spalten EARLIER und LATER, die bei { COUNT($count, "Einheit", "Einheiten") } ausgefüllt sind, werden nicht übernommen, weil ihre Richtung unklar ist. Importieren Sie die .hmcx-Datei, um sie zu nutzen.
# Name only headings that projects/import/harris knows.
harris-no-columns = Eine Tabelle von Beziehungen braucht zwei Spalten mit den Überschriften „älter“ und „jünger“ (oder „früher“ und „später“) und je Zeile ein Paar von Bezeichnungen, oder eine Spalte der Einheiten neben Spalten wie „liegt über“ und „geschnitten von“. Petrie liest auch .lst- und .hmcx-Dateien sowie die CSV-Dateien von Harris Matrix Composer und Field Desktop.

## Calibration curves

# The cause is one of the clauses below.
curve-refused = „{ $file }“ ist keine Kalibrationskurve: { $cause }. { $advice }
curve-bad-line = Zeile { $line } besteht nicht aus cal BP, Radiokarbonalter und dessen Fehler
curve-bad-length = Die Datei hat { COUNT($count, "Zeile", "Zeilen") } mit Zahlen, die Standardkurven haben etwa 10.000
curve-unordered = Die Kalenderjahre sind nicht geordnet
curve-gap = Ein Teil der Jahre fehlt
curve-bad-ages = Die zweite Spalte enthält nicht die Radiokarbonalter zur ersten
