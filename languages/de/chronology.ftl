## Edits

edit-make-passive = Passiv setzen
edit-divide-stage = { -Stage } untergliedern
edit-nest-stages = { -Stages } unter einem Namen gruppieren
edit-unnest-stages = Gruppierung der { -stages } aufheben
edit-transitional = Als Übergang kennzeichnen
edit-not-beside = Ein Übergang ist nur zwischen benachbarten { -dative-stages } möglich, und „{ $label }“ liegt nicht neben { $name }.
edit-confirm-names = Namen bestätigen
edit-fresh-stages = Berechnete { -stages } übernehmen
edit-finish = Chronologie abschließen
edit-reopen = Chronologie wieder öffnen

## Finishing

finish-frozen = Diese Chronologie ist abgeschlossen und bleibt, wie sie ist. Öffnen Sie sie wieder oder arbeiten Sie in einer Kopie weiter.
finish-old-records = Diese Chronologie ist abgeschlossen und zeigt die Daten von damals. Ändern Sie die heutigen Daten in der Ansicht Tabelle, öffnen Sie sie wieder oder arbeiten Sie in einer Kopie weiter.
finish-out-of-date = Dieses Ergebnis ist veraltet. Analysieren Sie vor dem Abschließen erneut; Ihre { -stages } bleiben erhalten.
finish-not-finished = Diese Chronologie ist nicht abgeschlossen und muss nicht wieder geöffnet werden.
finish-damaged = Die Daten dieser abgeschlossenen Chronologie sind beschädigt. Öffnen Sie eine frühere Kopie des Projekts.

## The user’s stages

own-names-slid = Die Namen oder Datierungen von { $names } wurden für andere { -objects } vergeben: { $count } { PLURAL($count, "ist", "sind") } seither hinzugekommen oder weggefallen ({ $labels }). Prüfen Sie, ob sie noch zutreffen.
own-dates-disordered = Die Datierungen von { $names } passen nicht in die Reihenfolge der übrigen { -stages }.
direction-by-stages = Die Datierungen der { -stages } bestimmen die Richtung, das Älteste zuerst.
direction-backwards-by-stages = Nach den Datierungen der { -stages } beginnt die Abfolge mit dem Jüngsten.
direction-stages-differ = Die Datierungen der { -stages } verlaufen umgekehrt.
