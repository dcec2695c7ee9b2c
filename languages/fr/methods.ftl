## The table and its selection

methods-out-of-date = Ce résultat n’est plus à jour : le tableau, ce que l’on sait de ses dates ou les choix de cette analyse ont changé depuis. Analysez de nouveau pour obtenir un paragraphe de méthode.
methods-table = Un tableau de { OBJECTS($objects) } et { ATTRIBUTES($attributes) } ({ $contents }) a été sérié par { $values } avec Petrie { $version }.
methods-selection = Sélection : { $conditions }.
methods-set-aside = Mis de côté au préalable : { $parts }.
methods-nothing-set-aside = Rien n’a été mis de côté.
methods-settings = Réglages : { $settings }.
methods-software = Logiciel : { $citation }

## How the order was found

methods-by-ca = L’ordre est celui du premier axe d’une analyse factorielle des correspondances.
methods-by-crobin = L’ordre est celui que donne CROBIN.
methods-by-topological = L’ordre est celui d’un tri topologique.
methods-by-quasi-random = L’ordre est celui d’une recherche quasi aléatoire.
methods-blocks = L’algorithme génétique BLOCKS (Luchian et al. 1999) a regroupé les { -objects } et les { -attributes }, { $fitness ->
    [icl] avec une recherche locale sur la vraisemblance classifiante intégrée (ICL)
   *[other] avec sa fonction d’évaluation publiée « { $fitness } »
}.
methods-published-search = Une recherche génétique de permutations, avec la fonction d’évaluation publiée { $fitness }, a établi l’ordre.
methods-search = Partant de { $method ->
    [two-step] ces groupes et de l’analyse factorielle des correspondances
   *[other] l’analyse factorielle des correspondances
}, une recherche de permutations avec amélioration locale a visé l’ordre { $order ->
    [compact] qui laisse le moins de lacunes dans les durées de vie
   *[other] le mieux ajusté à un modèle chronologique où chaque { -attribute } vient à la mode une seule fois, puis disparaît
}.
methods-sampling = De nombreux ordres plausibles voisins ont ensuite été tirés de ce modèle par échantillonnage de Gibbs, et les { -objects } classé{ -e-object }s selon leur date moyenne.
methods-average = Ces rangs (poids de { $model }) ont été moyennés avec ceux de l’analyse factorielle des correspondances ({ $ca }).
methods-damping = Les effectifs ont été atténués pour tenir compte de la surdispersion, au plus jusqu’à leur racine carrée.

## What was found. These sentences have no full stop, because "fixed beforehand" may follow.

methods-divided-anyway = Le tableau a néanmoins été divisé en { STAGES($count) }
methods-with-gradient = Le tableau forme un gradient aux limites floues, et { $count ->
    [1] n’a pas été divisé en { -stages }
   *[other] a été divisé en { STAGES($count) }
}
methods-with-groups = Les { -objects } forment des groupes distincts, { $count ->
    [1] mais n’ont pas été réparti{ -e-object }s en { -stages }
   *[other] et ont été réparti{ -e-object }s en { STAGES($count) }
}
methods-fixed-beforehand = { $division } (nombre fixé d’avance)

## Changes by hand. The last five are items of a list.

methods-unchanged = L’ordre et les { -stages } n’ont pas été modifiés à la main.
methods-changed = Le résultat a ensuite été modifié à la main : { $changes }.
methods-hand-reversed = sens du temps inversé
methods-hand-stages = { STAGES($after) } au lieu de { $before }
methods-hand-restaged = changement { -de-stage } pour { OBJECTS($count) }
methods-hand-objects-moved = { -objects } déplacé{ -e-object }s dans l’ordre
methods-hand-attributes-moved = { -attributes } déplacé{ -e-attribute }s
