## What a run changed

since-heading = Seit dem letzten Lauf
since-kind = { $kind ->
    [takenOut] herausgenommen
    [dropped] entfallen
    [joined] neu
   *[restaged] { -Stage } gewechselt
}
since-consequence = dadurch entfallen
since-nothing = keine Änderung an { -den-stages }
since-stages = { STAGES($now) } statt { $before }
since-kept = Ihre { -stages } beibehalten
since-stability = Stabilität { $before } → { $now }
since-same-stability = Stabilität weiterhin { $now }
since-details = Details
since-dismiss = Änderungen ausblenden

## The list of runs

edit-note-run = Lauf benennen oder kommentieren
runs-numbered = Lauf { $number }
runs-gone = Diesen Lauf gibt es in dieser Analyse nicht mehr.
runs-named = { $kind ->
    [excluded] ausgeschlossen
    [passive] passiv
    [pinned] fixiert
   *[ignored] ignoriert
}: { $names }
runs-stages-kept = { -stages } beibehalten
runs-annotate = Lauf { $number } benennen oder kommentieren
runs-name = Name
runs-note = Notiz: was Sie versucht haben und was dabei herauskam
runs-compare = Lauf { $number } mit dem gezeigten vergleichen
filter-passive = passiv bei { $condition }

## Comparing runs

compared-heading = Konkordanz
compared-older-table = Die Daten haben sich seit „{ $name }“ geändert. Gezeigt wird die damalige Abfolge mit den heutigen Funden.
compared-names-slid = In „{ $name }“ stehen die Namen oder Datierungen von { $stages } über anderen { -dative-objects } als denen, für die sie vergeben wurden.
compared-is-shown = „{ $name }“ ist der gerade gezeigte Lauf. Wählen Sie einen anderen zum Vergleich.
compared-unusable = „{ $name }“ lässt sich nicht vergleichen: Der Lauf ist beschädigt, oder die Tabelle hat seine Zeilen oder Spalten nicht mehr.

## Published phases

edit-phase-field = Mit publizierten Phasen vergleichen
phases-heading = Publizierte Phasen
phases-field = Feld mit publizierten Phasen
phases-no-field = Keines
phases-begin = Um die { -stages } publizierten Phasen gegenüberzustellen, tragen Sie diese in der Ansicht Tabelle als Feld ein.
phases-rule = { -Ein-stage } und eine publizierte Phase entsprechen einander, wenn sie mindestens ein Drittel der { -objects } einer der beiden Seiten teilen und in die Reihenfolge der übrigen Paare passen. Eine Einheit kann also mehrere der anderen Gliederung umfassen. { -Ein-object } weicht ab, wenn beide Zuweisungen einander nicht entsprechen. Bei Übergängen und Werten wie „B1/B2“ genügt eine der beiden Seiten.
phases-agreeing = Die { -stages } stimmen bei { $agreeing } von { OBJECTS($count, "dative") } mit { $name } überein.
phases-disagreeing = { $labels } { PLURAL($count, "weicht", "weichen") } ab.
phases-without = { OBJECTS($count) } mit leerem oder fraglichem Wert { PLURAL($count, "zählt", "zählen") } nicht mit.
phases-by-rank = Die Reihenfolge der publizierten Phasen ist hier nicht bekannt; sie sind nach dem mittleren Rang ihrer { -objects } geordnet.
phases-opposed = Die { -stages } verlaufen entgegen der bekannten Reihenfolge der publizierten Phasen.
phases-not-independent = { $name } ist auch in die Abfolge eingegangen; die Übereinstimmung ist daher keine unabhängige Bestätigung.
phases-too-few = { $name } hat bei diesen { -dative-objects } weniger als zwei bekannte Werte; es gibt nichts zu vergleichen.
phases-too-many = { $name } hat { $values } verschiedene Werte bei { OBJECTS($count, "dative") }, zu viele für Phasen.
phases-one-stage = Dieses Ergebnis hat nur { -einen-stage }; es gibt nichts zu vergleichen.
phases-crossing = { -Stages } nach publizierten Phasen
phases-cell = { $stage } und { $phase }: { OBJECTS($count) }
phases-key = Farbige Zellen entsprechen einander, umrahmte enthalten abweichende { -objects }. Ein Klick auf eine Zahl wählt ihre { -objects } aus.
phases-list = Abweichende { -objects }
phases-expected = { -Stages } dieses Werts
