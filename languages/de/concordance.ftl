## What two analyses share

concordance-share-objects = „{ $first }“ und „{ $second }“ haben { OBJECTS($objects) } gemeinsam.
concordance-share-attributes = „{ $first }“ und „{ $second }“ haben { $attributes ->
    [0] { -keinen-attribute }
   *[other] { ATTRIBUTES($attributes) }
} und { $objects ->
    [0] { -keinen-object }
   *[other] { OBJECTS($objects) }
} gemeinsam{ $passedOver ->
    [0] { "" }
   *[other] , abgesehen von { ATTRIBUTES($passedOver, "dative") } mit nur einem Fund in einer der beiden Analysen
}.
concordance-too-few-objects = Das ist zu wenig, um ihre Abfolgen zu vergleichen.
concordance-objects-agree = Ihre Abfolgen dieser { -objects } stimmen mit Kendalls τ = { $tau } überein (1 heißt gleiche Abfolge, 0 kein Zusammenhang).
concordance-objects-by-chance = Ihre Abfolgen dieser { -objects } stimmen nicht besser überein als durch Zufall (Kendalls τ = { $tau } von 1).
concordance-too-few-attributes = Das ist zu wenig, um sie zu parallelisieren.
concordance-no-structure = In { $names } wurde keine Struktur gefunden, daher werden keine { -stages } gleichgesetzt.
concordance-attributes-by-chance = Die gemeinsamen { -attributes } folgen nicht ähnlicher aufeinander als durch Zufall (Kendalls τ = { $tau } von 1 zwischen ihren mittleren Rängen), daher werden keine { -stages } gleichgesetzt.
concordance-attributes-agree = Die gemeinsamen { -attributes } folgen in beiden ähnlich aufeinander (Kendalls τ = { $tau } von 1 zwischen ihren mittleren Rängen), { $links ->
    [0] doch keine zwei { -stages } sind ähnlich genug, um sie gleichzusetzen
   *[other] daher werden die { -stages } nach ihnen parallelisiert
}.
concordance-opposed = Sie laufen in entgegengesetzte Richtungen: Der Anfang der einen ist das Ende der anderen.
concordance-contemporary-only-if = Ähnliche { -stages } sind nur dann gleichzeitig, wenn diese { -attributes } in beiden zur selben Zeit in Gebrauch waren.

## Warnings

concordance-out-of-date = Die Konkordanz ist veraltet. Analysieren Sie { $names } erneut.
concordance-doubtful = Die Konkordanz ist zweifelhaft: Sie beruht auf der zweifelhaften Abfolge von { $names }.
concordance-opposed-by-evidence = Äußere Belege haben beide Abfolgen von alt nach jung ausgerichtet, und doch sind sie gegenläufig. Prüfen Sie die Datierungen und die Beziehungen.

## Tables. The first five also name sheets, so they have 31 characters at most.

concordance-title = Konkordanz
concordance-links = Entsprechende { -stages }
concordance-strengths = { -Stage } für { -stage }
concordance-shared-objects = Gemeinsame { -objects }
concordance-shared-attributes = Gemeinsame { -attributes }
concordance-likeness = Ähnlichkeit, von −1 bis 1
concordance-favoured = In beiden häufige { -attributes }
concordance-stage-in = { -Stage } in „{ $name }“
concordance-rank-in = Rang in „{ $name }“
concordance-mean-rank-in = Mittlerer Rang in „{ $name }“

## Neighbours on the site plan

neighbours-checked = Die Abfolge wurde an den Koordinaten „{ $x }“ und „{ $y }“ geprüft.
neighbours-closer = Nachbarn liegen in der Abfolge näher beieinander, als der Zufall erwarten lässt (um { $gain }, p = { $p })
neighbours-no-closer = Nachbarn liegen in der Abfolge nicht näher beieinander, als der Zufall erwarten lässt (p = { $p })
neighbours-figures = Bei { OBJECTS($objects, "dative") } beträgt der Abstand zu den { $neighbours } nächsten Nachbarn im Mittel { $apart } Ränge, gegenüber { $byChance } in { $shuffles } zufälligen Mischungen.
neighbours-figures-by-spot = Die { OBJECTS($objects) } liegen an { $places } Stellen, und jede Stelle zählt einmal. Ihr Abstand zu den { $neighbours } nächsten Nachbarn beträgt im Mittel { $apart } Ränge, gegenüber { $byChance } in { $shuffles } zufälligen Mischungen.
neighbours-not-refuted = Das widerlegt die Abfolge nicht: Viele Fundplätze sind nicht in eine Richtung gewachsen.
neighbours-slight = Der Unterschied ist gering und stützt die Abfolge daher kaum.
neighbours-causes = Das ergibt sich bei einer Horizontalstratigraphie, aber auch, wenn Familien, Geschlechter oder Regionen getrennt liegen.
neighbours-nowhere = { -Kein-object } hat sowohl in „{ $x }“ als auch in „{ $y }“ eine brauchbare Zahl.
neighbours-unplaced = Im Plan { PLURAL($count, "fehlt", "fehlen") } { OBJECTS($count) } mit leeren oder unlesbaren Koordinaten: { $labels }.
neighbours-far-off = Prüfen Sie die Koordinaten von { $labels }: Sie liegen weitab von allen anderen { -dative-objects }.
