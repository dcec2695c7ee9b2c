## What was analyzed

ca-subject = { $cells ->
    [amounts] AFC des quantités saisies, { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
   *[presence] AFC des présences et absences (1/0), { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
}
ca-about = { $subject } : le tableau ordonné, sans pondération ni transformation. L’inertie totale est de { $inertia }. Lignes et colonnes sont en coordonnées principales.
ca-about-part = Seule sa plus grande partie connexe est analysée.
ca-about-estimated = { COUNT($count, "case non renseignée est estimée", "cases non renseignées sont estimées") } d’après les { -objects } les plus semblables : d’autres logiciels donneront des valeurs un peu différentes.
ca-about-signs = Le signe d’un axe est arbitraire, et peut être inversé dans un autre logiciel.
ca-about-flipped = { PLURAL($count, "L’axe", "Les axes") } { $axes } { PLURAL($count, "est inversé", "sont inversés") }, comme sur la figure.
ca-outdated = Le tableau a changé depuis ce calcul. Relancez l’analyse pour voir les valeurs propres et les contributions.

## Tables

ca-eigenvalues = AFC valeurs propres
ca-contributions = AFC contributions
ca-eigenvalue = Valeur propre
ca-cumulative = Cumul (%)
ca-on-axis = { $term }, axe { $axis }
ca-mass = Masse (%)
ca-inertia = Inertie (%)
ca-coordinate = Coordonnée
ca-contribution = Contribution (%)
ca-cos2 = cos²
ca-mass-means = la part d’un point dans le total du tableau, donc son poids.
ca-inertia-means = sa part dans toute la variation du tableau.
ca-coordinate-means = sa position sur l’axe ; 0 est la moyenne.
ca-contribution-means = sa part dans la formation de l’axe. Les lignes totalisent 100, les colonnes aussi ; un axe dû à un ou deux points montre des cas isolés, non une tendance.
ca-cos2-means = la qualité de sa représentation sur l’axe, de 0 (nulle) à 1 (parfaite).

## Figures

ca-axis-title = Axe { $axis } (λ = { $eigenvalue } ; { $share })
ca-lambda = λ : valeur propre ; % : sa part de l’inertie totale de { $inertia }
ca-key = Points numérotés :
ca-key-shared = Points numérotés (les proches voisins partagent un numéro, et sont cités de gauche à droite) :
ca-unlabelled = { COUNT($count, "point", "points") } sans libellé, trop nombreux pour une liste
ca-unlabelled-zoom = { COUNT($count, "point", "points") } sans libellé ici : cliquez ou agrandissez
ca-no-room-for-key = Le plan factoriel a trop de points serrés pour une liste. Le classeur donne les coordonnées de tous.
ca-no-axis = --flip attend un axe de 1 à { $count } : ce résultat n’en a pas davantage.

## The window

ca-flip-across = Inverser la gauche et la droite
ca-flip-up = Inverser le haut et le bas
ca-table = Contributions et cos²
ca-terms = Ce que signifient les nombres
