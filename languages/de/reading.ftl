## What is said of a date, after the years as which it was read

reading-marine = marin
reading-mixed = zu { $share } marin
reading-delta-r = ΔR { $offset } ± { $error }
reading-datum = Kalenderalter, von { $year } zurückgerechnet
reading-flaw-two-kinds = die Angaben zur Art der Datierung widersprechen sich
reading-flaw-needs-reservoir = marin oder terrestrisch?
reading-flaw-needs-share = der marine Anteil fehlt
reading-flaw-needs-marine-curve = die marine Kurve fehlt
reading-flaw-near-curve-end = reicht vielleicht über die Kurve hinaus
reading-flaw-unknown-words = nicht verstanden: { $words }
reading-flaw-taken-for-age = als Radiokarbonalter gelesen
reading-flaw-without-delta-r = ohne ΔR
reading-flaw-assumed-datum = dieses Jahr ist angenommen

## Warnings

reading-warning-two-kinds = Methode, Material und Kurve einer Datierung passen nicht zusammen, daher bleibt sie unberücksichtigt: { $examples }.
reading-warning-needs-reservoir = Muscheln, Fisch und Ähnliches können um Jahrhunderte zu alt erscheinen. Sie bleiben unberücksichtigt, bis Sie angeben, ob sie marin oder terrestrisch sind: { $examples }. Wählen Sie die Kurve der Probe, oder schreiben Sie „marin“ oder „terrestrisch“ neben das Alter.
reading-warning-needs-share = Ein Alter bei gemischter Ernährung bleibt ohne den marinen Anteil, z. B. „30 % marin“, unberücksichtigt: { $examples }.
reading-warning-needs-marine-curve = Marine Alter bleiben ohne eine marine Kalibrationskurve wie marine20.14c unberücksichtigt: { $examples }.
reading-warning-near-curve-end = Nahe einem Ende der Kalibrationskurve kann das wahre Datum außerhalb der angegebenen Jahre liegen: { $examples }.
reading-warning-taken-for-age = Eine bloße Zahl mit Standardabweichung wird als Radiokarbonalter gelesen: { $examples }. Ergänzen Sie zur Bestätigung BP, sonst die Zeitrechnung oder die Methode, z. B. OSL.
reading-warning-unknown-words = Wörter neben einer Datierung wurden nicht verstanden, und sie wird ohne diese verwendet: { $examples }. Prüfen Sie, ob sie die Bedeutung ändern.
reading-warning-without-delta-r = Ohne lokale Reservoirkorrektur (ΔR) kann ein marines Alter um ein Jahrhundert oder mehr abweichen: { $examples }.
reading-warning-assumed-datum = Ein Kalenderalter ohne Bezugsjahr wird vom Jahr 2000 zurückgerechnet: { $examples }. Ergänzen Sie BP oder das Jahr der Messung, z. B. „vor 2015“.

## Edits

reading-change-era = Zeitrechnung ändern
reading-not-marine = „{ $name }“ ist keine marine Kurve, denn sie enthält die Alter der Atmosphäre. Wählen Sie z. B. marine20.14c.
reading-type-dates-unknown-words = Ohne die Wörter neben der Datierung gelesen
