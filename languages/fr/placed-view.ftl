## Making lines passive

passive-make-objects = { $count ->
    [one] Mettre la ligne en supplémentaire
   *[other] Mettre les { $count } lignes en supplémentaire
}
passive-make-attributes = { $count ->
    [one] Mettre la colonne en supplémentaire
   *[other] Mettre les { $count } colonnes en supplémentaire
}
passive-check = En supplémentaire : positionner sans influer
passive-tip = Ni ce qui est exclu ni ce qui est en supplémentaire n’influe sur l’ordre. Ce qui est exclu disparaît de la matrice et des figures. Ce qui est en supplémentaire y figure à part, avec la position qu’indique son mobilier.
passive-reason = Motif de la mise en supplémentaire
passive-by-field = En supplémentaire d’après le champ { $field }. Cela se modifie à gauche de la vue « Tableau ».
passive-instead = Mettre plutôt les autres en supplémentaire
passive-condition = En supplémentaire selon { $field }
passive-condition-end = Ne rien mettre en supplémentaire selon { $field }
passive-count = plus { $count } en supplémentaire

## In the matrix

placed-heading-passive = En supplémentaire
placed-tab = Positions
placed-gap = positions d’après le mobilier, sans influence sur l’ordre
placed-transitional = transition { $name }

## One placing

placed-not-in-result = Hors de l’ordre ({ $why })
placed-since-finished = ajout postérieur à la clôture de la chronologie
placed-by-old-finds = Cela vaut pour le mobilier tel qu’il était à la clôture de la chronologie. Il a changé depuis.
placed-in-stage = { TITLED(-Stage, $name) }
placed-in-stages = { -Stages } { $range }
placed-within = (au sein de { $name })
placed-ranks = Rangs { $from } à { $to } sur { $count } (intervalle à 90 %).
placed-chance = Probabilité
placed-chances = Probabilité par { -stage }
placed-share = Part
placed-shares = Part attendue de ses occurrences par { -stage }
placed-view-none = Sans position : { -il-object } ne contient { -aucun-attribute } de l’ordre.
placed-view-no-fit = Son mobilier ne convient à { -aucun-stage } : aucune position n’est donc donnée. Il est peut-être mélangé ou mal identifié.
placed-no-holder = sans position : dans { -aucun-object } de l’ordre
placed-holders = Cela repose sur { OBJECTS($count) } de l’ordre.

## The list

placed-about = Ces éléments n’ont pas participé à l’ordre et y sont positionnés d’après leurs occurrences.
placed-list = { -Items } positionné{ -e-item }s
placed-why = Motif
placed-places = Rangs
placed-remarks = Remarques
placed-view-shown = Dans la matrice et les figures
placed-view-shown-passive = les supplémentaires
placed-view-shown-all = tous
placed-view-shown-none = aucun
placed-view-edit-shown = Modifier ce qui est affiché à part
placed-view-new-finds = Dater de nouvelles découvertes…

## In the order

placed-main-stage = { $part } est une subdivision { -du-stage } { $name }.
