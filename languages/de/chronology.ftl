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
own-outgrown = Zu { $names } sind mehr { -objects } hinzugekommen, als vorher darin waren. Sie könnten aus einer Zeit stammen, für die noch { -kein-stage } besteht.
own-dates-disordered = Die Datierungen von { $names } passen nicht in die Reihenfolge der übrigen { -stages }.
direction-by-stages = Die Datierungen der { -stages } bestimmen die Richtung, das Älteste zuerst.
direction-backwards-by-stages = Nach den Datierungen der { -stages } beginnt die Abfolge mit dem Jüngsten.
direction-stages-differ = Die Datierungen der { -stages } laufen den übrigen Belegen entgegen; welches Ende das ältere ist, bleibt daher offen.

## The methods paragraph

methods-is-gradient = Die Tabelle zeigt einen allmählichen Wandel mit fließenden Grenzen.
methods-is-groups = Die { -objects } zerfallen in deutlich getrennte Gruppen.
methods-stages-drawn = Die Gliederung in { STAGES($count) } wurde von Hand festgelegt.
methods-stages-kept = Die Gliederung in { STAGES($count) } wurde so beibehalten, wie sie an einem früheren Ergebnis festgelegt worden war; neu berechnet wurde nur die Abfolge innerhalb { -jedes-stage }.
methods-joined = { OBJECTS($count) } { PLURAL($count, "wurde", "wurden") } nach den Funden neu zugeordnet.
methods-stage-list = { -Stages }: { $stages }.
methods-with-parts = { $stage }, untergliedert in { $parts }
methods-transitional = { OBJECTS($count) } { PLURAL($count, "gilt", "gelten") } als Übergang: { $labels }.
methods-placed = { OBJECTS($count) } { PLURAL($count, "blieb", "blieben") } passiv und { PLURAL($count, "wurde", "wurden") } nachträglich nach der Häufigkeit der { -attributes } entlang der Abfolge eingeordnet (Kerndichten, mit 90-%-Intervallen).
methods-placed-heirlooms = Ein Altstück in jüngerem Zusammenhang galt dabei als wahrscheinlicher als der umgekehrte Fall.
