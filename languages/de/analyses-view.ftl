## The list of analyses

analyses-current = Analyse: { $name }
analyses-switch = Zu einer anderen Analyse dieser Tabelle wechseln oder eine hinzufügen
analyses-heading = Analysen
analyses-about = Die Tabelle ist allen gemeinsam. Filter, Einstellungen, { -stages }, Notizen und Abbildung hat jede für sich.
analyses-add = Analyse hinzufügen
analyses-add-by-field = Eine für jeden Wert von
analyses-analyze-all = Alle analysieren
analyses-analyze-waiting = { $count } ohne aktuelles Ergebnis analysieren
analyses-compare = Vergleichen…
analyses-not-analyzed = noch nicht analysiert
analyses-size = { OBJECTS($objects) } in { STAGES($stages, "dative") }
analyses-out-of-date = veraltet
analyses-deleted = „{ $name }“ ist gelöscht. „Rückgängig“ stellt die Analyse wieder her.
analyses-name = Name der Analyse
analyses-rename = { $name } umbenennen
analyses-duplicate = { $name } duplizieren
analyses-delete = { $name } löschen

## When the filter has changed

analyses-branch-title = Beide Ergebnisse behalten?
analyses-branch-change = Das vorhandene Ergebnis gilt für „{ $before }“, der Filter wählt jetzt aber „{ $now }“ aus.
analyses-branch-about = Als neue Analyse erhalten diese { -objects } eigene Namen für die { -stages }, eigene Notizen und eine eigene Abbildung. Die Schaltfläche neben dem Projekttitel wechselt zwischen beiden.
analyses-branch-stay = In dieser Analyse fortfahren
analyses-branch-keep = Beide behalten

## Comparing two analyses

analyses-compare-with = Vergleichen mit
analyses-compare-with-none = Nichts
analyses-export = Tabellen exportieren…
analyses-side-by-side = Die beiden Ergebnisse nebeneinander
analyses-shared = Gemeinsame { -items }
analyses-more = und { $count } weitere im Export.
analyses-no-result = „{ $name }“ hat noch kein Ergebnis.
analyses-analyze-other = Jetzt analysieren
analyses-choose-other = Wählen Sie eine Analyse oder einen Lauf zum Vergleich mit diesem Ergebnis.
analyses-only-one = Um zwei Ergebnisse zu vergleichen, braucht dieses Projekt einen zweiten Lauf oder eine zweite Analyse.
analyses-add-another = Analyse hinzufügen
analyses-crossing = { -Stage } für { -stage }
analyses-crossing-key = Farbig markierte { -stages } entsprechen einander.
analyses-links = Einander entsprechende { -stages }
# The names of two stages. The attributes that link them follow.
analyses-link = { $first } mit { $second }:

## Notes, highlights and names

annotate-heading = In der Abbildung
annotate-note = Notiz für die Abbildung
annotate-note-example = Notiz dazu
annotate-highlight = Hervorheben
annotate-highlight-colour = Farbe der Hervorhebung
annotate-stage-name = Name { -des-stage }
annotate-stage-colour = Farbe { -des-stage }
annotate-dates = Zeitspanne
annotate-dates-example = z. B. 450–380 { era-before }
