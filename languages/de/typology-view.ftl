## Merging

typology-merge-with = Zusammenfassen mit…
typology-merge-selected = { ATTRIBUTES($count) } zusammenfassen…
typology-merge-title = { -Attributes } zusammenfassen
typology-merge-about = Diese Analyse fasst { $labels } zusammen. Die erfassten Daten bleiben unverändert, und Sie können die Zusammenfassung jederzeit auflösen.
typology-merge-choose = Kreuzen Sie an, was mit „{ $label }“ zusammengefasst werden soll.
typology-merge-left-out = Aus dieser Analyse ausgeschlossen und daher nicht mitgezählt: { $labels }.
typology-search = { -Attributes } durchsuchen
typology-name = Neuer Name
typology-merge = Zusammenfassen
typology-take-back-merge = Zusammenfassung auflösen
typology-take-back-variant = Variante auflösen
typology-take-back-several = { $count } Zusammenfassungen oder Varianten auflösen

## Variants

typology-move = Einer Variante zuordnen…
typology-move-title = Einer Variante zuordnen
typology-move-about = Diese Analyse zählt „{ $label }“ in { $objects } als Variante mit eigener Spalte. Die erfassten Daten bleiben unverändert.
typology-variant = Variante
typology-new-variant = Eine neue Variante
typology-variant-name = { $label }, Variante
typology-move-apply = Zuordnen

## Reasons

typology-reason = Begründung für den Bericht
typology-reason-left-out = Begründung des Ausschlusses
typology-reason-optional = Optional

## What a row or column is made of

typology-made-by-merge = In dieser Analyse zusammengefasst aus { $labels }.
typology-made-as-variant = In dieser Analyse eine Variante von „{ $label }“, belegt in { $objects }.
typology-has-variants = Diese Analyse zählt einige der Funde als { $labels }.
typology-made-of-columns = Gebildet aus { $columns } in der Fundliste.
typology-part-of = Gehört zu { $labels }.
typology-made-by-grouping = Nach „{ $field }“ gruppiert, mit Funden aus { $labels }.
typology-inherits-years = Von dort übernommene Datierung: { $years }.
typology-inherits-early = Die Frühmarke ist von dort übernommen.
typology-inherits-late = Die Spätmarke ist von dort übernommen.

## Grouping, and the find list

typology-group = Zeilen danach gruppieren
typology-group-tip = In dieser Analyse zählen Zeilen mit demselben Wert als eine. Die erfassten Daten bleiben unverändert.
typology-ungroup = Gruppierung aufheben
typology-show-lines = Einträge der Fundliste zeigen

## The list of decisions

typology-decisions = Typologie und ignorierte Funde
typology-none = Mit einem Rechtsklick auf eine Spalte oder Zelle können Sie in dieser Analyse { -attributes } zusammenfassen, eine Variante abtrennen oder einen Fund ignorieren.
typology-merges = Zusammenfassungen
typology-variants = Varianten
typology-variant-of = { $label } in { $objects }
typology-take-back = Zurücknehmen: { $label }
typology-by-category = Nach Kategorie zusammenfassen
typology-by-category-tip = Jede Kategorie wird zu einer Spalte, anstelle der bisherigen Zusammenfassungen
typology-read = Typologie aus Datei lesen…
typology-read-tip = Zwei Spalten: { -attribute } und Name, unter dem gezählt wird
typology-write = Typologie in Datei schreiben…
typology-copy = Typologie kopieren nach
typology-copy-tip = Sie ersetzt die Zusammenfassungen und Varianten jener Analyse
typology-copied = „{ $name }“ hat jetzt diese Typologie.
typology-from-file = Typologie aus { $fileName }
typology-file-outcome = Diese Analyse hat dann { ATTRIBUTES($after) } statt { $before }.
typology-file-replaces = Die Datei ersetzt { COUNT($count, "bisherige Zusammenfassung", "bisherige Zusammenfassungen") }.
typology-file-matches = Alle Namen der Datei wurden gefunden.
typology-file-apply = Typologie übernehmen

## Ignored finds

ignore-finds = { PLURAL($count, "Diesen Fund", "Diese Funde") } ignorieren
ignore-tip = Für ein Altstück oder einen verlagerten Fund. Er bleibt erfasst und erscheint als hohles Zeichen.
ignore-heed = { PLURAL($count, "Fund", "Funde") } wieder zählen
ignore-here = Diese Analyse ignoriert hier { COUNT($count, "Fund", "Funde") }.
ignore-heading = Ignorierte Funde
ignore-cell = { $content }, in dieser Analyse ignoriert
ignore-cell-partly = { $content }, daneben ein ignorierter Fund
ignore-legend = In der Analyse ignorierter Fund
