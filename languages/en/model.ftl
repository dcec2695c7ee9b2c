## Analyses and runs

model-unnamed-analysis = All { -objects }
model-full-title = { $title } – { $name }
model-no-result = The project holds no result yet. Analyze it first.
model-no-result-in = The analysis “{ $name }” holds no result yet. Analyze it first.
model-run-damaged = A run in this project is damaged. Delete it from the list of runs.
# What an annotation was attached to.
model-on-stage = { TITLED(-Stage, $name) }
model-on-strand = Series { $name }

## Settings, as a list

model-settings = { $changed }, random start { $seed }
model-default-settings = defaults, random start { $seed }
model-setting = { $name } = { $value }
# A setting's value, as the command line spells it. The names of published methods and functions stay.
model-choice = { $value }
model-setting-method = method
model-setting-order = order
model-setting-values = values
model-setting-stages = { -stages }
model-setting-groups = groups
model-setting-min-stage-size = min { -stage } size
model-setting-strands = parallel series
model-setting-strand-field = series field
model-setting-fit-dates = fit dates
model-setting-min-stages = min { -stages }
model-setting-max-stages = max { -stages }
model-setting-min-groups = min groups
model-setting-max-groups = max groups
model-setting-blocks-fitness = blocks fitness
model-setting-halt-percent = halt percent
model-setting-order-mutations = order mutations
model-setting-order-fitness = order fitness
model-setting-alternation = alternation
model-setting-simultaneous = simultaneous
model-setting-population = population
model-setting-generations = generations
model-setting-crossover-rate = crossover rate
model-setting-mutation-rate = mutation rate
model-setting-kernel-rule = summary rule
model-setting-periods = periods

## What a table holds

model-contents-marks = { COUNT($filled, "filled cell", "filled cells") }
model-contents-pieces = { COUNT($total, "piece", "pieces") } in { COUNT($filled, "filled cell", "filled cells") }
model-contents-amounts = { COUNT($filled, "filled cell", "filled cells") }, adding up to { $total }
model-total-marks = { -Attributes }
model-total-pieces = Pieces
model-total-amounts = Sum
model-by-presence = presence and absence
model-by-counts = counts

## Stratigraphy and dates

model-circle = The relations run in a circle: { $chain }, each earlier than the next. Remove or turn round one of them.
model-same-time = { $names } are of the same time, so none of them can be earlier than another. Remove one of the relations.
model-curve-source = The standard curves, such as intcal20.14c, are free at intcal.org and come with OxCal.

## A filter

filter-condition = { $name } = { $values }
filter-or = { $before } or { $value }
filter-blank = (blank)
filter-nothing = (nothing)
filter-deleted-field = (deleted field)
filter-per-object = at least { ATTRIBUTES($count) } in each { -object }
filter-per-attribute = each { -attribute } in at least { OBJECTS($count) }
filter-least-sum = each { -object }’s amounts adding up to at least { $sum }

## Why a row or column takes no part. These stand beside nouns of any gender and number.

filter-reason-hand = left out by hand
filter-reason-passive = passive
filter-reason-field = left out by a field
filter-reason-few = too few filled cells
filter-reason-small = too small a sample
filter-reason-elsewhere = empty once the rest is left out
filter-reason-empty = empty

## Typed numbers

number-unread = “{ $text }” is not a number.
number-needed = It must be a number.
number-not-whole = It must be a whole number.
number-at-least = It must be at least { $limit }.
number-more-than = It must be more than { $limit }.
number-at-most = It must be at most { $limit }.
number-less-than = It must be less than { $limit }.
number-ambiguous = A point or comma could mark decimals or thousands. Read { $readings }. If you meant { $otherWay }, enter it so.
number-read-as = “{ $text }” as { $number }

## What can be exported

format-svg = SVG drawing, with editable text
format-pdf = PDF, with embedded fonts
format-png = PNG picture
format-xlsx = Excel workbook
format-csv = The ordered table as CSV
format-json = The result as JSON
format-html = Report with charts and a methods paragraph
format-oxcal = OxCal model, with the { -stages } as phases

## The examples. They are described before a project is open, so in their own nouns.

example-munsingen = Münsingen-Rain
example-munsingen-credit = 59 La Tène graves × 70 types, from F. R. Hodson (1968) as published by D. G. Kendall (1971). Numbered by their place in Hodson’s order.
example-mixed = A mixed cemetery (invented)
example-mixed-credit = Generated graves of women and men, who have different goods. It shows parallel series, and is no real site.
example-small = A small teaching table
example-small-credit = The 10 × 10 example of Luchian, Paechter, Radulescu and Luchian (1999).
