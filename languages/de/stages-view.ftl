## Before there is a result

result-none = Noch kein Ergebnis
result-awaited = Das Ergebnis erscheint hier, sobald die Tabelle analysiert ist.
result-find = Abfolge und { -stages } ermitteln
result-analyzing = Analyse läuft…
result-search-about = Petrie sucht erst Blöcke von { -dative-objects } mit gemeinsamen { -dative-attributes }, dann die beste Abfolge. Die Kurven fallen, je besser die Lösungen werden.

## The curves of the search

result-search-blocks = Güte der Blöcke
result-search-classes = Anzahl
result-search-order = Güte der Abfolge
# Of the answers that are tried in one round.
result-search-best = bester
result-search-average = Mittel
result-search-groups = Gruppen
# At the ends of an axis, where there is room for ten letters.
result-search-worse = schlechter
result-search-better = besser
result-search-round = Runde { $round }
result-search-plot = { $title } über { COUNT($rounds, "Runde", "Runden") }
result-search-not-run = Dieser Schritt wurde nicht ausgeführt.

## The verdict and the warnings above a result

result-what-to-try = Was helfen kann
result-more-doubts = { $count } { PLURAL($count, "weiterer", "weitere") } Zweifel, und was helfen kann
result-show-less = Weniger zeigen
result-doubts = Zweifel
result-try = Abhilfe:
result-more-warnings = { $count } weitere Warnungen zeigen
result-fewer-warnings = Weniger zeigen
result-mark = Jetzt markieren

## The ordered table

stages-table = Kombinationstabelle
stages-flip = Zeit umkehren
stages-flip-about = Kehrt die Abfolge um, sodass das andere Ende das ältere ist
stages-restore = Wie berechnet
stages-restore-about = Nimmt alle Änderungen von Hand an der Abfolge und { -den-stages } zurück
stages-detached = Anmerkungen zu { $anchors } haben in diesem Ergebnis keinen Platz. Sie bleiben in der Ansicht „Abbildungen“ erhalten und lassen sich dort neu zuordnen.
stages-older = älter
stages-younger = jünger
result-show-strand = Zeigen
result-all-strands = Alle Serien

## Its menu

result-menu-rename = { -Stage } { $name } umbenennen
result-menu-split = Hier { AGREE("stage", "einen neuen", "eine neue", "ein neues") } { -stage } beginnen
result-menu-merge-above = Mit { -dem-stage } darüber zusammenfassen
result-menu-merge-below = Mit { -dem-stage } darunter zusammenfassen
result-menu-show = In der Ansicht „Tabelle“ zeigen

## The lists of stages and of parallel series

stages-new-name = Neuer Name
stages-rename-about = Zum Umbenennen doppelklicken
stages-list = Liste der { -stages }
stages-boundary = Grenze gilt in { $share } der Abfolgen
stages-boundary-nearby = Genau hier. Hier oder in der Nähe gilt sie in { $share }.
stages-unmarked = Keine { -leit-attributes }
stages-strands = { COUNT($count, "Parallelserie", "Parallelserien") }
stages-strands-about = Arten von { -dative-objects } mit eigenen { -dative-attributes }, etwa Frauen und Männer, die zeitlich nebeneinander herlaufen
stages-strand-list = Liste der Parallelserien
stages-strand-unmarked = Keine eigenen { -attributes }

## Beside the ordered table

stages-verdict-strands = Die { -objects } verteilen sich auf { $count } Parallelserien mit jeweils eigenen { -dative-attributes }, wie bei Geschlechtern oder Regionen. Die Abfolge gilt für alle gemeinsam. Klicken Sie auf eine Serie, um ihre Kennzeichen zu sehen und sie zu benennen.
stages-verdict-by-hand = Von Hand geändert: { $changes }.
stages-verdict-set-aside = Zurückgestellt: { $lines }. Die Gründe nennt die Ansicht „Tabelle“.
stages-scores = Kennzahlen
stages-gaps = Lücken in den Laufzeiten
stages-gaps-share = { $share } der Zellen vom ersten bis zum letzten Fund { -eines-attribute } sind leer.
stages-outside = Funde außerhalb der farbigen Blöcke
stages-outside-presence = Ihr Anteil an allen gefüllten Zellen
stages-outside-counts = Ihr Anteil an der Summe aller Anzahlen
stages-how-to = Je kleiner die Werte, desto klarer die Tabelle; achten Sie beim Verschieben darauf. Ein Klick auf { -einen-stage } oder eine Bezeichnung zeigt die Belege, ein Doppelklick benennt { -den-stage }. Ziehen Sie eine Bezeichnung, um sie zu verschieben, oder den Rand eines farbigen Bandes, um eine Grenze zu versetzen.

## The tabs under the ordered table

stages-details = Einzelheiten
stages-tab-summary = Übersicht
runs-heading = Läufe
stages-hide-details = Einzelheiten ausblenden

## The summary table

summary-table = Übersichtstabelle
summary-kernel = Bei Luchian u. a. (1999) heißt diese Tabelle Kern (kernel).
summary-groups = Gruppe von { -dative-attributes }
summary-cell = { TITLED(-Stage, $stage) }, Gruppe { $group }: { $share }
summary-cell-typical = { summary-cell }, typisch
summary-about = Welche Gruppen von { -dative-attributes } zu welchen { -dative-stages } gehören. Eine Gruppe bilden { -attributes }, die zusammen aufkommen und verschwinden.
summary-figures-presence = Die Zahlen geben an, wie weit jeder Block gefüllt ist.
summary-figures-counts = Die Zahlen geben den Anteil jeder Gruppe an allen Stücken { -des-stage } an.
summary-colour-majority = Farbig sind die Gruppen, die für { -einen-stage } typisch sind: Sie erreichen 50 %.
summary-colour-contrast = Farbig sind die Gruppen, die für { -einen-stage } typisch sind: Sie erreichen 50 % oder deutlich mehr als in den übrigen { -dative-stages }.

## Runs

runs-number = Lauf
runs-settings = Filter und Einstellungen
runs-settings-about = Die Suche beginnt zufällig. Derselbe Zufallsstartwert ergibt dasselbe Ergebnis; ein anderer zeigt, wie viel vom Zufall abhängt.
runs-likeness = Ähnlichkeit mit der gezeigten Abfolge (0 bis 1)
runs-likeness-about = 1 heißt gleiche Abfolge, egal in welcher Richtung, 0 kein Zusammenhang (Kendalls τ)
runs-actions = Aktionen
runs-damaged = Beschädigt und daher nicht darstellbar
runs-shown = Gezeigt
runs-return = Zurückkehren
runs-return-to = Zu Lauf { $number } zurückkehren
runs-delete = Lauf { $number } löschen
