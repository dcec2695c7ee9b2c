## The dialog

preview-title = Import { $file }
preview-title-pasted = Paste a table
preview-reading = Reading the file…
preview-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $contents }
preview-warnings = { COUNT($count, "warning", "warnings") } to check
# Before the choice between presence and counts
preview-analyze-by = Analyze
preview-join = Join as fields…
preview-join-tip = Adds its columns to this project as fields, matched by label
preview-update = Update this project…
preview-update-tip = Matches rows and columns by label, and keeps notes and annotations
preview-import = Import
preview-import-as-new = Import as a new project
preview-paste = Paste
preview-remarks = Warnings and notes

## Rival readings, side by side

preview-question = Which table do you mean?
preview-question-about = The file can be read in more than one way. The one that you mark is shown below, and imported.
preview-first-reading = Petrie’s first guess

## The menus of a find list

preview-menu-object = { -Objects } from column
preview-menu-attribute = { -Attributes } from column
preview-menu-count = Amount
preview-menu-likely = Likely
preview-menu-others = Other columns
preview-menu-entry = { $name } → { $size }

## How the file is read

preview-sheet = Sheet
preview-sheets-joined = Several, joined
preview-layout = Layout
preview-layout-table = A table, with the { -attributes } across
preview-layout-turned = A table, with the { -attributes } down
preview-layout-list = A list, with a line for each find
preview-layout-listed = Listed { -attributes }: “Bowl, Pin”
preview-ignore-case = Ignore case
preview-ignore-case-tip = Merge labels that differ only by letter case
preview-merge-duplicates = Merge duplicates
preview-merge-duplicates-tip = Add up rows or columns with the same label
preview-take-back = Take back the last choice
preview-detect-again = Detect again

## Encodings

preview-encoding = Alphabet (encoding)
preview-encoding-utf-8 = Unicode (UTF-8)
preview-encoding-utf-16 = Unicode (UTF-16)
preview-encoding-western = Western European
preview-encoding-central = Central European
preview-encoding-cyrillic = Cyrillic
preview-encoding-greek = Greek
preview-encoding-turkish = Turkish
preview-encoding-baltic = Baltic
preview-encoding-mac = Western (old Mac)
preview-encoding-dos = Western (DOS)
preview-encoding-simplified = Chinese, simplified
preview-encoding-traditional = Chinese, traditional
preview-encoding-japanese = Japanese
preview-encoding-euc = Japanese (EUC)
preview-encoding-korean = Korean

## The sheet

preview-grid = The sheet as it will be read
preview-column = Column { $letter }
preview-row = Row { $number }
preview-letter = Select column { $letter }
preview-letter-tip = Shift-click a second letter to select a range of columns, or Ctrl-click to add one
preview-picked-one = Column { $letter } is selected. Shift-click or Ctrl-click another letter.
preview-picked = { $count } columns are selected. The menu of one changes them all.

## What a column or a row is for. There is room for about eleven letters.

preview-column-labels = Labels
preview-column-data = Finds
preview-column-field = Field
preview-column-expand = Expand
preview-column-ignore = Ignore
preview-column-object = Found in
preview-column-attribute = { -Attribute }
preview-column-count = { preview-menu-count }
preview-row-header = Header
preview-row-data = Data
preview-row-ignore = Ignore
preview-row-field = Field
preview-row-heading = Heading

## The key to the sheet's colours

preview-key-header-turned = The header names what is put in order
preview-key-labels = Labels name what is put in order
preview-key-labels-turned = Labels name the { -attributes }
preview-key-data = Finds decide the order
preview-key-field = Fields only describe (sex, depth)
preview-key-ignored = Ignored
preview-key-spread = Shift-click letters to join columns into one name.
preview-key-expand = “{ preview-column-expand }” gives each word a column of finds.

## Updating a project

preview-changes-title = What will change
preview-changes-none = Nothing: the file holds the same table as the project.
preview-changes-back = Back
preview-changes-apply = Apply the changes

## Joining fields

preview-join-title = Join fields from { $file }
preview-join-labels = Column with the labels
preview-join-matches = { $name } ({ $count } match)
preview-join-header = Row with the headings
preview-join-no-header = None
preview-join-columns = Columns to join
preview-join-among-finds = Among the finds of this project: { $examples }
preview-join-all-match = Every row of the file matches { -an-object }, and every { -object } has a row.
preview-join-found = { $found } of { OBJECTS($count) } found in the file
preview-join-apply = Join { COUNT($count, "field", "fields") }
