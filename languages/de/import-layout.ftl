## Places in a sheet, as other messages name them

import-place-column = Spalte { $column }
# The column that Petrie adds to tables that it joins.
import-place-source = Spalte „{ import-name-source }“
import-place-headings = den Zwischenüberschriften
import-place-rows = { PLURAL($count, "Zeile", "Zeilen") } { $rows }
import-place-columns = { PLURAL($count, "Spalte", "Spalten") } { $columns }
import-place-on-sheet = „{ $sheet }“!{ $cells }
import-place-range-of-sheet = { $range } auf dem Blatt „{ $sheet }“

## Why a sheet gives no table

import-no-sheets = Die Arbeitsmappe hat keine Blätter. Wählen Sie eine andere Datei.
import-no-such-sheet = Es gibt kein Blatt „{ $sheet }“. Die Datei enthält { $sheets }.
import-sheet-empty = „{ $sheet }“ ist leer: Keine Zelle enthält etwas. Wählen Sie ein anderes Blatt oder eine andere Datei.
import-range-empty = Der Bereich { $range } ist leer. Wählen Sie die Zellen, in denen die Tabelle steht.
import-no-such-column = Es gibt keine Spalte { $column }: Das Blatt endet mit Spalte { $last }.
import-no-such-row = Es gibt keine Zeile { $row }: Das Blatt endet mit Zeile { $last }.
import-uneven-count-columns = Sind { -attributes } über mehrere Spalten aufgezählt, so gehört entweder zu jeder dieser Spalten eine Spalte mit der Anzahl oder zu keiner.
import-expand-transposed = In einer transponierten Tabelle lässt sich eine Kategorienspalte nicht aufteilen. Wählen Sie eines von beidem.
import-one-column = Die Tabelle hat nur eine Spalte. Bezeichnungen und Funde müssen in eigenen Spalten stehen, in einer Textdatei getrennt durch Komma, Semikolon, Tabulator, Leerzeichen oder |.
import-no-data-rows = Die Tabelle hat eine Kopfzeile, aber keine Datenzeilen. Prüfen Sie die Kopfzeile oder wählen Sie ein anderes Blatt.
import-no-data-columns = Keine Spalte enthält Anzahlen oder Markierungen. Wählen Sie die Spalten mit den Funden oder lesen Sie das Blatt als Fundliste.
import-no-finds = Die Tabelle enthält keine Funde: Jede Zelle ist leer, null oder nicht erfasst. Prüfen Sie das Blatt und welche Spalten als Funde gelesen werden.
import-no-table = Das Blatt enthält keine Tabelle.

## Several tables in one file

import-table-read = Gelesen wird die Tabelle in { $place }, nicht aber der Inhalt von { $others }.
import-other-table = Gelesen wird die Tabelle in { $place }, doch eine weitere steht in { $others }.
import-second-table = Nicht übernommen, da eine zweite Tabelle derselben Funde, in Anteilen oder Gewichten: { $places }.
import-joined = { $count } Tabellen werden als eine gelesen: { $names }.
import-joined-unlike = { import-joined } { -Attributes }, die in einer davon fehlen, gelten dort als nicht vorhanden.
import-not-joined = Nicht mit ihnen verbunden, da Kopie, Zusammenfassung oder andersartige Tabelle: { $places }.
import-nothing-to-join-new = Keine andere Tabelle ergänzt die Haupttabelle um weitere { -objects }; es gibt also nichts zu verbinden. Wählen Sie ein Blatt oder einen Bereich.
import-nothing-to-join-all = Keine andere Tabelle hat dieselben Spalten oder { -objects } wie die Haupttabelle; es gibt also nichts zu verbinden. Wählen Sie ein Blatt oder einen Bereich.
import-read-other = { $place } lesen
import-read-only = Nur { $place } lesen
import-join-them = Zu einer Tabelle verbinden
import-join-all = Alle passenden verbinden

## The ways to read a sheet

# These four complete “The sheet is read as …”.
import-layout-table = Tabelle mit { -den-objects } in den Zeilen
import-layout-turned = transponierte Tabelle mit { -den-objects } in den Spalten
import-layout-list = Fundliste mit einer Zeile je Fund
import-layout-listed = Aufzählung der { -attributes } { -jedes-object }
import-sheet-read-as = Das Blatt wird als { $layout } gelesen.
import-other-readings = Es lässt sich auch anders lesen.
import-other-layout = Es könnte auch eine { $layout } sein.
import-use-layout-table = Als Tabelle mit { -den-objects } in den Zeilen lesen
import-use-layout-turned = Als transponierte Tabelle lesen
import-use-layout-listed = Als Aufzählung der { -attributes } { -jedes-object } lesen
import-outcome = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $amounts }
import-outcome-lines = Einträge gezählt
import-outcome-sums = Summe aus { $columns }
import-outcome-labels = { -Items }: { $labels }
import-outcome-from = { -Items } aus { $source }: { $labels }

## The header and the labels

import-no-header = Es wurde keine Kopfzeile gefunden; Zeile { $row } wird daher als Datenzeile gelesen.
import-maybe-find = Zeile { $row } („{ $object }“, „{ $attribute }“) könnte eine Kopfzeile oder ein Fund sein und wird als Kopfzeile gelesen.
import-maybe-header = Zeile { $row } („{ $object }“, „{ $attribute }“) könnte eine Kopfzeile oder ein Fund sein und wird als Fund gelesen.
import-use-as-header = Als Kopfzeile lesen
import-use-as-find = Als Fund lesen
import-labels-from = Die Bezeichnungen stammen aus { $column }.
import-labels-unsure = Die Bezeichnungen stammen aus { $column }, doch auch { $other } könnte die Zeilen benennen.
import-labels-together = Die Zeilen werden nach { $columns } zusammen benannt.
import-labels-together-unsure = Die Zeilen werden nach { $columns } zusammen benannt, doch { $column } enthält Zahlen und könnte { -ein-attribute } sein.
import-labels-numeric = { $column } enthält Zahlen und liefert die Bezeichnungen, könnte aber { -ein-attribute } sein.
import-labels-none = Keine Spalte benennt die Zeilen; sie heißen daher nach ihrer Zeilennummer.
import-use-as-data = Als Daten lesen
import-label-by = Nach { $column } benennen

## Find lists

import-list-read = Das Blatt wird als Fundliste gelesen: Die { -objects } stehen in { $objects }, die { -attributes } in { $attributes }, und jede Zeile ist ein Fund.
import-list-read-counted = Das Blatt wird als Fundliste gelesen: Die { -objects } stehen in { $objects }, die { -attributes } in { $attributes } und die Anzahlen in { $counts }.
import-take-objects = { -Objects } aus { $columns } nehmen
import-take-attributes = { -Attributes } aus { $columns } nehmen
import-take-both = { -Objects } aus { $objects } und { -attributes } aus { $attributes } nehmen
import-take-counts = Anzahlen aus { $columns } nehmen
import-take-lines = Einträge zählen
import-take-sum = { $columns } zur Anzahl addieren
import-menu-size = { $objects } × { $attributes }
import-menu-total = { $total } insgesamt
import-list-same-columns = In einer Fundliste müssen { -objects } und { -attributes } in verschiedenen Spalten stehen, es sei denn, die { -objects } stehen als Überschriften über ihren Funden.
import-list-shared-labels = Zeilen mit gleicher Bezeichnung werden als { -ein-object } gelesen, obwohl sich manche in { $column } unterscheiden.
import-label-objects-by-too = { -Objects } auch nach { $column } benennen
import-listed-read = Jede Zeile wird als { -ein-object } gelesen; die { -attributes } sind in { $columns } aufgezählt.
import-listed-unsure = Ein Wort gilt in jeder Spalte als { AGREE("attribute", "derselbe", "dieselbe", "dasselbe") } { -attribute }.
import-keep-columns-apart = Wörter nach Spalten unterscheiden

## The columns of a table

import-one-data-column = Nur eine Spalte enthält Funde; eine Seriation braucht mehrere.
import-use-numbers-as-attributes = Zahlen als { -attributes } einer Fundliste lesen
import-mostly-decimals = Die meisten Fundspalten enthalten Dezimalzahlen. Das passt zu Anteilen oder Gewichten von Funden, nicht aber zu anderen Messwerten. Prüfen Sie das Blatt und die Spalten.

## What rows and columns were taken for. $lines names them, and $count is their number.

import-found-titles = Als Titel über der Tabelle nicht übernommen: { $lines }.
import-found-subheads = Als Teil der Kopfzeile nicht übernommen: { $lines }.
import-found-headings = Als { PLURAL($count, "Zwischenüberschrift", "Zwischenüberschriften") } gelesen: { $lines }.
import-found-repeated-header = Als Wiederholung der Kopfzeile nicht übernommen: { $lines }.
import-found-footnotes = Als { PLURAL($count, "Anmerkung", "Anmerkungen") } unter der Tabelle nicht übernommen: { $lines }.
import-found-left-out = Nicht übernommen: { $lines }.
import-found-words = Nicht übernommen, da dort Wörter und keine Funde stehen: { $lines }.
import-found-column-numbers = Als Nummern der Spalten gelesen: { $lines }.
import-found-totals = Als { PLURAL($count, "Summe", "Summen") } nicht übernommen: { $lines }.
import-found-totals-by-name = Dem Namen nach { PLURAL($count, "eine Summe", "Summen") } und daher nicht übernommen, obwohl die benachbarten Zeilen andere Summen ergeben: { $lines }.
import-found-chosen-totals = Als Daten gewählt, aber wie { PLURAL($count, "eine Summe", "Summen") } benannt: { $lines }.
import-found-sum-of-rows = Nicht übernommen, da dort die übrigen Zeilen addiert oder gezählt werden: { $lines }.
import-found-sum-of-columns = Nicht übernommen, da dort die übrigen Spalten addiert oder gezählt werden: { $lines }.
import-found-subtotal-rows = Als { PLURAL($count, "Zwischensumme", "Zwischensummen") } der benachbarten Zeilen nicht übernommen: { $lines }.
import-found-subtotal-columns = Als { PLURAL($count, "Zwischensumme", "Zwischensummen") } anderer Spalten nicht übernommen: { $lines }.
import-found-maybe-totals = Als Daten gelesen, aber vielleicht Summen oder Codes: { $lines }.
import-found-summary = Als Zusammenfassung unter der Summe nicht übernommen: { $lines }.
import-found-second-measure = Nicht übernommen, da nur ein Vermerk oder zweites Maß für Funde, die eine andere Spalte zählt: { $lines }.
import-found-weights = Als Gewichte oder Anteile von Funden, die andere Spalten zählen, nicht übernommen: { $lines }.
import-found-field-rows = Als { PLURAL($count, "Feld", "Felder") } zur Beschreibung der { -objects } gelesen: { $lines }.
import-found-named-like-fields = Als { -objects } gelesen, aber wie ein Geschlecht, eine Phase oder eine Tiefe benannt: { $lines }.
import-found-field = Als { PLURAL($count, "Feld", "Felder") } zur Beschreibung der { -objects } gelesen, nicht als Funde: { $lines }.
import-found-kept = Bleibt in der Fundliste, geht aber nicht in die Tabelle ein: { $lines }.
import-found-attribute-field = Als Beschreibung der { -attributes } gelesen, nicht als { -objects }: { $lines }.
import-found-doubtful-field = Vielleicht Funde, aber als Beschreibung der { -objects } gelesen, etwa als Tiefe oder Code: { $lines }.
import-found-negative-field = Als Beschreibung gelesen, weil einige Zellen negativ sind, was eine Anzahl nicht sein kann: { $lines }.
import-found-doubtful-data = Vielleicht Messwerte, Codes oder Summen, aber als Funde gelesen: { $lines }.
import-include-rows = Als Daten lesen
import-include-columns = Als Funde lesen
import-exclude-rows = Weglassen
import-exclude-columns = Nicht als Funde lesen
