## What a run remarks on

engine-may-collapse = Les fonctions d’évaluation publiées de BLOCKS notent un bloc unique, ou un bloc par cellule, mieux que toute solution utile. Bornez le nombre { -de-stages } et de groupes, sinon la recherche aboutit à l’un de ces extrêmes.
engine-published-fitness = La fonction d’évaluation publiée de l’ordre vise une figure nette et date les { -objects } bien moins bien que celle par défaut.
engine-compact-not-applied = L’ordre compact exige la recherche par permutations avec sa fonction d’évaluation par défaut ; il n’a donc pas été appliqué.
engine-alternation-not-applied = L’alternance et l’évolution simultanée ne valent que pour la fonction d’évaluation publiée de l’ordre ; elles sont donc restées sans effet.
engine-unused-counts = La plupart des { -attributes } figurent dans la plupart des { -objects } : la seule présence apprend donc peu. Le tableau contient des effectifs : analysez-le plutôt par effectifs.
engine-weak-direction = Les relations sont trop peu parlantes, ou trop partagées, pour assurer le sens du temps.
engine-untouched-part = Une partie isolée ne contient aucune relation ; son sens est donc arbitraire.
engine-lost-pins = Les épingles de { $labels } ont été ignorées, car leur { -stage } n’existe plus.
engine-cut-as-before = Les données ne confirment pas { -un-stage } où des { -objects } sont épinglé{ -e-object }s ; le nouvel ordre a donc été découpé comme le précédent.
engine-small-stage = { -Un-stage } compte moins que les { OBJECTS($least) } demandé{ -e-object }s, afin de respecter les épingles, les relations ou le nombre { -de-stages }.
engine-fewer-strands = Les données ne répartissent pas les { -objects } en { $asked } séries parallèles.
engine-no-years = Aucune année calendaire n’a été estimée. { $obstacle }

## Why no years can be estimated

engine-no-evidence = { -Aucun-object } n’a de datation connue, d’échantillon ni { -de-attribute } daté{ -e-attribute }.
engine-no-dates = Aucun champ de datations connues n’est choisi.
engine-same-dates = Les datations connues sont toutes identiques.
engine-needs-curve = Les âges radiocarbone nécessitent une courbe de calibration.
engine-needs-era = On ne sait pas si les datations sont { era-before }, { era-after } ou BP.
engine-not-years = Les datations connues forment un ordre, et non des années.
engine-few-dates = Les datations sont trop peu nombreuses : { OBJECTS($dated) } { PLURAL($dated, "est", "sont") } daté{ -e-object }{ PLURAL($dated, "", "s") } en années, et il en faut { $needed }.
engine-open-dates = Les datations « après » et « avant » ne comptent pas : donnez-leur aussi l’autre borne, par exemple 330-360 apr. J.-C.

## What keeps an analysis from running

engine-no-finds = Le tableau ne contient aucune occurrence : il n’y a rien à ordonner. Saisissez ou importez d’abord des données.
engine-all-set-aside = { -Tous-objects } sont mis{ -e-object }{ AGREE("object", "", "s") } de côté : il n’y a rien à ordonner. Élargissez le filtre, abaissez ses seuils ou excluez moins de lignes et de colonnes.
engine-strands-beyond-objects = { $asked } séries parallèles sont demandées, mais l’analyse ne porte que sur { OBJECTS($count) }. Demandez-en moins.
engine-strand-field-gone = Le champ qui donnait les séries parallèles a été supprimé. Choisissez-en un autre dans les réglages.
engine-too-many-values = Le champ « { $name } » a { $count } valeurs connues parmi les { -objects } analysé{ -e-object }s ({ $values }), trop pour des séries parallèles. Choisissez un champ tel que le sexe, le site ou la région.
engine-more-values-than-strands = Le champ « { $name } » a { $count } valeurs connues parmi les { -objects } analysé{ -e-object }s ({ $values }), pour seulement { COUNT($asked, "série parallèle demandée", "séries parallèles demandées") }. Laissez le nombre libre.
engine-too-few-values = Parmi les { -objects } analysé{ -e-object }s, le champ « { $name } » { $count ->
    [0] n’a aucune valeur connue
   *[1] n’a qu’une valeur connue ({ $values })
}, et il en faut deux pour des séries parallèles. Complétez-le, choisissez un autre champ ou indiquez le nombre de séries.
engine-stages-too-large = L’analyse porte sur { OBJECTS($count) }, trop peu pour { STAGES($stages) } d’au moins { $least }. Demandez des { -stages } plus petit{ -e-stage }s{ PLURAL($stages, "", ", ou en moins grand nombre") }.
engine-too-many-stages = { STAGES($asked) } sont demandé{ -e-stage }s, mais l’analyse ne porte que sur { OBJECTS($count) }. Demandez-en au plus { $count }.
engine-too-many-groups = { $asked } groupes sont demandés, mais l’analyse ne porte que sur { ATTRIBUTES($count) }. Demandez-en au plus { $count }.
engine-crossed-stages = Le nombre minimal { -de-stages } ({ $min }) dépasse le nombre maximal ({ $max }). Modifiez l’un des deux.
engine-crossed-groups = Le nombre minimal de groupes ({ $min }) dépasse le nombre maximal ({ $max }). Modifiez l’un des deux.
engine-baseline-needs-numbers = La méthode de référence { $method } ne peut pas trouver le nombre { -de-stages } ni celui de groupes. Indiquez les deux.
engine-pinned-stage-gone = Avec ce nombre { -de-stages }, { -un-stage } où des { -objects } sont épinglé{ -e-object }s n’existe plus. Retirez les épingles ou laissez l’analyse choisir le nombre.
engine-pins-against-relations = Les épingles de { $labels } contredisent les relations stratigraphiques. Retirez une épingle ou une relation.
engine-out-of-date = Ce résultat n’est plus à jour. Relancez l’analyse avant d’évaluer sa certitude.
engine-thread-died = Une tâche de l’analyse s’est arrêtée de façon inattendue, peut-être faute de mémoire. Rien n’a été modifié ; vous pouvez réessayer.
