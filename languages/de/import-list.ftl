import-no-field-some = { $columns } { PLURAL($count, "ist kein Feld", "sind keine Felder") }: Nur manche Einträge { -eines-object } haben dort einen Wert.
import-no-field-first = { $columns } { PLURAL($count, "ist kein Feld", "sind keine Felder") }: Nur der erste Eintrag { -eines-object } hat dort einen Wert.
import-field-by-fill-down = Nach unten gefüllt, sodass eine leere Zelle „wie oben“ bedeutet, { PLURAL($count, "würde sie zum Feld", "würden sie zu Feldern") }.
