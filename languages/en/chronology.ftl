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
own-outgrown = More { -objects } have joined { $names } than were there before. They may be of a time that needs { -an-stage } of its own.
own-dates-disordered = The dates given to { $names } are out of sequence with those of the other { -stages }.
direction-by-stages = The dates given to the { -stages } set the direction, oldest first.
direction-backwards-by-stages = By the dates given to the { -stages }, the order runs youngest first.
direction-stages-differ = The dates given to the { -stages } run against the other evidence, so it is in doubt which end is older.

## The methods paragraph

methods-is-gradient = The table is a gradient with soft boundaries.
methods-is-groups = The { -objects } fall into distinct groups.
methods-stages-drawn = The division into { STAGES($count) } was drawn by hand.
methods-stages-kept = The division into { STAGES($count) } was kept from an earlier result, as the author had settled it; only the order within each was computed anew.
methods-joined = { OBJECTS($count) } joined by { PLURAL($count, "its", "their") } finds.
methods-stage-list = { -Stages }: { $stages }.
methods-with-parts = { $stage }, divided into { $parts }
methods-transitional = { OBJECTS($count) } { PLURAL($count, "is", "are") } regarded as transitional: { $labels }.
methods-placed = { OBJECTS($count) } { PLURAL($count, "was", "were") } passive, and { PLURAL($count, "was", "were") } placed afterwards by how common { PLURAL($count, "its", "their") } { -attributes } are along the order (kernel densities, with 90% intervals).
methods-placed-heirlooms = An old find in a late { -object } was taken to be likelier than the reverse.
