## Tables of what is placed

output-placed = Eingeordnete { -items }
output-placing = Einordnung
output-chance = Wahrscheinlichkeit für { $name }
output-chances = Wahrscheinlichkeit
output-in-order = Platz (90 %)
output-remarks = Bemerkungen
output-known = Bekannte { -attributes }
output-heirlooms = Mögliche Altstücke
output-strays = Unpassende Funde
output-absence = Warum nicht analysiert
output-span = Zu erwarten in
output-placed-objects = Was hier steht, ist nicht in die Analyse eingegangen und ändert sie nicht. Die Einordnung beruht auf den { -dative-attributes }, die auch im Ergebnis vorkommen.
output-placed-attributes = Was hier steht, ist nicht in die Analyse eingegangen. Die Zahlen geben an, wo in der Abfolge die Funde zu erwarten sind.
output-no-holder = nicht eingeordnet: fehlt in den analysierten { -dative-objects }
output-ranks = Rang { $from }–{ $to }
output-since-finished = Seit dem Abschluss der Chronologie erfasst

## Sub-stages and transitions

output-main-stage = Teil von
output-main-dates = Datierung des Ganzen
output-transitional = Übergang
output-divided = Untergliedert in { $names }.
output-sub-stage = { $name } (in { $main })
output-oxcal-transitional = Eine Datierung kann nur in einer Phase stehen; bei diesen { -dative-objects } des Übergangs bleibt es daher bei der eigenen Zuordnung: { $labels }.
output-oxcal-placed = Die Datierungen von { $labels } fehlen im Modell: Es enthält nur die analysierten { -objects }.

## The command

output-keep-needs-project = --keep-stages behält die { -stages } aus dem Ergebnis eines Projekts bei; eine Tabellendatei hat keine. Geben Sie eine .petrie-Datei an, oder lassen Sie die Option weg.
output-keep-needs-result = „{ $name }“ hat noch kein Ergebnis und damit keine { -stages }, die sich beibehalten ließen. Lassen Sie --keep-stages weg.
output-not-kept = Die { -stages } ließen sich nicht beibehalten, weil dieser Lauf zu wenig mit dem früheren Ergebnis gemeinsam hat. Sie sind neu berechnet.
output-fresh-stages = Das Projekt hat von Hand gezogene, benannte oder datierte { -stages }; an ihre Stelle treten hier neu berechnete. Mit --keep-stages behalten Sie Ihre eigenen.
output-kept-count = Die { -stages } werden beibehalten; --stages ändert ihre Zahl daher nicht.
output-is-finished = „{ $name }“ ist eine abgeschlossene Chronologie und bleibt, wie sie ist. Um sie erneut zu analysieren, ergänzen Sie --reopen (mit --keep-stages bleiben die { -stages } erhalten), oder beginnen Sie mit --analysis und einem neuen Namen eine weitere Analyse.
output-finish-needs-project = Eine abgeschlossene Chronologie wird in einem Projekt aufbewahrt. Ergänzen Sie --out mit dem Namen einer .petrie-Datei.
output-finish-out-of-date = Dieses Ergebnis ist veraltet und lässt sich nicht abschließen. Verwenden Sie „petrie analyze“ mit --keep-stages und --finish.
output-column-as-field = „{ $label }“ wird als Feld und nicht als Funde gelesen, da eine Option es nennt.
output-compare-unknown = Es gibt keine Analyse und keinen Lauf namens „{ $name }“. Es gibt { $names }{ $runs ->
    [0] { "" }
    [1] , außerdem Lauf 1
   *[other] , außerdem die Läufe 1 bis { $runs }
}.
output-compare-twice = Mehrere Läufe heißen „{ $name }“. Geben Sie stattdessen die Nummer an: { $numbers }.

## The record of decisions

output-kind-passive = Passiv
output-kind-pin = Fixierung
output-kind-run = Lauf
output-kind-shown-run = Lauf (dieses Ergebnis)
output-kind-stages = { -Stages } von Hand
output-kind-finished = Chronologie abgeschlossen

## Sheets on published phases

output-phase-table = Kreuztabelle der Phasen
output-disagreeing = Abweichungen
