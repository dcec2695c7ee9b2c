## The list

figures-list = Figures
figures-number = Fig. { $number }
figures-add = Nouvelle figure
figures-choose = Choisir une figure
figures-duplicate = Dupliquer la figure
figures-remove = Supprimer la figure
figures-move = Déplacer la figure
figures-move-up = Monter la figure
figures-move-down = Descendre la figure
figures-last = La seule figure ne peut pas être supprimée.
figures-no-such = Il n’y a pas de fig. { $number }. La liste se termine par la fig. { $count }.
figures-kind-added = La fig. { $old } garde son titre et sa légende. Le nouveau genre devient la fig. { $added }.
figures-words-for-one = Un titre ou une légende appartient à une seule figure. Indiquez laquelle avec --figure.

## Options

figures-more-options = Autres options
figures-size = Format et corps
figures-stage-years = Années des { -stages }
figures-least-type = Corps minimal, pt
figures-small-type = À cette taille, le plus petit texte fait { $size } pt, alors que vous demandez au moins { $least } pt.
figures-strand-gone = La série parallèle choisie pour cette figure est absente de ce résultat. La figure montre donc tout le tableau.
figures-no-column = Cette figure n’a pas de colonne en marge « { $name } ». Les choix possibles sont { $names }.

## Export

figures-this = Cette figure
figures-all = Toutes les figures
figures-export-all = Tout exporter
figures-export-all-tip = Dans un dossier, numérotées, avec un fichier texte des légendes
figures-chapter = Le chapitre
figures-web-page = Page web
figures-data = Données et méthode
figures-captions-file = Légendes
figures-exported = Figures exportées dans { $folder } : { $count } sur { $all }.
figures-not-written = { $name } : fichier non écrit. { $why }
figures-none-written = Aucune figure n’a été écrite. { $why }
figures-left-over = Le dossier contient aussi des figures qui ne viennent pas de cet export : { $names }.
figures-not-a-folder = « { $name } » est un fichier. Il faut un dossier pour les figures.
figures-format-alone = --figure-format demande --figures, avec un dossier.
figures-replace-question = Le dossier contient déjà des fichiers portant ces noms. Voulez-vous les remplacer ?
figures-replace = Remplacer
