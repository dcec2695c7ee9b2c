## Signs

percent = { $number }%
quoted = “{ $text }”
more = { $count } more
labelled = { $label }: { $text }
semicolon = { "; " }
bracketed = { $text } ({ $aside })
from-to = { $from }–{ $to }
part-of = { $part } of { $whole }

## The project's nouns, by `side`

item = { -item }
items = { -items }
item-heading = { -Item }
items-heading = { -Items }
items-counted = { ITEMS($count) }

## Words that many places need

cancel = Cancel
done = Done
close = Close
delete = Delete
remove = Remove
add = Add
yes = yes
no = no
unexpected = Something unexpected went wrong: { $detail }

## Years

era-before = { ERAS() ->
    [common] BCE
   *[christian] BC
}
era-after = { ERAS() ->
    [common] CE
   *[christian] AD
}
era-turn = { era-before }/{ era-after }
year-before = { $year } { era-before }
year-after = { ERAS() ->
    [common] { $year } { era-after }
   *[christian] { era-after } { $year }
}
years-across = { $from } – { $to }
years-any = any year
years-since = after { $year }
years-until = before { $year }
