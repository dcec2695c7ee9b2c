## Files of typologies and of ignored finds

decision-typology-columns = A typology needs two columns: “attribute”, with the labels, and “as”, with the names that they are merged under.
decision-typology-twice = “{ $label }” is given as { $names }, but can be only one of them. Correct the file.
decision-typology-no-match = The file names none of this analysis’s { -attributes }, which are { $examples }.
decision-typology-unknown = In the typology, but not among the { -attributes }
decision-typology-crossed = Merged only where their lines have no value in the other crossed columns; name the crossed { -attributes } to merge the rest
decision-typology-cases = Names that differ only in letter case, and stay apart
decision-typology-without-variants = The file holds the merges, but not which finds were moved to a variant.
decision-ignored-columns = The finds to ignore need the columns “object” and “attribute”, and may have a “reason”.
decision-ignored-unmatched = Not ignored, because the table has no such row or column
decision-ignored-empty = Not ignored, because no find is counted there
decision-ignored-ambiguous = Taken as this analysis’s { -objects }, though other recorded rows have the same labels

## How the table was made, for the methods paragraph

decision-from-list = The table was added up from a find list of { COUNT($lines, "line", "lines") }, with { $objects } as the { -objects }, { $attributes } as the { -attributes }, and { $measure } as the measure.
decision-sum-of = the sum of { $columns }
decision-line-count = the number of lines
decision-by-amounts = amounts
decision-damping = Amounts were damped for clumping, at most to their square roots.
decision-grouped = The { -objects } are the recorded rows, grouped by “{ $field }”.
decision-lines-skipped = { COUNT($count, "line", "lines") } of the find list { PLURAL($count, "was", "were") } left out ({ $conditions }).
decision-rows-left-out = { COUNT($count, "recorded row was", "recorded rows were") } left out by hand before grouping: { $labels }.
decision-finds-ignored = { COUNT($count, "find was", "finds were") } ignored.
decision-variants-split = { COUNT($count, "variant was", "variants were") } split off.
decision-merged = { ATTRIBUTES($members) } were merged into { $count }.
decision-renamed = { ATTRIBUTES($count) } { PLURAL($count, "was", "were") } renamed.

## In the lists of runs and analyses

decision-short-objects = rows by { $name }
decision-short-attributes = columns by { $name }
decision-short-measure = measure: { $name }
decision-short-lines = lines
decision-short-skipped = without { $condition }
decision-short-merges = merged: { $names }
decision-short-variants = { PLURAL($count, "variant", "variants") }: { $names }
decision-short-ignored = { COUNT($count, "find", "finds") } ignored

## Tables of the report and the workbook. The first two name sheets.

decision-title = Choices
decision-typology = Typology
decision-concerns = Concerns
decision-details = Details
decision-given-reason = Stated reason
decision-recorded-row = recorded row
decision-kind-skipped = Lines left out
decision-kind-filter = Filter
decision-kind-ignored = Ignored find
decision-kind-variant = Variant
decision-kind-merge = Merge
decision-kind-name = New name
decision-kind-lost = Field not carried over
decision-lines = { COUNT($count, "line", "lines") }
decision-others-left-out = leaves out { OBJECTS($count) }
decision-amount = amount: { $amount }
decision-variant-of = of “{ $of }”, in { $labels }

## Headings by which the sheet is read back: see core/edits/imports/import-typology.ts

decision-merged-as = Merged as
decision-typology-reason = Reason

## Two analyses with different choices. Their nouns may differ, so these use none.

decision-compared-by = “{ $first }” and “{ $second }” make their tables differently, and are compared by their { $basis ->
    [objects] rows
   *[attributes] columns
}.
decision-paired-objects = { COUNT($count, "row is", "rows are") } paired with the group that holds { PLURAL($count, "it", "each") } in the other analysis, as “{ $part }” with “{ $whole }”.
decision-paired-attributes = { COUNT($count, "column is", "columns are") } paired with the one that holds { PLURAL($count, "its", "their") } finds in the other analysis, as “{ $part }” with “{ $whole }”.
decision-parts-count-once = The parts of one whole count once, at their mean place, which leaves { $count } to compare.
decision-pairs-agree = The two orders agree with Kendall’s τ = { $tau } (1 is the same order, 0 unrelated).
decision-pairs-by-chance = The two orders agree no more than chance would (Kendall’s τ = { $tau } out of 1).
decision-pairs-of-objects = Pairs of rows
decision-pairs-of-attributes = Pairs of columns
decision-pair = Pair
