## The list of analyses

analyses-current = Analyse : { $name }
analyses-switch = Passer à une autre analyse de ce tableau, ou en ajouter une
analyses-heading = Analyses
analyses-about = Elles partagent le tableau. Chacune a son filtre, ses réglages, ses { -stages }, ses notes et sa figure.
analyses-add = Ajouter une analyse
analyses-add-by-field = En ajouter une par valeur de
analyses-analyze-all = Tout analyser
analyses-analyze-waiting = En analyser { $count } sans résultat à jour
analyses-compare = Comparer…
analyses-not-analyzed = pas encore analysée
analyses-size = { OBJECTS($objects) } en { STAGES($stages) }
analyses-out-of-date = plus à jour
analyses-deleted = L’analyse « { $name } » est supprimée. « Annuler » la rétablit.
analyses-name = Nom de l’analyse
analyses-rename = Renommer { $name }
analyses-duplicate = Dupliquer { $name }
analyses-delete = Supprimer { $name }

## When the filter has changed

analyses-branch-title = Garder les deux résultats ?
analyses-branch-change = Le résultat actuel porte sur « { $before } », alors que le filtre retient maintenant « { $now } ».
analyses-branch-about = Dans une nouvelle analyse, ces { -objects } auront leurs propres noms { -de-stages }, leurs notes et leur figure. Le bouton à côté du titre du projet passe de l’une à l’autre.
analyses-branch-stay = Continuer dans cette analyse
analyses-branch-keep = Garder les deux

## Comparing two analyses

analyses-compare-with = Comparer avec
analyses-compare-with-none = Rien
analyses-export = Exporter les tableaux…
analyses-side-by-side = Les deux résultats côte à côte
analyses-shared = { -Items } en commun
analyses-more = et { COUNT($count, "autre", "autres") } dans l’export.
analyses-no-result = « { $name } » n’a pas encore de résultat.
analyses-analyze-other = L’analyser
analyses-choose-other = Choisissez une analyse ou un calcul à mettre en regard de ce résultat.
analyses-only-one = Pour comparer deux résultats, il faut à ce projet un second calcul ou une seconde analyse.
analyses-add-another = Ajouter une analyse
analyses-crossing = { -Stage } par { -stage }
analyses-crossing-key = Les { -stages } en couleur se correspondent.
analyses-links = { -Stages } qui se correspondent
# The names of two stages. The attributes that link them follow.
analyses-link = { $first } avec { $second } :

## Notes, highlights and names

annotate-heading = Sur la figure
annotate-note = Note pour la figure
annotate-note-example = Note à y rattacher
annotate-highlight = Surligner
annotate-highlight-colour = Couleur du surlignage
annotate-stage-name = Nom { -du-stage }
annotate-stage-colour = Couleur { -du-stage }
annotate-dates = Fourchette de dates
annotate-dates-example = Par exemple 450-380 { era-before }
