## The verdict

verdict-firm = L’ordre est solide
verdict-doubtful = L’ordre est douteux
verdict-with-stability = { $headline } (stabilité de { $stability } sur 1)
verdict-firm-meaning = On retrouve presque le même ordre quand on donne au hasard d’autres poids aux { -attributes }.
verdict-needs-evidence = Ne le publiez pas comme une chronologie sans indices extérieurs.
verdict-broad-trend = Fiez-vous à sa tendance générale, et non au rang de chaque { -object }.
verdict-no-chronology = Ne le publiez pas comme une chronologie.
verdict-leans-on-dates = Il s’appuie sur les datations connues. Publiez les années avec leurs intervalles, et non l’ordre seul.
verdict-stability-meaning = La stabilité indique dans quelle mesure l’ordre se retrouve quand les { -attributes } sont pondéré{ -e-attribute }s au hasard : 1 signifie aucun changement, 0 aucune ressemblance (τ de Kendall moyen).
verdict-out-of-date = Le tableau, ce que l’on sait de ses datations ou les choix de cette analyse ont changé depuis le calcul de ce résultat. Relancez l’analyse pour le mettre à jour.

## The structure

verdict-structure-none = Aucune structuration n’a été décelée
verdict-structure-gradient = Un gradient aux limites floues
verdict-structure-groups = Des groupes distincts
verdict-meaning-none = Des tableaux permutés au hasard, aux mêmes totaux de lignes et de colonnes, paraissent à peu près aussi ordonnés que celui-ci. Ne lisez pas de chronologie dans cet ordre.
verdict-meaning-gradient = Les { -attributes } se renouvellent progressivement le long de l’ordre. Les { -stages } sont des découpages commodes, et les { -objects } proches d’une limite pourraient se placer d’un côté comme de l’autre.
verdict-meaning-groups = Les { -objects } se répartissent en { -stages } nettement séparé{ -e-stage }s. L’ordre au sein d’{ -un-stage } a peu de sens, et les groupes peuvent refléter le sexe, le statut ou la région plutôt que le temps.
verdict-meaning-undivided = Les { -attributes } se renouvellent progressivement le long de l’ordre, qui n’est pas divisé en { -stages }.
verdict-small-table = Dans un tableau aussi petit, même une séquence réelle peut être difficile à distinguer du hasard.
verdict-shuffles = Sur { $shuffles } tableaux permutés au hasard, aux mêmes totaux de lignes et de colonnes, { $matched ->
    [0] aucun n’était aussi ordonné
    [one] un seul était aussi ordonné
   *[other] { $matched } étaient aussi ordonnés
} que celui-ci.

## Whether the order is time

verdict-time-unchecked = La lecture chronologique de l’ordre n’a pas été testée
verdict-time-borne-out = La lecture chronologique de l’ordre est corroborée
verdict-time-not-borne-out = La lecture chronologique de l’ordre n’est pas corroborée
verdict-time-statement = { $headline }.
# The end of the next three sentences.
verdict-time-outcome = { $outcome ->
    [enough] ce qui dépasse le hasard
    [little] ce qui dépasse le hasard mais reste trop peu pour une chronologie
   *[chance] ce qui pourrait être dû au hasard
}
verdict-time-by-knowledge = Chacune des { $pieces } informations préalables a été prédite par un ordre établi sans elle, et { $held } des prédictions sont justes, { verdict-time-outcome } (p { $sign } { $p }).
verdict-time-by-forecasts = Daté{ -e-object }s chacun{ -e-object } sans sa propre datation, { OBJECTS($count) } se succèdent correctement dans { $held } de leurs paires, { verdict-time-outcome }.
verdict-time-by-dates = Ordonné{ -e-object }s sans recours à leurs datations, { OBJECTS($count) } se succèdent correctement dans { $held } de leurs paires, { verdict-time-outcome }.
verdict-time-ask = Connaissez-vous des { -attributes } { AGREE("attribute", "anciens et récents", "anciennes et récentes") } ?
verdict-time-ask-more = Connaissez-vous d’autres { -attributes } { AGREE("attribute", "anciens et récents", "anciennes et récentes") } ? Il en faut { $count } pour un test.

## Doubts. Each says why, which may be published, and has a remedy, which is not.

doubt-no-structure = Aucune structuration n’a été décelée : l’ordre n’a donc pas de signification chronologique.
doubt-no-structure-remedy = Ajoutez des { -objects }, ou utilisez des { -attributes } qui se renouvellent plus vite.
doubt-untested = Ce résultat provient d’une version antérieure de Petrie, qui n’a testé ni sa stabilité ni la présence de séries parallèles.
doubt-untested-remedy = Relancez l’analyse.
doubt-unstable = { $structure ->
    [groups] L’ordre des groupes
   *[other] L’ordre
} change quand on donne au hasard d’autres poids aux { -attributes } : sa stabilité est de { $stability } sur 1, alors qu’un ordre solide demande { $fit ->
    [loose] { $needed } lorsque les occurrences ne s’ajustent que de loin à une séquence unique
   *[close] { $needed }
}.
doubt-unstable-remedy = Excluez les { -objects } qui ont très peu { -de-attributes } ainsi que les { -attributes } de longue durée, ou ajoutez de la stratigraphie. Évaluez la certitude pour voir { AGREE("object", "quels", "quelles") } { -objects } se déplacent.
doubt-further-dimension = Un autre facteur qu’une séquence unique agit sur les occurrences, tel que la région, le sexe ou la fonction, sans former de séries parallèles nettes.
doubt-further-dimension-remedy = Si un champ l’enregistre, choisissez-le comme champ des séries parallèles. Ou analysez une seule catégorie { -de-objects } à la fois.
doubt-beyond-series = Même avec les séries parallèles, une séquence unique explique mal les occurrences : il se peut que les séries adoptent les mêmes { -attributes } à des moments différents.
doubt-beyond-series-remedy = Confrontez l’ordre à des datations connues, ou analysez chaque série séparément.
doubt-unaligned = { PLURAL($count, "La série", "Les séries") } { $names } { PLURAL($count, "a", "ont") } trop peu en commun avec le reste pour être { PLURAL($count, "synchronisée", "synchronisées") } : on ne peut donc que conjecturer { AGREE("object", "lesquels", "lesquelles") } de { PLURAL($count, "ses", "leurs") } { -objects } sont contemporain{ -e-object }s des autres.
doubt-unaligned-remedy = Lisez l’ordre de chaque série séparément, ou ajoutez des { -attributes } ou de la stratigraphie qui relient les séries.
doubt-disconnected = Le tableau se divise en { $parts } parties disjointes, qui n’ont { -aucun-attribute } en commun et ne peuvent donc pas être ordonnées entre elles. La plus grande compte { OBJECTS($largest) } ; en dehors d’elle : { $outside }.
doubt-disconnected-remedy = Excluez les petites parties, ou analysez chaque partie séparément.
doubt-far-from-ca = L’ordre s’écarte fortement de l’analyse factorielle des correspondances (τ = { $tau }, 1 indiquant le même ordre). { $cause ->
    [series] Le premier axe de celle-ci sépare peut-être les séries parallèles, ce qui l’expliquerait.
    [strays] Des occurrences erratiques peuvent replier le premier axe de celle-ci, ce qui l’expliquerait.
   *[unknown] L’un des deux ordres au moins n’est pas une chronologie.
}
doubt-far-from-ca-remedy = Examinez le graphique de l’AFC, et confrontez les deux ordres à des datations connues ou à la stratigraphie.
doubt-follows-field = L’ordre suit en grande partie le champ { $field }, qui en explique { $share }. À moins que ses valeurs n’aient changé avec le temps, l’ordre n’est pas une chronologie.
doubt-follows-field-remedy = Choisissez { $field } comme champ des séries parallèles, ou analysez chacune de ses valeurs séparément.
doubt-follows-series-field-remedy = Analysez chaque valeur de { $field } séparément.
doubt-follows-series = L’ordre place en grande partie les séries parallèles l’une après l’autre, alors qu’elles semblent évoluer côte à côte.
doubt-follows-series-remedy = Utilisez la méthode par défaut et l’ordre chronologique.
doubt-follows-wealth = L’ordre oppose les { -objects } pauvres en { -attributes } à { AGREE("object", "ceux", "celles") } qui en ont beaucoup (corrélation des rangs de { $correlation } sur 1) : il se peut donc qu’il suive { $extent ->
    [partly] en partie
   *[just] simplement
} la richesse ou la taille de l’échantillon plutôt que le temps.
doubt-follows-wealth-remedy = Excluez les { -objects } les plus pauvres pour voir si l’ordre se maintient, ou confrontez-le à des datations connues.
doubt-duplicates = Des colonnes presque identiques, présentes à peu près dans les mêmes { -objects }, portent { $count ->
    [one] { -un-stage }
   *[other] plusieurs { -stages }
} : { $stages }.
doubt-duplicates-stage = { -le-stage } { $name } repose sur { $columns }
doubt-duplicates-remedy = Si elles enregistrent deux fois la même chose, n’en gardez qu’une et relancez l’analyse.
doubt-seam = Les { -objects } situé{ -e-object }s avant et après { $label } (rang { $place }) ont trop peu en commun pour être raccordé{ -e-object }s : il peut s’agir de deux séquences parallèles, ou l’une comme l’autre peut aller en sens inverse.
doubt-seam-remedy = Si elles diffèrent par le sexe ou la région, analysez-les séparément. La stratigraphie ou des datations connues peuvent les relier.
doubt-unlinked = Aucun groupe { -de-attributes } ne mène { $steps } : les occurrences ne montrent donc pas qu’{ -il-stage }s se succèdent.
# An item of the list of steps above.
doubt-unlinked-step = { -du-stage } { $from } { -au-stage } { $to }
doubt-unlinked-remedy = Ordonnez les groupes d’après la stratigraphie ou des datations connues, et vérifiez s’ils correspondent à des sexes, des statuts ou des régions.

## Parallel series

series-named = Série { $name }
series-statement = Les { -objects } se répartissent en { $count } séries parallèles qui évoluent côte à côte dans le temps, { $source ->
    [field] tirées du champ { $field }
    [fixed] déduites des occurrences, leur nombre étant fixé d’avance
   *[found] déduites des occurrences
} : { $sizes }.
series-joined = { OBJECTS($count) } sans valeur { PLURAL($count, "a", "ont") } rejoint une série d’après les occurrences.
series-match = { OBJECTS($matching) } sur { $known } dont le champ { $field } est renseigné { PLURAL($matching, "a", "ont") } la valeur { $value }
series-match-in = Dans la série { $name }, { series-match }.
series-all-given = { AGREE("object", "Tous donnés", "Toutes données") } par { $field }
series-some-given = { $given } donné{ -e-object }{ PLURAL($given, "", "s") } par { $field }, { $assigned } attribué{ -e-object }{ PLURAL($assigned, "", "s") } d’après les occurrences

## Runs, and their parts

run-left-out-by-field = { OBJECTS($count) } exclu{ -e-object }{ PLURAL($count, "", "s") } par un champ
run-changed-by-hand = modifié à la main
run-none-shared = { -aucun-object } en commun
run-few-shared = seulement { OBJECTS($count) } en commun
run-likeness-over = { $likeness } pour { OBJECTS($count) }
run-wait-minutes = L’analyse prendra environ { COUNT($count, "minute", "minutes") }.
run-wait-hours = L’analyse prendra environ { COUNT($count, "heure", "heures") }.
run-stage-named = { TITLED(-Stage, $name) }
# Several stages in a row, whatever the project calls those.
run-period-named = Période { $number }
run-annotation-highlight = Surlignage
run-annotation-colour = Couleur
