## What the cells of finds hold

import-cell-negative = La cellule { $place } contient { $text }, or un effectif ne peut pas être négatif. Corrigez-la, écrivez « ? » pour « non renseigné » ou n’importez pas cette colonne.
import-text-in-cells = « { $text } » ({ $place } et { COUNT($count, "autre", "autres") })
import-text-counted-as = « { $text } » ({ $place }) pour { $number }
import-cells-words = Ces mots, dans des cellules de données, comptent chacun pour une occurrence : { $cells }.
import-cells-doubtful = Les occurrences douteuses ou approximatives sont comptées, et leur texte est gardé en note : { $cells }.
import-cells-dates = Le tableur a changé certains effectifs en dates, qui comptent chacune pour une occurrence : { $cells }.
import-cells-negative = Un effectif ne peut pas être négatif ; ces valeurs sont donc lues comme des codes pour « non renseigné » : { $cells }.
import-cells-undetermined = Lu comme « non renseigné », mais peut signifier « absent » : { $cells }.
import-cells-errors = Les formules en erreur comptent comme non renseignées : { $cells }.
import-cells-codes = Ces valeurs sont lues comme des effectifs, mais dépassent de loin les autres et sont peut-être des codes : { $cells }.
import-cells-unsaved = Le fichier ne contient pas le résultat de { COUNT($count, "formule", "formules") }, à partir de { $place } ; ces cellules comptent comme non renseignées. Ouvrez-le dans votre tableur et enregistrez-le de nouveau.
import-mark-opposed = { $marks } { PLURAL($count, "est lu", "sont lus") } comme une absence, car le tableau emploie aussi { $others }.
import-mark-absent = { $marks } { PLURAL($count, "est lu", "sont lus") } comme une absence, car le tableau n’a ni cellules vides ni zéros.
import-mark-access = « -1 » est lu comme une présence : c’est ainsi qu’Access écrit « oui ».
import-mark-unrecorded = { $marks } { PLURAL($count, "est lu", "sont lus") } comme « non renseigné », mais { PLURAL($count, "occupe", "occupent") } { $share } des cellules sans occurrence. S’il faut comprendre « absent », presque toutes les absences échapperaient à l’analyse.
import-swap-marks = Lire à l’inverse
import-read-text-as = Lire « { $text } » comme « { $meaning ->
    [absent] absent
    [present] présent
   *[unrecorded] non renseigné
} »
import-read-texts-as = Lire comme « { $meaning ->
    [absent] absent
    [present] présent
   *[unrecorded] non renseigné
} »

## Decimal signs

import-decimal-example = « { $text } » en { $place } comme { $number }
import-decimal-point = D’autres cellules ont un point décimal. Petrie lit { $examples }.
import-decimal-comma = D’autres cellules ont une virgule décimale. Petrie lit { $examples }.
import-decimal-unsure = Un point ou une virgule peut marquer les décimales ou les milliers. Petrie lit { $examples }.
import-swap-decimal = Lire de l’autre façon

## Colours, and what is hidden or struck through

import-colour-read = Le tableau ne contient ni effectifs ni marques : { COUNT($count, "cellule vide", "cellules vides") } à fond coloré ({ $places }) { PLURAL($count, "compte donc comme occurrence", "comptent donc comme occurrences") }, quelle que soit la couleur.
import-colour-unread = La couleur n’est pas lue : { COUNT($count, "cellule vide", "cellules vides") } à fond coloré ({ $places }) { PLURAL($count, "compte donc comme absence", "comptent donc comme absences") }.
import-use-colour = Lire les cellules colorées comme occurrences
import-hidden = Les données masquées ou filtrées dans la feuille sont lues aussi : { $lines }.
import-rows-and-columns = { $rows } ; { $columns }
import-struck = Les cellules barrées sont lues comme les autres : { $places }.
import-leave-out = Ne pas importer

## Labels

import-dated-labels = Le tableur semble avoir changé certains libellés en dates : { $labels }.
import-respell-date = Écrire « { $written } » pour « { $text } »
import-alike-apart = Ces libellés { -de-items } { $option ->
    [ignoreCase] ne diffèrent que par la casse
    [mergeSimilar] se ressemblent
   *[mergeDoubtful] sont les formes sûre et douteuse d’un même nom
} et restent distincts : { $labels }.
import-alike-merged = Libellés fusionnés, car ils { $option ->
    [ignoreCase] ne diffèrent que par la casse
    [mergeSimilar] se ressemblent
   *[mergeDoubtful] sont les formes sûre et douteuse d’un même nom
} : { $labels }.
import-merge = Fusionner
import-duplicates = Les libellés { -de-items } en double sont distingués par un numéro entre parenthèses : { $labels }.
import-duplicates-differ = Les lignes diffèrent dans { $column }.
import-duplicates-many = Tant de répétitions font penser à un second tableau, ou à des libellés qu’une autre colonne doit compléter. Vérifiez d’abord ce point.
import-add-duplicates = Additionner les doublons
import-label-rows-by-too = Nommer aussi les lignes d’après { $column }
import-unnamed-rows = Certaines lignes ont des données, mais pas de libellé ; elles sont nommées d’après leur position : { $rows }.
import-unnamed-columns = Certaines colonnes ont des données, mais pas de libellé ; elles sont nommées d’après leur position : { $columns }.
import-add-to-row-above = Ajouter chacune à la ligne du dessus

## Lines that lack something

import-uneven-lines = La plupart des lignes ont le même nombre de cellules, mais pas toutes ({ $rows }). Vérifiez qu’aucune cellule n’a glissé dans la mauvaise colonne.
import-leave-lines-out = Ne pas importer ces lignes
import-incomplete-lines = { COUNT($count, "ligne", "lignes") } sans { -object } ou sans { -attribute } { PLURAL($count, "a été ignorée", "ont été ignorées") } : { $rows }.
import-null-is-blank = { $words } { PLURAL($count, "est lu", "sont lus") } comme une cellule vide, à la manière des bases de données.
import-orphan-lines = { COUNT($count, "ligne", "lignes") } avec { -un-attribute } mais sans { -object } { PLURAL($count, "a été ignorée", "ont été ignorées") }. Une cellule vide peut signifier « idem ».
import-fill-down = Reprendre { -le-object } de la ligne du dessus
import-blank-counts = L’effectif est vide, ce qui signifie « absent » : { $rows }.
import-count-as-one = Compter chacune pour une occurrence
import-placeholders = { $labels } { PLURAL($count, "est lu comme un libellé, mais peut", "sont lus comme des libellés, mais peuvent") } signifier « néant » ou « non renseigné ».
import-several-in-one = Chacune de ces entrées est lue comme { AGREE("attribute", "un seul", "une seule") } { -attribute }, mais semble en énumérer plusieurs : { $labels }.
import-split = Séparer
