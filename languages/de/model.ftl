## Analyses and runs

model-unnamed-analysis = Alle { -objects }
model-full-title = { $title } – { $name }
model-no-result = Das Projekt enthält noch kein Ergebnis. Analysieren Sie es zuerst.
model-no-result-in = Die Analyse „{ $name }“ hat noch kein Ergebnis. Führen Sie sie zuerst aus.
model-run-damaged = Ein Lauf in diesem Projekt ist beschädigt. Löschen Sie ihn aus der Liste der Läufe.
# What an annotation was attached to.
model-on-stage = { TITLED(-Stage, $name) }
model-on-strand = Serie { $name }

## Settings, as a list

model-settings = { $changed }, Zufallsstartwert { $seed }
model-default-settings = Voreinstellungen, Zufallsstartwert { $seed }
model-setting = { $name } = { $value }
# A setting's value, as the command line spells it. The names of published methods and functions stay.
model-choice = { $value ->
    [compact] kompakt
    [counts] Anzahlen
    [majority] Mehrheit
    [permutation] Permutation
    [ca] KA
    [topological] topologisch
    [quasi-random] quasi-zufällig
    [early] früh
    [final] endgültig
   *[other] { $value }
}
model-setting-method = Verfahren
model-setting-order = Abfolge
model-setting-values = Werte
model-setting-stages = { -stages }
model-setting-groups = Gruppen
model-setting-min-stage-size = Mindestgröße der { -stages }
model-setting-strands = Parallelserien
model-setting-strand-field = Feld der Serien
model-setting-fit-dates = mit Datierungen
model-setting-min-stages = Mindestzahl der { -stages }
model-setting-max-stages = Höchstzahl der { -stages }
model-setting-min-groups = Mindestzahl der Gruppen
model-setting-max-groups = Höchstzahl der Gruppen
model-setting-blocks-fitness = Fitnessfunktion von BLOCKS
model-setting-halt-percent = Abbruchschwelle in Prozent
model-setting-order-mutations = Mutationen der Abfolge
model-setting-order-fitness = Fitnessfunktion der Abfolge
model-setting-alternation = Generationen bis zum Wechsel
model-setting-simultaneous = gleichzeitige Evolution
model-setting-population = Population
model-setting-generations = Generationen
model-setting-crossover-rate = Kreuzungsrate
model-setting-mutation-rate = Mutationsrate
model-setting-kernel-rule = Regel der Übersichtstabelle
model-setting-periods = Perioden

## What a table holds

model-contents-marks = { COUNT($filled, "belegte Zelle", "belegte Zellen") }
model-contents-pieces = { COUNT($total, "Stück", "Stücke") } in { COUNT($filled, "belegten Zelle", "belegten Zellen") }
model-contents-amounts = { COUNT($filled, "belegte Zelle", "belegte Zellen") } mit der Summe { $total }
model-total-marks = { -Attributes }
model-total-pieces = Stücke
model-total-amounts = Summe
model-by-presence = Vorkommen und Fehlen
model-by-counts = Anzahlen

## Stratigraphy and dates

model-circle = Die Beziehungen bilden einen Kreis: { $chain }, jeweils vom Älteren zum Jüngeren. Entfernen Sie eine davon oder kehren Sie sie um.
model-same-time = { $names } sind gleichzeitig und können daher nicht aufeinander folgen. Entfernen Sie eine der Beziehungen.
model-curve-source = Die Standardkurven, z. B. intcal20.14c, gibt es kostenlos auf intcal.org und mit OxCal.

## A filter

filter-condition = { $name } = { $values }
filter-or = { $before } oder { $value }
filter-blank = (leer)
filter-nothing = (nichts)
filter-deleted-field = (gelöschtes Feld)
filter-per-object = mindestens { ATTRIBUTES($count) } je { -object }
filter-per-attribute = { -jeder-attribute } in mindestens { OBJECTS($count, "dative") }
filter-least-sum = Summe je { -object } mindestens { $sum }

## Why a row or column takes no part. These stand beside nouns of any gender and number.

filter-reason-hand = von Hand ausgeschlossen
filter-reason-passive = passiv
filter-reason-field = durch ein Feld ausgeschlossen
filter-reason-few = zu wenige belegte Zellen
filter-reason-small = zu geringe Stückzahl
filter-reason-elsewhere = leer nach den übrigen Ausschlüssen
filter-reason-empty = leer

## Typed numbers

number-unread = „{ $text }“ ist keine Zahl.
number-needed = Der Wert muss eine Zahl sein.
number-not-whole = Der Wert muss eine ganze Zahl sein.
number-at-least = Der Wert muss mindestens { $limit } sein.
number-more-than = Der Wert muss größer als { $limit } sein.
number-at-most = Der Wert darf höchstens { $limit } sein.
number-less-than = Der Wert muss kleiner als { $limit } sein.
number-ambiguous = Punkt oder Komma können Dezimalstellen oder Tausender abtrennen. Gelesen wurde { $readings }. Falls Sie { $otherWay } meinten, geben Sie es so ein.
number-read-as = „{ $text }“ als { $number }

## What can be exported

format-svg = SVG-Zeichnung mit bearbeitbarem Text
format-pdf = PDF mit eingebetteten Schriften
format-png = PNG-Bild
format-xlsx = Excel-Arbeitsmappe
format-csv = Die geordnete Tabelle als CSV
format-json = Das Ergebnis als JSON
format-html = Bericht mit Abbildungen und Methodenabsatz
format-oxcal = OxCal-Modell, mit { -den-stages } als „Phase“

## The examples. They are described before a project is open, so in their own nouns.

example-munsingen = Münsingen-Rain
example-munsingen-credit = 59 latènezeitliche Gräber × 70 Typen, nach F. R. Hodson (1968) in der Fassung von D. G. Kendall (1971). Nummeriert nach ihrem Rang in Hodsons Abfolge.
example-mixed = Fiktives Gräberfeld
example-mixed-credit = Künstlich erzeugte Frauen- und Männergräber mit verschiedenen Beigaben. Das Beispiel zeigt Parallelserien und ist kein echter Fundplatz.
example-small = Kleine Übungstabelle
example-small-credit = Das Beispiel mit 10 × 10 Zellen von Luchian, Paechter, Radulescu und Luchian (1999).
