## Signs

percent = { $number } %
quoted = „{ $text }“
more = { $count } weitere
labelled = { $label }: { $text }
semicolon = { "; " }
bracketed = { $text } ({ $aside })
from-to = { $from }–{ $to }
part-of = { $part } von { $whole }

## The project's nouns, by `side`

item = { -item }
items = { -items }
item-heading = { -Item }
items-heading = { -Items }
items-counted = { ITEMS($count) }

## Words that many places need

cancel = Abbrechen
done = Fertig
close = Schließen
delete = Löschen
remove = Entfernen
add = Hinzufügen
yes = ja
no = nein
unexpected = Ein unerwarteter Fehler ist aufgetreten: { $detail }

## Years

era-before = { ERAS() ->
    [common] v. u. Z.
   *[christian] v. Chr.
}
era-after = { ERAS() ->
    [common] u. Z.
   *[christian] n. Chr.
}
era-turn = Zeitenwende
year-before = { $year } { era-before }
year-after = { $year } { era-after }
years-across = { $from } – { $to }
years-any = beliebiges Jahr
years-since = nach { $year }
years-until = vor { $year }
