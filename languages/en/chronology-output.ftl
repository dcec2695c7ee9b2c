## Tables of what is placed

output-placed = Placed { -items }
output-placing = Placed in
output-chance = Chance of { $name }
output-chances = Chances
output-in-order = Place in the order (90%)
output-remarks = Remarks
output-known = Known { -attributes }
output-heirlooms = Possible heirlooms
output-strays = Out of place
output-absence = Why it took no part
output-span = Expected in
output-placed-objects = These took no part in the analysis, and do not change it. Each is placed by the { -attributes } that it shares with the result.
output-placed-attributes = These took no part in the analysis. The figures say where in the order their finds are to be expected.
output-no-holder = not placed: not found in the { -objects } analyzed
output-ranks = ranks { $from }–{ $to }
output-since-finished = Recorded since the chronology was finished

## Sub-stages and transitions

output-main-stage = Part of
output-main-dates = Dates of the whole
output-transitional = Transitional
output-divided = Divided into { $names }.
output-sub-stage = { $name } (in { $main })
output-oxcal-transitional = A date can stand in one phase only, so those of these transitional { -objects } stand in their own { -stage }: { $labels }.
output-oxcal-placed = The dates of { $labels } are not in the model, which holds only the { -objects } that were analyzed.

## The command

output-keep-needs-project = --keep-stages keeps the { -stages } of a project’s result, and a spreadsheet has none. Give a .petrie file, or leave the option out.
output-keep-needs-result = “{ $name }” has no result yet, so there are no { -stages } to keep. Leave out --keep-stages.
output-not-kept = The { -stages } could not be kept, because this run has too little in common with the earlier result. These are computed afresh.
output-fresh-stages = The project has { -stages } that were drawn, named or dated by hand, and these are computed afresh in their place. To keep yours, add --keep-stages.
output-kept-count = The { -stages } are kept, so --stages does not change their number.
output-is-finished = “{ $name }” is a finished chronology, and stays as it is. To analyze it again, add --reopen (with --keep-stages to keep its { -stages }), or start another analysis with --analysis and a new name.
output-finish-needs-project = A finished chronology is kept in a project. Add --out with the name of a .petrie file.
output-finish-out-of-date = This result is out of date, and cannot be finished. Use “petrie analyze” with --keep-stages and --finish.
output-column-as-field = “{ $label }” is read as a field and not as finds, since an option names it.
output-compare-unknown = There is no analysis or run called “{ $name }”. There are { $names }{ $runs ->
    [0] { "" }
    [1] , and run 1
   *[other] , and the runs 1 to { $runs }
}.
output-compare-twice = Several runs are called “{ $name }”. Give the number instead: { $numbers }.

## The record of decisions

output-kind-passive = Passive
output-kind-pin = Pin
output-kind-run = Run
output-kind-shown-run = Run (this result)
output-kind-stages = { -Stages } by hand
output-kind-finished = Chronology finished

## Sheets on published phases

output-phase-table = Cross-table of phases
output-disagreeing = Disagreements
