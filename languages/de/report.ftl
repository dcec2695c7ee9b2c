## The report

report-sentence = { $text }.
report-methods = Methode
report-years = Jahre
report-stratigraphy = Stratigraphie
report-stage = { TITLED(-Stage, $name) }
report-strand = Serie { $name }
report-members = { OBJECTS($count) }: { $labels }.
report-estimated = Geschätzte Zeitspanne: { $span }.
report-characteristic = { -leit-attribute }
report-only-here = nur hier
report-negative-years = Jahre { era-before } sind negativ: -450 heißt 450 { era-before }.

## The names of a workbook's sheets, some of which also head the report. Excel allows 31 characters, and none of [ ] : * ? / \ '

workbook-ordered = Kombinationstabelle
workbook-stages = { -Stages }
workbook-characteristic = { -leit-attributes }
workbook-years = Jahre der { -items }
workbook-strands = Parallelserien
workbook-groups = Gruppen der { -attributes }
workbook-kernel = Übersichtstabelle
workbook-densities = Übersichtstabelle, Dichten
workbook-boundaries = Grenzen
workbook-marks = Früh- und Spätmarken
workbook-relations = Beziehungen
workbook-contemporaries = Gleichzeitigkeiten
workbook-diagnostics = Diagnose
workbook-ca = Korrespondenzanalyse
workbook-set-aside = Zurückgestellt
workbook-annotations = Anmerkungen
workbook-settings = Einstellungen

## The sheet of settings

sheet-setting = Einstellung
sheet-value = Wert
sheet-methods = Methode
sheet-version = Version
sheet-analysis = Analyse
sheet-filter = Filter
sheet-no-filter = keiner
sheet-automatic = automatisch

## Headings and cells of tables

sheet-label = Bezeichnung
sheet-kind = Art
sheet-notes = Notizen
sheet-category = Kategorie
sheet-deleted = (gelöscht)
sheet-rank = Rang
# The two ends of the 90% interval of a rank or a year.
sheet-from = { $name }: von (90 %)
sheet-to = { $name }: bis (90 %)
sheet-stage-dates = Datierung { -des-stage }
sheet-firmness = Anteil plausibler Abfolgen in { -diesem-stage }
sheet-strand = Serie
sheet-strand-sure = Serie ist sicher
sheet-own-attribute = { AGREE("attribute", "Eigener", "Eigene", "Eigenes") } { -attribute }
sheet-share-inside = Anteil innerhalb
sheet-share-outside = Anteil außerhalb
sheet-exclusive = Nur hier
sheet-group = Gruppe
sheet-group-named = Gruppe { $name }
sheet-reason = Grund
sheet-annotated = Zu
sheet-annotation = Anmerkung
sheet-in-result = In diesem Ergebnis
sheet-between = Zwischen
sheet-and = Und
# The share of the plausible orders that have the boundary.
sheet-support = Rückhalt (0 bis 1)
sheet-rough-support = Rückhalt, dort oder in der Nähe
sheet-earlier = Älter
sheet-later = Jünger
sheet-obeyed = Eingehalten
sheet-not-analyzed = nicht unter den analysierten { -dative-objects }
sheet-against-finds = Im Widerspruch zu den Funden allein
sheet-contemporary = Gleichzeitig
sheet-misfit = Ausreißer
sheet-why = Grund
sheet-axis = Achse { $number }
sheet-inertia = Anteil an der Trägheit
sheet-year = Jahr
sheet-start = Beginn
sheet-end = Ende
sheet-known-date = Bekannte Datierung
sheet-read-as = Gelesen als
sheet-known-from = Datiert von
sheet-known-to = Datiert bis
sheet-by-finds = Allein nach den Funden
sheet-contradicted = Widerspruch
sheet-post-quem = Terminus post quem
sheet-latest-attribute = { AGREE("attribute", "Jüngster", "Jüngste", "Jüngstes") } { -attribute }

## Exporting

export-nothing = Es gibt nichts zu exportieren. { $why }
export-detached = Die Anmerkungen zu { $labels } bleiben erhalten, werden aber nicht gezeichnet, weil das, worauf sie sich beziehen, in diesem Ergebnis fehlt.
export-tiled = Die Abbildung ist zu groß für eine Seite und wird daher auf { $pages } A4-Seiten verteilt. Sie lässt sich auch auf eine Seite einpassen.
export-unknown-format = Der Dateiname muss eine dieser Endungen haben: { $extensions }.
export-no-concordance = Es gibt keine Konkordanz. Wählen Sie eine andere Analyse, die ein Ergebnis hat.
export-too-many-pixels = Bei { $dpi } dpi hätte das Bild { $width } × { $height } Pixel und wäre zu groß. Wählen Sie eine geringere Auflösung oder Breite, oder exportieren Sie ein PDF.
export-too-many-columns = Die Tabelle hat mehr { -attributes }, als eine Arbeitsmappe Spalten hat. Exportieren Sie sie stattdessen als CSV.

## The OxCal model

export-oxcal-needs-dates = Ein OxCal-Modell braucht Radiokarbonalter oder Kalenderdaten, doch { -kein-object } im Ergebnis hat welche. Tragen Sie sie als Proben ein oder wählen Sie das Feld, das sie enthält, und geben Sie an, ob bloße Zahlen { era-before }, { era-after } oder BP bedeuten.
export-oxcal-written-by = Erstellt mit Petrie { $version }.
export-oxcal-not-run = Dieses Modell wurde nicht in OxCal gerechnet. Prüfen Sie es dort, bevor Sie seine Ergebnisse verwenden.
export-oxcal-dates-used-twice = Die { -stages } beruhen auf einer Abfolge, in die dieselben Datierungen eingegangen sind; OxCal würde sie also doppelt verwenden. Für Phasen, die allein auf den Funden beruhen, analysieren Sie, ohne Jahre zu schätzen.
export-oxcal-direction-unclear = Die Datierungen zeigen nicht eindeutig, { AGREE("stage", "welcher", "welche", "welches") } { -stage } am ältesten ist.
export-oxcal-undated-stages = In { $count ->
    [one] { -stage }
   *[other] { -den-stages }
} { $names } hat { -kein-object } eine Datierung.
export-oxcal-start = Beginn { $name }
export-oxcal-transition = Übergang { $from } zu { $to }
export-oxcal-end = Ende { $name }
export-oxcal-unnamed = Unbenannt
