## The table and its selection

methods-out-of-date = Dieses Ergebnis ist veraltet: Die Tabelle, das Wissen über ihre Datierung oder die Auswahl dieser Analyse haben sich seither geändert. Analysieren Sie erneut, um einen Methodenabsatz zu erhalten.
methods-table = Eine Tabelle aus { OBJECTS($objects, "dative") } und { ATTRIBUTES($attributes, "dative") } ({ $contents }) wurde mit Petrie { $version } nach { $values } seriiert.
methods-selection = Auswahl: { $conditions }.
methods-set-aside = Vorab zurückgestellt: { $parts }.
methods-nothing-set-aside = Nichts wurde zurückgestellt.
methods-settings = Einstellungen: { $settings }.
methods-software = Software: { $citation }

## How the order was found

methods-by-ca = Die Abfolge ist die der ersten Achse einer Korrespondenzanalyse.
methods-by-crobin = Die Abfolge wurde mit CROBIN bestimmt.
methods-by-topological = Die Abfolge wurde durch topologisches Sortieren bestimmt.
methods-by-quasi-random = Die Abfolge wurde durch quasizufällige Suche bestimmt.
methods-blocks = Der genetische Algorithmus BLOCKS (Luchian u. a. 1999) gruppierte die { -objects } und { -attributes }, { $fitness ->
    [icl] mit lokaler Suche nach der Integrated Classification Likelihood (ICL)
   *[other] mit seiner veröffentlichten Fitnessfunktion „{ $fitness }“
}.
methods-published-search = Eine genetische Permutationssuche mit der veröffentlichten Fitnessfunktion { $fitness } bestimmte die Abfolge.
methods-search = Ausgehend von { $method ->
    [two-step] diesen Gruppen und von der Korrespondenzanalyse
   *[other] der Korrespondenzanalyse
} ermittelte eine Permutationssuche mit lokaler Verbesserung die { $order ->
    [compact] Abfolge mit den wenigsten Lücken in den Laufzeiten
   *[other] Abfolge, die am besten zu einem Zeitmodell passt, in dem { -jeder-attribute } einmal in Mode kommt und wieder verschwindet
}.
methods-sampling = Aus diesem Modell wurden dann durch Gibbs-Sampling viele plausible Abfolgen in ihrer Nähe gezogen und die { -objects } nach ihrer mittleren Zeitstellung gereiht.
methods-average = Diese Ränge (Gewicht { $model }) wurden mit denen der Korrespondenzanalyse ({ $ca }) gemittelt.
methods-damping = Die Anzahlen wurden wegen gehäuften Auftretens gedämpft, höchstens bis auf ihre Quadratwurzel.

## What was found. These sentences have no full stop, because "fixed beforehand" may follow.

methods-divided-anyway = Die Tabelle wurde dennoch in { STAGES($count) } gegliedert
methods-with-gradient = Die Tabelle zeigt einen allmählichen Wandel mit fließenden Grenzen und wurde { $count ->
    [1] nicht in { -stages }
   *[other] in { STAGES($count) }
} gegliedert
methods-with-groups = Die { -objects } bilden klar getrennte { $count ->
    [1] Gruppen, wurden aber nicht in { -stages }
   *[other] Gruppen und wurden in { STAGES($count) }
} gegliedert
methods-fixed-beforehand = { $division } (Anzahl vorab festgelegt)

## Changes by hand. The last five are items of a list.

methods-unchanged = Die Abfolge und die { -stages } wurden nicht von Hand geändert.
methods-changed = Danach wurde das Ergebnis von Hand geändert: { $changes }.
methods-hand-reversed = Richtung umgekehrt
methods-hand-stages = { STAGES($after) } statt { $before }
methods-hand-restaged = { OBJECTS($count) } { -einem-stage } neu zugeordnet
methods-hand-objects-moved = { -objects } in der Abfolge verschoben
methods-hand-attributes-moved = { -attributes } verschoben
