## The toolbar and the grid

table-grid = Table
table-options = Table options
table-row = Row
table-column = Column
table-field = Field
table-add-row = Add row
table-add-column = Add column
table-add-field = Add a field
table-sort = Sort rows
table-sort-tip = Choose the same again to reverse the order
table-sort-by-label = By label
table-sort-by-field = By { $field }
table-editor-label = Label
table-editor-value = Cell value

## Beside the table, while nothing is selected

table-heading = The table
# $button is the name of the button, in bold.
table-next-step = When the table looks right, press { $button }.
table-tip-mark = Double-click a cell, or press Space, to mark or clear it.
table-tip-type = Type a count, or ? for “not recorded”.
table-tip-menu = Right-click to insert, merge or delete rows and columns.
table-tip-label = Click a label to describe it. Drag a selected label to move it.
table-tip-excel = Copy and paste work to and from Excel.
table-tip-counts = The grey numbers count the filled cells.
table-tip-sums = The grey numbers count the filled cells, and add up what they hold.
table-tip-fields = The tinted columns are fields. They describe the { -objects }, and are not analyzed.

## The filter

table-in-analysis = In the analysis
table-analyzed = { $part } of { ITEMS($count) }
table-filter-first = Filter on a field
table-filter-another = Filter on another field
table-filter-on = Filter on { $field }
table-filter-end = Do not filter on { $field }
table-filter-blank = Blank
# Beside a value: keep it and no other.
table-filter-only = only
table-filter-only-value = Only { $value }
table-filter-only-blank = Only blank
table-least-per-object = Fewest { -attributes } in { -an-object }
table-least-per-attribute = Fewest { -objects } with { -an-attribute }
table-least-tip = Those with fewer are set aside. Many studies ask for 2.
table-singletons = { ATTRIBUTES($count) } { PLURAL($count, "occurs", "occur") } only once, and so cannot link { -objects }.
table-singletons-aside = Set { PLURAL($count, "it", "them") } aside
table-least-sum = Least sum of { -an-object }
table-least-pieces = Fewest pieces in { -an-object }
table-least-pieces-tip = The proportions of a small sample are mostly chance.
table-no-limit = No limit
table-sample-sizes = The smallest has { $least }, and the median is { $median }.
table-set-aside = Set aside

## The list of fields

table-fields = Fields
table-fields-hide-all = Hide all fields
table-fields-show-all = Show all fields
table-fields-join = Join fields from a file…
table-field-show = Show { $field }
table-field-show-tip = Show it in the table
table-fields-none = Fields such as sex or depth describe the { -objects }. They take no part in the ordering.

## The right-click menu

table-rename = Rename
table-clear = Clear the cells
table-sort-by-column = Sort the rows by this column
table-insert-before-objects = Insert a row above
table-insert-after-objects = Insert a row below
table-insert-before-attributes = Insert a column to the left
table-insert-after-attributes = Insert a column to the right
table-merge-objects = Merge the { $count } rows
table-delete-objects = { $count ->
    [one] Delete the row
   *[other] Delete the { $count } rows
}
table-delete-attributes = { $count ->
    [one] Delete the column
   *[other] Delete the { $count } columns
}
table-treat-as-field = Treat as a field, not as finds
table-hide-fields = { $count ->
    [one] Hide the field
   *[other] Hide the { $count } fields
}
table-delete-fields = { $count ->
    [one] Delete the field
   *[other] Delete the { $count } fields
}
