## Signs

percent = { $number } %
quoted = « { $text } »
more = { COUNT($count, "autre", "autres") }
labelled = { $label } : { $text }
semicolon = { "\u00A0; " }
bracketed = { $text } ({ $aside })
from-to = { $from }-{ $to }
part-of = { $part } sur { $whole }

## The project's nouns, by `side`

item = { -item }
items = { -items }
item-heading = { -Item }
items-heading = { -Items }
items-counted = { ITEMS($count) }

## Words that many places need

cancel = Annuler
done = Terminé
close = Fermer
delete = Supprimer
remove = Retirer
add = Ajouter
yes = oui
no = non
unexpected = Une erreur inattendue s’est produite : { $detail }

## Years

era-before = { ERAS() ->
    [common] av. n. è.
   *[christian] av. J.-C.
}
era-after = { ERAS() ->
    [common] de n. è.
   *[christian] apr. J.-C.
}
era-turn = début de l’ère
year-before = { $year } { era-before }
year-after = { $year } { era-after }
years-across = { $from } - { $to }
years-any = toute année
years-since = après { $year }
years-until = avant { $year }
