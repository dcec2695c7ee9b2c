## Joining a second file through a field

level-join-key = Die Bezeichnungen der Datei sind
level-key-labels = die Bezeichnungen der erfassten Zeilen
level-key-values = die Werte von „{ $field }“
level-join-no-key = Keine Spalte der Datei enthält Bezeichnungen wie { $examples } oder die Werte eines Feldes. Ergänzen Sie eine solche Spalte, mit jedem Wert einmal und dem Namen des Feldes als Überschrift.
level-join-rival-keys = Die Angaben in { $column } gelten als { $key }, könnten aber auch { $rivals } sein. Eine Überschrift mit dem Namen des Feldes schafft Klarheit.
level-join-to-holders = Die Werte gehen an { COUNT($count, "erfasste Zeile", "erfasste Zeilen") } und stehen so jeder Analyse zur Verfügung.
level-join-to-groups = „{ $field }“ ist eine Spalte der Fundliste und kein Feld. Die Werte gelten daher nur in Analysen, die ihre Zeilen danach gruppieren.
level-join-to-recorded = Die Werte gehen an die erfassten Zeilen. Die { -objects } übernehmen sie, wo ihre Teile übereinstimmen.
level-join-unmatched = Zeilen der Datei, die zu keinem Wert von „{ $field }“ passen
level-join-lacking = Werte von „{ $field }“, die in der Datei fehlen
level-join-unmatched-rows = Zeilen der Datei, die zu keiner erfassten Zeile passen
level-join-lacking-rows = Erfasste Zeilen, die in der Datei fehlen
level-join-renamed = Umbenannt, weil die Fundliste eine gleichnamige Spalte für einzelne Funde hat
level-join-all-match = Jede Zeile der Datei passt, und keine fehlt.
level-join-found = { $found } von { $count } in der Datei gefunden
level-fields-joined-through = { $names } über „{ $field }“ ergänzt: Spalte { $column } enthält { $matched } von { COUNT($total, "Wert", "Werten") }.
level-fields-joined-recorded = { $names } bei { $matched } von { COUNT($total, "erfassten Zeile", "erfassten Zeilen") } ergänzt, nach den Bezeichnungen in Spalte { $column }.

## Relations

level-relations = { COUNT($relations, "Beziehung", "Beziehungen") } zwischen erfassten Zeilen
level-relations-and-sets = { level-relations } und { COUNT($sets, "Gleichsetzung", "Gleichsetzungen") }
level-relations-of-groups = Die Datei nennt die Werte von „{ $field }“. Ihre Beziehungen gelten daher nur in Analysen, die danach gruppieren.
level-relations-of-recorded = Die Datei nennt die erfassten Zeilen. Nach „{ $field }“ gruppiert, haben die { -objects } dann { COUNT($count, "Beziehung", "Beziehungen") }.
level-relations-close = Die Einheiten der Datei passen zu { OBJECTS($groups, "dative") }, aber auch zu { COUNT($recorded, "erfassten Zeile", "erfassten Zeilen") }. Prüfen Sie, ob die Zuordnung stimmt. Eine Analyse ohne Gruppierung nimmt immer die erfassten Zeilen.
level-relations-all-known = Jede Einheit der Datei ist eine erfasste Zeile.
level-relations-inherited = Übernommene Beziehungen stammen von denen zwischen den erfassten Zeilen. Sie lassen sich in einer Analyse ohne Gruppierung entfernen.
level-remove-entered = Alle außer den übernommenen entfernen
level-inherited = Übernommen

## Dates, places and marks

level-inherited-from = Übernommen von { $labels }
level-known-dates-inherited = Ohne eigene Angabe übernimmt { -jeder-object } die Datierung der zugehörigen erfassten Zeilen. Verschiedene Jahre ergeben die ganze Spanne.
level-places-inherited = Ohne eigene Koordinaten liegt { -jeder-object } in der Mitte der zugehörigen erfassten Zeilen.
level-dates-inheriting = { ATTRIBUTES($count) } { PLURAL($count, "übernimmt", "übernehmen") } die Jahre: bei einer Kombination die gemeinsamen ihrer Teile, bei einer Zusammenfassung die aller Bestandteile.
level-dates-reach-none = In dieser Analyse erhält { -kein-attribute } daraus Jahre. Die Datierungen bleiben für andere Analysen erhalten.
level-dates-rival = Die Bezeichnungen gelten als die von „{ $chosen }“, passen aber auch zu „{ $rival }“. Eine Überschrift mit dem Namen der Spalte schafft Klarheit.
level-dates-removed-behind = Auch { COUNT($count, "Datierung", "Datierungen") } von Bestandteilen dieser { -attributes } { PLURAL($count, "ist", "sind") } entfernt, in allen Analysen.
level-mean-by-measure = Die Mittelwerte sind mit „{ $field }“ gewichtet, dem Maß dieser Analyse. Ein Fund ohne Menge datiert nichts.
level-mean-by-lines = Die Mittelwerte sind mit der Zahl der Einträge der Fundliste gewichtet, dem Maß dieser Analyse.
level-mark-passes = Die Marke von „{ $label }“ geht auf { $labels } über.
level-mark-stays = Die Marke von „{ $label }“ zählt in dieser Analyse nicht, weil der Rest von { $labels } nicht ebenso markiert ist. Gilt sie für das Ganze, markieren Sie dieses.
level-mark-outside = Die Marke von „{ $label }“ zählt in dieser Analyse nicht, da keine ihrer Zeilen oder Spalten daraus gebildet ist.
