## The tabs

tab-marks = Früh und spät
tab-stratigraphy = Stratigraphie
tab-dates = Datierungen und Proben
tab-types = Datierungen der { -attributes }
tab-years = Kalenderjahre
tab-plan = Plan
tab-certainty = Sicherheit
tab-diagnostics = Ausreißer
tab-ca = Korrespondenzanalyse
tab-compare = Vergleich
tab-search = Verlauf der Suche

## Shown beside a tab while nothing is selected

tab-help-stratigraphy = Geben Sie an, welche { -objects } nachweislich älter sind als andere, etwa bei Überschneidungen. Die nächste Analyse hält jede Beziehung ein und beginnt mit dem Ältesten. Sie können eine Harris-Matrix aus Harris Matrix Composer, Field Desktop, ArchEd oder Stratify importieren, oder eine beliebige Tabelle mit Beziehungen, etwa Ihre Befundliste.
tab-help-marks = Auch ohne Datierungen leiten und prüfen einige frühe und späte { -attributes } die Abfolge.
tab-help-dates = Datierungen stammen aus einem Feld, aus Proben wie Münzen und Radiokarbondaten oder aus den Laufzeiten der { -attributes }. Schreiben Sie sie wie gewohnt: 450–400 v. Chr., 4500 ± 35 BP, nach 330 n. Chr. oder Namen von Phasen. Sie legen bei der nächsten Analyse die Richtung fest. Die Abfolge ändern sie nur, wenn Sie Kalenderjahre schätzen oder die Abfolge an ihnen ausrichten lassen.
tab-help-types = Wenn Sie wissen, wann Keramik oder Münzen hergestellt wurden, erhält { -jeder-object } ein mittleres Keramikdatum und einen Terminus post quem.
tab-help-years = Wählen Sie { -einen-object } aus, um zu sehen, worauf die Datierung beruht. Neun von zehn Intervallen sollten das wahre Jahr enthalten, sofern die Belege stimmen. Die { -stages } überlappen sich, weil die Jahre ihrer { -objects } unsicher sind: Jede Spanne umfasst die mittleren 90 % ihrer { -objects }.
tab-help-plan = Ein Gräberfeld wuchs oft in eine Richtung. An seinem Plan lässt sich daher eine Abfolge prüfen, die allein aus den Funden gewonnen wurde. Ein Klick wählt einen Punkt aus; beim Vergrößern erscheinen mehr Bezeichnungen.
tab-help-certainty = Petrie zieht Hunderte von Abfolgen, die mit den Funden vereinbar sind, und zeigt, wie weit sich { -jeder-object } dabei verschiebt. Die Intervalle setzen voraus, dass { -attributes } einmal in Mode kommen und wieder verschwinden. Wo das nicht zutrifft, sind sie zu eng.
tab-help-diagnostics = Gibt es eine Abfolge, und was passt am schlechtesten hinein? Schließen Sie einen Eintrag nur aus archäologischen Gründen aus: Ohne alles Widersprechende sieht jede Abfolge gut aus. Der Methodenabsatz nennt, was ausgeschlossen wurde.
tab-help-ca = Die Korrespondenzanalyse (KA) ist das übliche Verfahren und dient hier dem Vergleich. Eine zeitliche Abfolge bildet auf den ersten beiden Achsen meist eine Parabel. Färben Sie die Punkte nach Parallelserien oder nach einem Feld, um zu sehen, was die Achsen sonst abbilden. Ein Klick wählt einen Punkt aus; beim Vergrößern erscheinen mehr Bezeichnungen.
tab-help-compare = Stellen Sie dieses Ergebnis publizierten Phasen, einem anderen Lauf oder einer anderen Analyse derselben Tabelle gegenüber. Haben beide gemeinsame { -objects }, sehen Sie, wie Ränge und { -stages } übereinstimmen. Teilen sie nur { -attributes }, wie Frauen und Männer, werden ihre { -stages } danach parallelisiert.

## Correspondence analysis

tab-ca-plot = Streudiagramm der Korrespondenzanalyse
tab-ca-orders = Die beiden Abfolgen
tab-ca-likeness = Ähnlichkeit mit der Abfolge der KA: { $tau }
tab-ca-likeness-scale = 1 heißt gleiche Abfolge, 0 kein Zusammenhang (Kendalls τ).
tab-ca-first-axis = KA, Achse 1
tab-ca-rest = Der Rest steht in den Exporten.
tab-ca-scree = Eigenwertdiagramm
tab-ca-scree-about = Wie viel der Streuung der Tabelle jede Achse erfasst. Wo die Balken abflachen, zeigen die Achsen meist nur Rauschen.

## Stratigraphy

stratigraphy-earlier-object = { AGREE("object", "Älterer", "Ältere", "Älteres") } { -object }
stratigraphy-one-object = { -Ein-object }
stratigraphy-relation = Beziehung
stratigraphy-is-earlier = ist älter als
stratigraphy-is-same-time = ist zeitgleich mit
stratigraphy-later-object = { AGREE("object", "Jüngerer", "Jüngere", "Jüngeres") } { -object }
stratigraphy-other-object = { AGREE("object", "Anderer", "Andere", "Anderes") } { -object }
stratigraphy-add = Beziehung hinzufügen
stratigraphy-import = Beziehungen importieren…
stratigraphy-count = { COUNT($count, "Beziehung", "Beziehungen") }
stratigraphy-remove-all = Alle entfernen
# The name of the step, for Undo.
stratigraphy-removal = Beziehungen entfernen
stratigraphy-relations = Beziehungen
stratigraphy-earlier = Älter
stratigraphy-later = Jünger
stratigraphy-in-result = Im Ergebnis
stratigraphy-actions = Aktionen
stratigraphy-broken = Verletzt: erneut analysieren
stratigraphy-ruled-out = Die Datierungen schließen sie aus
stratigraphy-contradicted = Eingehalten, doch die Funde allein sprechen dagegen
stratigraphy-not-in-force = Nicht unter den analysierten { -dative-objects }
stratigraphy-obeyed = Eingehalten
stratigraphy-not-analyzed = Noch nicht analysiert
stratigraphy-remove = Diese Beziehung entfernen
stratigraphy-more = und { $count } weitere; der Excel-Export enthält alle.
stratigraphy-none = Noch keine Beziehungen. Geben Sie oben eine ein, oder importieren Sie eine Harris-Matrix.
stratigraphy-same-time = Zeitgleich
stratigraphy-contemporaries = Zeitgleiche { -objects }
stratigraphy-remove-set = Diese Gleichsetzung entfernen

## Importing relations

stratigraphy-file-title = Beziehungen aus { $fileName }
stratigraphy-file-contents = Die Datei ist { $format }. Inhalt: { $contents }.
stratigraphy-file-direction = Stimmt die Richtung?
stratigraphy-file-turn = Alle Beziehungen umkehren
stratigraphy-file-all-known = Alle Einheiten der Datei stehen in der Tabelle.
stratigraphy-file-apply = Beziehungen hinzufügen

## Pins

stratigraphy-pins = Fixierungen
# These two follow the label of an object.
stratigraphy-pinned = ist in { $stage } fixiert
stratigraphy-pinned-nowhere = ist in { -einem-stage } fixiert, { AGREE("stage", "den", "die", "das") } es nicht mehr gibt
stratigraphy-unpin = Diese Fixierung lösen
stratigraphy-no-pins = Damit { -ein-object } bei der nächsten Analyse in { -einem-stage } bleibt, wählen Sie { -den-object } aus und fixieren Sie { AGREE("object", "ihn", "sie", "es") } im Bereich rechts.

## Certainty

certainty-progress = Fortschritt
certainty-drawing = Plausible Abfolgen werden gezogen… Abbrechen können Sie oben rechts.
certainty-out-of-date = Die Abfolge oder die { -stages } haben sich geändert, seit ihre Sicherheit bestimmt wurde.
certainty-question = Wie weit könnte sich { -jeder-object } verschieben, und auf welche Grenzen ist Verlass?
certainty-assess = Sicherheit bestimmen
certainty-in-chart = Die Abbildung zeigt das jetzt neben { -jedem-object }.
certainty-stays = Bleibt in { -diesem-stage }
certainty-stays-about = Anteil der plausiblen Abfolgen, in denen { -der-object } in { -diesem-stage } liegt
certainty-place = Rang
certainty-interval = Möglich (90-%-Intervall)
certainty-bar = Intervall als Balken
certainty-boundary = Diese Grenze gilt in { $share } der Abfolgen
certainty-boundary-nearby = (hier oder in der Nähe: { $share })
certainty-rest = Die übrigen { -objects } stehen in der Abbildung und im Excel-Export.

## Diagnostics

diagnostics-question = Gibt es überhaupt eine Abfolge?
diagnostics-answer-firm = Ja.
diagnostics-answer-doubtful = Ansatzweise, doch diese ist zweifelhaft.
diagnostics-no-order = Keine, die sich vom Zufall unterscheiden ließe.
diagnostics-only-not-random = Dieser Test zeigt nur, dass die Tabelle nicht zufällig ist.
diagnostics-worst = Am schlechtesten passende { -items }
diagnostics-set-aside = Ausschließen und neu rechnen
diagnostics-set-aside-named = { $label } ausschließen und neu rechnen
diagnostics-none = Nichts passt schlechter, als der Zufall erwarten lässt.
