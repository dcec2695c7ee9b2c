## By presence or by counts

settings-by = Analysieren nach
settings-by-about = Nach Anzahlen folgt die Abfolge den Anteilen der Funde; das eignet sich für Scherben und anderes Massenmaterial. Nach Vorkommen zählt nur, ob { -ein-attribute } vorkommt; das eignet sich für Bestattungen.
settings-by-presence = Vorkommen
settings-by-counts = Anzahlen

## The dialog

settings-title = Einstellungen der Analyse
settings-about = Die Vorgaben passen für die meisten Tabellen.
settings-automatic = Automatisch
settings-order = Abfolge
settings-order-chronological = Chronologisch: zum Datieren
settings-order-compact = Kompakt: möglichst wenige Lücken
settings-values = Werte
settings-values-presence = Vorkommen oder Fehlen
settings-values-counts = Anzahlen, als Anteile
settings-stages = Anzahl der { -stages }
settings-stage-size = Mindestzahl der { -objects } je { -stage }
settings-strand-field = Feld für Parallelserien: Geschlecht, Ort, Region
settings-strand-field-about = Parallelserien sind Arten von { -dative-objects }, die zeitlich nebeneinander herlaufen. { -Objects } ohne Eintrag werden nach ihren Funden zugeordnet.
settings-no-strand-field = Keines: nach den Funden
settings-strands = Anzahl der Parallelserien (1 für keine)
settings-groups = Anzahl der Gruppen von { -dative-attributes }
settings-fit-dates = Abfolge an den bekannten Datierungen ausrichten und, wenn möglich, Kalenderjahre schätzen
settings-restore = Zurücksetzen
settings-analyze = Analysieren

## Advanced. BLOCKS and CROBIN are the names of algorithms.

settings-advanced = Erweitert
settings-advanced-about = Diese Einstellungen folgen Luchian u. a. (1999) und dienen der Untersuchung des Verfahrens selbst.
settings-method = Verfahren
settings-method-two-step = BLOCKS, dann Permutationssuche
settings-method-blocks = Nur BLOCKS
settings-method-permutation = Nur Permutationssuche
settings-method-ca = Korrespondenzanalyse
settings-method-crobin = Referenz: CROBIN
settings-method-topological = Referenz: topologisches Sortieren
settings-method-quasi-random = Referenz: quasizufällige Suche
settings-seed = Zufallsstartwert
settings-blocks-fitness = Gütefunktion für BLOCKS
settings-blocks-fitness-icl = Likelihood (ICL), mit lokaler Suche
settings-blocks-fitness-early = Publiziert: früh (quadrierte Strafen)
settings-blocks-fitness-final = Publiziert: endgültig (Fehleranteile)
settings-halt = Abbruch unter p % abweichender Zellen
settings-no-halt = Keine Abbruchregel
settings-fewest-stages = { -Stages }, min.
settings-most-stages = { -Stages }, max.
settings-fewest-groups = Gruppen, min.
settings-most-groups = Gruppen, max.
settings-any = Beliebig
settings-order-mutations = Blöcke mit den beiden Ordnungsmutationen ordnen (Abschnitt 5)
settings-permutation = Permutationssuche
settings-fitness = Gütefunktion der Abfolge
settings-fitness-default = Je nach Abfolge, mit lokaler Suche
settings-fitness-f = Publiziert: f
settings-fitness-f-nowrap = Publiziert: f ohne Ringschluss
settings-fitness-f1 = Publiziert: f¹
settings-alternation = Zeilen und Spalten alle g Generationen wechseln
settings-simultaneous = Zeilen und Spalten gleichzeitig entwickeln (nur publizierte Gütefunktion)
settings-both = Beide Suchen
settings-population = Population
settings-generations = Generationen
settings-crossover = Kreuzungsrate
settings-mutation = Mutationsrate
settings-colouring = Ein Block ist farbig, wenn er
settings-colouring-contrast = halb voll oder voller als andere ist
settings-colouring-majority = halb voll ist (Mehrheitsregel)
settings-periods = BLOCKS erneut auf die Übersichtstabelle anwenden, um gröbere Perioden zu finden
