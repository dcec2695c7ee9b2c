## The verdict

verdict-firm = Die Abfolge ist stabil
verdict-doubtful = Die Abfolge ist zweifelhaft
verdict-with-stability = { $headline } (Stabilität { $stability } von 1)
verdict-firm-meaning = Werden die { -attributes } nach dem Zufall anders gewichtet, ergibt sich fast dieselbe Abfolge.
verdict-needs-evidence = Veröffentlichen Sie sie nicht ohne unabhängige Belege als Chronologie.
verdict-broad-trend = Verlassen Sie sich auf ihre grobe Tendenz, nicht auf den Rang einzelner { -objects }.
verdict-no-chronology = Veröffentlichen Sie sie nicht als Chronologie.
verdict-leans-on-dates = Sie stützt sich auf die bekannten Datierungen. Veröffentlichen Sie die Jahre mit ihren Intervallen, nicht die Abfolge allein.
verdict-stability-meaning = Die Stabilität gibt an, wie gut sich die Abfolge wiederfinden lässt, wenn die { -attributes } zufällig gewichtet werden: 1 bedeutet keine Änderung, 0 keine Ähnlichkeit (Mittelwert von Kendalls τ).
verdict-out-of-date = Seit dieses Ergebnis berechnet wurde, haben sich die Tabelle, die Angaben zur Datierung oder die Auswahl dieser Analyse geändert. Analysieren Sie erneut, um es zu aktualisieren.

## The structure

verdict-structure-none = Es wurde keine Struktur gefunden
verdict-structure-gradient = Ein Gradient mit fließenden Grenzen
verdict-structure-groups = Deutlich getrennte Gruppen
verdict-meaning-none = Zufällig gemischte Tabellen mit denselben Zeilen- und Spaltensummen wirken etwa ebenso geordnet wie diese. Deuten Sie die Abfolge nicht chronologisch.
verdict-meaning-gradient = Die { -attributes } lösen einander entlang der Abfolge allmählich ab. Die { -stages } sind zweckmäßige Einteilungen, und { -objects } nahe einer Grenze könnten auf die eine wie auf die andere Seite gehören.
verdict-meaning-groups = Die { -objects } verteilen sich auf klar getrennte { -stages }. Die Abfolge innerhalb { -eines-stage } besagt wenig, und die Gruppen können statt der Zeit auch Geschlecht, Status oder Region widerspiegeln.
verdict-meaning-undivided = Die { -attributes } lösen einander entlang der Abfolge allmählich ab; diese ist nicht in { -stages } gegliedert.
verdict-small-table = In einer so kleinen Tabelle kann selbst eine echte Abfolge schwer vom Zufall zu unterscheiden sein.
verdict-shuffles = Von { $shuffles } zufällig gemischten Tabellen mit denselben Zeilen- und Spaltensummen { $matched ->
    [0] war keine
    [one] war eine
   *[other] waren { $matched }
} so geordnet wie diese.

## Whether the order is time

verdict-time-unchecked = Die zeitliche Deutung der Abfolge ist ungeprüft
verdict-time-borne-out = Die zeitliche Deutung der Abfolge wird gestützt
verdict-time-not-borne-out = Die zeitliche Deutung der Abfolge wird nicht gestützt
verdict-time-statement = { $headline }.
# The end of the next three sentences.
verdict-time-outcome = { $outcome ->
    [enough] was über den Zufall hinausgeht
    [little] was über den Zufall hinausgeht, für eine Chronologie aber zu wenig ist
   *[chance] was Zufall sein könnte
}
verdict-time-by-knowledge = Jede der { $pieces } Angaben des Vorwissens wurde aus einer Abfolge vorhergesagt, in die sie nicht eingegangen war; { $held } trafen zu, { verdict-time-outcome } (p { $sign } { $p }).
verdict-time-by-forecasts = Jeweils ohne die eigene Datierung geschätzt, stehen { OBJECTS($count) } in { $held } ihrer Paare in der richtigen Reihenfolge, { verdict-time-outcome }.
verdict-time-by-dates = Ohne Kenntnis ihrer Datierungen geordnet, stehen { OBJECTS($count) } in { $held } ihrer Paare in der richtigen Reihenfolge, { verdict-time-outcome }.
verdict-time-ask = Kennen Sie frühe und späte { -attributes }?
verdict-time-ask-more = Kennen Sie weitere frühe und späte { -attributes }? Für eine Prüfung sind { $count } nötig.

## Doubts. Each says why, which may be published, and has a remedy, which is not.

doubt-no-structure = Es wurde keine Struktur gefunden; die Abfolge hat daher keine chronologische Bedeutung.
doubt-no-structure-remedy = Nehmen Sie weitere { -objects } auf, oder verwenden Sie { -attributes }, die rascher wechseln.
doubt-untested = Dieses Ergebnis stammt aus einer früheren Version von Petrie, die es weder auf Stabilität noch auf Parallelserien geprüft hat.
doubt-untested-remedy = Analysieren Sie erneut.
doubt-unstable = { $structure ->
    [groups] Die Abfolge der Gruppen
   *[other] Die Abfolge
} ändert sich, wenn die { -attributes } nach dem Zufall anders gewichtet werden: Ihre Stabilität beträgt { $stability } von 1; als stabil gilt sie erst ab { $fit ->
    [loose] { $needed }, wenn die Funde nur lose zu einer einzigen Abfolge passen
   *[close] { $needed }
}.
doubt-unstable-remedy = Schließen Sie { -objects } mit sehr wenigen { -dative-attributes } sowie Durchläufer aus, oder ergänzen Sie Stratigraphie. Ermitteln Sie die Sicherheit, um zu sehen, welche { -objects } sich verschieben.
doubt-further-dimension = Neben einer einzigen Abfolge prägt noch etwas anderes die Funde, etwa Region, Geschlecht oder Funktion, ohne dass sich klare Parallelserien ergeben.
doubt-further-dimension-remedy = Ist es in einem Feld erfasst, wählen Sie dieses als Feld für Parallelserien. Oder analysieren Sie jede Art von { -dative-objects } für sich.
doubt-beyond-series = Auch mit den Parallelserien erklärt eine einzige Abfolge die Funde nicht gut: Möglicherweise übernehmen die Serien dieselben { -attributes } zu verschiedenen Zeiten.
doubt-beyond-series-remedy = Prüfen Sie die Abfolge an bekannten Datierungen, oder analysieren Sie jede Serie für sich.
doubt-unaligned = { PLURAL($count, "Serie", "Die Serien") } { $names } { PLURAL($count, "hat", "haben") } mit den übrigen zu wenig gemeinsam, um zeitlich parallelisiert zu werden; welche ihrer { -objects } mit den anderen gleichzeitig sind, bleibt daher Vermutung.
doubt-unaligned-remedy = Lesen Sie die Abfolge jeder Serie für sich, oder ergänzen Sie { -attributes } oder Stratigraphie, die die Serien verbinden.
doubt-disconnected = Die Tabelle zerfällt in { $parts } unverbundene Teile, die { -keinen-attribute } gemeinsam haben und sich daher nicht zueinander ordnen lassen. Der größte umfasst { OBJECTS($largest) }; nicht dazu gehören: { $outside }.
doubt-disconnected-remedy = Schließen Sie die kleinen Teile aus, oder analysieren Sie jeden Teil für sich.
doubt-far-from-ca = Die Abfolge weicht stark von der Korrespondenzanalyse ab (τ = { $tau }; 1 wäre dieselbe Abfolge). { $cause ->
    [series] Deren erste Achse trennt möglicherweise die Parallelserien, was dies erklären würde.
    [strays] Versprengte Funde können deren erste Achse falten, was dies erklären würde.
   *[unknown] Mindestens eine der beiden ist keine Chronologie.
}
doubt-far-from-ca-remedy = Sehen Sie sich das Diagramm der KA an, und prüfen Sie beide Abfolgen an bekannten Datierungen oder der Stratigraphie.
doubt-follows-field = Die Abfolge folgt weitgehend dem Feld { $field }, das sie zu { $share } erklärt. Sofern sich dessen Werte nicht mit der Zeit geändert haben, ist die Abfolge keine Chronologie.
doubt-follows-field-remedy = Wählen Sie { $field } als Feld für Parallelserien, oder analysieren Sie jeden seiner Werte für sich.
doubt-follows-series-field-remedy = Analysieren Sie jeden Wert von { $field } für sich.
doubt-follows-series = Die Abfolge reiht die Parallelserien weitgehend nacheinander, obwohl sie nebeneinander zu verlaufen scheinen.
doubt-follows-series-remedy = Verwenden Sie die Standardmethode und die chronologische Abfolge.
doubt-follows-wealth = Die Abfolge verläuft zwischen { -dative-objects } mit wenigen und solchen mit vielen { -dative-attributes } (Rangkorrelation { $correlation } von 1); sie folgt daher möglicherweise { $extent ->
    [partly] zum Teil
   *[just] nur
} dem Reichtum oder dem Stichprobenumfang statt der Zeit.
doubt-follows-wealth-remedy = Schließen Sie die fundärmsten { -objects } aus und sehen Sie, ob die Abfolge bestehen bleibt, oder prüfen Sie sie an bekannten Datierungen.
doubt-duplicates = Nahezu gleiche Spalten, die in fast denselben { -dative-objects } vorkommen, tragen { $count ->
    [one] { -einen-stage }
   *[other] mehrere { -stages }
}: { $stages }.
doubt-duplicates-stage = { -Stage } { $name } beruht auf { $columns }
doubt-duplicates-remedy = Falls sie dasselbe doppelt erfassen, behalten Sie nur eine davon und analysieren Sie erneut.
doubt-seam = Die { -objects } vor und nach { $label } (Rang { $place }) haben zu wenig gemeinsam, um zeitlich aufeinander bezogen zu werden: Es können zwei Abfolgen nebeneinander sein, oder jede der beiden kann umgekehrt verlaufen.
doubt-seam-remedy = Falls sie sich in Geschlecht oder Region unterscheiden, analysieren Sie jede für sich. Stratigraphie oder bekannte Datierungen können sie verbinden.
doubt-unlinked = Keine Gruppe von { -dative-attributes } führt { $steps }; die Funde zeigen daher nicht, dass sie aufeinander folgen.
# An item of the list of steps above.
doubt-unlinked-step = von { -stage } { $from } zu { $to }
doubt-unlinked-remedy = Ordnen Sie die Gruppen nach der Stratigraphie oder bekannten Datierungen, und prüfen Sie, ob sie Geschlechtern, Statusgruppen oder Regionen entsprechen.

## Parallel series

series-named = Serie { $name }
series-statement = Die { -objects } verteilen sich auf { $count } zeitlich nebeneinander verlaufende Parallelserien, die { $source ->
    [field] dem Feld { $field } entnommen wurden
    [fixed] bei vorgegebener Anzahl aus den Funden ermittelt wurden
   *[found] aus den Funden ermittelt wurden
}: { $sizes }.
series-joined = { OBJECTS($count) } ohne Wert { PLURAL($count, "wurde", "wurden") } anhand der Funde einer Serie zugewiesen.
series-match = { $matching } von { OBJECTS($known, "dative") } mit Angabe zu { $field } { PLURAL($matching, "hat", "haben") } den Wert { $value }
series-match-in = In Serie { $name } { PLURAL($matching, "hat", "haben") } { $matching } von { OBJECTS($known, "dative") } mit Angabe zu { $field } den Wert { $value }.
series-all-given = Alle durch { $field } vorgegeben
series-some-given = { $given } durch { $field } vorgegeben, { $assigned } anhand der Funde zugewiesen

## Runs, and their parts

run-left-out-by-field = { OBJECTS($count) } über ein Feld ausgeschlossen
run-changed-by-hand = von Hand geändert
run-none-shared = { -kein-object } gemeinsam
run-few-shared = nur { OBJECTS($count) } gemeinsam
run-likeness-over = { $likeness } bei { OBJECTS($count, "dative") }
run-wait-minutes = Die Analyse wird etwa { COUNT($count, "Minute", "Minuten") } dauern.
run-wait-hours = Die Analyse wird etwa { COUNT($count, "Stunde", "Stunden") } dauern.
run-stage-named = { TITLED(-Stage, $name) }
# Several stages in a row, whatever the project calls those.
run-period-named = Periode { $number }
run-annotation-highlight = Hervorhebung
run-annotation-colour = Farbe
