## What the cells of finds hold

import-cell-negative = Zelle { $place } enthält { $text }, doch eine Anzahl kann nicht negativ sein. Korrigieren Sie den Wert, schreiben Sie „?“ für „nicht erfasst“ oder lassen Sie die Spalte weg.
import-text-in-cells = „{ $text }“ ({ $place } und { $count } weitere)
import-text-counted-as = „{ $text }“ ({ $place }) als { $number }
import-cells-words = Diese Wörter in Datenzellen zählen als je ein Fund: { $cells }.
import-cells-doubtful = Unsichere oder ungefähre Angaben werden gezählt; ihr Wortlaut bleibt als Notiz erhalten: { $cells }.
import-cells-dates = Die Tabellenkalkulation hat einige Anzahlen in Datumsangaben verwandelt, die als je ein Fund zählen: { $cells }.
import-cells-negative = Eine Anzahl kann nicht negativ sein; diese Werte werden daher als Codes für „nicht erfasst“ gelesen: { $cells }.
import-cells-undetermined = Als „nicht erfasst“ gelesen, kann aber „nicht vorhanden“ bedeuten: { $cells }.
import-cells-errors = Formeln mit einem Fehler gelten als nicht erfasst: { $cells }.
import-cells-codes = Als Anzahlen gelesen, aber weit höher als alle anderen und vielleicht Codes: { $cells }.
import-cells-unsaved = Die Datei enthält für { COUNT($count, "Formel", "Formeln") } kein Ergebnis, zuerst in { $place }; solche Zellen gelten als nicht erfasst. Öffnen Sie die Datei in Ihrer Tabellenkalkulation und speichern Sie sie erneut.
import-mark-opposed = { $marks } { PLURAL($count, "wird", "werden") } als „nicht vorhanden“ gelesen, weil die Tabelle auch { $others } verwendet.
import-mark-absent = { $marks } { PLURAL($count, "wird", "werden") } als „nicht vorhanden“ gelesen, weil die Tabelle weder leere Zellen noch Nullen hat.
import-mark-access = „-1“ wird als „vorhanden“ gelesen, denn so schreibt Access „ja“.
import-mark-unrecorded = { $marks } { PLURAL($count, "wird", "werden") } als „nicht erfasst“ gelesen, { PLURAL($count, "füllt", "füllen") } aber { $share } der Zellen ohne Fund. Ist „nicht vorhanden“ gemeint, so entginge der Analyse fast jedes Fehlen.
import-swap-marks = Umgekehrt lesen
import-read-text-as = „{ $text }“ als „{ $meaning ->
    [absent] nicht vorhanden
    [present] vorhanden
   *[unrecorded] nicht erfasst
}“ lesen
import-read-texts-as = Als „{ $meaning ->
    [absent] nicht vorhanden
    [present] vorhanden
   *[unrecorded] nicht erfasst
}“ lesen

## Decimal signs

import-decimal-example = „{ $text }“ in { $place } als { $number }
import-decimal-point = Andere Zellen haben einen Dezimalpunkt. Gelesen wird { $examples }.
import-decimal-comma = Andere Zellen haben ein Dezimalkomma. Gelesen wird { $examples }.
import-decimal-unsure = Ein Punkt oder Komma kann Dezimalstellen oder Tausender abtrennen. Gelesen wird { $examples }.
import-swap-decimal = Andersherum lesen

## Colours, and what is hidden or struck through

import-colour-read = Die Tabelle enthält weder Anzahlen noch Markierungen; daher { PLURAL($count, "gilt", "gelten") } { COUNT($count, "leere Zelle", "leere Zellen") } mit Füllfarbe ({ $places }) als { PLURAL($count, "Fund", "Funde") }, gleich in welcher Farbe.
import-colour-unread = Farben werden nicht gelesen; daher { PLURAL($count, "gilt", "gelten") } { COUNT($count, "leere Zelle", "leere Zellen") } mit Füllfarbe ({ $places }) als „nicht vorhanden“.
import-use-colour = Farbige Zellen als Funde lesen
import-hidden = Auch Daten, die im Blatt ausgeblendet oder weggefiltert sind, werden gelesen: { $lines }.
import-rows-and-columns = { $rows }; { $columns }
import-struck = Durchgestrichene Zellen werden wie alle anderen gelesen: { $places }.
import-leave-out = Weglassen

## Labels

import-dated-labels = Die Tabellenkalkulation hat offenbar einige Bezeichnungen in Datumsangaben verwandelt: { $labels }.
import-respell-date = „{ $text }“ als „{ $written }“ schreiben
import-alike-apart = Diese Bezeichnungen von { -dative-items } { $option ->
    [ignoreCase] unterscheiden sich nur in der Groß- und Kleinschreibung
    [mergeSimilar] sehen ähnlich aus
   *[mergeDoubtful] sind die sichere und die unsichere Form eines Namens
} und bleiben getrennt: { $labels }.
import-alike-merged = Zusammengefasst, weil sie { $option ->
    [ignoreCase] sich nur in der Groß- und Kleinschreibung unterscheiden
    [mergeSimilar] ähnlich aussehen
   *[mergeDoubtful] die sichere und die unsichere Form eines Namens sind
}: { $labels }.
import-merge = Zusammenfassen
import-duplicates = Doppelte Bezeichnungen von { -dative-items } werden durch eine Zahl in Klammern unterschieden: { $labels }.
import-duplicates-differ = Die Zeilen unterscheiden sich in { $column }.
import-duplicates-many = So viele Wiederholungen deuten auf eine zweite Tabelle hin oder auf Bezeichnungen, zu denen eine weitere Spalte gehört. Prüfen Sie das zuerst.
import-add-duplicates = Gleich bezeichnete addieren
import-label-rows-by-too = Zeilen auch nach { $column } benennen
import-unnamed-rows = Einige Zeilen enthalten Daten, aber keine Bezeichnung, und werden nach ihrer Position benannt: { $rows }.
import-unnamed-columns = Einige Spalten enthalten Daten, aber keine Bezeichnung, und werden nach ihrer Position benannt: { $columns }.
import-add-to-row-above = Jeweils zur Zeile darüber addieren

## Lines that lack something

import-uneven-lines = Die meisten Zeilen haben gleich viele Zellen, nicht aber { $rows }. Prüfen Sie, ob eine Zelle in die falsche Spalte gerutscht ist.
import-leave-lines-out = Diese Zeilen weglassen
import-incomplete-lines = { COUNT($count, "Zeile", "Zeilen") } ohne { -object } oder ohne { -attribute } { PLURAL($count, "wurde", "wurden") } übersprungen: { $rows }.
import-null-is-blank = { $words } { PLURAL($count, "wird", "werden") } als leere Zelle gelesen, wie Datenbanken sie schreiben.
import-orphan-lines = { COUNT($count, "Zeile", "Zeilen") } mit { -attribute }, aber ohne { -object } { PLURAL($count, "wurde", "wurden") } übersprungen. Eine leere Zelle kann „wie oben“ bedeuten.
import-fill-down = { -Object } aus der Zeile darüber übernehmen
import-blank-counts = Die Anzahl ist leer, was „nicht vorhanden“ bedeutet: { $rows }.
import-count-as-one = Als je einen Fund zählen
import-placeholders = { $labels } { PLURAL($count, "wird", "werden") } als Bezeichnung gelesen, { PLURAL($count, "kann", "können") } aber „nichts“ oder „nicht erfasst“ bedeuten.
import-several-in-one = Jeder dieser Einträge wird als { -ein-attribute } gelesen, scheint aber mehrere aufzuzählen: { $labels }.
import-split = Aufteilen
