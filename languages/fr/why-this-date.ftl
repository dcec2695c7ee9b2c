## All that dates one object

why-title = Pourquoi cette date ?
why-larger = Agrandir…
why-about = La bande claire est l’intervalle à 90 % du résultat. Une flèche part de l’année la plus ancienne ou la plus récente possible. Une fourchette déduite découle des années des { -objects } qui contiennent { -le-attribute } : ce n’est pas un indice indépendant.
why-result = Résultat
why-dates = Datations propres
why-later-than = Après { $label }
why-earlier-than = Avant { $label }
why-pieces = Toutes les pièces
why-times = { $count } ×
why-learnt = déduite
why-residual = résiduel
why-contradicted = contredite
why-left-out = sans effet
why-more = et { $count } de plus
why-undated = { ATTRIBUTES($count) } sans datation
why-key-handbook = fourchette fournie
why-key-learnt = fourchette déduite du tableau
