## What the cells of finds hold

import-cell-negative = Cell { $place } holds { $text }, and a count cannot be negative. Correct it, write ? for "not recorded", or leave the column out of the data.
import-text-in-cells = “{ $text }” ({ $place } and { $count } more)
import-text-counted-as = “{ $text }” ({ $place }) as { $number }
import-cells-words = These words in data cells each count as one find: { $cells }.
import-cells-doubtful = Doubtful or rough finds are counted, and keep their wording as a note: { $cells }.
import-cells-dates = The spreadsheet turned some counts into dates, which count as one find each: { $cells }.
import-cells-negative = A count cannot be negative, so these are read as codes for "not recorded": { $cells }.
import-cells-undetermined = Read as not recorded, but may mean "none": { $cells }.
import-cells-errors = Formulas with an error count as not recorded: { $cells }.
import-cells-codes = Read as counts, but far above all others and may be codes: { $cells }.
import-cells-unsaved = The file holds no result for { COUNT($count, "formula", "formulas") }, the first in { $place }, so they count as not recorded. Open it in your spreadsheet program and save it again.
import-mark-opposed = { $marks } { PLURAL($count, "is", "are") } read as absent, because the table also uses { $others }.
import-mark-absent = { $marks } { PLURAL($count, "is", "are") } read as absent, because the table has no blanks or zeros.
import-mark-access = “-1” is read as present, which is how Access writes "yes".
import-mark-unrecorded = { $marks } is read as not recorded, but fills { $share } of the cells without a find. If it stands for "none", the analysis would miss nearly every absence.
import-swap-marks = Read them the other way round
import-read-text-as = Read “{ $text }” as { $meaning ->
    [absent] absent
    [present] present
   *[unrecorded] not recorded
}
import-read-texts-as = Read them as { $meaning ->
    [absent] absent
    [present] present
   *[unrecorded] not recorded
}

## Decimal signs

import-decimal-example = “{ $text }” in { $place } as { $number }
import-decimal-point = Other cells have a decimal point. Read { $examples }.
import-decimal-comma = Other cells have a decimal comma. Read { $examples }.
import-decimal-unsure = A point or comma could mark decimals or thousands. Read { $examples }.
import-swap-decimal = Read them the other way

## Colours, and what is hidden or struck through

import-colour-read = The table holds no counts or marks, so its { COUNT($count, "blank cell", "blank cells") } with a fill colour ({ $places }) { PLURAL($count, "is read as a find, whatever its", "are read as finds, whatever their") } colour.
import-colour-unread = Colour is not read, so { COUNT($count, "blank cell", "blank cells") } with a fill colour ({ $places }) { PLURAL($count, "counts", "count") } as absent.
import-use-colour = Read coloured cells as finds
import-hidden = Data that are hidden or filtered out in the spreadsheet are read too: { $lines }.
import-rows-and-columns = { $rows }; { $columns }
import-struck = Cells that are struck through are read like any other: { $places }.
import-leave-out = Leave them out

## Labels

import-dated-labels = The spreadsheet seems to have turned some labels into dates: { $labels }.
import-respell-date = Write “{ $text }” as “{ $written }”
import-alike-apart = These { -item } labels { $option ->
    [ignoreCase] differ only by letter case
    [mergeSimilar] look alike
   *[mergeDoubtful] are sure and doubtful forms of one name
} and are kept apart: { $labels }.
import-alike-merged = Merged because they { $option ->
    [ignoreCase] differ only by letter case
    [mergeSimilar] look alike
   *[mergeDoubtful] are sure and doubtful forms of one name
}: { $labels }.
import-merge = Merge them
import-duplicates = Duplicate { -item } labels are kept apart by a number in brackets: { $labels }.
import-duplicates-differ = They differ in { $column }.
import-duplicates-many = So many repeats suggest a second table, or labels that need another column. Check that first.
import-add-duplicates = Add up those with the same label
import-label-rows-by-too = Name the rows by { $column } too
import-unnamed-rows = Some rows hold data but have no label, and are named by their place: { $rows }.
import-unnamed-columns = Some columns hold data but have no label, and are named by their place: { $columns }.
import-add-to-row-above = Add each to the row above

## Lines that lack something

import-uneven-lines = Most lines have the same number of cells, but not { $rows }. Check that no cell has slipped into the wrong column.
import-leave-lines-out = Leave those lines out
import-incomplete-lines = Skipped { COUNT($count, "line", "lines") } without { -an-object } or { -an-attribute }: { $rows }.
import-null-is-blank = { $words } { PLURAL($count, "is", "are") } read as a blank, as databases write it.
import-orphan-lines = { COUNT($count, "line", "lines") } with { -an-attribute } but no { -object } { PLURAL($count, "was", "were") } skipped. A blank may mean "as above".
import-fill-down = Take the { -object } from the line above
import-blank-counts = The count is blank, which means absent, in { $rows }.
import-count-as-one = Count each as one find
import-placeholders = { $labels } { PLURAL($count, "is read as a label", "are read as labels") }, but may mean “none” or “not recorded”.
import-several-in-one = Each of these is read as one { -attribute }, but seems to list several: { $labels }.
import-split = Split them
