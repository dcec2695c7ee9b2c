## What a run remarks on

engine-may-collapse = Die publizierten Fitnessfunktionen von BLOCKS bewerten einen einzigen Block, ebenso einen Block je Zelle, besser als jede brauchbare Lösung. Begrenzen Sie die Zahl der { -stages } und der Gruppen, sonst endet die Suche bei einem dieser Extreme.
engine-published-fitness = Die publizierte Fitnessfunktion der Abfolge zielt auf ein aufgeräumtes Bild und datiert { -objects } viel schlechter als die Voreinstellung.
engine-compact-not-applied = Die kompakte Abfolge setzt die Permutationssuche mit der voreingestellten Fitnessfunktion voraus und wurde daher nicht angewandt.
engine-alternation-not-applied = Abwechselnde und gleichzeitige Evolution gelten nur für die publizierte Fitnessfunktion der Abfolge und blieben daher ohne Wirkung.
engine-unused-counts = Die meisten { -attributes } kommen in den meisten { -dative-objects } vor, das bloße Vorkommen sagt also wenig. Die Tabelle enthält Anzahlen: Analysieren Sie sie nach Anzahlen.
engine-weak-direction = Die Beziehungen sagen zu wenig oder widersprechen einander zu sehr, um die Zeitrichtung zu sichern.
engine-untouched-part = Innerhalb eines unverbundenen Teils gibt es keine Beziehung; seine Richtung ist daher willkürlich.
engine-lost-pins = Diese Fixierungen wurden übergangen, weil { -der-stage } nicht mehr besteht: { $labels }.
engine-cut-as-before = { -Ein-stage } mit fixierten { -dative-objects } wird von den Funden nicht gestützt; die neue Abfolge wurde daher wie die frühere gegliedert.
engine-small-stage = { -Ein-stage } hat weniger als die verlangten { OBJECTS($least) }, damit die Fixierungen, die Beziehungen oder die Zahl der { -stages } eingehalten werden.
engine-fewer-strands = Nach den Funden lassen sich die { -objects } nicht in { $asked } Parallelserien trennen.
engine-no-years = Es wurden keine Kalenderjahre geschätzt. { $obstacle }

## Why no years can be estimated

engine-no-evidence = { -Kein-object } hat eine bekannte Datierung, eine Probe oder datierte { -attributes }.
engine-no-dates = Es ist kein Feld mit bekannten Datierungen gewählt.
engine-same-dates = Die bekannten Datierungen sind alle gleich.
engine-needs-curve = Für die Radiokarbonalter fehlt eine Kalibrationskurve.
engine-needs-era = Es ist unklar, ob die Datierungen { era-before }, { era-after } oder BP gemeint sind.
engine-not-years = Die bekannten Datierungen sind eine Reihenfolge, keine Jahre.
engine-few-dates = Es gibt zu wenige Datierungen: { OBJECTS($dated) } { PLURAL($dated, "ist", "sind") } in Jahren datiert, nötig sind { $needed }.
engine-open-dates = Datierungen mit „nach“ oder „vor“ zählen nicht: Geben Sie auch das andere Ende an, z. B. 330–360 n. Chr.

## What keeps an analysis from running

engine-no-finds = Die Tabelle enthält keine Funde, es gibt also nichts zu ordnen. Geben Sie zuerst Funde ein oder importieren Sie sie.
engine-all-set-aside = Alle { -objects } sind zurückgestellt, es gibt also nichts zu ordnen. Erweitern Sie den Filter, senken Sie seine Mindestwerte oder schließen Sie weniger Zeilen und Spalten aus.
engine-strands-beyond-objects = Verlangt sind { $asked } Parallelserien, aber nur { OBJECTS($count) } { PLURAL($count, "kann", "können") } analysiert werden. Wählen Sie weniger.
engine-strand-field-gone = Das Feld, das die Parallelserien vorgab, wurde gelöscht. Wählen Sie in den Einstellungen ein anderes.
engine-too-many-values = Das Feld „{ $name }“ hat bei den analysierten { -dative-objects } { $count } bekannte Werte ({ $values }), zu viele für Parallelserien. Wählen Sie ein Feld wie Geschlecht, Fundort oder Region.
engine-more-values-than-strands = Das Feld „{ $name }“ hat bei den analysierten { -dative-objects } { $count } bekannte Werte ({ $values }), verlangt { PLURAL($asked, "ist", "sind") } aber nur { COUNT($asked, "Parallelserie", "Parallelserien") }. Lassen Sie die Zahl offen.
engine-too-few-values = Das Feld „{ $name }“ hat bei den analysierten { -dative-objects } { $count ->
    [0] keinen bekannten Wert
   *[1] nur einen bekannten Wert ({ $values })
}; Parallelserien brauchen zwei. Ergänzen Sie Werte, wählen Sie ein anderes Feld oder geben Sie die Zahl der Serien an.
engine-stages-too-large = { OBJECTS($count) } { PLURAL($count, "kann", "können") } analysiert werden, zu wenige für { STAGES($stages) } mit mindestens { OBJECTS($least, "dative") }. Wählen Sie { PLURAL($stages, "kleinere", "weniger oder kleinere") } { -stages }.
engine-too-many-stages = Verlangt sind { STAGES($asked) }, aber nur { OBJECTS($count) } { PLURAL($count, "kann", "können") } analysiert werden. Wählen Sie höchstens { $count }.
engine-too-many-groups = Verlangt sind { $asked } Gruppen, aber nur { ATTRIBUTES($count) } { PLURAL($count, "kann", "können") } analysiert werden. Wählen Sie höchstens { $count }.
engine-crossed-stages = Die Mindestzahl der { -stages } ({ $min }) liegt über der Höchstzahl ({ $max }). Ändern Sie eine der beiden.
engine-crossed-groups = Die Mindestzahl der Gruppen ({ $min }) liegt über der Höchstzahl ({ $max }). Ändern Sie eine der beiden.
engine-baseline-needs-numbers = Das Vergleichsverfahren { $method } kann die Zahl der { -stages } und der Gruppen nicht selbst bestimmen. Geben Sie beide an.
engine-pinned-stage-gone = Bei dieser Zahl von { -dative-stages } entfällt { -ein-stage } mit fixierten { -dative-objects }. Lösen Sie die Fixierungen oder überlassen Sie die Zahl der Analyse.
engine-pins-against-relations = Die Fixierungen von { $labels } widersprechen den stratigraphischen Beziehungen. Entfernen Sie eine Fixierung oder eine Beziehung.
engine-out-of-date = Dieses Ergebnis ist veraltet. Analysieren Sie erneut, bevor Sie seine Sicherheit prüfen.
engine-thread-died = Ein Teilprozess der Analyse brach unerwartet ab, vielleicht aus Speichermangel. Nichts wurde geändert; Sie können es erneut versuchen.
