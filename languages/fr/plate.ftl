chart-kind-plate = Planche des fossiles directeurs

## On the plate

plate-shared = En commun
plate-none = Aucun fossile directeur propre
plate-none-chosen = Aucune sélection
plate-bar = Durée de vie sur plusieurs { -stages }, hors occurrences isolées ou rares.
plate-not-characteristic = Entre crochets : ne caractérise { -aucun-stage }.
plate-years-estimated = Les dates sont des estimations.
plate-some-years-estimated = Dates estimées : { $stages }.
plate-direction-unknown = On ignore quelle extrémité est la plus ancienne.
plate-youngest-first = L’extrémité la plus récente est en haut.
plate-doubtful = L’ordre est douteux.
plate-credits = Dessins : { $credits }
plate-example-credit = Petrie (types fictifs)

## Choosing

plate-picture-heads = Dessins à côté des noms
plate-choose = Choisir les { -attributes }
plate-is-automatic = Petrie montre les plus caractéristiques de chaque { -stage }.
plate-automatic = Revenir au choix automatique
plate-forward = Avancer « { $label } »
plate-back = Reculer « { $label } »
plate-remove = Retirer « { $label } » de la planche
plate-others = Hors planche
plate-add = Ajouter
plate-no-pictures = Pour montrer un dessin, sélectionnez { -le-attribute } dans le tableau et déposez le fichier sur le panneau latéral.
plate-type-not-in-result = « { $label } » n’a aucune occurrence retenue dans ce résultat, et donc pas de place sur la planche.
