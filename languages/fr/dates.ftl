## What a number without an era is

date-era-ad = années { era-after }
date-era-bc = années { era-before }
date-era-cal-bp = années calendaires avant le présent (cal BP)
date-era-bp = âges radiocarbone (BP)
date-era-none = un ordre, et non des années

## How a cell was read

date-read-calibrated = { $years } (date calibrée, 95,4 %)
date-read-about = vers { $year } (± { $margin })
date-read-ages = âge radiocarbone { $ages }
date-read-age = { $age } ± { $error } BP
date-read-bp = { $age } BP
date-read-number = le nombre { $number }
date-flaw-unread = non lu
date-flaw-disagreeing = les datations se contredisent, toutes leurs années sont donc admises
date-flaw-beyond-curve = hors de la courbe
date-flaw-needs-curve = non calibré
date-flaw-guessed = lecture supposée
date-flaw-needs-era = ère incertaine
date-flaw-needs-error = sans écart-type, donc non calibré

## What dated attributes give an object

date-mean-ceramic = Date céramique moyenne
date-mean-ceramic-is = date céramique moyenne { $year }

## Warnings about the known dates

date-example-guessed = { $example } lu comme { $years }
date-warning-unread = { COUNT($count, "datation n’a pas pu être lue et ne joue", "datations n’ont pas pu être lues et ne jouent") } aucun rôle : { $examples }.
date-warning-disagreeing = Les datations d’{ -un-object } se contredisent, toutes leurs années sont donc admises : { $examples }.
date-warning-beyond-curve = La courbe de calibration ne couvre pas { $examples }.
date-warning-needs-curve = Les âges radiocarbone de { OBJECTS($count) } ne sont pas calibrés : ils { $scale ->
    [calendar] ne jouent aucun rôle
   *[other] ne donnent que le sens du temps
}.
date-warning-guessed = Vérifiez { COUNT($count, "datation qui peut", "datations qui peuvent") } se lire de deux façons : { $examples }. Si une lecture est fausse, écrivez la date en entier, avec { era-before }, { era-after } ou BP.
date-warning-needs-error = Un âge radiocarbone sans écart-type ne peut pas être calibré : { $examples }.
date-warning-needs-era = Pour { COUNT($count, "datation", "datations") }, on ne sait pas s’il s’agit d’années { era-before }, { era-after }, cal BP ou d’âges radiocarbone BP : { $examples }.
date-larger-is-younger = Les nombres plus grands sont tenus pour plus récents.
date-warning-words = Le champ « { $field } » contient des mots, qui ne fixent pas le sens du temps tant que leur succession n’est pas confirmée.
date-warning-marine = La courbe marine est appliquée à tous les âges, sans correction locale de l’effet réservoir (ΔR).

## Estimated years

calendar-circa = vers { $years }
calendar-span = de { $start } à { $end }
calendar-check = Chacune des { $dates } datations a été retirée à son tour et prédite à partir des autres. L’erreur moyenne est de { COUNT($error, "an", "ans") }{ $strays ->
    [0] { "" }
   *[other] , sans compter { COUNT($strays, "datation trop aberrante pour être utilisée", "datations trop aberrantes pour être utilisées") }
}, contre { COUNT($guessError, "an", "ans") } si l’on s’en tient à leur moyenne, et { $held } tombent dans leur intervalle à 90 %.
calendar-no-better-than-guessing = Le mobilier ne prédit guère mieux les datations connues qu’une simple conjecture. Les années estimées disent donc peu de chose, et l’ordre reste celui que donne le mobilier.
calendar-extrapolated = Les { -objects } daté{ -e-object }s ne couvrent que { $share } de l’ordre. Au-delà, les années sont extrapolées et peuvent être très inexactes ; l’ordre reste donc celui que donne le mobilier.
calendar-too-narrow = Seules { $share } des datations retirées tombent dans leur intervalle à 90 % : les intervalles sont sans doute trop étroits.

## Dates that the finds contradict

calendar-contradicted = Le mobilier contredit les datations de { OBJECTS($count) } : { $examples }
calendar-contradicted-example = « { $label } » { $reason }.
calendar-contradicted-more = Il en va de même dans { COUNT($count, "autre cas", "autres cas") }.
# It follows the label of an object. The claims are one or both of the next two messages.
calendar-contradiction = { $claims }, mais son mobilier indique { $years }
calendar-claim-date = a pour datation { $years }
calendar-claim-attribute = contient { $label }, qui apparaît en { $year }
calendar-claim-unused = { $claim } (donnée non utilisée)

## How the years were found

calendar-method-calibration = Les âges radiocarbone de { OBJECTS($count) } ont été calibrés avec { $curve }, sans correction de l’effet réservoir.
calendar-method-attributes = Les datations de { ATTRIBUTES($count) } donnent à chaque { -object } sa date céramique moyenne et son terminus post quem.
calendar-method-regression = Les { -objects } daté{ -e-object }s ont servi à dater les autres d’après leur mobilier. Les années calendaires ont été estimées par régression par processus gaussien des datations connues sur l’ordre, l’analyse factorielle des correspondances et la similarité de Hellinger du mobilier, puis resserrées par la { $datedAttributes ->
    [0] datation propre
   *[other] datation et le terminus post quem propres
} à chaque { -object }.
calendar-method-order = Les { -objects } ont ensuite été rangé{ -e-object }s selon leurs années estimées, avant le découpage en { -stages } ; la stabilité est celle du seul mobilier.
calendar-method-spans = La durée d’{ -un-stage } ou d’{ -un-attribute } couvre les 90 % centraux de ses { -objects }, et tous les intervalles sont à 90 %.
