## The start screen

start-lead = Du tableau de fouille à la sériation, à ses { -stages } et à une figure prête à publier.
start-walk-through = Lire la prise en main en cinq minutes
start-unsaved = Travail non enregistré
start-unsaved-heading = Travail qui n’a pas été enregistré dans un fichier
start-recover = Récupérer
start-discard = Abandonner…
start-discard-title = Abandonner { $title } ?
start-discard-warning = Ce projet n’a jamais été enregistré dans un fichier : il ne pourra pas être récupéré.
start-keep = Conserver
start-discard-for-good = Abandonner définitivement
start-drop = Déposez ici une feuille de calcul
# No project is open, so graves and types are only examples.
start-formats = Excel, OpenDocument ou CSV : un tableau croisant tombes et types, ou un inventaire.
start-import = Importer un tableau…
start-new = Nouveau tableau
start-open = Ouvrir un projet…
start-recent = Projets récents
start-in-folder = dans { $folder }
start-no-recent = Les projets que vous enregistrez ou ouvrez apparaissent ici.
start-examples = Exemples

## The header, which has little room

shell-close = Fermer le projet
shell-title = Titre du projet
# What Undo calls it
shell-rename = Renommer le projet
shell-saving = Enregistrement…
shell-saving-to = Enregistrement dans { $file }…
shell-saved-in = Enregistré : { $file }
shell-not-saved = Non enregistré
shell-save-to-file = Enregistrer…
shell-views = Vues
shell-view-table = Tableau
shell-view-stages = { -Stages }
shell-view-dating = Datation
shell-view-checks = Contrôles
shell-view-chart = Figures
shell-question-table = Qu’a-t-on trouvé, et que retient cette analyse ?
shell-question-stages = Quel est l’ordre, et où placer les limites des { -stages } ?
shell-question-dating = Que sais-je par ailleurs, et quelles années en découlent ?
shell-question-checks = Puis-je me fier au résultat ?
shell-question-chart = Que mettre dans la publication ?
shell-undo = Annuler
shell-redo = Rétablir
shell-settings = Réglages
shell-analyze = Analyser
shell-dismiss = Fermer le message

## When saving fails

shell-retry-waiting = Vous pouvez continuer à travailler.
shell-retry-automatic = Petrie continue aussi d’essayer de lui-même.
shell-retry-manual = Corrigez cela et réessayez, ou conservez votre travail dans un nouveau fichier.
shell-retry-never = Utilisez « Enregistrer sous » pour conserver votre travail dans un nouveau fichier.
shell-kept-meanwhile = En attendant, vos modifications sont conservées sur cet ordinateur.
shell-try-again = Réessayer
shell-save-as = Enregistrer sous…

## The status bar

status-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
status-stages = { STAGES($count) }
status-stages-by-presence = { STAGES($count) }, par présence
status-stages-by-counts = { STAGES($count) }, par effectifs
status-out-of-date = résultat périmé
status-analyze-by-presence = cliquez sur Analyser pour ordonner par présence
status-analyze-by-counts = cliquez sur Analyser pour ordonner par effectifs
status-exporting = { $doing }…
status-exporting-page = { $doing }, page { $page } sur { $pages }
status-pages-exported = Pages exportées
status-export-running = Export en cours
status-cancel-export = Annuler l’export
status-assessing = Évaluation de la certitude
status-assessed = Certitude évaluée
status-starting = Démarrage…
status-finding-blocks = Recherche des blocs, tour { $round }
status-ordering = Mise en ordre, tour { $round }
status-analysis-running = Analyse en cours

## Controls and lists, wherever they stand

ui-scrolling = { $label }, liste défilante
ui-show-more = Afficher la suite (encore { $count })
ui-and-more = et { COUNT($count, "autre", "autres") }
ui-not-changed = Valeur inchangée. { $reason }
