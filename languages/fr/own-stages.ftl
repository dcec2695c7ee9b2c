## Kept and fresh stages

own-kept = L’analyse conserve vos { -stages }.
own-kept-about = Les { -objects } restent dans leurs { -stages }, l’ordre y est recalculé, et les ajouts sont positionnés d’après leur mobilier.
own-settings = L’analyse conserve vos { -stages }. Leur nombre et leur taille ne valent ici que pour le découpage calculé, que « { own-fresh } » montre ensuite à côté du vôtre.
own-branch = Si vous continuez dans cette analyse, elle conserve vos { -stages } s’il y reste assez { -de-objects }, et les autres s’y ajoutent d’après leur mobilier.
own-fresh = Nouveau découpage…
own-fresh-title = Remplacer vos { -stages } par le découpage calculé ?
own-fresh-about = Vos { -stages } restent dans la liste des calculs, où vous pouvez y revenir.
own-fresh-column = Découpage calculé
own-restore = Annuler les modifications
own-restore-title = Annuler vos modifications depuis le dernier calcul ?
own-restore-about = Annule les modifications manuelles faites depuis le dernier calcul. Les { -stages } qu’il a conservé{ -e-stage }s restent.
own-restore-touches = Cela touche des { -stages } que vous avez nommé{ -e-stage }s ou daté{ -e-stage }s.
own-restore-column = Après le dernier calcul
own-column = Vos { -stages }
own-carry = Reporter les noms et les dates sur les { -stages } semblables
own-dropped = Les noms et les dates de { $names } ne seront plus affichés.
own-renamed = { OBJECTS($count) } { PLURAL($count, "passerait", "passeraient") } sous un autre nom
own-none-renamed = { -Aucun-object } ne passerait sous un autre nom.
own-now = Avant
own-then = Après
own-replace = Remplacer

## Names that have slid, and finds that point elsewhere

own-confirm = Confirmer
own-review = Examiner…
own-pointing-title = Mobilier qui indique { AGREE("stage", "un", "une") } autre { -stage }
own-pointing-about = Rien n’est déplacé sans vous. « { own-keep-here } » épingle { -le-object } à sa place et ne pose plus la question ; relancez ensuite l’analyse.
own-pointing-none = Il n’y a plus rien à examiner.
own-pointing-in = Actuellement
own-pointing-chances = Probabilités d’après le mobilier
own-decision = Votre décision
own-move = Déplacer vers { $name }
own-keep-here = Laisser ici

## Sub-stages and transitions

own-divide = Commencer une subdivision ici
own-transitional = Transition vers { $name }
own-not-transitional = Pas de transition
own-nest = Regrouper avec { $name } sous un nom
own-unnest = Dégrouper { $name }
own-part-of = Subdivision de { $name }.
own-parts = Subdivisions : { $names }.
own-in-transition = En transition : { $labels }.
