import-no-field-some = { $columns } { PLURAL($count, "n’est pas un champ", "ne sont pas des champs") } : pour { -un-object }, seules certaines lignes y ont une valeur.
import-no-field-first = { $columns } { PLURAL($count, "n’est pas un champ", "ne sont pas des champs") } : pour { -un-object }, seule la première ligne y a une valeur.
import-field-by-fill-down = Une recopie vers le bas, où une cellule vide signifie « idem », en ferait { PLURAL($count, "un champ", "des champs") }.
