## The catalogue

tables-catalogue = Katalog
tables-catalogue-legend = Was als eingeordnet bezeichnet ist, nahm an der Analyse nicht teil und wurde nachträglich mit dem Ergebnis verglichen. Ignorierte Funde sind vorhanden, wurden aber nicht verwendet. Ein Fragezeichen nach einer Serie bedeutet, dass sie unsicher ist.
tables-standing = Status
tables-transitional = Übergang
tables-placed = nachträglich eingeordnet ({ $why })
tables-not-ordered = nicht in der Abfolge ({ $why })
tables-years = Jahre (90 %)
tables-finds = Funde
tables-colon = { ": " }
tables-ignored = { $find } (ignoriert)
tables-unrecorded = { $label } (nicht erfasst)
tables-credit = Bildnachweis

## Spot dates

tables-spot-dates = Kurzdatierungen
tables-spot-date = Kurzdatierung
tables-spot-legend-estimated = Eine Schätzung ist das 90-%-Intervall des geschätzten Jahres, in das auch die Datierungen anderer { -objects } und eine etwaige Stratigraphie eingehen. Laufzeiten gelten dabei als ungefähr; sie kann daher vor dem jüngsten Fund beginnen.
tables-spot-legend-types = Angegeben ist die Laufzeit des jüngsten Fundes, eingeengt durch Münzen oder andere Datierungen. Die Seriation geht nicht ein, und die Ablagerung kann jünger sein.
tables-spot-legend = Gerundet wird nach außen, aber nie vor eine Münze oder einen anderen Terminus post quem; genannt ist jeweils die Schlussmünze.
tables-spot-legend-pieces = Ein sehr kleiner Komplex hat weniger als { $count } Stücke.
tables-spot-legend-few = Ein sehr kleiner Komplex hat weniger als { ATTRIBUTES($count) }.
tables-its-range = Laufzeit
tables-coin = Münze
tables-from = Von
tables-to = Bis
tables-undated = undatiert
tables-after-about = nach ca. { $year }
tables-before-about = vor ca. { $year }
tables-century = { $number }. Jh.
tables-century-part = { $part ->
    [first] 1. Hälfte { $century }
    [second] 2. Hälfte { $century }
    [early] frühes { $century }
    [late] spätes { $century }
   *[whole] { $century }
}
tables-rests-on = Grundlage
tables-estimated = Schätzung: { $sources }
tables-by-order = Seriation
tables-by-types = datierte { -attributes }
tables-by-latest = { AGREE("attribute", "jüngster", "jüngste", "jüngstes") } { -attribute }
tables-by-coin = Münze
tables-by-own = eigene Datierung
tables-by-others = nur andere { -objects }
tables-small = sehr kleiner Komplex
tables-one-piece = jüngster Fund ist ein Einzelstück
tables-residual = verlagert: { $labels }
tables-at-odds = Datierungen widersprechen sich
tables-early = wahrscheinlichstes Jahr liegt vor dem jüngsten Fund
tables-unused = widersprüchlich und nicht verwendet: { $what }
tables-doubted = trotz Widerspruchs verwendet: { $what }

## Attributes by stage

tables-by-stage = { -Attributes } je { -stage }
tables-shares = { -Attributes } je { -stage } (%)
tables-total = Gesamt
tables-out-of = { $name } (n = { $count })
tables-objects-in-stage = { -Objects } insgesamt
tables-by-stage-corner = { $of ->
    [pieces] Stücke
    [amounts] Mengen
   *[objects] { -Objects } mit Nachweis
}
tables-shares-corner = { $of ->
    [pieces] % der Stücke je { -stage }
    [amounts] % der Summe je { -stage }
   *[objects] % der { -objects } je { -stage }
}
tables-by-stage-legend = { $of ->
    [pieces] Stückzahlen je { -attribute }.
    [amounts] Summierte Mengen je { -attribute }.
   *[objects] Zahl der { -objects } mit Nachweis, je { -attribute }.
} Gezählt ist nur, was an der Analyse teilnahm.
tables-shares-legend = { $of ->
    [pieces] Prozent aller analysierten Stücke je { -stage }.
    [amounts] Prozent der analysierten Summe je { -stage }.
   *[objects] Prozent der { -objects } je { -stage }, ohne jene, bei denen die Angabe fehlt. Eine Spalte ergibt nicht 100.
}

## Correspondence analysis

tables-ca = KA, { -Items }
