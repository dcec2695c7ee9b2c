## Places in a sheet, as other messages name them

import-place-column = column { $column }
# The column that Petrie adds to tables that it joins.
import-place-source = the name of their sheet or table
import-place-headings = its headings
import-place-rows = { PLURAL($count, "row", "rows") } { $rows }
import-place-columns = { PLURAL($count, "column", "columns") } { $columns }
import-place-on-sheet = “{ $sheet }”!{ $cells }
import-place-range-of-sheet = { $range } of “{ $sheet }”

## Why a sheet gives no table

import-no-sheets = The workbook has no sheets. Choose another file.
import-no-such-sheet = There is no sheet “{ $sheet }”. The file has { $sheets }.
import-sheet-empty = “{ $sheet }” is empty: no cell holds anything. Choose another sheet or file.
import-range-empty = The range { $range } is empty. Choose the cells that hold the table.
import-no-such-column = There is no column { $column }: the sheet ends at column { $last }.
import-no-such-row = There is no row { $row }: the sheet ends at row { $last }.
import-uneven-count-columns = { -Attributes } that are listed across several columns need one count column each, or none.
import-expand-transposed = A category column cannot be expanded in a transposed table. Choose one of the two.
import-one-column = The table has only one column. It needs labels and finds in separate columns, divided by commas, semicolons, tabs, spaces or | in a text file.
import-no-data-rows = The table has a header but no data rows. Check the header row, or choose another sheet.
import-no-data-columns = No column holds counts or marks. Choose the columns of finds, or read the sheet as a find list.
import-no-finds = The table holds no finds: every cell is blank, zero or not recorded. Check the sheet, and which columns are read as finds.
import-no-table = The sheet holds no table.

## Several tables in one file

import-table-read = The table in { $place } is read, and not what stands in { $others }.
import-other-table = The table in { $place } is read, but there is another table in { $others }.
import-second-table = Left out as a second table of the same finds, in shares or weights: { $places }.
import-joined = { $count } tables are read as one: { $names }.
import-joined-unlike = { import-joined } { -An-attribute } that one of them lacks counts as absent there.
import-not-joined = Not joined with them, as a copy, a summary or another kind of table: { $places }.
import-nothing-to-join-new = No other table adds { -objects } to the main one, so there is nothing to join. Choose one sheet or range.
import-nothing-to-join-all = No other table shares the columns or the { -objects } of the main one, so there is nothing to join. Choose one sheet or range.
import-read-other = Read { $place }
import-read-only = Read only { $place }
import-join-them = Join them into one table
import-join-all = Join all that fit

## The ways to read a sheet

# These four complete “The sheet is read as …”.
import-layout-table = a table with the { -objects } in its rows
import-layout-turned = a transposed table, with the { -objects } in its columns
import-layout-list = a find list, with one line for each find
import-layout-listed = a list of the { -attributes } of each { -object }
import-sheet-read-as = The sheet is read as { $layout }.
import-other-readings = It could also be read otherwise.
import-other-layout = It could also be { $layout }.
import-use-layout-table = Read it as a table with the { -objects } in its rows
import-use-layout-turned = Read it as a transposed table
import-use-layout-listed = Read it as a list of the { -attributes } of each { -object }
import-outcome = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $amounts }
import-outcome-lines = counting lines
import-outcome-sums = adding up { $columns }
import-outcome-labels = { -Items }: { $labels }
import-outcome-from = { -Items } from { $source }: { $labels }

## The header and the labels

import-no-header = No header row was found, so row { $row } is read as data.
import-maybe-find = Row { $row } (“{ $object }”, “{ $attribute }”) could be a header or a find, and is read as the header.
import-maybe-header = Row { $row } (“{ $object }”, “{ $attribute }”) could be a header or a find, and is read as a find.
import-use-as-header = Read it as the header
import-use-as-find = Read it as a find
import-labels-from = The labels are taken from { $column }.
import-labels-unsure = The labels are taken from { $column }, but { $other } could name the rows too.
import-labels-together = The rows are named by { $columns } together.
import-labels-together-unsure = The rows are named by { $columns } together, but { $column } holds numbers and could be { -an-attribute }.
import-labels-numeric = { $column } holds numbers and is read as the labels, but could be { -an-attribute }.
import-labels-none = No column names the rows, so they are called by their row numbers.
import-use-as-data = Read it as data
import-label-by = Name them by { $column }

## Find lists

import-list-read = The sheet is read as a find list with the { -objects } in { $objects }, the { -attributes } in { $attributes } and one find a line.
import-list-read-counted = The sheet is read as a find list with the { -objects } in { $objects }, the { -attributes } in { $attributes } and the counts in { $counts }.
import-take-objects = Take the { -objects } from { $columns }
import-take-attributes = Take the { -attributes } from { $columns }
import-take-both = Take the { -objects } from { $objects } and the { -attributes } from { $attributes }
import-take-counts = Take the counts from { $columns }
import-take-lines = Count the lines
import-take-sum = Add up { $columns } as the count
import-menu-size = { $objects } × { $attributes }
import-menu-total = { $total } in all
import-list-same-columns = The { -objects } and the { -attributes } of a find list must be in different columns, unless each { -object } is a heading above its finds.
import-list-shared-labels = Lines with one label are read as one { -object }, although some differ in { $column }.
import-label-objects-by-too = Name the { -objects } by { $column } too
import-listed-read = Each row is read as { -an-object }, with its { -attributes } listed in { $columns }.
import-listed-unsure = A word is read as one { -attribute } in whichever column it stands.
import-keep-columns-apart = Keep the words of each column apart

## The columns of a table

import-one-data-column = Only one column holds finds, and a seriation needs several.
import-use-numbers-as-attributes = Read its numbers as the { -attributes } of a find list
import-mostly-decimals = Most columns of finds hold decimals. That suits shares or weights of finds, but not other measurements. Check the sheet and the columns.

## What rows and columns were taken for. $lines names them, and $count is their number.

import-found-titles = Left out as titles above the table: { $lines }.
import-found-subheads = Left out as part of the header: { $lines }.
import-found-headings = Read as the headings of sections: { $lines }.
import-found-repeated-header = Left out as a repeat of the header: { $lines }.
import-found-footnotes = Left out as notes under the table: { $lines }.
import-found-left-out = Left out: { $lines }.
import-found-words = Left out because they hold words and not finds: { $lines }.
import-found-column-numbers = Read as the numbers of the columns: { $lines }.
import-found-totals = Left out as totals: { $lines }.
import-found-totals-by-name = Left out as totals by their name, although they do not add up the rows beside them: { $lines }.
import-found-chosen-totals = Chosen as data, but named like totals: { $lines }.
import-found-sum-of-rows = Left out because it adds up or counts the other rows: { $lines }.
import-found-sum-of-columns = Left out because it adds up or counts the other columns: { $lines }.
import-found-subtotal-rows = Left out as subtotals, which add up the rows beside them: { $lines }.
import-found-subtotal-columns = Left out as subtotals, which add up other columns: { $lines }.
import-found-maybe-totals = Read as data, but may hold totals or codes: { $lines }.
import-found-summary = Left out as a summary under the total: { $lines }.
import-found-second-measure = Left out as a tick or a second measure of finds that another column counts: { $lines }.
import-found-weights = Left out as weights or shares of finds that other columns count: { $lines }.
import-found-field-rows = Read as fields that describe the { -objects }: { $lines }.
import-found-named-like-fields = Read as { -objects }, but named like a sex, a phase or a depth: { $lines }.
import-found-field = Read as fields that describe the { -objects }, not as finds: { $lines }.
import-found-kept = Kept in the find list, with no part in the table: { $lines }.
import-found-attribute-field = Read as descriptions of the { -attributes }, not as { -objects }: { $lines }.
import-found-doubtful-field = These may be finds, but are read as descriptions of the { -objects }, such as a depth or a code: { $lines }.
import-found-negative-field = Read as descriptions, because a count cannot be negative and a few of their cells are: { $lines }.
import-found-doubtful-data = These may be measurements, codes or sums, but are read as finds: { $lines }.
import-include-rows = Read { PLURAL($count, "it", "them") } as data
import-include-columns = Read { PLURAL($count, "it", "them") } as finds
import-exclude-rows = Leave { PLURAL($count, "it", "them") } out
import-exclude-columns = Do not read { PLURAL($count, "it", "them") } as finds
