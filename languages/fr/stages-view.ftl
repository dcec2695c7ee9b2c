## Before there is a result

result-none = Pas encore de résultat
result-awaited = Le résultat s’affichera ici une fois le tableau analysé.
result-find = Trouver l’ordre et les { -stages }
result-analyzing = Analyse en cours…
result-search-about = Petrie cherche d’abord des blocs { -de-objects } ayant des { -attributes } en commun, puis le meilleur ordre. Les courbes descendent à mesure que les solutions s’améliorent.

## The curves of the search

result-search-blocks = Qualité des blocs
result-search-classes = Nombre
result-search-order = Qualité de l’ordre
# Of the answers that are tried in one round.
result-search-best = meilleur
result-search-average = moyenne
result-search-groups = groupes
# At the ends of an axis, where there is room for ten letters.
result-search-worse = moins bon
result-search-better = meilleur
result-search-round = tour { $round }
result-search-plot = { $title } sur { COUNT($rounds, "tour", "tours") }
result-search-not-run = Cette recherche n’a pas eu lieu.

## The verdict and the warnings above a result

result-what-to-try = Que faire
result-more-doubts = { COUNT($count, "autre doute", "autres doutes") }, et que faire
result-show-less = Réduire
result-doubts = Doutes
result-try = À essayer :
result-more-warnings = Afficher { $count } autres avertissements
result-fewer-warnings = En afficher moins
result-mark = Poser des repères

## The ordered table

stages-table = Matrice diagonalisée
stages-flip = Inverser le temps
stages-flip-about = Retourne l’ordre : l’autre extrémité devient la plus ancienne
stages-restore = Rétablir le calcul
stages-restore-about = Annule toutes les modifications manuelles de l’ordre et des { -stages }
stages-detached = Les annotations sur { $anchors } n’ont pas de place dans ce résultat. Elles sont conservées dans la vue « Figures », où vous pouvez les rattacher.
stages-older = plus ancien
stages-younger = plus récent
result-show-strand = Afficher
result-all-strands = Toutes les séries

## Its menu

result-menu-rename = Renommer { -le-stage } { $name }
result-menu-split = Commencer { -un-stage } ici
result-menu-merge-above = Fusionner avec { -le-stage } du dessus
result-menu-merge-below = Fusionner avec { -le-stage } du dessous
result-menu-show = Afficher dans la vue Tableau

## The lists of stages and of parallel series

stages-new-name = Nouveau nom
stages-rename-about = Double-cliquez pour renommer
stages-list = Liste des { -stages }
stages-boundary = Limite retrouvée dans { $share } des ordres
stages-boundary-nearby = Exactement ici. Ici ou à proximité, elle se retrouve dans { $share } des cas.
stages-unmarked = Rien de caractéristique
stages-strands = { COUNT($count, "série parallèle", "séries parallèles") }
stages-strands-about = Catégories { -de-objects } ayant leurs propres { -attributes }, comme les femmes et les hommes, qui traversent le temps côte à côte
stages-strand-list = Liste des séries parallèles
stages-strand-unmarked = { -Aucun-attribute } en propre

## Beside the ordered table

stages-verdict-strands = Les { -objects } se répartissent en { $count } séries parallèles ayant chacune ses propres { -attributes }, comme les sexes ou les régions. L’ordre est commun à toutes. Cliquez sur une série pour voir ce qui la distingue et la nommer.
stages-verdict-by-hand = Modifications manuelles : { $changes }.
stages-verdict-set-aside = Mis de côté : { $lines }. La vue Tableau en donne la raison.
stages-scores = Indicateurs
stages-gaps = Lacunes dans les durées de vie
stages-gaps-share = { $share } des cellules sont vides entre la première et la dernière occurrence d’{ -un-attribute }.
stages-outside = Occurrences hors des blocs colorés
stages-outside-presence = Leur part de toutes les cellules remplies
stages-outside-counts = Leur part du total des effectifs
stages-how-to = Plus ces valeurs sont basses, plus le tableau est net ; surveillez-les lors de vos déplacements. Cliquez sur { -un-stage } ou un libellé pour voir ses indices, double-cliquez sur { -un-stage } pour { AGREE("stage", "le", "la") } nommer. Faites glisser un libellé pour le déplacer, ou le bord d’une bande colorée pour déplacer une limite.

## The tabs under the ordered table

stages-details = Détails
stages-tab-summary = Synthèse
runs-heading = Calculs
stages-hide-details = Masquer les détails

## The summary table

summary-table = Tableau de synthèse
summary-kernel = Luchian et al. (1999) appellent ce tableau le noyau (kernel).
summary-groups = Groupe { -de-attributes }
summary-cell = { TITLED(-Stage, $stage) }, groupe { $group } : { $share }
summary-cell-typical = { summary-cell }, typique
summary-about = Quels groupes { -de-attributes } vont avec { AGREE("stage", "quels", "quelles") } { -stages }. Un groupe réunit des { -attributes } qui apparaissent et disparaissent ensemble.
summary-figures-presence = Les chiffres donnent le taux de remplissage de chaque bloc.
summary-figures-counts = Les chiffres donnent la part de chaque groupe dans l’effectif total { -du-stage }.
summary-colour-majority = La couleur signale les groupes typiques d’{ -un-stage } : ils atteignent 50 %.
summary-colour-contrast = La couleur signale les groupes typiques d’{ -un-stage } : ils atteignent 50 %, ou nettement plus que dans les autres { -stages }.

## Runs

runs-number = Calcul
runs-settings = Filtre et réglages
runs-settings-about = La recherche part du hasard. La même graine aléatoire donne le même résultat ; une autre montre ce qui tient au hasard.
runs-likeness = Ressemblance avec l’ordre affiché (0 à 1)
runs-likeness-about = 1 pour le même ordre, dans un sens ou dans l’autre, 0 sans rapport (τ de Kendall)
runs-actions = Actions
runs-damaged = Endommagé, donc impossible à afficher
runs-shown = Affiché
runs-return = Y revenir
runs-return-to = Revenir au calcul { $number }
runs-delete = Supprimer le calcul { $number }
