## The kinds of chart

chart-kind-table = Kombinationstabelle
chart-kind-ford = Ford-Diagramm
chart-kind-bertin = Bertin-Matrix
chart-kind-seriograph = Seriograph (Desachy)
chart-kind-kernel = Übersichtstabelle
chart-kind-spans = Laufzeiten der { -attributes }
chart-kind-ca = Korrespondenzanalyse
chart-kind-scree = Scree-Plot der Achsen
chart-kind-dates = Datierungen und Abfolge
chart-kind-timeline = Zeitleiste
chart-kind-concordance = Konkordanz
chart-kind-plan = Plan

## Margins and legends

chart-older = älter
chart-younger = jünger
chart-not-recorded = Nicht erfasst
chart-no-category = Ohne Kategorie
chart-typical = { -leit-attributes } { -eines-stage }
chart-strands = Parallelserie
chart-strand-unsure = Serie unsicher
chart-strand-only = Nur Serie { $name }: { $shown } von { OBJECTS($count, "dative") }
chart-finds = Funde
chart-year = Jahr
chart-interval = 90-%-Intervall
chart-mean-ceramic-date = Mittleres Keramikdatum
chart-terminus-post-quem = Terminus post quem

## Names and their keys

chart-prefix-on-all = { -Items }: Alle Namen beginnen mit „{ $start }“.
chart-prefix-on-most = { -Items }: Namen ohne * beginnen mit „{ $start }“.
chart-prefix-on-many = { -Items }: … vor einem Namen steht für „{ $start }“.
chart-short-for = „{ $short }“ steht für „{ $full }“.
chart-numbered-by-place = Die { -objects } sind nach ihrem Rang nummeriert.
chart-only-characteristic = Nur die wichtigsten { -leit-attributes } sind benannt.
chart-only-commonest = Nur die häufigsten { -attributes } sind benannt.

## Pooling

chart-rows-pooled = Jede Zeile fasst die { -objects } { -eines-stage } zusammen.
chart-other = Sonstige
chart-other-named = { chart-other }: { $names }.
chart-other-counted = { chart-other }: { $count } seltenere { -attributes }.

## Bars. `$total` is what the cells of a row add up to.

chart-bar-scale = { $total ->
    [marks] { $share } der { -attributes } { -eines-item }
    [finds] { $share } der Funde { -eines-item }
    [pieces] { $share } der Stücke { -eines-item }
   *[amounts] { $share } der Summe { -eines-item }
}
chart-bar-height = { $total ->
    [marks] Höhe: Anteil an { -den-attributes } { -eines-item }, bezogen auf den größten jeder Spalte
    [finds] Höhe: Anteil an den Funden { -eines-item }, bezogen auf den größten jeder Spalte
    [pieces] Höhe: Anteil an den Stücken { -eines-item }, bezogen auf den größten jeder Spalte
   *[amounts] Höhe: Anteil an der Summe { -eines-item }, bezogen auf den größten jeder Spalte
}
chart-share = Anteil
chart-excess = Überschuss über den mittleren Anteil
chart-above-mean = Über dem mittleren Anteil { -des-attribute }
chart-below-mean = Darunter

## Certainty

chart-rank = Rang
chart-in-its-stage = In { -diesem-stage }
chart-boundary = Grenze
chart-rank-interval = Rang mit 90-%-Intervall
chart-certainty-meaning = Prozent: in wie vielen der plausiblen Abfolgen dies gilt

## What was done for the sake of room

chart-prefix-dropped = „{ $start }“ entfällt in den Namen der { -items }.
chart-names-shortened = Von den Namen der { -items } { PLURAL($count, "ist", "sind") } { $count } gekürzt.
chart-names-in-tiers = Die Namen der { -items } stehen versetzt in zwei Reihen.
chart-numbered-with-key = Die { -items } sind nummeriert und in der Legende aufgeschlüsselt.
chart-objects-unnamed = Die { -objects } sind nicht benannt. Der Excel-Export führt sie nach ihrem Rang auf.
chart-years-left-out = Die Zeilen sind zu niedrig für Text, daher fehlen am Rand die Jahre.
chart-columns-left-out = Die Zeilen sind zu niedrig für Text, daher bleibt der Rand ohne { $headings }.
chart-firmness-left-out = Die Zeilen sind zu niedrig, um anzugeben, wie sicher die { -objects } in ihren { -dative-stages } liegen.
chart-entries-shortened = Lange Einträge in { $headings } sind gekürzt.
chart-bars-narrow = Die Balken sind sehr schmal. Sie werden breiter, wenn Sie die seltenen { -attributes } bündeln.
chart-numbers-as-squares = Die Zellen sind zu klein für Zahlen, daher sind die Funde Quadrate, deren Größe die Anzahl zeigt.

## Warnings

chart-categories-alike = Einige Kategorien haben dieselbe Farbe oder dasselbe Symbol und sind in der Legende nicht zu unterscheiden. Verwenden Sie weniger, oder geben Sie jeder eine eigene Farbe.
chart-kinds-alike = Es gibt mehr Werte als Symbole, daher sehen manche gleich aus. Verwenden Sie Farben, oder färben Sie nach dem Rang.
chart-ordered-by-presence = Die Balken zeigen Anzahlen, die Abfolge beruht aber allein auf dem Vorkommen. Analysieren Sie nach Anzahlen, um nach dem zu ordnen, was die Abbildung zeigt.
chart-time-unbacked = Die Abbildung bezeichnet ein Ende als älter, doch die Funde verraten nicht, welches es ist. Prüfen Sie das, und kehren Sie nötigenfalls die Zeit um.
chart-annotations-pooled = Die gebündelte Abbildung hat keinen Platz für die Anmerkungen zu { $anchors }.
chart-undrawable = Einige Zeichen in { $texts } fehlen in den mitgelieferten Schriften. In PDF und PNG erscheinen sie als leere Kästchen; ändern Sie sie, oder verwenden Sie SVG.

## Pages

page-number = Seite { $page } von { $pages }
page-lines = { -items } { $range }
page-small-type = In dieser Größe hat die kleinste Schrift { $size } pt; Zeitschriften verlangen mindestens { $least } pt.
page-enlarge-or-fit = Wählen Sie ein größeres Format, oder passen Sie die Abbildung auf eine Seite ein.
page-enlarge-or-shorten = Selbst die knappste Beschriftung passt nicht. Wählen Sie ein größeres Format, oder kürzen Sie Titel, Bildunterschrift und Notizen.
page-labels-overruled = Die gewählte Beschriftung der { -items } passt in { $least } pt nicht, daher wird eine knappere verwendet. Wählen Sie ein größeres Format, oder bündeln Sie Zeilen oder Spalten.
page-no-room-for-years = Für die Jahre ist kein Platz. Wählen Sie ein größeres Format, um alles zu zeigen.
page-no-room-for-certainty = Für die Sicherheit ist kein Platz. Wählen Sie ein größeres Format, um alles zu zeigen.
page-no-room-for-both = Für die Jahre und die Sicherheit ist kein Platz. Wählen Sie ein größeres Format, um alles zu zeigen.

## The summary table

plot-summary-groups = Gruppen von { -dative-attributes }
plot-summary-shading = Hinterlegt: Die { -attributes } der Gruppe kennzeichnen { -den-stage }.
plot-summary-fullness = Die Zahlen geben in Prozent an, wie dicht jeder Block besetzt ist.
plot-summary-shares = Die Zahlen geben in Prozent den Anteil jeder Gruppe an der Gesamtzahl { -des-stage } an.
plot-summary-unlisted = Die { -attributes } der einzelnen Gruppen sind nicht aufgeführt.
plot-summary-narrow = Die Blöcke sind zu schmal für ihre Zahlen.

## Life spans

plot-span-thickness = In { $share } der { -objects } { -eines-stage } belegt; je dünner, desto seltener
plot-span-gap = Lücke

## Correspondence analysis

plot-axis = Achse
plot-axis-title = Achse { $axis } ({ $share } der Trägheit)
plot-inertia = Trägheit (%)
plot-inertia-held = Diese Achsen erfassen { $share } der Trägheit
plot-largest-part = Nur der größte zusammenhängende Teil
plot-no-axes = Diese Tabelle ist für eine Korrespondenzanalyse zu klein oder zu einförmig.
plot-no-two-axes = Diese Tabelle ist für zwei Achsen einer Korrespondenzanalyse zu klein oder zu einförmig.

## What the colours of points stand for

plot-legend-heading = { $heading }:
plot-place = Rang in der Abfolge
plot-estimated-year = Geschätztes Jahr
plot-class = { $from } bis { $to }
plot-rarer-values = { $count } seltenere Werte
plot-not-known = Unbekannt

## Dates and years

plot-years-bp = { $name } (Jahre BP, unkalibriert)
plot-dates-circular = Diese Datierungen haben die Abfolge mitbestimmt, daher kann das Diagramm sie nicht bestätigen.
plot-no-dates = { -Kein-object } hat eine bekannte Datierung. Wählen Sie in der Ansicht „Datierung“ ein Feld mit Datierungen.
plot-year-with-interval = Geschätztes Jahr, 90-%-Intervall
plot-known-date = Bekannte Datierung
plot-calibrated-date = Bekannte Datierung (Radiokarbon: 95,4 %, { $curve })
plot-limit = Terminus post oder ante quem
plot-contradicted = Datierung, der die Funde widersprechen
plot-stage-span = { -Stage } mit Unsicherheit von Beginn und Ende
plot-mean-error = Die Funde sagen bekannte Datierungen mit einem mittleren Fehler von { COUNT($error, "Jahr", "Jahren") } voraus
plot-mean-error-without = Die Funde sagen bekannte Datierungen mit einem mittleren Fehler von { COUNT($error, "Jahr", "Jahren") } voraus, ohne { COUNT($strays, "zu stark abweichende Datierung", "zu stark abweichende Datierungen") }
plot-no-years = Dieses Ergebnis hat keine Kalenderjahre. Lassen Sie sie zuerst schätzen: in der Ansicht „Datierung“ oder mit --fit-dates.

## The concordance

plot-counterparts = entspricht { $stages }
plot-turned = { $name } (umgekehrt)
plot-lines-of-objects = Eine Linie verbindet die beiden Ränge { -eines-object }.
plot-lines-of-attributes = Die Linien führen zum mittleren Rang der Funde { -eines-attribute }.
plot-no-comparison = Wählen Sie zum Vergleich einen anderen Lauf oder eine andere Analyse mit einem Ergebnis.

## The site plan

plan-north = N
plan-length = { $length } { $unit }
plan-length-in-units = { COUNT($length, "Einheit", "Einheiten") }
plan-axes = Waagerecht: { $across }. Senkrecht: { $up }.
plan-other-stages = { -Objects } anderer { -stages }
plan-without = { -Objects } ohne „{ $label }“
plan-other-stages-or-without = { -Objects } anderer { -stages } oder ohne „{ $label }“
plan-outside = Nicht in der Analyse
plan-occurrences = „{ $label }“ kommt in { $found } von { OBJECTS($count, "dative") } vor.
plan-unplaced = Nicht dargestellt: { OBJECTS($count) } ohne Koordinaten.
plan-hidden = { OBJECTS($count) } { PLURAL($count, "ist", "sind") } von anderen am selben Punkt verdeckt.
plan-unlabelled = { COUNT($count, "Punkt", "Punkte") } aus Platzmangel unbeschriftet.
# Makes a sentence of the headline of the test of neighbours.
plan-finding = { $finding }.
plan-no-coordinates = Wählen Sie die beiden Felder mit den Koordinaten: in der Ansicht „Prüfung“ oder mit --x und --y.
plan-attribute-gone = { -Der-attribute }, { AGREE("attribute", "den", "die", "das") } der Plan hervorheben soll, fehlt in diesem Ergebnis, daher zeigt er alle { -objects }.
