## The field with the known dates

dating-field = Feld mit bekannten Datierungen
dating-no-field = Keines
dating-second-field = Zweites Feld
dating-second-field-about = Falls die Datierungen auf zwei Felder verteilt sind: von und bis, oder Alter und Fehler
dating-second-holds = Es enthält
dating-second-end = Das Ende der Spanne
dating-second-error = Den Fehler (±)
dating-bare-numbers = Zahlen ohne { era-before }, { era-after } oder BP sind
dating-as-suggested = was das Feld nahelegt
dating-larger-older = Größere Zahlen sind älter
# Before buttons such as "years BC".
dating-they-are = Es sind
dating-use-curve = { $name } verwenden
dating-choose-curve = Kalibrationskurve wählen…
dating-curve = Radiokarbonalter werden mit { $name } kalibriert. Die Kurve ist im Projekt gespeichert.
dating-other-curve = Andere Kurve wählen…
dating-plot = Bekannte Datierungen im Vergleich zur Abfolge
dating-guide = Abfolge an diesen Datierungen ausrichten
dating-guide-about = Nur ihre Reihenfolge zählt. Das wirkt ab der nächsten Analyse.
dating-objects-dated = { $dated } von { OBJECTS($count, "dative") } { PLURAL($dated, "ist", "sind") } datiert
dating-readings = Wie die Datierungen gelesen wurden
dating-read-as = Gelesen als

## Words, such as the names of phases, as a sequence

dating-too-many-words = Das Feld enthält { $count } verschiedene Texte, die keine Datierungen sind. Für eine Reihenfolge sind das zu viele.
dating-oldest-first = Ältestes zuerst
dating-which-oldest = Was ist am ältesten?
dating-unconfirmed = Diese Begriffe sind nur alphabetisch sortiert. Setzen Sie den ältesten nach oben und bestätigen Sie. Bis dahin geben sie keine Richtung vor.
dating-sequence = Reihenfolge der Datierungen
dating-make-older = { $value } älter einstufen
dating-no-date = { $value } ist keine Datierung
dating-not-in-sequence = Nicht in der Reihenfolge:
dating-add-to-sequence = { $value } in die Reihenfolge aufnehmen
dating-confirm = Reihenfolge bestätigen
dating-reverse = Umkehren

## Dates of attributes

dating-types = Datierungen der { -attributes }
dating-types-dated = { $dated } von { ATTRIBUTES($count, "dative") } { PLURAL($dated, "ist", "sind") } datiert
dating-types-remove = Alle entfernen
dating-types-import = Datierungen der { -attributes } importieren…
dating-by-types = Datierungen nach { -dative-attributes }
dating-mean = Mittleres Keramikdatum
dating-terminus = Terminus post quem
dating-types-begin = Importieren Sie zum Einstieg eine Liste der { -attributes } mit ihren Jahren, oder wählen Sie in der Ansicht „Tabelle“ { -einen-attribute } aus und geben Sie die Jahre ein.
dating-types-from = Datierungen der { -attributes } aus { $fileName }
dating-types-era = In der Datei steht weder { era-before } noch { era-after }. Ihre Zahlen sind
dating-types-choose = Bitte wählen
dating-types-in-file = In der Datei
dating-types-all-read = Alle Zeilen der Datei wurden gelesen.
dating-types-apply = { ATTRIBUTES($count) } datieren

## Calendar years

years-panel-estimate = Kalenderjahre schätzen
years-panel-estimate-about = Dazu wird neu analysiert. Die Datierungen fließen dann in die Abfolge ein, und { -jeder-object } erhält ein Jahr.
years-panel-oxcal = OxCal-Modell exportieren…
years-panel-oxcal-about = Die { -stages } als OxCal-Phasen, mit ihren bekannten Datierungen
years-panel-timeline = Zeitleiste exportieren…
years-panel-finds-alone = Nur nach den Funden ordnen
years-panel-check = Wie gut werden Datierungen vorhergesagt?
years-panel-contradicted = Widersprüchliche Belege
years-panel-none = Keine.
years-panel-stages = Jahre der { -stages }
years-panel-start = Beginn (90-%-Intervall)
years-panel-end = Ende (90-%-Intervall)
years-panel-objects = Jahre der { -objects }
years-panel-year = Jahr
years-panel-interval = 90-%-Intervall
years-panel-known = Bekannte Datierung
years-panel-see-dates = Bekannte Datierungen ansehen

## Early and late marks

hints-title = Früh und spät
hints-about = Markieren Sie nur, was Sie aus anderer Quelle wissen, etwa von anderen Fundorten oder aus einem Handbuch. Eine Früh- und eine Spätmarke zeigen, welches Ende das ältere ist. Ab { $fewest } Marken prüft Petrie, ob die Abfolge zeitlich ist, und sucht andernfalls eine bessere. Je drei sind ein guter Anfang.
hints-side = Was markiert wird
hints-find-label = Bezeichnung suchen
hints-find = Suchen
hints-labels = Bezeichnungen zum Markieren
hints-label = Bezeichnung
hints-known-to-be = Bekannt als
hints-marked = Markiert
hints-analyze = Damit analysieren
hints-end-early = Früh
hints-end-late = Spät
hints-list = Als früh oder spät markiert
hints-is-early = { $label } ist früh
hints-is-late = { $label } ist spät
hints-untick = Ohne Häkchen bleibt die Marke erhalten, wird aber nicht verwendet
hints-remove = Marke von { $label } entfernen
hints-none = Noch ist nichts markiert: Klicken Sie neben einer Bezeichnung auf „Früh“ oder „Spät“.
