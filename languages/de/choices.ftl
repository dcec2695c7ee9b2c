## Steps of undo

choice-edit-table = Auswahl ändern
choice-edit-reason = Begründung angeben
choice-edit-merge = { -Attributes } zusammenfassen
choice-edit-split = Variante abtrennen
choice-edit-take-back = Zusammenfassung oder Variante auflösen
choice-edit-typology = Typologie ändern
choice-edit-ignore = Fund ignorieren
choice-edit-heed = Fund wieder zählen
choice-edit-lines = Fundliste korrigieren
choice-edit-add-lines = Einträge hinzufügen
choice-edit-delete-lines = Einträge löschen

## What a choice changes or refuses

choice-threshold-lifted = Die Mindestsumme von { $least } galt für das bisherige Maß und ist daher aufgehoben. Legen Sie bei Bedarf eine neue fest.
choice-filter-lifted = Der Filter auf { $fields } ist aufgehoben, weil die neuen Zeilen dort keinen einheitlichen Wert haben.
choice-split-merged = „{ $label }“ ist eine Zusammenfassung. Lösen Sie diese zuerst auf und teilen Sie dann eines ihrer Glieder.
choice-no-finds = Keine der gewählten Zellen enthält einen Fund, der gezählt wird.
choice-no-categories = Noch { -kein-attribute } hat eine Kategorie. Wählen Sie einige aus und tragen Sie rechts eine ein.
choice-other-attributes = Jene Analyse enthält { AGREE("attribute", "keinen", "keine", "keines") } der { -attributes }, um die es in dieser Typologie geht.
choice-field-gone = Dieser Lauf hat seine Zeilen nach einem inzwischen gelöschten Feld gruppiert und lässt sich daher nicht zeigen.

## Edits that have no one meaning in the records

revise-cells-are-sums = Diese Analyse berechnet ihre Tabelle aus den erfassten Daten. { $kept ->
    [list] Nehmen Sie die Änderung in der Fundliste vor.
   *[table] Nehmen Sie die Änderung in einer Analyse vor, deren Zeilen nicht gruppiert sind.
}
revise-cell-of-typology = Diese Zelle von „{ $label }“ ergibt sich aus einer Zusammenfassung oder Variante. Lösen Sie diese auf, um die Funde dahinter zu ändern.
revise-cell-is-ignored = Diese Analyse ignoriert den Fund. Lassen Sie ihn wieder zählen, bevor Sie ihn ändern.
revise-inherited = Das stammt von den erfassten Zeilen oder Spalten, aus denen diese gebildet ist. Ändern Sie es dort.
revise-not-recorded = { $labels } { PLURAL($count, "besteht", "bestehen") } nur durch die Auswahl dieser Analyse. Ändern Sie diese oder schließen Sie die Zeile oder Spalte aus.
revise-label-is-joined = „{ $label }“ ist aus mehreren Spalten der Fundliste zusammengesetzt. Korrigieren Sie es dort.
revise-cell-has-lines = { $where } ist die Summe von { $count } Einträgen der Fundliste. Korrigieren Sie diese dort oder ignorieren Sie den Fund in dieser Analyse.
revise-list-has-no-amounts = Die Fundliste hat keine Mengenspalte; { $where } kann daher nur eine kleine Zahl ihrer Einträge sein.

## What could not be carried over to an analysis's own rows and columns

loss-unplaced = { COUNT($count, "erfasste Zeile hat", "erfasste Zeilen haben") } keinen bekannten Wert in „{ $field }“ und { PLURAL($count, "bleibt", "bleiben") } unberücksichtigt: { $examples }.
loss-unplaced-lines = { COUNT($count, "Eintrag", "Einträge") } der Fundliste { PLURAL($count, "hat", "haben") } keinen bekannten Wert in „{ $field }“ und { PLURAL($count, "bleibt", "bleiben") } unberücksichtigt.
loss-unmeasured = { COUNT($count, "Eintrag", "Einträge") } der Fundliste { PLURAL($count, "hat", "haben") } keine Menge in „{ $field }“ und { PLURAL($count, "trägt", "tragen") } nichts bei.
loss-field = „{ $field }“ ist in { OBJECTS($count, "dative") } uneinheitlich und bleibt dort leer: { $examples }.
loss-relations = { COUNT($count, "stratigraphische Beziehung lässt", "stratigraphische Beziehungen lassen") } sich nicht übertragen, weil die Teile der { -objects } in beiden Richtungen übereinanderliegen oder zu mehreren gehören: { $examples }.
loss-contemporaries = { COUNT($count, "Gleichsetzung lässt", "Gleichsetzungen lassen") } sich nicht übertragen, da nur Teile der { -objects } betroffen sind: { $examples }.
loss-type-dates = Keine Jahre übernommen für { $examples }: Die Bestandteile sind nicht alle datiert oder widersprechen einander.
loss-marks = Keine Früh- oder Spätmarke übernommen für { $examples }: Die Bestandteile sind nicht alle gleich markiert.
loss-untyped = { COUNT($count, "Eintrag", "Einträge") } der Fundliste { PLURAL($count, "ist", "sind") } in { $fields } leer und { PLURAL($count, "bleibt", "bleiben") } unberücksichtigt.

## Decisions about rows or columns that the table no longer has

choice-lapsed-excluded = Die Tabelle enthält { $labels } nicht mehr; Ihr Ausschluss greift daher nicht, und Funde von dort zählen wieder.
choice-lapsed-ignored = Die Tabelle enthält die ignorierte Zelle { $labels } nicht mehr. Funde von dort zählen wieder.
choice-lapsed-variant = Diese Varianten gelten in der neuen Tabelle nicht: { $labels }.
choice-lapsed-merge = Diese Zusammenfassungen gelten in der neuen Tabelle nicht: { $labels }.
