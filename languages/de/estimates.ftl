## Evidence that the rest speaks against. A claim follows the label of an object or an attribute.

estimate-contradicted = { COUNT($count, "Angabe steht", "Angaben stehen") } im Widerspruch zu den übrigen: { $examples }
estimate-sample-coded = der Probe { $code }
estimate-sample = { $method ->
    [radiocarbon] einem Radiokarbonalter
    [coin] einer Münze
    [dendro] einem Dendrodatum
    [luminescence] einem Lumineszenzalter
   *[other] einer Probe
}
estimate-claim-sample = hat nach { $sample } die Datierung { $years }
estimate-claim-relation = ist als älter als „{ $later }“ erfasst
estimate-claim-kept = { $claim } (dennoch verwendet)
estimate-against = { $claim }, doch { $by ->
    [dates] die übrigen eigenen Datierungen sprechen dagegen
    [relations] die Stratigraphie und die Datierungen anderer { -objects } sprechen dagegen
    [present] das liegt in der Zukunft
    [holders] das ist zu spät für die zugehörigen { -objects }
    [years] die Datierungen schließen das aus
   *[finds] die Funde sprechen dagegen
}

## Thin evidence

estimate-perhaps = vielleicht { $years }
estimate-open = Bei { OBJECTS($count, "dative") } { $end ->
    [from] ist das frühe Ende des Intervalls
    [to] ist das späte Ende des Intervalls
   *[both] sind ein oder beide Enden des Intervalls
} nur eine Annahme, zum Teil also auch das geschätzte Jahr: { $why ->
    [coins] Münzen geben nur das frühestmögliche Jahr an
    [limits] Ein Terminus post oder ante quem begrenzt nur eine Seite
    [one] Eine einzelne Datierung sagt nichts über die Dauer der Abfolge
    [types] Die Laufzeiten ihrer { -attributes } sind an einem Ende offen
   *[other] Keine Datierung begrenzt sie auf dieser Seite
}.
estimate-few-dates = Die Jahre beruhen allein auf { COUNT($count, "Datierung", "Datierungen") } und ließen sich nicht prüfen; dazu braucht es mehr beidseitig begrenzte Datierungen.
estimate-by-types = Die Jahre beruhen auf den Laufzeiten von { ATTRIBUTES($types, "dative") }{ $count ->
    [0] { "" }
   *[other] { " " }und auf { COUNT($count, "weiteren Datierung", "weiteren Datierungen") }
} und ließen sich nicht prüfen. Sie sind nur so richtig wie diese Angaben.
estimate-unchecked = Die Jahre ließen sich nicht prüfen
estimate-weak = Die Funde sagen die bekannten Datierungen kaum besser voraus als bloßes Raten. Die Jahre undatierter { -objects } besagen daher wenig.
estimate-extrapolated = Die datierten { -objects } decken nur { $share } der Abfolge ab. Die Jahre jenseits davon sind extrapoliert und können weit danebenliegen.

## The direction, where only attributes are dated

direction-by-types = Die Laufzeiten der { -attributes } bestimmen die Richtung, das Älteste zuerst.
direction-against-types = Die Richtung wurde von Hand umgekehrt, entgegen den Laufzeiten der { -attributes }.
direction-backwards-by-types = Nach den Laufzeiten der { -attributes } beginnt die Abfolge mit dem Jüngsten.

## How the years were found. The steps are items of a list, and so are the kinds of evidence.

estimate-method = Das Jahr { -jedes-object } wurde auf einem Jahresraster geschätzt, und zwar durch { $steps }.
estimate-forecast-types = Laufzeiten der { -attributes } nach der Literatur, mit weichen Rändern und einem Anteil älterer Funde
estimate-forecast-objects = Gaußprozess über die übrigen datierten { -objects }
estimate-step-both = Zusammenführen zweier Vorhersagen aus den Funden ({ estimate-forecast-types }; { estimate-forecast-objects })
estimate-step-one = eine Vorhersage aus den Funden ({ estimate-forecast-objects }, geschärft durch die daraus gewonnenen Laufzeiten der { -attributes })
estimate-step-dates = Multiplikation mit den eigenen Datierungen{ $coins ->
    [0] { "" }
   *[other] { " " }(wobei Münzen lange umgelaufen sein dürfen)
}
estimate-step-sampling = Ziehen von Stichproben unter Einhaltung der { $under ->
    [relations] stratigraphischen Beziehungen
    [phases] bekannten Phasen
   *[both] stratigraphischen Beziehungen und bekannten Phasen
}
estimate-tau-before = Bevor die Jahre einflossen, betrug die Ähnlichkeit der Abfolge mit allen Datierungsangaben { evidence-tau }.
estimate-basis = Grundlage: { $pieces }.
estimate-basis-dates = { COUNT($count, "Datierung", "Datierungen") }
estimate-basis-coins = { COUNT($count, "Münze oder anderer Terminus post quem", "Münzen oder andere Termini post quem") }
estimate-basis-limits = { COUNT($count, "einseitig offene Datierung", "einseitig offene Datierungen") }
estimate-basis-types = die Laufzeiten von { ATTRIBUTES($count, "dative") }
estimate-method-residual = Funde, die wohl älter sind als { -der-object } (verlagert), zählen nicht zu den Laufzeiten.

## Tables and figures

estimate-terminus = Terminus post quem { $year } nach { $source }
estimate-terminus-field = der bekannten Datierung
estimate-terminus-heading = Bestimmt nach
estimate-residual-heading = Verlagert (%)
estimate-residual-is = { $share } verlagert
estimate-residual-left-out = Ohne verlagerte Funde
estimate-legend-coin = Münze oder anderer Terminus post quem
estimate-legend-open = Dieses Ende ist nur eine Annahme
estimate-legend-contradicted = Datierung, der die übrigen Angaben widersprechen
estimate-open-heading = Mit offenem Ende
estimate-relation-heading = Von den Datierungen ausgeschlossen
estimate-legend-left-out = Nicht verwendete Datierung

## The list of samples

estimate-samples = Proben
estimate-samples-method = Methode
estimate-samples-code = Labornummer
estimate-samples-material = Material
estimate-samples-date = Wie angegeben
estimate-samples-curve = Kalibrationskurve
estimate-samples-used = Verwendet
estimate-samples-kind = { $method ->
    [radiocarbon] Radiokarbon
    [coin] Münze
    [dendro] Dendro
    [luminescence] Lumineszenz
   *[other] andere
}
estimate-samples-off = nein: nicht zur Verwendung markiert
estimate-samples-no-years = nein: nicht als Kalenderjahre gelesen
estimate-samples-absent = nein: { -der-object } wird nicht analysiert
estimate-samples-left-out = nein: im Widerspruch zu den übrigen Angaben
estimate-samples-doubted = ja, trotz Widerspruchs
estimate-curve-marine = { $curve }, ΔR = { $offset } ± { $error }
estimate-curve-mixed = { $share } { $marine }, sonst { $curve }, ΔR = { $offset } ± { $error }
estimate-method-marine = Marine und gemischte Radiokarbonalter wurden kalibriert mit { $curves }.
estimate-method-ages = { $curve } ({ $count } Alter)
estimate-method-terrestrial = Die terrestrischen Radiokarbonalter von { OBJECTS($count, "dative") } wurden mit { $curve } kalibriert.
estimate-samples-use = verwendet? { $use }
estimate-method-order-within = Innerhalb der beibehaltenen { -stages } wurden die { -objects } danach nach ihren geschätzten Jahren geordnet; die Stabilität ist die der Funde allein.
estimate-stages-against = Nach ihren geschätzten Jahren stehen { $names } nicht in der richtigen Reihenfolge.
