## The name of an analysis that the user has not named

choose-name-by = Nach { $choices }
choose-name-without = ohne { $lines }
choose-name-lines = Zahl der Einträge
choose-branch-change = Das vorhandene Ergebnis gilt für „{ $before }“. Die Zeilen sind jetzt anders gruppiert: „{ $now }“.
choose-branch-stay = Wenn Sie in dieser Analyse fortfahren, werden die { -stages } neu gebildet. Ihre Namen bleiben beim früheren Lauf.

## What counts as a row, a column and an amount

choose-objects = Eine Zeile je
choose-attributes = Eine Spalte je
choose-cross = Kreuzen mit
choose-uncross = Nicht mit { $column } kreuzen
choose-measure = Maß
choose-lines = Zahl der Einträge
choose-as-recorded = { -Object } (nicht gruppiert)
choose-others = Eher ungeeignet
choose-group = Eine Zeile je „{ $field }“ bilden
choose-group-tip = Diese Analyse fasst die Zeilen mit gleichem Wert zusammen. Die erfasste Tabelle bleibt, wie sie ist.
choose-losses = Nicht übernommen
choose-least-measure = Mindestsumme von „{ $measure }“ je { -object }
choose-least-lines = Mindestzahl der Einträge je { -object }

## Lines that are left out

choose-skip = Einträge ausschließen
choose-skip-by = Ausschluss nach { $column }
choose-skip-end = Keine Einträge nach { $column } ausschließen

## A table that is added up

choose-sums-list = Diese Tabelle wird aus der Fundliste aufsummiert. Ergänzen und korrigieren Sie Funde dort.
choose-sums-table = Diese Tabelle wird aus den erfassten Zeilen aufsummiert. Um Funde zu ergänzen oder zu korrigieren, heben Sie links die Gruppierung auf.
choose-tip-menu = Mit einem Rechtsklick lassen sich { -attributes } zusammenfassen, Zeilen und Spalten ausschließen oder Funde ignorieren.
choose-tip-copy = Sie können die Tabelle nach Excel kopieren.

## Coming back to rows that the analysis had before

choose-branch-return = Diese Zeilen hatte die Analyse schon einmal. Wenn Sie darin fortfahren, erhalten die { -stages } wieder ihre damaligen Namen.
