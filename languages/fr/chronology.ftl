## Edits

edit-make-passive = Mettre en supplémentaire
edit-divide-stage = Subdiviser { -un-stage }
edit-nest-stages = Regrouper des { -stages } sous un nom
edit-unnest-stages = Dégrouper des { -stages }
edit-transitional = Marquer comme transition
edit-not-beside = Une transition ne relie que deux { -stages } qui se suivent, et « { $label } » n’est pas à côté de { $name }.
edit-confirm-names = Confirmer les noms
edit-fresh-stages = Adopter les { -stages } calculé{ -e-stage }s
edit-finish = Clore la chronologie
edit-reopen = Rouvrir la chronologie

## Finishing

finish-frozen = Cette chronologie est close et reste telle quelle. Rouvrez-la, ou poursuivez dans une copie.
finish-old-records = Cette chronologie est close et montre les données d’alors. Modifiez les données actuelles dans la vue Tableau, rouvrez-la, ou poursuivez dans une copie.
finish-out-of-date = Ce résultat est périmé. Relancez l’analyse avant de le clore : vos { -stages } sont conservé{ -e-stage }s.
finish-not-finished = Cette chronologie n’est pas close : il n’y a rien à rouvrir.
finish-damaged = Les données de cette chronologie close sont endommagées. Ouvrez une copie antérieure du projet.

## The user’s stages

own-names-slid = Les noms ou les dates de { $names } ont été donnés pour d’autres { -objects } : l’attribution de { OBJECTS($count) } a changé depuis ({ $labels }). Vérifiez qu’ils conviennent encore.
own-outgrown = Plus { -de-objects } ont rejoint { $names } qu’il n’y en avait. Leur époque demande peut-être { -un-stage } à part.
own-dates-disordered = Les dates données à { $names } ne suivent pas l’ordre des autres { -stages }.
direction-by-stages = Les dates données aux { -stages } fixent le sens, du plus ancien au plus récent.
direction-backwards-by-stages = D’après les dates données aux { -stages }, l’ordre va du plus récent au plus ancien.
direction-stages-differ = Les dates données aux { -stages } vont à l’encontre des autres indices : on ne sait donc pas quelle extrémité est la plus ancienne.

## The methods paragraph

methods-is-gradient = Le tableau forme un gradient aux limites floues.
methods-is-groups = Les { -objects } se répartissent en groupes distincts.
methods-stages-drawn = Le découpage en { STAGES($count) } a été établi à la main.
methods-stages-kept = Le découpage en { STAGES($count) } a été conservé tel qu’il avait été arrêté sur un résultat antérieur ; seul l’ordre interne a été recalculé.
methods-joined = { OBJECTS($count) } { PLURAL($count, "s’y ajoute", "s’y ajoutent") } d’après le mobilier.
methods-stage-list = { -Stages } : { $stages }.
methods-with-parts = { $stage }, qui comprend { $parts }
methods-transitional = { OBJECTS($count) } { PLURAL($count, "marque", "marquent") } une transition : { $labels }.
methods-placed = La position de { OBJECTS($count) } en supplémentaire a été estimée ensuite d’après la fréquence des { -attributes } le long de l’ordre (densités à noyau, intervalles à 90 %).
methods-placed-heirlooms = Du mobilier ancien dans un ensemble récent y est tenu pour plus probable que l’inverse.
