## Rows and columns that took no part, in the figures

apart-not-placed = not placed
apart-range = { $from } to { $to }
apart-passive = Passive { -items }
apart-placed = { -Items } placed afterwards
apart-rows-meaning = The { -objects } set apart below took no part in the seriation. Beside each are its likely { -stages } (90%).
apart-rows-unexplained = The { -objects } set apart below took no part in the seriation.
apart-columns-meaning = The { -attributes } set apart at the right took no part in the seriation.
apart-shares-meaning = They are in no total: each has the share that it would have if it alone were added.
apart-stages-left-out = The rows are too thin for the { -stages } of the { -objects } that are set apart.
apart-by-likeliest = { $heading }, by likeliest { -stage }
apart-without-stage = { $heading } without { -an-stage }
apart-without-point = Not shown, for want of finds in common with the analysis: { $labels }.
apart-choice = Set apart
apart-choice-passive = What is passive
apart-choice-all = All that took no part
apart-choice-none = Nothing

## Transitions

apart-transitional-arrows = Transitional to the { -stage } that it points to ({ $names })
apart-transitional-labels = { $names }: transitional between two { -stages }.
