## Joining a second file through a field

level-join-key = Les libellés du fichier sont
level-key-labels = les libellés des lignes saisies
level-key-values = les valeurs de « { $field } »
level-join-no-key = Aucune colonne du fichier ne contient des libellés tels que { $examples }, ni les valeurs d’un champ. Ajoutez-en une, avec chaque valeur une seule fois et le nom du champ pour en-tête.
level-join-rival-keys = Les libellés de { $column } sont pris pour { $key }, mais pourraient aussi être { $rivals }. Un en-tête au nom du champ lève le doute.
level-join-to-holders = Les valeurs vont à { COUNT($count, "ligne saisie", "lignes saisies") } et servent ainsi à toutes les analyses.
level-join-to-groups = « { $field } » est une colonne de l’inventaire et non un champ : seules les analyses qui regroupent leurs lignes par cette colonne ont ces valeurs.
level-join-to-recorded = Les valeurs vont aux lignes saisies. Les { -objects } en héritent là où leurs parties concordent.
level-join-unmatched = Lignes du fichier ne correspondant à aucune valeur de « { $field } »
level-join-lacking = Valeurs de « { $field } » absentes du fichier
level-join-unmatched-rows = Lignes du fichier ne correspondant à aucune ligne saisie
level-join-lacking-rows = Lignes saisies absentes du fichier
level-join-renamed = Renommées, car l’inventaire a une colonne de ce nom pour chacune de ses lignes
level-join-all-match = Chaque ligne du fichier est appariée, et aucune ne manque.
level-join-found = { $found } sur { $count } dans le fichier
level-fields-joined-through = Ajout de { $names } par « { $field } » : la colonne { $column } en contient { COUNT($matched, "valeur", "valeurs") } sur { $total }.
level-fields-joined-recorded = Ajout de { $names } à { COUNT($matched, "ligne saisie", "lignes saisies") } sur { $total }, d’après les libellés de la colonne { $column }.

## Relations

level-relations = { COUNT($relations, "relation", "relations") } entre lignes saisies
level-relations-and-sets = { level-relations } et { COUNT($sets, "synchronisme", "synchronismes") }
level-relations-of-groups = Le fichier nomme les valeurs de « { $field } » : ses relations ne valent que dans les analyses qui regroupent par ce champ.
level-relations-of-recorded = Le fichier nomme les lignes saisies. Après regroupement par « { $field } », les { -objects } ont { COUNT($count, "relation", "relations") }.
level-relations-close = Les unités du fichier correspondent à { OBJECTS($groups) }, mais aussi à { COUNT($recorded, "ligne saisie", "lignes saisies") }. Vérifiez l’appariement. Une analyse sans regroupement prend toujours les lignes saisies.
level-relations-all-known = Chaque unité du fichier est une ligne saisie.
level-relations-inherited = Les relations héritées proviennent de celles des lignes saisies. Pour les retirer, passez à une analyse sans regroupement.
level-remove-entered = Tout retirer sauf les relations héritées
level-inherited = Par héritage

## Dates, places and marks

level-inherited-from = Hérité de { $labels }
level-known-dates-inherited = Faute de date propre, chaque { -object } hérite de celle de ses lignes saisies. Des années différentes donnent l’intervalle qui les couvre toutes.
level-places-inherited = Faute de coordonnées propres, chaque { -object } se place au milieu de ses lignes saisies.
level-dates-inheriting = { ATTRIBUTES($count) } { PLURAL($count, "hérite de ses", "héritent de leurs") } années : un croisement a celles que ses parties ont en commun, une fusion celles de tous ses éléments.
level-dates-reach-none = Dans cette analyse, { -aucun-attribute } ne reçoit d’années de ces dates. Elles sont conservées pour d’autres analyses.
level-dates-rival = Les libellés sont pris pour ceux de « { $chosen } », mais conviennent aussi à « { $rival } ». Un en-tête au nom de la colonne lève le doute.
level-dates-removed-behind = { COUNT($count, "date", "dates") } dont héritaient ces { -attributes } { PLURAL($count, "est aussi retirée", "sont aussi retirées") }, dans toutes les analyses.
level-mean-by-measure = Les moyennes sont pondérées par « { $field } », la mesure de cette analyse. Une ligne sans quantité ne date rien.
level-mean-by-lines = Les moyennes sont pondérées par le nombre de lignes de l’inventaire, la mesure de cette analyse.
level-mark-passes = Le repère de « { $label } » passe à { $labels }.
level-mark-stays = Le repère de « { $label } » ne compte pas dans cette analyse, car le reste de { $labels } ne porte pas le même. S’il vaut pour l’ensemble, donnez-le à celui-ci.
level-mark-outside = Le repère de « { $label } » ne compte pas dans cette analyse, dont aucune ligne ni colonne n’en est issue.
