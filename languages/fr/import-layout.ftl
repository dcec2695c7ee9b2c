## Places in a sheet, as other messages name them

import-place-column = la colonne { $column }
# The column that Petrie adds to tables that it joins.
import-place-source = la colonne « { import-name-source } »
import-place-headings = les intertitres
import-place-rows = { PLURAL($count, "ligne", "lignes") } { $rows }
import-place-columns = { PLURAL($count, "colonne", "colonnes") } { $columns }
import-place-on-sheet = « { $sheet } »!{ $cells }
import-place-range-of-sheet = { $range } de la feuille « { $sheet } »

## Why a sheet gives no table

import-no-sheets = Le classeur n’a aucune feuille. Choisissez un autre fichier.
import-no-such-sheet = Il n’y a pas de feuille « { $sheet } ». Le fichier contient { $sheets }.
import-sheet-empty = « { $sheet } » est vide : aucune cellule n’est remplie. Choisissez une autre feuille ou un autre fichier.
import-range-empty = La plage { $range } est vide. Choisissez les cellules qui contiennent le tableau.
import-no-such-column = Il n’y a pas de colonne { $column } : la feuille s’arrête à la colonne { $last }.
import-no-such-row = Il n’y a pas de ligne { $row } : la feuille s’arrête à la ligne { $last }.
import-uneven-count-columns = Quand les { -attributes } sont énuméré{ -e-attribute }s sur plusieurs colonnes, il faut une colonne d’effectifs pour chacune, ou pour aucune.
import-expand-transposed = Une colonne de catégories ne peut pas être éclatée dans un tableau transposé. Choisissez l’un ou l’autre.
import-one-column = Le tableau n’a qu’une colonne. Libellés et occurrences doivent occuper des colonnes distinctes, séparées dans un fichier texte par des virgules, des points-virgules, des tabulations, des espaces ou |.
import-no-data-rows = Le tableau a un en-tête, mais aucune ligne de données. Vérifiez la ligne d’en-tête ou choisissez une autre feuille.
import-no-data-columns = Aucune colonne ne contient d’effectifs ni de marques. Choisissez les colonnes d’occurrences ou lisez la feuille comme un inventaire.
import-no-finds = Le tableau ne contient aucune occurrence : toutes les cellules sont vides, nulles ou non renseignées. Vérifiez la feuille et les colonnes lues comme occurrences.
import-no-table = La feuille ne contient aucun tableau.

## Several tables in one file

import-table-read = Le tableau lu est celui de { $place }, et non le contenu de { $others }.
import-other-table = Le tableau lu est celui de { $place }, mais il y en a un autre dans { $others }.
import-second-table = Non importé, car c’est un second tableau des mêmes occurrences, en proportions ou en poids : { $places }.
import-joined = { $count } tableaux sont lus comme un seul : { $names }.
import-joined-unlike = { import-joined } { -Un-attribute } qui manque dans l’un d’eux y compte comme absent{ -e-attribute }.
import-not-joined = Non réuni aux autres, car c’est une copie, un récapitulatif ou un tableau d’une autre nature : { $places }.
import-nothing-to-join-new = Aucun autre tableau n’ajoute { -de-objects } au tableau principal : il n’y a rien à réunir. Choisissez une feuille ou une plage.
import-nothing-to-join-all = Aucun autre tableau ne partage les colonnes ou les { -objects } du tableau principal : il n’y a rien à réunir. Choisissez une feuille ou une plage.
import-read-other = Lire { $place }
import-read-only = Ne lire que { $place }
import-join-them = Les réunir en un tableau
import-join-all = Réunir tous ceux qui s’y prêtent

## The ways to read a sheet

# These four complete “The sheet is read as …”.
import-layout-table = un tableau avec les { -objects } en lignes
import-layout-turned = un tableau transposé, avec les { -objects } en colonnes
import-layout-list = un inventaire, avec une ligne par occurrence
import-layout-listed = une liste des { -attributes } de chaque { -object }
import-sheet-read-as = La feuille est lue comme { $layout }.
import-other-readings = Elle peut aussi se lire autrement.
import-other-layout = Elle pourrait aussi être { $layout }.
import-use-layout-table = Lire avec les { -objects } en lignes
import-use-layout-turned = Lire comme tableau transposé
import-use-layout-listed = Lire comme liste des { -attributes } de chaque { -object }
import-outcome = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $amounts }
import-outcome-lines = en comptant les lignes
import-outcome-sums = en additionnant { $columns }
import-outcome-labels = { -Items } : { $labels }
import-outcome-from = { -Items } d’après { $source } : { $labels }

## The header and the labels

import-no-header = Aucune ligne d’en-tête n’a été trouvée : la ligne { $row } est donc lue comme des données.
import-maybe-find = La ligne { $row } (« { $object } », « { $attribute } ») peut être un en-tête ou une occurrence ; elle est lue comme en-tête.
import-maybe-header = La ligne { $row } (« { $object } », « { $attribute } ») peut être un en-tête ou une occurrence ; elle est lue comme occurrence.
import-use-as-header = Lire comme en-tête
import-use-as-find = Lire comme occurrence
import-labels-from = Les libellés sont pris dans { $column }.
import-labels-unsure = Les libellés sont pris dans { $column }, mais { $other } pourrait aussi nommer les lignes.
import-labels-together = Les lignes sont nommées d’après { $columns } à la fois.
import-labels-together-unsure = Les lignes sont nommées d’après { $columns } à la fois, mais { $column } contient des nombres et pourrait être { -un-attribute }.
import-labels-numeric = { $column } contient des nombres et fournit les libellés, mais pourrait être { -un-attribute }.
import-labels-none = Aucune colonne ne nomme les lignes : elles sont donc désignées par leur numéro.
import-use-as-data = Lire comme données
import-label-by = Nommer d’après { $column }

## Find lists

import-list-read = La feuille est lue comme un inventaire, avec les { -objects } dans { $objects }, les { -attributes } dans { $attributes } et une occurrence par ligne.
import-list-read-counted = La feuille est lue comme un inventaire, avec les { -objects } dans { $objects }, les { -attributes } dans { $attributes } et les effectifs dans { $counts }.
import-take-objects = Prendre les { -objects } dans { $columns }
import-take-attributes = Prendre les { -attributes } dans { $columns }
import-take-both = Prendre les { -objects } dans { $objects } et les { -attributes } dans { $attributes }
import-take-counts = Prendre les effectifs dans { $columns }
import-take-lines = Compter les lignes
import-take-sum = Additionner { $columns } pour l’effectif
import-menu-size = { $objects } × { $attributes }
import-menu-total = { $total } en tout
import-list-same-columns = Dans un inventaire, les { -objects } et les { -attributes } doivent occuper des colonnes différentes, sauf si chaque { -object } forme un intertitre au-dessus de ses occurrences.
import-list-shared-labels = Les lignes de même libellé sont lues comme { AGREE("object", "un seul", "une seule") } { -object }, bien que certaines diffèrent dans { $column }.
import-label-objects-by-too = Nommer aussi les { -objects } d’après { $column }
import-listed-read = Chaque ligne est lue comme { -un-object }, dont les { -attributes } sont énuméré{ -e-attribute }s dans { $columns }.
import-listed-unsure = Un mot désigne { AGREE("attribute", "le", "la") } même { -attribute }, quelle que soit sa colonne.
import-keep-columns-apart = Distinguer les mots selon leur colonne

## The columns of a table

import-one-data-column = Une seule colonne contient des occurrences, alors qu’une sériation en demande plusieurs.
import-use-numbers-as-attributes = Lire ses nombres comme les { -attributes } d’un inventaire
import-mostly-decimals = La plupart des colonnes d’occurrences contiennent des décimales. Cela convient à des proportions ou à des poids, mais pas à d’autres mesures. Vérifiez la feuille et les colonnes.

## What rows and columns were taken for. $lines names them, and $count is their number.

import-found-titles = { PLURAL($count, "Non importée", "Non importées") } comme { PLURAL($count, "titre", "titres") } au-dessus du tableau : { $lines }.
import-found-subheads = { PLURAL($count, "Non importée", "Non importées") } comme partie de l’en-tête : { $lines }.
import-found-headings = { PLURAL($count, "Lue", "Lues") } comme { PLURAL($count, "intertitre", "intertitres") } : { $lines }.
import-found-repeated-header = { PLURAL($count, "Non importée", "Non importées") } comme répétition de l’en-tête : { $lines }.
import-found-footnotes = { PLURAL($count, "Non importée", "Non importées") } comme { PLURAL($count, "note", "notes") } sous le tableau : { $lines }.
import-found-left-out = { PLURAL($count, "Non importée", "Non importées") } : { $lines }.
import-found-words = { PLURAL($count, "Non importée", "Non importées") }, car on y trouve des mots et non des occurrences : { $lines }.
import-found-column-numbers = { PLURAL($count, "Lue", "Lues") } comme numéros des colonnes : { $lines }.
import-found-totals = { PLURAL($count, "Non importée", "Non importées") } comme { PLURAL($count, "total", "totaux") } : { $lines }.
import-found-totals-by-name = { PLURAL($count, "Non importée", "Non importées") } comme { PLURAL($count, "total d’après son", "totaux d’après leur") } nom, bien que les lignes voisines donnent d’autres sommes : { $lines }.
import-found-chosen-totals = { PLURAL($count, "Choisie", "Choisies") } comme données, mais avec un nom de total : { $lines }.
import-found-sum-of-rows = { PLURAL($count, "Non importée", "Non importées") }, car on y additionne ou compte les autres lignes : { $lines }.
import-found-sum-of-columns = { PLURAL($count, "Non importée", "Non importées") }, car on y additionne ou compte les autres colonnes : { $lines }.
import-found-subtotal-rows = { PLURAL($count, "Non importée", "Non importées") } comme { PLURAL($count, "sous-total", "sous-totaux") } des lignes voisines : { $lines }.
import-found-subtotal-columns = { PLURAL($count, "Non importée", "Non importées") } comme { PLURAL($count, "sous-total", "sous-totaux") } d’autres colonnes : { $lines }.
import-found-maybe-totals = { PLURAL($count, "Lue", "Lues") } comme données, mais il peut s’agir de totaux ou de codes : { $lines }.
import-found-summary = { PLURAL($count, "Non importée", "Non importées") } comme récapitulatif sous le total : { $lines }.
import-found-second-measure = { PLURAL($count, "Non importée", "Non importées") } comme coche ou seconde mesure d’occurrences comptées dans une autre colonne : { $lines }.
import-found-weights = { PLURAL($count, "Non importée", "Non importées") } comme poids ou proportions de pièces que d’autres colonnes dénombrent : { $lines }.
import-found-field-rows = { PLURAL($count, "Lue", "Lues") } comme { PLURAL($count, "champ", "champs") } décrivant les { -objects } : { $lines }.
import-found-named-like-fields = { PLURAL($count, "Lue", "Lues") } comme { -objects }, mais avec un nom qui évoque un sexe, une phase ou une profondeur : { $lines }.
import-found-field = { PLURAL($count, "Lue", "Lues") } comme { PLURAL($count, "champ", "champs") } décrivant les { -objects }, et non comme occurrences : { $lines }.
import-found-kept = { PLURAL($count, "Conservée", "Conservées") } dans l’inventaire, sans entrer dans le tableau : { $lines }.
import-found-attribute-field = { PLURAL($count, "Lue", "Lues") } comme description des { -attributes }, et non comme { -objects } : { $lines }.
import-found-doubtful-field = Peut-être des occurrences, mais { PLURAL($count, "lue", "lues") } comme description des { -objects }, telle une profondeur ou un code : { $lines }.
import-found-negative-field = { PLURAL($count, "Lue", "Lues") } comme description, car quelques cellules sont négatives, ce qu’un effectif ne peut être : { $lines }.
import-found-doubtful-data = Peut-être des mesures, des codes ou des sommes, mais { PLURAL($count, "lue", "lues") } comme occurrences : { $lines }.
import-include-rows = Lire comme données
import-include-columns = Lire comme occurrences
import-exclude-rows = Ne pas importer
import-exclude-columns = Ne pas lire comme occurrences
