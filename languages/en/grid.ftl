## Finding and zooming

grid-find = Find
grid-find-label = Find a label, field or note
grid-not-found = Not found
grid-zoom-out = Zoom out
grid-zoom-in = Zoom in
grid-show-labels = Show labels
grid-show-all = Show all

## The margins, which have little room

# Over the number of filled cells in each row
grid-cells = Cells
# The rows are so flat that only every so many is named.
grid-names-thinned = 1 name in { $step }
grid-groups = Groups
grid-group = Group { $name }

## The cell under the pointer or the cursor

grid-cell = { $row }, { $column }: { $content }
grid-present = present
grid-absent = absent
grid-not-recorded = not recorded
grid-blank = blank
grid-use-arrows = Use the arrow keys to move through the cells

## Editing

grid-pasted-past-fields = The pasted cells ran past the fields, and changed { -attributes } too. If that was not meant, undo it and add a field first.

## The right-click menu

grid-leave-out-objects = { $count ->
    [one] Leave the row out of the analysis
   *[other] Leave the { $count } rows out of the analysis
}
grid-leave-out-attributes = { $count ->
    [one] Leave the column out of the analysis
   *[other] Leave the { $count } columns out of the analysis
}
grid-bring-back-objects = { $count ->
    [one] Bring the row back into the analysis
   *[other] Bring the { $count } rows back into the analysis
}
grid-bring-back-attributes = { $count ->
    [one] Bring the column back into the analysis
   *[other] Bring the { $count } columns back into the analysis
}
grid-mark-early = { PLURAL($count, "This is", "These are") } early
grid-mark-late = { PLURAL($count, "This is", "These are") } late
grid-mark-neither = Neither early nor late
