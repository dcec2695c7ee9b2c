format-docx = Report for Word

## Headings

chapter-verdict = Result
chapter-figures = Figures
chapter-appendix = Appendix
chapter-date-evidence = The dates in detail

## Captions. Word goes on counting a sequence only if its name is the one that Word itself uses in the language.

chapter-figure = Figure
chapter-table = Table
chapter-continued = { $name }, further columns
chapter-lines = { -items }
chapter-misfits = What fits the order badly
chapter-left-out = The figure “{ $title }” is left out. { $why }
