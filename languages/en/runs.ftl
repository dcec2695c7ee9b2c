## What a run changed

since-heading = Since the last run
since-kind = { $kind ->
    [takenOut] taken out
    [dropped] dropped out
    [joined] joined
   *[restaged] changed { -stage }
}
since-consequence = dropped out as a result
since-nothing = nothing changed in the { -stages }
since-stages = { STAGES($now) } instead of { $before }
since-kept = your { -stages } kept
since-stability = stability { $before } → { $now }
since-same-stability = stability still { $now }
since-details = Details
since-dismiss = Hide what changed

## The list of runs

edit-note-run = Name or annotate a run
runs-numbered = Run { $number }
runs-gone = This analysis no longer has that run.
runs-named = { $kind ->
    [excluded] left out
    [passive] passive
    [pinned] pinned
   *[ignored] ignored
}: { $names }
runs-stages-kept = { -stages } kept
runs-annotate = Name or annotate run { $number }
runs-name = Name
runs-note = Note: what you tried, and what came of it
runs-compare = Compare run { $number } with the one shown
filter-passive = passive if { $condition }

## Comparing runs

compared-heading = Concordance
compared-older-table = The records have changed since “{ $name }” was made. It is shown with the order of then and the finds of today.
compared-names-slid = In “{ $name }”, the names or dates of { $stages } stand over other { -objects } than they were given for.
compared-is-shown = “{ $name }” is the run that is shown now. Choose another to set beside it.
compared-unusable = “{ $name }” cannot be compared: it is damaged, or the table no longer has its rows or columns.

## Published phases

edit-phase-field = Compare with published phases
phases-heading = Published phases
phases-field = Field of published phases
phases-no-field = None
phases-begin = To hold the { -stages } against published phases, enter those as a field in the Table view.
phases-rule = { -An-stage } and a published phase correspond if they share at least a third of the { -objects } of either, and keep to the sequence of the other pairs. So one may cover several of the other. { -An-object } disagrees if its two do not correspond. If it is transitional, or has a value such as “B1/B2”, either side will do.
phases-agreeing = The { -stages } agree with { $name } for { $agreeing } of { OBJECTS($count) }.
phases-disagreeing = { $labels } { PLURAL($count, "disagrees", "disagree") }.
phases-without = { OBJECTS($count) } with a blank or doubtful value { PLURAL($count, "is", "are") } not counted.
phases-by-rank = The sequence of the published phases is not known here, so they are ordered by the mean rank of their { -objects }.
phases-opposed = The { -stages } run against the known sequence of the published phases.
phases-not-independent = { $name } was also used to find the order, so their agreement is no independent check.
phases-too-few = { $name } has fewer than two known values among these { -objects }, so there is nothing to compare.
phases-too-many = { $name } has { $values } different values in { OBJECTS($count) }, which is too many for phases.
phases-one-stage = This result has only one { -stage }, so there is nothing to compare.
phases-crossing = { -Stages } by published phases
phases-cell = { $stage } and { $phase }: { OBJECTS($count) }
phases-key = Coloured cells correspond, and framed ones hold { -objects } that disagree. Click a number to select its { -objects }.
phases-list = { -Objects } that disagree
phases-expected = { -Stages } of that value
