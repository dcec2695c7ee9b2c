format-docx = Rapport pour Word

## Headings

chapter-verdict = Résultat
chapter-figures = Figures
chapter-appendix = Annexes
chapter-date-evidence = Les datations en détail

## Captions. Word goes on counting a sequence only if its name is the one that Word itself uses in the language.

chapter-figure = Figure
chapter-table = Tableau
chapter-continued = { $name }, suite des colonnes
chapter-lines = { -items }
chapter-misfits = Ce qui s’accorde mal avec l’ordre
chapter-left-out = La figure « { $title } » est omise. { $why }
