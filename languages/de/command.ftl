## Progress

command-progress-blocks = BLOCKS: Generation { $generation }
command-progress-permutation = Permutationssuche: Generation { $generation }
command-certainty-progress = Sicherheit: { $share }
command-page = Seite { $page } von { $pages }

## What is printed

command-table = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $contents }
command-items = { -Items }: { $labels }
command-fields = Felder: { $labels }
command-analyses = Analysen: { $names }
command-current = { $name } (aktuell)
command-analysis = Analyse: { $name }
command-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) } in { STAGES($stages, "dative") }
command-values = { $contents }, analysiert nach { $values ->
    [counts] Anzahlen
    [amounts] Mengen
   *[presence] Vorkommen
}.
command-selection = Auswahl: { $conditions }.
command-stage = { TITLED(-Stage, $name) }: { OBJECTS($count) }
command-stage-years = Jahre: { $years }
command-characteristic = { -leit-attributes }: { $attributes }
command-only-here = { $label } (hier { $inside }, sonst nirgends)
command-commoner-here = { $label } (hier { $inside }, sonst { $outside })
command-none = keine
command-strand = Parallelserie { $name }: { OBJECTS($count) }
command-own = Eigene { -attributes }: { $attributes }
command-kernel = Übersichtstabelle ({ -stages } × Gruppen von { -dative-attributes }):
command-kernel-key = 1 bezeichnet die Gruppen, die für { -einen-stage } typisch sind.
command-set-aside = Zurückgestellt: { $labels }
command-years = Jahre (mit 90-%-Intervallen):
command-dates = Datierungen:
command-concordance = Konkordanz: { $sentences }

## Reading the input

command-newer-project = Das Projekt wurde mit einer neueren Version von Petrie gespeichert und enthält vielleicht mehr, als diese liest.
command-export-needs-project = „petrie export“ liest das Ergebnis, das in einem .petrie-Projekt gespeichert ist. Verwenden Sie für eine Tabellendatei „petrie analyze“.
command-as-read = [So gelesen, { $outcome }: { $options }]
command-remedy = [{ $remedy }: { $options }]
command-remedy-gives = { $label }, ergibt { $outcome }
command-in-place-of = { $options } anstelle von { $dropped }
command-in-file = { $option } „{ $file }“: { $reason }
command-changes = { $heading }: { $items }.
command-fields-none = Die Datei hat außer den Bezeichnungen und den Funden keine Spalte. Wählen Sie eine andere.
command-fields-joined = { $names } bei { $matched } von { OBJECTS($total, "dative") } ergänzt, nach den Bezeichnungen in Spalte { $column }.
command-relations-read = Gelesen ({ $format }): { $relations }.

## Advice

command-counts-advice = Die Tabelle enthält Anzahlen ({ $contents }), die als bloßes Vorkommen analysiert wurden. { $suits ->
    [counts] Sie sehen nach Fundkomplexen aus: Mit --values counts wird nach ihren Anteilen geordnet.
   *[presence] Das passt zu Gräbern und anderen kleinen Inventaren; --values counts würde nach ihren Anteilen ordnen.
}
command-singleton-advice = { $singletons } von { ATTRIBUTES($total, "dative") } { PLURAL($singletons, "kommt", "kommen") } nur in { -einem-object } vor und { PLURAL($singletons, "verknüpft", "verknüpfen") } daher nichts. { $option } stellt solche { -attributes } zurück.

## What the options name

command-unknown-label = Es gibt { $kind ->
    [field] kein Feld
    [object] { -keinen-object }
    [attribute] { -keinen-attribute }
    [stage] { -keinen-stage }
    [strand] keine Parallelserie
    [analysis] keine Analyse
   *[line] { -keinen-object } und { -keinen-attribute }
} namens „{ $label }“. { $count ->
    [0] Es gibt überhaupt keine.
   *[other] Es gibt { $labels }.
}
command-column-as-field = „{ $label }“ gilt als Feld, da eine Option es nennt: Ein Wert in einigen Einträgen { -eines-object } zählt für alle.
command-column-is-finds = Die Spalte „{ $label }“ wurde als Funde gelesen, nicht als Feld. Nennen Sie die Fundspalten mit --columns; die übrigen werden dann zu Feldern.
command-label-of-both = Sowohl { -ein-attribute } als auch { -ein-object } heißen „{ $label }“. Schreiben Sie "attribute:{ $label }" oder "object:{ $label }".
command-early-and-late = „{ $label }“ ist zugleich als früh und als spät angegeben. Wählen Sie eines.
command-new-analysis = „{ $name }“ ist eine neue Analyse, neben { $others }. Sie beginnt mit den Standardeinstellungen.
command-unknown-value = { -Kein-object } hat „{ $value }“ im Feld „{ $field }“. Dessen Werte sind { $values }.
command-other-case = „{ $field }“ enthält auch { $values }, in anderer Groß- und Kleinschreibung. Diese { -objects } bleiben ausgeschlossen, wenn --only nicht auch diese Schreibweise nennt.
command-other-objects = Die Analyse „{ $name }“ wurde, samt Titel und Namen der { -stages }, für weitgehend andere { -objects } angelegt. Um beide Ergebnisse zu behalten, geben Sie mit --analysis einen neuen Namen an.

## Dates

command-colour-needs-dates = --colour-by date braucht bekannte Datierungen. Nennen Sie deren Feld mit --dates.
command-dates-one-or-two = --dates nimmt ein Feld oder zwei: Von,Bis oder Alter,Fehler.
command-dates-unnamed = --date-order und --larger-is-older beschreiben ein Feld mit Datierungen. Nennen Sie es mit --dates.
command-dates-unusable = Das Feld „{ $field }“ enthält keine brauchbare Datierung. Wörter zählen Sie mit --date-order auf, das älteste zuerst.
command-fit-needs-dates = --fit-dates braucht bekannte Datierungen. Geben Sie --samples oder --type-dates an, oder nennen Sie ein Feld mit --dates.
command-give-era = Geben Sie mit --era AD, BC, calBP, BP oder none an, was die Zahlen der Datierungen bedeuten.
command-give-curve = Geben Sie mit --curve eine Kalibrationskurve an.
command-give-order = Zählen Sie die Wörter der Datierungen mit --date-order auf, das älteste zuerst.
command-second-date-field = Die Datierungen scheinen sich in einem zweiten Feld fortzusetzen. --dates "{ $pair }" liest beide.
command-type-dates-era = Es ist unklar, ob ihre Jahre v. Chr., n. Chr. oder BP sind. Geben Sie es in der Datei oder mit --era an.
command-type-dates-none = Keine Datierung darin ließ sich als Kalenderjahre lesen.
command-type-dates-rise = Die Jahre in „{ $file }“ steigen an und gelten daher als n. Chr. Geben Sie andernfalls --era an.
command-type-dates-read = { $dated } von { ATTRIBUTES($total, "dative") } datiert.

## The site plan

command-plan-same-field = --x und --y müssen zwei verschiedene Felder nennen.
command-plan-needs-both = Ein Plan braucht sowohl --x als auch --y.
command-plan-unit-alone = --unit beschreibt die Koordinaten. Nennen Sie diese mit --x und --y.
command-plan-takes = Der Plan nimmt „{ $x }“ und „{ $y }“ als Koordinaten. Mit --x und --y nennen Sie andere.
command-plan-no-unit = Der Maßstab hat keine Einheit. --unit m gibt ihm eine.

## Files to write

command-out-is-input = „{ $name }“ ist die Eingabe, die nie ersetzt wird. Wählen Sie für { $option } einen anderen Namen.
command-out-exists = Das Projekt „{ $name }“ gibt es schon. Wählen Sie einen anderen Namen oder ersetzen Sie es mit --force.
command-out-no-folder = „{ $name }“ lässt sich nicht schreiben: Der Ordner existiert nicht. Legen Sie ihn an oder wählen Sie einen anderen Ort.

## How the table is made

command-list-columns = Spalten der Fundliste: { $labels }
command-needs-list = { $option } nennt eine Spalte einer Fundliste, doch diese Funde wurden als Tabelle gelesen. Ist die Datei eine Liste, nennen Sie ihre Spalten mit --long.
command-unknown-column = { $option }: Es gibt keine Spalte namens „{ $name }“. { $count ->
    [0] Die Tabelle hat keine Felder; --fields fügt welche hinzu.
   *[other] Es gibt { $labels }.
}
command-no-amounts = Die Spalte „{ $name }“ enthält keine Mengen. Geben Sie bei --measure eine Spalte mit Zahlen an oder "lines".
command-no-such-lines = Kein Eintrag der Fundliste hat „{ $value }“ in „{ $name }“. { $count ->
    [0] Diese Spalte ist durchgehend leer.
   *[other] Die Werte sind { $values }.
}
command-lines-other-case = „{ $name }“ enthält auch { $values }, in anderer Groß- und Kleinschreibung. Diese Einträge zählen mit, wenn --skip-lines nicht auch diese Schreibweise nennt.
command-column-of-lines = „{ $name }“ ist eine Spalte der Fundliste und kein Feld der { -objects }. Mit --skip-lines schließen Sie Einträge danach aus.
command-column-twice = „{ $name }“ kann nicht zugleich die Zeilen und die Spalten ergeben. Nennen Sie mit --objects-by oder --attributes-by eine andere Spalte.
command-nothing-left = Mit dieser Auswahl bleibt kein Fund in der Tabelle: Jeder Eintrag ist ausgeschlossen oder in einer genannten Spalte leer.
command-no-categories = { -Kein-attribute } hat eine Kategorie, nach der sich zusammenfassen ließe. --typology fasst nach einer Datei zusammen.
command-category-and-typology = --attributes-by category und --typology legen jeweils die ganze Typologie fest. Wählen Sie eines von beiden.
command-measure-unused = Analysiert wird das bloße Vorkommen; das Maß entscheidet also nur, welche Zellen belegt sind. Mit --values counts wird nach seinen Anteilen geordnet.
command-out-twice = „{ $name }“ steht sowohl bei --out als auch bei --write-typology. Wählen Sie für eines einen anderen Namen.
