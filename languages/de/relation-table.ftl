## Relations from any table: what its columns mean

relation-table-format = eine Tabelle von Einheiten und ihren Beziehungen
relation-table-sheet = Blatt
relation-table-unit = Spalte mit der Einheit
relation-table-choose = Bitte wählen …
relation-table-earlier = Die Einheit liegt über diesen
relation-table-later = Die Einheit liegt unter diesen
relation-table-same = Die Einheit ist gleichzeitig
relation-table-ignore = Nicht verwenden
relation-table-line-earlier = „{ $unit }“ ist jünger als „{ $other }“.
relation-table-line-later = „{ $unit }“ ist älter als „{ $other }“.
relation-table-line-same = „{ $unit }“ ist gleichzeitig mit „{ $other }“.
relation-table-others = { COUNT($count, "weitere Spalte", "weitere Spalten") }
relation-table-unsure = Eine Überschrift wie „über“ ist je nach Dokumentation in der einen oder der anderen Richtung gemeint. Wählen Sie, was bei Ihnen gilt, und prüfen Sie den Satz daneben.
relation-table-say = Wählen Sie die Spalte mit der Einheit, und geben Sie für mindestens eine weitere Spalte an, wie die Einheit zu den dort genannten liegt.

## The command

relation-table-column-read = Spalte { $column }: { $line }
relation-table-ignored = Nicht als Beziehungen gelesen: { $columns }.
relation-table-one-sheet = Nur das Blatt { $sheet } wird gelesen.
relation-table-no-column = Es gibt keine Spalte „{ $name }“. Die Spalten sind { $all }.
relation-table-give-sense = Bei { $columns } ist die Richtung nicht eindeutig. Geben Sie --relation-column "{ $heading }=later" an, wenn die Spalte Einheiten nennt, die jünger sind als die der Zeile (also darüber liegen), "{ $heading }=earlier", wenn sie älter sind, oder "{ $heading }=ignore"; für jede solche Spalte einmal.
relation-table-give-unit = Es ist nicht klar, welche Spalte die Einheit jeder Zeile nennt. Geben Sie --relation-column "NAME=unit" an, mit ihrer Überschrift oder ihrem Buchstaben.
relation-table-give-columns = { harris-no-columns } Bei anderen Überschriften geben Sie an, was die Spalten enthalten, etwa --relation-column A=unit --relation-column B=earlier.
relation-table-needs-file = --relation-column beschreibt die Datei von --relations. Geben Sie auch diese an.
