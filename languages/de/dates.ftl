## What a number without an era is

date-era-ad = Jahre { era-after }
date-era-bc = Jahre { era-before }
date-era-cal-bp = Kalenderjahre vor heute (cal BP)
date-era-bp = Radiokarbonalter (BP)
date-era-none = eine Reihenfolge, keine Jahre

## How a cell was read

date-read-calibrated = { $years } (kalibriert, 95,4 %)
date-read-about = um { $year } (± { $margin })
date-read-ages = Radiokarbonalter { $ages }
date-read-age = { $age } ± { $error } BP
date-read-bp = { $age } BP
date-read-number = die Zahl { $number }
date-flaw-unread = nicht gelesen
date-flaw-disagreeing = die Datierungen widersprechen sich, daher gelten alle ihre Jahre als möglich
date-flaw-beyond-curve = außerhalb der Kurve
date-flaw-needs-curve = nicht kalibriert
date-flaw-guessed = vermutet
date-flaw-needs-era = Zeitrechnung unklar
date-flaw-needs-error = ohne Standardabweichung, daher nicht kalibriert

## What dated attributes give an object

date-mean-ceramic = Mittleres Keramikdatum
date-mean-ceramic-is = mittleres Keramikdatum { $year }

## Warnings about the known dates

date-example-guessed = { $example } als { $years }
date-warning-unread = { COUNT($count, "Datierung ist", "Datierungen sind") } nicht lesbar und { PLURAL($count, "bleibt", "bleiben") } unberücksichtigt: { $examples }.
date-warning-disagreeing = Die Datierungen { -eines-object } widersprechen sich, daher gelten alle ihre Jahre als möglich: { $examples }.
date-warning-beyond-curve = Die Kalibrationskurve reicht nicht bis { $examples }.
date-warning-needs-curve = Die Radiokarbonalter von { OBJECTS($count, "dative") } sind nicht kalibriert und { $scale ->
    [calendar] bleiben daher unberücksichtigt
   *[other] geben daher nur die Richtung an
}.
date-warning-guessed = Prüfen Sie { COUNT($count, "Datierung", "Datierungen") } mit zwei möglichen Lesarten: { $examples }. Ist eine falsch gelesen, schreiben Sie sie aus, mit { era-before }, { era-after } oder BP.
date-warning-needs-error = Ein Radiokarbonalter ohne Standardabweichung lässt sich nicht kalibrieren: { $examples }.
date-warning-needs-era = Bei { COUNT($count, "Datierung", "Datierungen") } ist unklar, ob { era-before }, { era-after }, cal BP oder ein Radiokarbonalter (BP) gemeint ist: { $examples }.
date-larger-is-younger = Größere Zahlen gelten als jünger.
date-warning-words = Das Feld „{ $field }“ enthält Wörter. Sie geben erst dann eine Richtung vor, wenn ihre Reihenfolge bestätigt ist.
date-warning-marine = Die marine Kurve wird für alle Alter verwendet, und zwar ohne lokale Reservoirkorrektur (ΔR).

## Estimated years

calendar-circa = ca. { $years }
calendar-span = von { $start } bis { $end }
calendar-check = Jede der { $dates } Datierungen wurde einmal weggelassen und aus den übrigen vorhergesagt. Der mittlere Fehler betrug { COUNT($error, "Jahr", "Jahre") }{ $strays ->
    [0] { "" }
   *[other] { " " }(ohne { COUNT($strays, "Datierung", "Datierungen") } mit zu großer Abweichung)
}, gegenüber { COUNT($guessError, "Jahr", "Jahren") } beim bloßen Raten ihres Mittelwerts; { $held } lagen in ihrem 90-%-Intervall.
calendar-no-better-than-guessing = Die Funde sagen die bekannten Datierungen kaum besser voraus als bloßes Raten. Die geschätzten Jahre besagen daher wenig, und die Abfolge bleibt, wie die Funde sie ergeben.
calendar-extrapolated = Die datierten { -objects } decken nur { $share } der Abfolge ab. Die Jahre jenseits davon sind extrapoliert und können weit danebenliegen; die Abfolge bleibt daher, wie die Funde sie ergeben.
calendar-too-narrow = Nur { $share } der weggelassenen Datierungen lagen in ihrem 90-%-Intervall. Die Intervalle sind also wohl zu eng.

## Dates that the finds contradict

calendar-contradicted = Die Funde widersprechen den Datierungen von { OBJECTS($count, "dative") }: { $examples }
calendar-contradicted-example = „{ $label }“ { $reason }.
calendar-contradicted-more = Dasselbe gilt in { COUNT($count, "weiteren Fall", "weiteren Fällen") }.
# It follows the label of an object. The claims are one or both of the next two messages.
calendar-contradiction = { $claims }, doch die Funde sprechen für { $years }
calendar-claim-date = hat die Datierung { $years }
calendar-claim-attribute = enthält { $label } mit einer Laufzeit ab { $year }
calendar-claim-unused = { $claim } (nicht verwendet)

## How the years were found

calendar-method-calibration = Die Radiokarbonalter von { OBJECTS($count, "dative") } wurden mit { $curve } kalibriert, ohne Reservoirkorrektur.
calendar-method-attributes = Aus den Datierungen von { ATTRIBUTES($count, "dative") } ergeben sich für { -jeden-object } das mittlere Keramikdatum und der Terminus post quem.
calendar-method-regression = Von den datierten { -dative-objects } aus wurden die übrigen über ihre Funde datiert. Die Kalenderjahre wurden durch Gaußprozess-Regression der bekannten Datierungen auf die Abfolge, die Korrespondenzanalyse und die Hellinger-Ähnlichkeit der Funde geschätzt und durch die eigene { $datedAttributes ->
    [0] Datierung
   *[other] Datierung und den Terminus post quem
} { -jedes-object } eingeengt.
calendar-method-order = Danach wurden die { -objects } nach ihren geschätzten Jahren geordnet und erst dann die { -stages } abgegrenzt; die Stabilität ist die der Funde allein.
calendar-method-spans = Die Zeitspanne { -eines-stage } oder { -eines-attribute } umfasst die mittleren 90 % der zugehörigen { -objects }; alle Intervalle gelten für 90 %.
