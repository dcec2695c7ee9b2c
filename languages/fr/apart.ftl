## Rows and columns that took no part, in the figures

apart-not-placed = sans position
apart-range = { $from } à { $to }
apart-passive = { -Items } supplémentaires
apart-placed = { -Items } positionné{ -e-item }s après coup
apart-rows-meaning = Les { -objects } à part, en bas, n’ont pas participé à la sériation. En regard : leurs { -stages } probables (90 %).
apart-rows-unexplained = Les { -objects } à part, en bas, n’ont pas participé à la sériation.
apart-columns-meaning = Les { -attributes } à part, à droite, n’ont pas participé à la sériation.
apart-shares-meaning = Les totaux n’en tiennent pas compte : chaque part est celle que donnerait son seul ajout.
apart-stages-left-out = Les lignes sont trop minces pour indiquer les { -stages } des { -objects } à part.
apart-by-likeliest = { $heading }, selon { -le-stage } { AGREE("stage", "le", "la") } plus probable
apart-without-stage = { $heading } sans { -stage }
apart-without-point = Sans point, faute d’occurrences communes avec l’analyse : { $labels }.
apart-choice = Montrer à part
apart-choice-passive = Les éléments supplémentaires
apart-choice-all = Tout ce qui n’a pas participé
apart-choice-none = Rien

## Transitions

apart-transitional-arrows = Transition vers { -le-stage } que la flèche indique ({ $names })
apart-transitional-labels = { $names } : transition entre deux { -stages }.
