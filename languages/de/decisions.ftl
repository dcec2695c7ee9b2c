## Files of typologies and of ignored finds

decision-typology-columns = Eine Typologie braucht zwei Spalten: „attribute“ mit den Bezeichnungen und „as“ mit den Namen, unter denen sie zusammengefasst werden.
decision-typology-twice = „{ $label }“ ist als { $names } angegeben, kann aber nur eines davon sein. Korrigieren Sie die Datei.
decision-typology-no-match = Die Datei nennt { -keinen-attribute } dieser Analyse. Es gibt { $examples }.
decision-typology-unknown = In der Typologie, aber nicht unter { -den-attributes }
decision-typology-crossed = Nur dort zusammengefasst, wo ihre Einträge in den anderen gekreuzten Spalten leer sind; nennen Sie für den Rest die gekreuzten { -attributes }
decision-typology-cases = Namen, die sich nur in der Groß- und Kleinschreibung unterscheiden und getrennt bleiben
decision-typology-without-variants = Die Datei enthält die Zusammenfassungen, aber nicht, welche Funde zu einer Variante gehören.
decision-ignored-columns = Die zu ignorierenden Funde brauchen die Spalten „object“ und „attribute“; „reason“ kann hinzukommen.
decision-ignored-unmatched = Nicht ignoriert, weil die Tabelle keine solche Zeile oder Spalte hat
decision-ignored-empty = Nicht ignoriert, weil dort kein Fund gezählt wird
decision-ignored-ambiguous = Als { -objects } dieser Analyse gelesen, obwohl andere erfasste Zeilen ebenso heißen

## How the table was made, for the methods paragraph

decision-from-list = Grundlage war eine Fundliste mit { COUNT($lines, "Eintrag", "Einträgen") }: Die { -objects } ergeben sich aus { $objects }, die { -attributes } aus { $attributes }, und das Maß ist { $measure }.
decision-sum-of = die Summe von { $columns }
decision-line-count = die Zahl der Einträge
decision-by-amounts = Mengen
decision-damping = Die Mengen wurden wegen gehäuften Auftretens gedämpft, höchstens bis auf ihre Quadratwurzel.
decision-grouped = Die { -objects } sind die erfassten Zeilen, gruppiert nach „{ $field }“.
decision-lines-skipped = { COUNT($count, "Eintrag", "Einträge") } der Fundliste { PLURAL($count, "wurde", "wurden") } ausgeschlossen ({ $conditions }).
decision-rows-left-out = Vor dem Gruppieren { PLURAL($count, "wurde", "wurden") } { COUNT($count, "erfasste Zeile", "erfasste Zeilen") } von Hand ausgeschlossen: { $labels }.
decision-finds-ignored = { COUNT($count, "Fund wurde", "Funde wurden") } ignoriert.
decision-variants-split = { COUNT($count, "Variante wurde", "Varianten wurden") } abgetrennt.
decision-merged = { ATTRIBUTES($members) } wurden zu { ATTRIBUTES($count, "dative") } zusammengefasst.
decision-renamed = { ATTRIBUTES($count) } { PLURAL($count, "wurde", "wurden") } umbenannt.

## In the lists of runs and analyses

decision-short-objects = Zeilen nach { $name }
decision-short-attributes = Spalten nach { $name }
decision-short-measure = Maß: { $name }
decision-short-lines = Einträge
decision-short-skipped = ohne { $condition }
decision-short-merges = zusammengefasst: { $names }
decision-short-variants = { PLURAL($count, "Variante", "Varianten") }: { $names }
decision-short-ignored = { COUNT($count, "Fund", "Funde") } ignoriert

## Tables of the report and the workbook. The first two name sheets.

decision-title = Entscheidungen
decision-typology = Typologie
decision-concerns = Betrifft
decision-details = Einzelheiten
decision-given-reason = Begründung
decision-recorded-row = erfasste Zeile
decision-kind-skipped = Ausgeschlossene Einträge
decision-kind-filter = Filter
decision-kind-ignored = Ignorierter Fund
decision-kind-variant = Variante
decision-kind-merge = Zusammenfassung
decision-kind-name = Neuer Name
decision-kind-lost = Nicht übernommenes Feld
decision-lines = { COUNT($count, "Eintrag", "Einträge") }
decision-others-left-out = schließt { OBJECTS($count) } aus
decision-amount = Menge: { $amount }
decision-variant-of = von „{ $of }“, in { $labels }

## Headings by which the sheet is read back: see core/edits/imports/import-typology.ts

decision-merged-as = Zusammengefasst als
decision-typology-reason = Begründung

## Two analyses with different choices. Their nouns may differ, so these use none.

decision-compared-by = „{ $first }“ und „{ $second }“ bilden ihre Tabellen verschieden und werden anhand ihrer { $basis ->
    [objects] Zeilen
   *[attributes] Spalten
} verglichen.
decision-paired-objects = { COUNT($count, "Zeile wird", "Zeilen werden") } der Einheit der anderen Analyse zugeordnet, zu der sie { PLURAL($count, "gehört", "jeweils gehören") }, etwa „{ $part }“ zu „{ $whole }“.
decision-paired-attributes = { COUNT($count, "Spalte wird", "Spalten werden") } der Spalte der anderen Analyse zugeordnet, zu der sie { PLURAL($count, "gehört", "jeweils gehören") }, etwa „{ $part }“ zu „{ $whole }“.
decision-parts-count-once = Die Teile eines Ganzen zählen nur einmal, mit ihrem mittleren Rang; so bleiben { $count } zum Vergleich.
decision-pairs-agree = Die beiden Abfolgen stimmen mit Kendalls τ = { $tau } überein (1 heißt gleiche Abfolge, 0 kein Zusammenhang).
decision-pairs-by-chance = Die beiden Abfolgen stimmen nicht besser überein als durch Zufall (Kendalls τ = { $tau } von 1).
decision-pairs-of-objects = Paare von Zeilen
decision-pairs-of-attributes = Paare von Spalten
decision-pair = Paar
