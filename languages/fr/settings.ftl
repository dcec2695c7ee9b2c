## By presence or by counts

settings-by = Analyser par
settings-by-about = Par effectifs, l’ordre suit les proportions du mobilier, ce qui convient aux tessons et autres lots abondants. Par présence, seule compte la présence d’{ -un-attribute }, ce qui convient aux sépultures.
settings-by-presence = Par présence
settings-by-counts = Par effectifs

## The dialog

settings-title = Réglages de l’analyse
settings-about = Les valeurs par défaut conviennent à la plupart des tableaux.
settings-automatic = Automatique
settings-order = Ordre
settings-order-chronological = Chronologique : pour dater
settings-order-compact = Compact : le moins de lacunes
settings-values = Valeurs
settings-values-presence = Présence ou absence
settings-values-counts = Effectifs, en proportions
settings-stages = Nombre { -de-stages }
settings-stage-size = Minimum { -de-objects } par { -stage }
settings-strand-field = Champ des séries parallèles : sexe, site, région
settings-strand-field-about = Les séries parallèles sont des catégories { -de-objects } qui traversent le temps côte à côte. Les { -objects } sans valeur sont classé{ -e-object }s d’après leur mobilier.
settings-no-strand-field = Aucun : d’après le mobilier
settings-strands = Nombre de séries parallèles (1 pour aucune)
settings-groups = Nombre de groupes { -de-attributes }
settings-fit-dates = Guider l’ordre par les datations connues et, si possible, estimer les années calendaires
settings-restore = Réinitialiser
settings-analyze = Analyser

## Advanced. BLOCKS and CROBIN are the names of algorithms.

settings-advanced = Avancé
settings-advanced-about = Ces réglages suivent Luchian et al. (1999) et servent à étudier la méthode elle-même.
settings-method = Méthode
settings-method-two-step = BLOCKS, puis permutations
settings-method-blocks = BLOCKS seul
settings-method-permutation = Recherche par permutations seule
settings-method-ca = Analyse des correspondances
settings-method-crobin = Référence : CROBIN
settings-method-topological = Référence : tri topologique
settings-method-quasi-random = Référence : recherche quasi aléatoire
settings-seed = Graine aléatoire
settings-blocks-fitness = Critère de BLOCKS
settings-blocks-fitness-icl = Vraisemblance (ICL), recherche locale
settings-blocks-fitness-early = Publié : initial (pénalités au carré)
settings-blocks-fitness-final = Publié : final (parts mal placées)
settings-halt = Arrêt sous p % de cellules minoritaires
settings-no-halt = Pas de règle d’arrêt
settings-fewest-stages = { -Stages }, min.
settings-most-stages = { -Stages }, max.
settings-fewest-groups = Groupes, min.
settings-most-groups = Groupes, max.
settings-any = Libre
settings-order-mutations = Ordonner les blocs par les deux mutations d’ordre (section 5)
settings-permutation = Recherche par permutations
settings-fitness = Critère de l’ordre
settings-fitness-default = Selon l’ordre choisi, recherche locale
settings-fitness-f = Publié : f
settings-fitness-f-nowrap = Publié : f sans bouclage
settings-fitness-f1 = Publié : f¹
settings-alternation = Alterner lignes et colonnes toutes les g générations
settings-simultaneous = Faire évoluer lignes et colonnes ensemble (critère publié seulement)
settings-both = Les deux recherches
settings-population = Population
settings-generations = Générations
settings-crossover = Taux de croisement
settings-mutation = Taux de mutation
settings-colouring = Un bloc est coloré s’il est
settings-colouring-contrast = à moitié plein, ou plus plein qu’ailleurs
settings-colouring-majority = à moitié plein (règle de la majorité)
settings-periods = Relancer BLOCKS sur le tableau de synthèse pour trouver des périodes plus larges
