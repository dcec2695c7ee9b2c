## Which end is older

direction-arbitrary = Die Richtung ist willkürlich: Die Funde lassen nicht erkennen, welches Ende das ältere ist.
direction-relations-only = Nur die Beziehungen selbst zeigen, welche { -objects } älter sind.
direction-by-stratigraphy = Die Stratigraphie bestimmt die Richtung, das Älteste zuerst.
direction-by-stratigraphy-in-part = Die Stratigraphie bestimmt die Richtung, das Älteste zuerst, außer in einem unverbundenen Teil, innerhalb dessen es keine Beziehung gibt.
direction-dates-differ = Die bekannten Datierungen verlaufen umgekehrt.
direction-against-stratigraphy = Die Richtung wurde von Hand umgekehrt, entgegen der Stratigraphie.
direction-against-stratigraphy-with-dates = Die Richtung wurde von Hand umgekehrt, entgegen der Stratigraphie, aber im Einklang mit den bekannten Datierungen.
direction-by-dates = Die bekannten Datierungen bestimmen die Richtung, das Älteste zuerst.
direction-by-marks = Die Früh- und Spätmarken bestimmen die Richtung, das Älteste zuerst.
direction-against-dates = Die Richtung wurde von Hand umgekehrt, entgegen den bekannten Datierungen.
direction-against-marks = Die Richtung wurde von Hand umgekehrt, entgegen den Früh- und Spätmarken.
direction-backwards-by-dates = Nach den bekannten Datierungen beginnt die Abfolge mit dem Jüngsten.
direction-backwards-by-marks = Nach den Früh- und Spätmarken beginnt die Abfolge mit dem Jüngsten.
# Lists some of the next three.
direction-uncertain = Die Richtung ist unsicher, denn { $reasons }.
direction-unsure-relations = die Beziehungen besagen zu wenig oder halten sich zu sehr die Waage
direction-unsure-dates = die bekannten Datierungen stimmen zu schwach mit der Abfolge überein
direction-unsure-marks = die Früh- und Spätmarken liegen nicht zu entgegengesetzten Enden hin
direction-weak-dates = Die bekannten Datierungen stimmen zu schwach mit der Abfolge überein, um sie oder ihre Richtung zu bestätigen.
direction-opposed-dates = Die Abfolge läuft den bekannten Datierungen entgegen. Prüfen Sie, wie diese gelesen wurden, und analysieren Sie dann erneut oder kehren Sie die Zeit um.

## Stratigraphy and pins

evidence-relations = { COUNT($count, "stratigraphische Beziehung", "stratigraphische Beziehungen") }
evidence-relation = { $earlier } vor { $later }
evidence-relations-broken = Die gezeigte Abfolge verletzt { evidence-relations }: { $relations }.
evidence-relations-ruled-out = Die bekannten Datierungen schließen { evidence-relations } aus: { $relations }.
evidence-dragged = Die Stratigraphie verschiebt { OBJECTS($count) } weit. { $label }: { $reason }
evidence-relations-obeyed = Die Analyse hielt { evidence-relations } ein; die Funde { $by ->
    [dates] und die Datierungen
   *[finds] allein
} widersprechen { $contradicted ->
    [0] keiner
    [one] einer
   *[other] { $contradicted }
} davon.
evidence-contemporaries = Die Analyse hielt { COUNT($count, "Gruppe", "Gruppen") } gleichzeitiger { -objects } zusammen.
evidence-pinned = { OBJECTS($count) } { PLURAL($count, "wurde", "wurden") } in { -einem-stage } fixiert: { $pins }.
evidence-pin = { $label } in { $stage }

## Known dates, correspondence analysis and certainty

# A part of the sentences below. In German it is in the dative.
evidence-dates = { $source ->
    [types] den mittleren Keramikdatierungen ({ OBJECTS($count) })
   *[field] den bekannten Datierungen ({ $field }, { OBJECTS($count) })
}
evidence-tau = { $tau } (Kendalls τ: 1 bedeutet dieselbe Abfolge, 0 keinen Zusammenhang)
evidence-dates-alike = Aus { evidence-dates } lässt sich nichts ableiten, da sich keine zwei unterscheiden.
evidence-dates-before = Bevor die Datierungen in die Abfolge eingingen, betrug deren Ähnlichkeit mit { evidence-dates } { evidence-tau }.
evidence-dates-likeness = Die Ähnlichkeit der Abfolge mit { evidence-dates } beträgt { evidence-tau }
evidence-dates-clear = { evidence-dates-likeness }.
evidence-dates-chance = { evidence-dates-likeness }, was Zufall sein könnte.
evidence-dates-circular = { evidence-dates-likeness }, doch beruhen beide auf denselben Funden.
evidence-ca = Die Ähnlichkeit der Abfolge mit der ersten Achse einer { $of ->
    [part] Korrespondenzanalyse des größten zusammenhängenden Teils
   *[whole] Korrespondenzanalyse
} ({ $share } der Streuung oder Trägheit) beträgt { evidence-tau }.
evidence-certainty = Über { $draws } plausible Abfolgen hinweg umfasst das 90-%-Intervall des Rangs im Median { COUNT($width, "Rang", "Ränge") }.
evidence-boundaries = Die Grenzen bleiben in { $exact } dieser Abfolgen an ihrer Stelle, und in { $rough } dort oder in der Nähe.

## What is known from outside

# Lists some of the next four.
knowledge-contradicted = Die Funde und das übrige Vorwissen sprechen gegen { $claims }; dies hat die Abfolge nicht geleitet.
knowledge-claim-early = die frühe Zeitstellung von { $label }
knowledge-claim-late = die späte Zeitstellung von { $label }
knowledge-claim-phase = die Phase von { $label }
knowledge-claim-relation = das höhere Alter von { $label } gegenüber { $later }
knowledge-relations-obeyed = Beziehungen werden dennoch eingehalten.
knowledge-marks-aside = { $labels } { PLURAL($count, "ist", "sind") } als früh oder spät markiert, aber zurückgestellt, und { PLURAL($count, "spielte", "spielten") } keine Rolle.
# Lists some of the next four.
knowledge-given = Als Vorwissen gingen ein: { $pieces }.
knowledge-given-early = die frühe Zeitstellung von { $labels }
knowledge-given-late = die späte Zeitstellung von { $labels }
knowledge-given-phases = die relativen Datierungen von { OBJECTS($count, "dative") }
knowledge-given-relations = die stratigraphischen Beziehungen
knowledge-passed-over = Die { $kind ->
    [phase] relativen Datierungen
    [relation] Beziehungen
   *[both] relativen Datierungen und die Beziehungen
} ließen sich nicht vom Zufall unterscheiden und haben die Wahl der Abfolge nicht bestimmt.
knowledge-moved = Dieses Vorwissen hat die Abfolge verändert: Die Zeitstellung { -jedes-object } wurde durch eine bayessche Regression des Bekannten auf die Abfolge nach den Funden, die Achsen der Korrespondenzanalyse und die Hellinger-Ähnlichkeit der Funde geschätzt. Die Stabilität bezieht sich auf diese geleitete Abfolge.
knowledge-kept = Die Abfolge nach den Funden wurde beibehalten.

## The table of early and late marks

knowledge-heading-label = Bezeichnung
knowledge-heading-kind = Art
knowledge-heading-end = Markiert als
knowledge-heading-place = Lage in der Abfolge (%)
knowledge-heading-status = Status
knowledge-end-early = früh
knowledge-end-late = spät
knowledge-in-use = verwendet
knowledge-switched-off = abgeschaltet
knowledge-set-aside = zurückgestellt
knowledge-spoken-against = im Widerspruch

## Misfits

misfit-worst = Am schlechtesten { PLURAL($count, "fügt", "fügen") } sich { $labels } ein.
misfit-stray = { $name } kommt sonst an weit entfernter Stelle der Abfolge vor: ein Altstück oder eine Intrusion?
misfit-strays = { $names } kommen sonst an weit entfernter Stelle der Abfolge vor: ein vermischter Kontext?
misfit-link = { -Dieser-attribute } verbindet { $first } und { $last }, die { $places } Ränge auseinanderliegen: zwei { -attributes } unter einem Namen oder ein Altstück?
misfit-spread = Die Funde streuen über { $share } der Abfolge: ein Durchläufer oder { AGREE("attribute", "ein uneinheitlicher", "eine uneinheitliche", "ein uneinheitliches") } { -attribute }?
misfit-dragged = Die Beziehung, nach der { -dieser-object } { $is ->
    [earlier] älter als
    [later] jünger als
   *[contemporary] gleichzeitig mit
} { $other } ist, verschiebt { AGREE("object", "ihn", "sie", "es") } um { COUNT($places, "Rang", "Ränge") } gegenüber der Stelle, die sich aus den Funden ergibt. Stimmt diese Beziehung?

## A field's values

evidence-measurements = { $least } bis { $most }, Median { $median }
