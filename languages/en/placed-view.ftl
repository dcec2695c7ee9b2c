## Making lines passive

passive-make-objects = { $count ->
    [one] Make the row passive
   *[other] Make the { $count } rows passive
}
passive-make-attributes = { $count ->
    [one] Make the column passive
   *[other] Make the { $count } columns passive
}
passive-check = Passive: placed, but without influence
passive-tip = Neither what is left out nor what is passive shapes the order. What is left out disappears from the matrix and the figures. What is passive is shown there, set apart, with the place that its finds suggest.
passive-reason = Reason for making passive
passive-by-field = Passive by the field { $field }. Change that at the left of the Table view.
passive-instead = Make the others passive instead
passive-condition = Passive by { $field }
passive-condition-end = Make nothing passive by { $field }
passive-count = plus { $count } passive

## In the matrix

placed-heading-passive = Passive
placed-tab = Placed
placed-gap = placed by their finds, without influence on the order
placed-transitional = transitional, { $name }

## One placing

placed-not-in-result = Not in the order ({ $why })
placed-since-finished = added since the chronology was finished
placed-by-old-finds = This goes by its finds as they were when the chronology was finished. They have changed since.
placed-in-stage = { TITLED(-Stage, $name) }
placed-in-stages = { -Stages } { $range }
placed-within = (within { $name })
placed-ranks = Places { $from } to { $to } of { $count } (90% range).
placed-chance = Chance
placed-chances = Chance of each { -stage }
placed-share = Share
placed-shares = Expected share of its finds in each { -stage }
placed-view-none = Not placed: it holds no { -attribute } that is in the order.
placed-view-no-fit = Its finds fit no { -stage } together, so no place is given. They may be mixed, or wrongly identified.
placed-no-holder = not placed: in no { -object } of the order
placed-holders = This rests on { OBJECTS($count) } of the order.

## The list

placed-about = These took no part in the order, and are placed against it by their finds.
placed-list = { -Items } that are placed
placed-why = Why
placed-places = Places
placed-remarks = Remarks
placed-view-shown = In the matrix and figures
placed-view-shown-passive = the passive ones
placed-view-shown-all = all of these
placed-view-shown-none = none
placed-view-edit-shown = Change what is shown set apart
placed-view-new-finds = Date new finds…

## In the order

placed-main-stage = { $part } is part of { -stage } { $name }.
