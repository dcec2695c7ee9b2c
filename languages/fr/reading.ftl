## What is said of a date, after the years as which it was read

reading-marine = marin
reading-mixed = marin à { $share }
reading-delta-r = ΔR { $offset } ± { $error }
reading-datum = âge calendaire, compté à partir de { $year }
reading-flaw-two-kinds = les indications sur sa nature se contredisent
reading-flaw-needs-reservoir = marin ou terrestre ?
reading-flaw-needs-share = la part marine manque
reading-flaw-needs-marine-curve = la courbe marine manque
reading-flaw-near-curve-end = peut dépasser la courbe
reading-flaw-unknown-words = non compris : { $words }
reading-flaw-taken-for-age = lu comme un âge radiocarbone
reading-flaw-without-delta-r = sans ΔR
reading-flaw-assumed-datum = cette année est supposée

## Warnings

reading-warning-two-kinds = La méthode, le matériau et la courbe d’une datation ne concordent pas ; elle n’est donc pas prise en compte : { $examples }.
reading-warning-needs-reservoir = Les coquilles, les poissons et matériaux semblables peuvent paraître trop anciens de plusieurs siècles. Ils ne sont pas pris en compte tant que vous n’avez pas indiqué s’ils sont marins ou terrestres : { $examples }. Choisissez la courbe de l’échantillon, ou écrivez « marin » ou « terrestre » à côté de l’âge.
reading-warning-needs-share = Un âge issu d’une alimentation mixte n’est pas pris en compte sans sa part marine, par exemple « 30 % marin » : { $examples }.
reading-warning-needs-marine-curve = Les âges marins ne sont pas pris en compte sans courbe de calibration marine, comme marine20.14c : { $examples }.
reading-warning-near-curve-end = Près d’une extrémité de la courbe de calibration, la date réelle peut se situer hors des années indiquées : { $examples }.
reading-warning-taken-for-age = Un simple nombre suivi d’un écart-type est lu comme un âge radiocarbone : { $examples }. Ajoutez BP pour le confirmer, ou sinon son ère ou sa méthode, par exemple OSL.
reading-warning-unknown-words = Des mots accompagnant une datation n’ont pas été compris, et elle est utilisée sans eux : { $examples }. Vérifiez qu’ils n’en changent pas le sens.
reading-warning-without-delta-r = Sans correction locale de l’effet réservoir (ΔR), un âge marin peut être décalé d’un siècle ou plus : { $examples }.
reading-warning-assumed-datum = Un âge calendaire sans année de référence est compté à partir de l’an 2000 : { $examples }. Ajoutez BP, ou l’année de la mesure, par exemple « avant 2015 ».

## Edits

reading-change-era = Changer d’ère
reading-not-marine = « { $name } » n’est pas une courbe marine : ses âges sont ceux de l’atmosphère. Choisissez par exemple marine20.14c.
reading-type-dates-unknown-words = Datations lues sans les mots qui les accompagnent
