menu-action-newFinds = Dater de nouvelles découvertes…

## Reading and matching

new-finds-own-columns = L’inventaire est lu selon les colonnes { $columns }, comme celui de la chronologie.
new-finds-grouped = Le mobilier est regroupé selon { $column }, comme dans la chronologie.
new-finds-not-grouped = La chronologie regroupe son mobilier selon { $column }, qui manque ici : chaque libellé est donc pris pour { -un-object }.
new-finds-skipped = { COUNT($count, "ligne est exclue", "lignes sont exclues") }, comme dans la chronologie.
new-finds-without-group = Le mobilier sans valeur dans { $column } n’est pas positionné. Cela concerne { $labels }.
new-finds-other-measure = La chronologie additionne { $columns }, colonne absente du fichier. Vérifiez que ses nombres sont de même nature.
new-finds-no-counts = La chronologie repose sur des effectifs, mais le fichier n’indique que des présences. Chaque occurrence compte pour un : les positions sont donc moins précises qu’il n’y paraît.
new-finds-transposed = Le fichier semble lu dans le mauvais sens : ce qui est pris pour des { -objects } porte les noms des { -attributes } de la chronologie.
new-finds-out-of-date = Le résultat n’est plus à jour : le tableau a changé depuis l’analyse.
new-finds-unknown = La chronologie ne connaît pas { ATTRIBUTES($count) }, dont il n’est pas tenu compte : { $labels }.
new-finds-held = dans { OBJECTS($holders) }
new-finds-held-perhaps = dans { OBJECTS($holders) } ; peut-être { $labels }
new-finds-mostly-unknown = Dans { OBJECTS($count) }, la plupart des { -attributes } sont inconnu{ -e-attribute }s et pourraient être d’une tout autre époque : { $labels }.
new-finds-outside-filter = Le filtre de l’analyse écarterait { OBJECTS($count) } ; sa chronologie pourrait ne pas s’y appliquer : { $labels }.
new-finds-label-taken = La chronologie contient déjà { $labels }. Ce que le fichier donne sous { PLURAL($count, "ce libellé", "ces libellés") } est positionné comme nouveau, d’après son seul mobilier.
new-finds-matched = Prise en compte sous un autre nom : { $pairs }.
new-finds-left-out = { $labels } { PLURAL($count, "figure", "figurent") } dans le projet mais pas dans la chronologie, et il n’en est pas tenu compte.
new-finds-match-unknown = La chronologie ne connaît pas { $labels }. La colonne « as » doit contenir ses propres libellés.

## Keeping

new-finds-edit = Conserver les nouvelles découvertes
new-finds-renamed = Les libellés déjà pris ont été modifiés, et rien n’a été remplacé : { $pairs }.
new-finds-as-marks = Les nouveaux effectifs sont conservés comme simples présences : le projet n’en a pas d’autres, et un résultat n’aurait plus été à jour. Les nombres figurent dans les notes des cellules.
new-finds-would-disturb = Les nouvelles découvertes ne peuvent être conservées, car elles modifieraient le résultat de « { $name } ». Exportez plutôt les positions, ou ajoutez le fichier au projet et relancez l’analyse.
new-finds-would-differ = Les nouvelles découvertes ne peuvent être conservées : les données actuelles ne peuvent recevoir le mobilier de { $labels } tel qu’il a été positionné. { -Un-attribute } a peut-être été supprimé{ -e-attribute } depuis, ou côtoie sa propre variante, ou l’inventaire n’a pas de colonne pour ces quantités. Exportez plutôt les positions.

## Tables

new-finds-placings = Positions
new-finds-file-name = nouvelles découvertes
new-finds-remarks = Remarques
new-finds-unknown-heading = { -Attributes } inconnu{ -e-attribute }s
new-finds-in-file = Dans le fichier
new-finds-holders = { -Objects }
new-finds-counts-as = Compte comme
new-finds-perhaps = Peut-être
new-finds-is-unknown = (inconnu{ -e-attribute })
new-finds-is-left-out = (hors chronologie)
new-finds-summary = Positions dans « { $title } » : { OBJECTS($placed) } sur { $count }

## The command

new-finds-needs-project = « petrie place » attend d’abord un projet qui a un résultat, puis le tableau des nouvelles découvertes.
new-finds-advice-turn = Ajoutez { $option }.
new-finds-advice-match = Pour apparier des { -attributes } inconnu{ -e-attribute }s, donnez à --typology un fichier aux colonnes attribute,as.

## The window

new-finds-title = Dater de nouvelles découvertes
new-finds-title-file = Dater le mobilier de { $file }
new-finds-about = Cochez les { -attributes } d’{ -un-object }, ou déposez ici un tableau qui en contient plusieurs. Le projet ne change que si vous les conservez.
new-finds-choose = Choisir un tableau…
new-finds-date = Dater selon cette chronologie…
new-finds-date-tip = Donne à chaque { -object } du fichier sa position, sans rien modifier
new-finds-amount = Quantité de { $label }
new-finds-tick-first = Cochez { -un-attribute } pour voir la position.
new-finds-ticked = Sélection : { $labels }
new-finds-clear = Effacer
new-finds-name = Libellé
new-finds-name-taken = Ce libellé est déjà pris.
new-finds-keep-one = Conserver en supplémentaire
new-finds-keep = Conserver en supplémentaires
new-finds-keep-tip = Les ajoute au tableau, où aucun résultat n’en est modifié
new-finds-kept = Ajout au tableau en supplémentaire : { $labels }.
new-finds-export-xlsx = Exporter pour Excel…
new-finds-export-csv = Exporter en CSV…
new-finds-chances = Probabilités
new-finds-rests-on = Repose sur
new-finds-known-of = { ATTRIBUTES($known) } sur { $count }
new-finds-match-about = Indiquez, le cas échéant, leur équivalent dans la chronologie.
new-finds-match = Apparier { $name }
new-finds-no-such = La chronologie ne connaît pas { $label }. Choisissez dans la liste.
new-finds-take = Prendre { $label }
new-finds-as-fields = Ces colonnes portent le nom { -de-attributes } de la chronologie, mais n’ont pas été lues comme des occurrences et ne comptent pas : { $labels }. Vérifiez leurs cellules.
new-finds-kept-finished = Ajout au tableau actuel en supplémentaire : { $labels }. La chronologie close reste telle quelle ; son onglet « Positions » en donne la liste.
