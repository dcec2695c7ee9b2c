## The name of an analysis that the user has not named

choose-name-by = Par { $choices }
choose-name-without = sans { $lines }
choose-name-lines = nombre de lignes
choose-branch-change = Le résultat actuel porte sur « { $before } ». Les lignes du tableau sont maintenant regroupées autrement : « { $now } ».
choose-branch-stay = Si vous continuez dans cette analyse, les { -stages } repartent de zéro. Leurs noms restent attachés au calcul précédent.

## What counts as a row, a column and an amount

choose-objects = Une ligne du tableau par
choose-attributes = Une colonne du tableau par
choose-cross = Croiser avec
choose-uncross = Ne pas croiser avec { $column }
choose-measure = Mesure
choose-lines = Nombre de lignes
choose-as-recorded = { -Object } (sans regroupement)
choose-others = Moins adaptées
choose-group = Regrouper par « { $field } »
choose-group-tip = Cette analyse additionne les lignes qui ont la même valeur. Le tableau enregistré reste tel quel.
choose-losses = Non repris
choose-least-measure = Somme minimale de « { $measure } » par { -object }
choose-least-lines = Minimum de lignes d’inventaire par { -object }

## Lines that are left out

choose-skip = Exclure des lignes
choose-skip-by = Exclure selon { $column }
choose-skip-end = Ne rien exclure selon { $column }

## A table that is added up

choose-sums-list = Ce tableau est calculé à partir de l’inventaire. C’est là qu’il faut ajouter ou corriger.
choose-sums-table = Ce tableau additionne les lignes enregistrées. Pour ajouter ou corriger, annulez le regroupement à gauche.
choose-tip-menu = Un clic droit permet de fusionner des { -attributes }, d’exclure des lignes et des colonnes ou d’ignorer une occurrence.
choose-tip-copy = Vous pouvez le copier vers Excel.

## Coming back to rows that the analysis had before

choose-branch-return = Cette analyse a déjà eu ces lignes. Si vous y continuez, les { -stages } reprennent leurs noms d’alors.
