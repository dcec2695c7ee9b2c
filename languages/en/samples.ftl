## Edits

sample-edit-add = Add sample
sample-edit-change = Change sample
sample-edit-remove = Remove { PLURAL($count, "sample", "samples") }
sample-edit-import = Import samples
sample-bad-number = { $field ->
    [marineShare] The marine share must lie between 0 and 100%.
    [deltaR] ΔR must be a number of years.
   *[other] An error must be a number above zero.
}

## Importing

sample-line = line { $number }
sample-import-columns = A list of samples needs a row of headings, a column that names the { -objects }, and a column “Date” or “Age”.
sample-import-summary = Read { COUNT($count, "sample", "samples") } of { OBJECTS($objects) }.{ $known ->
    [0] {""}
   *[other] {" "}The project had { $known } of them already.
}
sample-import-unmatched = Not imported, because the table has no such row
sample-import-undated = Not imported, because no date is given
sample-import-unclear = Imported but not ticked for use, because this was not understood
sample-import-changed = Changed to what the file says

## Dates

sample-scale = Samples
sample-scale-with = { $field } and samples

## Following the records

sample-goes = the sample { $text }
sample-finished = samples

## Warnings

sample-example-words = { $words } in { $example }
sample-warning-no-method = A sample without a method is taken to date its { -object } directly: { $examples }. If it is a coin, set its method to “{ sample-list-method-coin }” under “{ tab-dates }”.
sample-unread-parts = Not read: { $names }.
sample-give-marine-curve = Give a marine curve with --marine-curve.
