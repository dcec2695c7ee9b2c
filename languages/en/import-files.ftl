## Files that cannot be read

import-file-empty = The file is empty (0 bytes). Save the table again and choose the new file.
import-file-binary = The file is not a table: it holds binary data. Save it from your spreadsheet program as .xlsx or .csv.
import-no-spreadsheet = The file is { $kind ->
    [pdf] a PDF document
    [picture] a picture
    [database] a database (a Petrie project must end in .petrie)
    [archive] a compressed archive
    [document] a text document
   *[markup] a web page or XML file
}, not a spreadsheet. Save the table as .xlsx or .csv and choose that file.
import-no-workbook = The file is { $kind ->
    [word] a Word document
   *[zip] a zip archive
}, not a workbook. Choose the spreadsheet that holds the table.
import-misnamed-workbook = The file is named .{ $extension } but is a workbook or archive. Rename it to .{ $proper } and try again.
import-misnamed-text = The file is named .{ $extension } but is not a workbook. If it is a text table, rename it to .csv; otherwise it is damaged.
import-workbook-damaged = The workbook is damaged or cut short. Open it in your spreadsheet program and save it again, or get a fresh copy.
import-workbook-protected = The workbook is protected by a password. Open it in your spreadsheet program and save a copy without one.
import-too-large = The file is too large: it has { $count } { $kind ->
    [fileSize] MB on disk
    [unpackedSize] MB when unpacked
    [rows] rows
    [columns] columns
    [objects] { -objects }
    [attributes] { -attributes }
   *[cells] cells
} or more, and the limit is { $limit }. Save only the table that you want to analyze as a new file.
import-sheet-too-large = “{ $sheet }” spans more than { $limit } cells. Copy the labels and the fields to a file of their own.

## Text files

import-encoding-unknown = “{ $encoding }” is not a known encoding. Try utf-8, utf-16le, windows-1252 or windows-1250.
import-encoding-guessed = The file does not say how its letters are stored, so the encoding was guessed as { $encoding }, which gives { $examples }. If that looks wrong, choose another encoding.
import-use-encoding = Read as { $encoding }, which gives “{ $example }”
import-broken-character = The file is UTF-8, but line { $line } holds a broken character, shown as �. Correct that label.
import-quote-unclosed = A quotation mark on line { $line } is never closed, so the file may be cut short. Mend that line, or save the file again.
import-quote-stray = Line { $line } has a quotation mark in the middle of a cell. Check that its labels were read as meant.
import-last-line-short = The last line ({ $line }) is shorter than the others, so the file may be cut short.

## Projects of CombiTab

import-json-damaged = The JSON file is damaged or cut short. Save it again from the program that made it.
import-json-foreign = The file is JSON, but no CombiTab project. Save the table as .xlsx or .csv and choose that file.
import-combitab-dropped = These entries of the CombiTab project are not imported: { $entries }.
# Contexts and types are CombiTab’s own terms.
import-combitab-unreadable = The CombiTab project cannot be read: { $cause ->
    [mismatch] its matrix does not match its contexts and types
   *[entry] “{ $entry }” is not as CombiTab 1 or 2 writes it
}. Export its table from CombiTab as .csv instead.

## Names and notes that the importer makes up. They become the user’s own text.

import-name-clipboard = The clipboard
import-name-table = Table { $number }
import-name-row = Row { $row }
import-name-column = Column { $column }
import-name-section = Section
import-name-number = Number
import-name-source = Source table
import-name-object = { -Object }
import-name-context = Context
import-name-context-type = Context type
import-name-area = Area
import-name-colour = Colour
import-name-symbol = Symbol
import-name-name = Name
import-note-written-as = Written as “{ $text }”
import-note-combitab = { $entry ->
    [isIndexType] Index type
    [isFixed] Fixed in CombiTab
    [fragmentation] Fragmentation: { $text }
    [countMin] At least { $text }
    [countMax] At most { $text }
    [inventoryNumbers] Inventory: { $text }
   *[certainty] Certainty: { $text }
}

## Files of stratigraphic relations

# The formats complete “The file is …” and “The file is read as …”.
harris-format-composer = a matrix of Harris Matrix Composer
harris-format-composer-csv = a CSV file of Harris Matrix Composer
harris-format-field-desktop = a CSV file of Field Desktop
harris-format-list = a list of BASP, ArchEd or Stratify
harris-format-pairs = a table of pairs
# The sources begin a sentence that goes on to say which of the two is older.
harris-source-above = “{ $later }” lies above “{ $earlier }”
harris-source-later = “{ $later }” is later than “{ $earlier }”
harris-source-record = The record of “{ $unit }” has “{ $other }” under “{ $heading }”
harris-source-row = Row { $row } has “{ $unit }” under “{ $heading }”
harris-damaged = The .hmcx file is damaged, or holds no matrix. Save it again in Harris Matrix Composer.
harris-no-relation = The file is read as { $format }, but holds no relation.
harris-no-relation-explained = { harris-no-relation } { $warnings }
harris-half-pair = Row { $row } of the relations names only one { -object }. Complete it or remove it.
harris-columns-unused = The columns EARLIER and LATER, filled for { COUNT($count, "unit", "units") }, are left out, because it is not certain which way they point. Import the .hmcx file to use them.
# Name only headings that projects/import/harris knows.
harris-no-columns = A table of relations needs two columns headed "earlier" and "later" (or "older" and "younger"), with one pair of labels a row; or a column of units beside others such as "lies above" and "cut by". Petrie also reads .lst and .hmcx files, and the CSV files of Harris Matrix Composer and Field Desktop.

## Calibration curves

# The cause is one of the clauses below.
curve-refused = “{ $file }” is no calibration curve: { $cause }. { $advice }
curve-bad-line = line { $line } is not cal BP, a radiocarbon age and its error
curve-bad-length = it has { COUNT($count, "line", "lines") } of figures, where the standard curves have about 10,000
curve-unordered = its calendar years are not in order
curve-gap = a stretch of its years is missing
curve-bad-ages = its second column does not hold the radiocarbon ages of its first
