## What an OxCal model leaves out, or cannot express

oxcal-named-left-out = Datierungen, die Petrie wegen Widersprüchen nicht verwendet hat, fehlen im Modell: { $labels }.
oxcal-named-doubted = Gegen einige Datierungen im Modell sprechen die übrigen Anhaltspunkte: { $labels }.
oxcal-named-unusable = Unklare oder unvollständige Datierungen fehlen im Modell: { $labels }.
oxcal-named-alternatives = OxCal hielte bei einem „oder“ beides für wahr; daher steht hier je eine Spanne, die beides umfasst: { $labels }.
oxcal-named-ruled-out = Beziehungen, die die Datierungen ausschließen, fehlen im Modell: { $labels }.
oxcal-named-against-phases = Beziehungen, die der Abfolge der { -stages } zuwiderlaufen, fehlen im Modell: { $labels }.
oxcal-named-contemporaries = Diese sind gleichzeitig, haben im Modell aber getrennte Datierungen: { $labels }.
oxcal-named-curves = Das Modell verwendet { $labels }, weil das Projekt keine Standard-Kalibrationskurve dieser Art enthält.
oxcal-type-dates = Die Datierungen der { -attributes } fehlen im Modell. Um eine Münze aufzunehmen, tragen Sie sie als Probe ein.
oxcal-relations = Stratigraphische Beziehungen innerhalb einer Phase, das Ältere zuerst
oxcal-only-limits = Das Modell enthält nur Termini, etwa Münzen. Um die Phasen zu schätzen, braucht OxCal mindestens ein Radiokarbonalter oder eine geschlossene Datierung.
