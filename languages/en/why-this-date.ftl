## All that dates one object

why-title = Why this date?
why-larger = Show larger…
why-about = The pale band is the result’s 90% interval. An arrow starts at the earliest or latest year possible. A learnt range follows from the years of the { -objects } that hold the { -attribute }, so it is no independent evidence.
why-result = Result
why-dates = Own dates
why-later-than = Later than { $label }
why-earlier-than = Earlier than { $label }
why-pieces = All pieces
why-times = { $count } ×
why-learnt = learnt
why-residual = residual
why-contradicted = contradicted
why-left-out = not used
why-more = and { $count } more
why-undated = { ATTRIBUTES($count) } without years
why-key-handbook = range as you gave it
why-key-learnt = range learnt from the table
