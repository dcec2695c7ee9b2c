## Kept and fresh stages

own-kept = Beim Analysieren bleiben Ihre { -stages } erhalten.
own-kept-about = Die { -objects } bleiben in ihren { -dative-stages }, die Abfolge darin wird neu berechnet, und neue { -objects } werden nach ihren Funden eingeordnet.
own-settings = Beim Analysieren bleiben Ihre { -stages } erhalten. Anzahl und Größe gelten hier nur für die berechneten, die „{ own-fresh }“ danach neben Ihren zeigt.
own-branch = Wenn Sie in dieser Analyse fortfahren, bleiben Ihre { -stages } erhalten, sofern genug ihrer { -objects } übrig sind; weitere werden nach ihren Funden eingeordnet.
own-fresh = Neu berechnete { -stages }…
own-fresh-title = Ihre { -stages } durch die berechneten ersetzen?
own-fresh-about = Ihre { -stages } bleiben in der Liste der Läufe, wo Sie zu ihnen zurückkehren können.
own-fresh-column = Berechnet
own-restore = Änderungen zurücknehmen
own-restore-title = Ihre Änderungen seit dem letzten Lauf zurücknehmen?
own-restore-about = Nimmt die Änderungen von Hand seit dem letzten Lauf zurück. Die { -stages }, die er beibehalten hat, bleiben.
own-restore-touches = Das betrifft { -stages }, die Sie benannt oder datiert haben.
own-restore-column = Nach dem letzten Lauf
own-column = Ihre { -stages }
own-carry = Namen und Datierungen auf ähnliche { -stages } übertragen
own-dropped = Es entfallen die Namen und Datierungen von { $names }.
own-renamed = { OBJECTS($count) } { PLURAL($count, "käme", "kämen") } unter einen anderen Namen
own-none-renamed = { -Kein-object } käme unter einen anderen Namen.
own-now = Jetzt
own-then = Danach
own-replace = Ersetzen

## Names that have slid, and finds that point elsewhere

own-confirm = Bestätigen
own-review = Prüfen…
own-pointing-title = Funde, die in { AGREE("stage", "einen anderen", "eine andere", "ein anderes") } { -stage } weisen
own-pointing-about = Nichts wird ohne Sie verschoben. „{ own-keep-here }“ fixiert { -den-object } und fragt nicht mehr nach; analysieren Sie danach erneut.
own-pointing-none = Es ist nichts mehr zu prüfen.
own-pointing-in = Jetzt in
own-pointing-chances = Wahrscheinlichkeit nach den Funden
own-decision = Ihre Entscheidung
own-move = Nach { $name } verschieben
own-keep-here = Hier belassen

## Sub-stages and transitions

own-divide = Hier untergliedern
own-transitional = Übergang zu { $name }
own-not-transitional = Kein Übergang
own-nest = Mit { $name } unter einem Namen gruppieren
own-unnest = Gruppierung { $name } aufheben
own-part-of = Teil von { $name }.
own-parts = Untergliedert in { $names }.
own-in-transition = Im Übergang: { $labels }.
