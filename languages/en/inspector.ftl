## For any selection

inspector-title = Inspector
# In a box for several things whose values differ
inspector-various = Various

## Cells

inspector-cells = { COUNT($count, "cell", "cells") }
inspector-present = Present
inspector-absent = Absent
inspector-not-recorded = Not recorded
inspector-count = Count
inspector-value = Value
inspector-cell-note = Note on this cell
inspector-fill-down = Fill down
inspector-fill-down-tip = Copies the top row down (Ctrl+D)
inspector-fill-right = Fill right
inspector-fill-right-tip = Copies the left column across (Ctrl+R)

## Rows and columns

inspector-label = Label
inspector-notes = Notes
# Before the buttons Early and Late
inspector-known-to-be = Known to be
inspector-leave-out = Leave out of the analysis
inspector-leave-out-of-this = Leave out of this analysis
inspector-merge = Merge
inspector-merge-tip = Adds them up into the first. Ctrl-click or Shift-click labels to select several.
inspector-sort = Sort the rows by it
inspector-sort-tip = Press again to reverse the order

## What Undo calls a change made here

inspector-edit-note = Change a note
inspector-edit-column = Describe a column

## A row

inspector-pin = Pin to { -an-stage } for the next analysis
inspector-not-pinned = Not pinned
inspector-place = Place { $place } of { $count }, in { -stage } { $name }.
inspector-shares-nothing = It shares no { -attribute } with another { -object }, so nothing fixes its place.
inspector-shares = Of { ATTRIBUTES($count) } shared with other { -objects }, { $nearby } { PLURAL($nearby, "occurs", "occur") } nearby.
inspector-in-strand = It belongs to parallel series { $name }.
inspector-perhaps-in-strand = It may belong to parallel series { $name }.
inspector-year = Its estimated year is { $estimate }.
inspector-certainty = Its place could be { $low } to { $high } (90% interval). It stays in this { -stage } in { $share } of plausible orders.
inspector-its-finds = Its finds
inspector-usual-stage = Usual { -stage }
inspector-usual-stage-tip = The { -stage } in which the other finds of this { -attribute } centre
# In place of a stage: there are no other finds.
inspector-no-others = no others
inspector-disagrees = disagrees
inspector-split = Start a new { -stage } here

## A column

inspector-in-use = In use from { $start } to { $end }.
inspector-finds-by-stage = Finds by { -stage }
inspector-found-in-stage = Found in { -stage }
inspector-characteristic = characteristic
inspector-category = Category, such as material
# The example must be one that Petrie can read.
inspector-known-years = Known years, such as AD 1762–1820
inspector-colour = Colour
inspector-make-fields = Make { PLURAL($count, "it a field", "them fields") }
inspector-make-fields-tip = For a column such as depth or sex, which describes the { -objects } and should take no part in the ordering

## A field

inspector-fields = { COUNT($count, "field", "fields") }
inspector-field-summary = A field: { $summary }.
inspector-field-blank = A field: blank so far.
inspector-field-name = Name
inspector-field-show = Show in the table
inspector-make-attribute = Make it { -an-attribute }
inspector-make-attribute-tip = Its counts and marks then take part in the ordering
inspector-expand = Make { -an-attribute } of each value
inspector-expand-tip = It holds words. Each word gets a column of its own, which takes part in the ordering. The field stays.

## A stage

inspector-stage = { TITLED(-Stage, $name) }
inspector-stage-years = Estimated from { $start } to { $end }.
inspector-with-group = With { -attribute } group { $name }
inspector-block-counts = The group makes up { $here } of the counts here, { $elsewhere } in the other { -stages }.
inspector-block-cells = { $filled } of { COUNT($count, "cell", "cells") } { PLURAL($filled, "is", "are") } filled: { $here } here, { $elsewhere } in the other { -stages }.
inspector-block-typical = So the group is typical of this { -stage }.
inspector-block-untypical = So the group is not typical of this { -stage }.
inspector-stage-marks = Characteristic { -attributes }
inspector-stage-members = { -Objects } of the { -stage }
inspector-stage-change = Change the { -stage }
inspector-merge-up = Merge up
inspector-merge-down = Merge down
inspector-boundary = Upper boundary
inspector-boundary-up = Move the upper boundary up
inspector-boundary-down = Move the upper boundary down
inspector-their-fields = Their fields
inspector-stage-fields = Fields of the { -stage }

## What marks a stage or a series

inspector-share-of-counts = Share of counts
inspector-share-of-objects = Share of { -objects }
inspector-here = Here
inspector-elsewhere = Elsewhere
inspector-found-in = In { $finds } of { OBJECTS($count) }
inspector-nowhere = none
inspector-nowhere-tip = It occurs nowhere else
inspector-no-marks = No { -attribute } is clearly commoner here than elsewhere.

## A parallel series

inspector-strand = Series { $name }
inspector-strand-name = Series name
inspector-strand-compared = Compared with the fields
inspector-strand-fields = Fields of the series
# Makes a sentence of a statement.
inspector-sentence = { $statement }.
inspector-strand-no-field = No field goes with this series. Its own { -attributes } may show what it is.
inspector-strand-marks = Its own { -attributes }
inspector-strand-members = { -Objects } of the series
inspector-unsure-count = { $count } of them would suit another series too
inspector-unsure = Unsure { -objects }
