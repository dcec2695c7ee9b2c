format-docx = Bericht für Word

## Headings

chapter-verdict = Ergebnis
chapter-figures = Abbildungen
chapter-appendix = Anhang
chapter-date-evidence = Die Datierungen im Einzelnen

## Captions. Word goes on counting a sequence only if its name is the one that Word itself uses in the language.

chapter-figure = Abbildung
chapter-table = Tabelle
chapter-continued = { $name }, weitere Spalten
chapter-lines = { -items }
chapter-misfits = Was schlecht in die Abfolge passt
chapter-left-out = Die Abbildung „{ $title }“ entfällt. { $why }
