## Merging

typology-merge-with = Merge with…
typology-merge-selected = Merge the { ATTRIBUTES($count) }…
typology-merge-title = Merge { -attributes }
typology-merge-about = This analysis will count { $labels } as one. The records stay as they are, and you can take it back at any time.
typology-merge-choose = Tick what is to be merged with “{ $label }”.
typology-merge-left-out = Left out of this analysis, and so not counted in the merge: { $labels }.
typology-search = Search the { -attributes }
typology-name = New name
typology-merge = Merge
typology-take-back-merge = Take the merge back
typology-take-back-variant = Take the variant back
typology-take-back-several = Take { $count } merges or variants back

## Variants

typology-move = Move to a variant…
typology-move-title = Move to a variant
typology-move-about = This analysis will count “{ $label }” in { $objects } as a variant, with a column of its own. The records stay as they are.
typology-variant = Variant
typology-new-variant = A new variant
typology-variant-name = { $label }, variant
typology-move-apply = Move

## Reasons

typology-reason = Reason, for the report
typology-reason-left-out = Reason for leaving out
typology-reason-optional = Optional

## What a row or column is made of

typology-made-by-merge = Merged in this analysis from { $labels }.
typology-made-as-variant = A variant of “{ $label }” in this analysis, found in { $objects }.
typology-has-variants = This analysis counts some of its finds as { $labels }.
typology-made-of-columns = Formed from { $columns } in the find list.
typology-part-of = It is a part of { $labels }.
typology-made-by-grouping = Grouped by “{ $field }”, with finds from { $labels }.
typology-inherits-years = It inherits its years from there: { $years }.
typology-inherits-early = It inherits the mark “early”.
typology-inherits-late = It inherits the mark “late”.

## Grouping, and the find list

typology-group = Group the rows by it
typology-group-tip = In this analysis, rows with the same value count as one. The records stay as they are.
typology-ungroup = Stop grouping the rows
typology-show-lines = Show its lines

## The list of decisions

typology-decisions = Typology and ignored finds
typology-none = To merge { -attributes }, split off a variant or ignore a find in this analysis, right-click a column or a cell.
typology-merges = Merges
typology-variants = Variants
typology-variant-of = { $label } in { $objects }
typology-take-back = Take back: { $label }
typology-by-category = Merge by category
typology-by-category-tip = Each category becomes one column, in place of this analysis’s merges
typology-read = Read a typology from a file…
typology-read-tip = Two columns: each { -attribute }, and the name to count it under
typology-write = Write the typology to a file…
typology-copy = Copy the typology to
typology-copy-tip = It takes the place of that analysis’s merges and variants
typology-copied = “{ $name }” now has this typology.
typology-from-file = Typology from { $fileName }
typology-file-outcome = This analysis will have { ATTRIBUTES($after) } in place of { $before }.
typology-file-replaces = The file takes the place of the { COUNT($count, "merge", "merges") } made so far.
typology-file-matches = Every name in the file was found.
typology-file-apply = Use this typology

## Ignored finds

ignore-finds = Ignore { PLURAL($count, "this find", "these finds") }
ignore-tip = For an heirloom or an intrusion. It stays in the records, and is shown as a hollow mark.
ignore-heed = Count { PLURAL($count, "it", "them") } again
ignore-here = This analysis ignores { COUNT($count, "find", "finds") } here.
ignore-heading = Ignored finds
ignore-cell = { $content }, ignored in this analysis
ignore-cell-partly = { $content }, beside an ignored find
ignore-legend = Find ignored in the analysis
