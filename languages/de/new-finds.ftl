menu-action-newFinds = Neufunde datieren…

## Reading and matching

new-finds-own-columns = Die Liste wird wie die der Chronologie nach den Spalten { $columns } gelesen.
new-finds-grouped = Die Funde werden wie in der Chronologie nach { $column } zusammengefasst.
new-finds-not-grouped = Die Chronologie fasst ihre Funde nach { $column } zusammen. Diese Angabe fehlt hier, daher gilt jede Bezeichnung als { -ein-object }.
new-finds-skipped = { COUNT($count, "Eintrag wird", "Einträge werden") } wie in der Chronologie ausgeschlossen.
new-finds-without-group = Funde ohne Angabe in { $column } werden nicht eingeordnet. Das betrifft { $labels }.
new-finds-other-measure = Die Chronologie summiert { $columns }, doch die Datei hat keine solche Spalte. Prüfen Sie, ob ihre Zahlen dasselbe Maß sind.
new-finds-no-counts = Die Chronologie beruht auf Häufigkeiten, die Datei nennt aber nur, was vorkommt. Jeder Fund zählt als eins; die Einordnung ist daher gröber, als sie aussieht.
new-finds-transposed = Die Datei wird offenbar verkehrt herum gelesen: Was als { -objects } gilt, heißt wie die { -attributes } der Chronologie.
new-finds-out-of-date = Das Ergebnis ist veraltet: Die Tabelle wurde seit der Analyse geändert.
new-finds-unknown = { ATTRIBUTES($count) } { PLURAL($count, "ist", "sind") } der Chronologie unbekannt und { PLURAL($count, "bleibt", "bleiben") } unberücksichtigt: { $labels }.
new-finds-held = in { OBJECTS($holders, "dative") }
new-finds-held-perhaps = in { OBJECTS($holders, "dative") }; vielleicht { $labels }
new-finds-mostly-unknown = Bei { OBJECTS($count, "dative") } sind die meisten { -attributes } unbekannt und könnten aus einer ganz anderen Zeit stammen: { $labels }.
new-finds-outside-filter = Der Filter der Analyse würde { OBJECTS($count) } nicht zulassen; ihre Chronologie gilt hier vielleicht nicht: { $labels }.
new-finds-label-taken = { $labels } gibt es in der Chronologie schon. Was die Datei unter { PLURAL($count, "dieser Bezeichnung", "diesen Bezeichnungen") } führt, wird als neu und allein nach den eigenen Funden eingeordnet.
new-finds-matched = Unter anderem Namen gezählt: { $pairs }.
new-finds-left-out = { $labels } { PLURAL($count, "steht", "stehen") } im Projekt, aber nicht in der Chronologie, und { PLURAL($count, "bleibt", "bleiben") } unberücksichtigt.
new-finds-match-unknown = Die Chronologie kennt { $labels } nicht. In der Spalte „as“ müssen ihre eigenen Bezeichnungen stehen.

## Keeping

new-finds-edit = Neufunde übernehmen
new-finds-renamed = Schon vergebene Bezeichnungen wurden geändert und nichts überschrieben: { $pairs }.
new-finds-as-marks = Die neuen Anzahlen werden nur als Vorkommen übernommen, da das Projekt sonst keine enthält und ein Ergebnis veraltet wäre. Die Zahlen stehen in den Notizen der Zellen.
new-finds-would-disturb = Die Neufunde lassen sich nicht übernehmen, da sie das Ergebnis von „{ $name }“ ändern würden. Exportieren Sie stattdessen die Einordnungen, oder fügen Sie die Datei zum Projekt hinzu und analysieren Sie erneut.
new-finds-would-differ = Die Neufunde lassen sich nicht übernehmen: Der heutige Datenbestand kann die Funde von { $labels } nicht so aufnehmen, wie sie eingeordnet wurden. Vielleicht wurde { -ein-attribute } inzwischen gelöscht oder steht neben der eigenen Variante, oder der Fundliste fehlt eine Spalte für solche Mengen. Exportieren Sie stattdessen die Einordnungen.

## Tables

new-finds-placings = Einordnungen
new-finds-file-name = Neufunde
new-finds-remarks = Hinweise
new-finds-unknown-heading = Unbekannte { -attributes }
new-finds-in-file = In der Datei
new-finds-holders = { -Objects }
new-finds-counts-as = Zählt als
new-finds-perhaps = Vielleicht
new-finds-is-unknown = (unbekannt)
new-finds-is-left-out = (nicht in der Chronologie)
new-finds-summary = { $placed } von { OBJECTS($count, "dative") } in „{ $title }“ eingeordnet

## The command

new-finds-needs-project = „petrie place“ erwartet zuerst ein Projekt mit einem Ergebnis und dann die Tabelle der Neufunde.
new-finds-advice-turn = Ergänzen Sie { $option }.
new-finds-advice-match = Um unbekannte { -attributes } zuzuordnen, geben Sie mit --typology eine Datei mit den Spalten attribute,as an.

## The window

new-finds-title = Neufunde datieren
new-finds-title-file = Funde aus { $file } datieren
new-finds-about = Haken Sie die { -attributes } { -eines-object } an, oder ziehen Sie eine Tabelle mit mehreren hierher. Das Projekt ändert sich erst, wenn Sie sie übernehmen.
new-finds-choose = Tabelle wählen…
new-finds-date = Mit dieser Chronologie datieren…
new-finds-date-tip = Bestimmt für { -jeden-object } der Datei { -den-stage } und ändert nichts
new-finds-amount = Menge von { $label }
new-finds-tick-first = Haken Sie { -einen-attribute } an, um die Einordnung zu sehen.
new-finds-ticked = Angehakt: { $labels }
new-finds-clear = Leeren
new-finds-name = Bezeichnung
new-finds-name-taken = Diese Bezeichnung ist schon vergeben.
new-finds-keep-one = Passiv übernehmen
new-finds-keep = Als passive { -objects } übernehmen
new-finds-keep-tip = Nimmt sie in die Tabelle auf, wo sie kein Ergebnis ändern
new-finds-kept = Passiv in die Tabelle aufgenommen: { $labels }.
new-finds-export-xlsx = Für Excel exportieren…
new-finds-export-csv = Als CSV exportieren…
new-finds-chances = Wahrscheinlichkeiten
new-finds-rests-on = Beruht auf
new-finds-known-of = { $known } von { ATTRIBUTES($count, "dative") }
new-finds-match-about = Ordnen Sie sie, wo möglich, { -den-attributes } der Chronologie zu.
new-finds-match = { $name } zuordnen
new-finds-no-such = Die Chronologie kennt { $label } nicht. Wählen Sie aus der Liste.
new-finds-take = { $label } übernehmen
new-finds-as-fields = Diese Spalten heißen wie { -attributes } der Chronologie, wurden aber nicht als Funde gelesen und zählen nicht: { $labels }. Prüfen Sie ihre Zellen.
new-finds-kept-finished = Passiv in die heutige Tabelle aufgenommen: { $labels }. Die abgeschlossene Chronologie bleibt, wie sie ist; ihr Reiter „Eingeordnet“ führt sie auf.
