## Edits

edit-make-passive = Make passive
edit-divide-stage = Divide { -an-stage }
edit-nest-stages = Group { -stages } under one name
edit-unnest-stages = Ungroup { -stages }
edit-transitional = Mark as transitional
edit-not-beside = “{ $label }” can be transitional only to { -an-stage } beside its own, and { $name } is not one.
edit-confirm-names = Confirm the names
edit-fresh-stages = Take the computed { -stages }
edit-finish = Finish the chronology
edit-reopen = Reopen the chronology

## Finishing

finish-frozen = This chronology is finished, and stays as it is. Reopen it, or go on in a copy.
finish-old-records = This chronology is finished, and shows the records as they were then. Change today’s records in the Table view, or reopen it, or go on in a copy.
finish-out-of-date = This result is out of date. Analyze again before you finish it: your { -stages } are kept.
finish-not-finished = This chronology is not finished, so there is nothing to reopen.
finish-damaged = The records of this finished chronology are damaged. Open an earlier copy of the project.

## The user’s stages

own-names-slid = The names or dates of { $names } were given for other { -objects }: { COUNT($count, "has", "have") } since come in or gone out ({ $labels }). Check that they still apply.
own-dates-disordered = The dates given to { $names } are out of sequence with those of the other { -stages }.
direction-by-stages = The dates given to the { -stages } set the direction, oldest first.
direction-backwards-by-stages = By the dates given to the { -stages }, the order runs youngest first.
direction-stages-differ = The dates given to the { -stages } run the other way.
