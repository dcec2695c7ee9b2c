## The list

list-tabs = Tableau ou inventaire
list-tab-table = Tableau de cette analyse
list-title = Inventaire
list-line = Ligne
list-search = Chercher dans l’inventaire
list-count = { COUNT($count, "ligne", "lignes") }
list-count-shown = { COUNT($part, "ligne", "lignes") } sur { $count }
list-focus = Seulement les lignes de { $labels }.
list-show-all = Afficher toutes les lignes
list-left-out = Cette analyse ne tient pas compte de cette ligne.

## What the analysis uses a column for

list-use-objects = lignes
list-use-attributes = colonnes
list-use-measure = mesure
list-use-skipped = exclusion
list-use-filter = filtre

## Commands

list-add = Ajouter une ligne
list-delete = { PLURAL($count, "Supprimer la ligne", "Supprimer les lignes") }
list-sort-up = Trier par { $column }, ordre croissant
list-sort-down = Trier par { $column }, ordre décroissant
list-sort-none = Revenir à l’ordre de saisie
list-correct-all = Corriger dans les { $count } lignes
list-skip = Exclure les lignes où { $condition }
list-unskip = Réintégrer les lignes où { $condition }
list-paste-one = On ne peut coller qu’une valeur à la fois dans l’inventaire. Pour ajouter de nombreuses lignes, importez leur fichier.

## The panel at the right

list-having = { COUNT($count, "ligne a", "lignes ont") } cette valeur.
list-about = Voici le mobilier tel qu’il a été enregistré. Une correction faite ici vaut pour toutes les analyses.
list-tip-type = Pour corriger une cellule, saisissez-y le texte ou double-cliquez dessus.
list-tip-menu = Un clic droit sur une valeur permet de la corriger dans toutes ses lignes, ou d’exclure celles-ci.
list-tip-sort = Un clic sur un en-tête trie l’affichage. En dessous figure l’usage que cette analyse fait de la colonne.
list-tip-dimmed = Les lignes grisées n’entrent pas dans cette analyse.
