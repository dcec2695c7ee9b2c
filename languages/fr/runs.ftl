## What a run changed

since-heading = Depuis le calcul précédent
since-kind = { $kind ->
    [takenOut] retraits
    [dropped] mises de côté
    [joined] ajouts
   *[restaged] changement { -de-stage }
}
since-consequence = mises de côté qui en résultent
since-nothing = rien n’a changé dans les { -stages }
since-stages = { STAGES($now) } au lieu de { $before }
since-kept = vos { -stages } conservé{ -e-stage }s
since-stability = stabilité { $before } → { $now }
since-same-stability = stabilité toujours de { $now }
since-details = Détails
since-dismiss = Masquer les changements

## The list of runs

edit-note-run = Nommer ou annoter un calcul
runs-numbered = Calcul { $number }
runs-gone = Cette analyse n’a plus ce calcul.
runs-named = { $kind ->
    [excluded] exclusions
    [passive] en supplémentaire
    [pinned] épingles
   *[ignored] occurrences ignorées
} : { $names }
runs-stages-kept = { -stages } conservé{ -e-stage }s
runs-annotate = Nommer ou annoter le calcul { $number }
runs-name = Nom
runs-note = Note : ce que vous avez essayé, et ce qui en est ressorti
runs-compare = Comparer le calcul { $number } avec celui qui est affiché
filter-passive = en supplémentaire si { $condition }

## Comparing runs

compared-heading = Concordance
compared-older-table = Les données ont changé depuis « { $name } ». Ce calcul est montré avec l’ordre d’alors et les occurrences actuelles.
compared-names-slid = Dans « { $name } », les noms ou les dates de { $stages } portent sur d’autres { -objects } qu’au moment où ils ont été donnés.
compared-is-shown = « { $name } » est le calcul affiché. Choisissez-en un autre à mettre en regard.
compared-unusable = « { $name } » ne peut pas être comparé : ce calcul est endommagé, ou le tableau n’a plus ses lignes ou ses colonnes.

## Published phases

edit-phase-field = Comparer avec des phases publiées
phases-heading = Phases publiées
phases-field = Champ des phases publiées
phases-no-field = Aucun
phases-begin = Pour confronter les { -stages } à des phases publiées, saisissez celles-ci comme champ dans la vue Tableau.
phases-rule = { -Un-stage } et une phase publiée se correspondent si leurs { -objects } en commun font au moins un tiers de l’effectif d’un des deux côtés, et si la paire respecte la succession des autres. Une division peut donc en couvrir plusieurs. { -Un-object } est en désaccord si ses deux attributions ne se correspondent pas. Pour une transition, ou une valeur comme « B1/B2 », un des deux côtés suffit.
phases-agreeing = Les { -stages } concordent avec { $name } dans { $agreeing } cas sur { $count }.
phases-disagreeing = { $labels } { PLURAL($count, "est", "sont") } en désaccord.
phases-without = Le décompte ignore { OBJECTS($count) } dont la valeur est vide ou douteuse.
phases-by-rank = La succession des phases publiées n’est pas connue ici : elles sont rangées selon le rang moyen de leurs { -objects }.
phases-opposed = Les { -stages } vont en sens inverse de la succession connue des phases publiées.
phases-not-independent = { $name } a aussi servi à établir l’ordre : cette concordance n’est donc pas un contrôle indépendant.
phases-too-few = { $name } a moins de deux valeurs connues parmi ces { -objects } : il n’y a rien à comparer.
phases-too-many = { $name } a { $values } valeurs différentes pour { OBJECTS($count) }, ce qui est trop pour des phases.
phases-one-stage = Ce résultat ne compte qu’{ -un-stage } : il n’y a rien à comparer.
phases-crossing = { -Stages } par phases publiées
phases-cell = { $stage } et { $phase } : { OBJECTS($count) }
phases-key = Les cellules en couleur se correspondent ; les cellules encadrées contiennent des désaccords. Cliquez sur un nombre pour sélectionner ses { -objects }.
phases-list = { -Objects } en désaccord
phases-expected = { -Stages } de cette valeur
