import-no-field-some = { $columns } { PLURAL($count, "is not a field", "are not fields") }: only some of the lines of { -an-object } have a value there.
import-no-field-first = { $columns } { PLURAL($count, "is not a field", "are not fields") }: only the first line of { -an-object } has a value there.
import-field-by-fill-down = Filling down, so that a blank means “as above”, would make { PLURAL($count, "it a field", "them fields") }.
