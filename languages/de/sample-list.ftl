## The list of samples

sample-list-title = Proben
sample-list-begin = Wählen Sie zum Einstieg ein Feld mit Datierungen, oder erfassen Sie Proben wie Münzen und Radiokarbondaten.
sample-list-add = Probe hinzufügen…
sample-list-import = Proben importieren…
sample-list-find = In der Liste suchen
sample-list-none-found = Kein Eintrag enthält diesen Text.
sample-list-use = Nutzen
sample-list-use-one = { $sample } verwenden
sample-list-edit-one = { $sample } ändern
sample-list-in-field = Feld
sample-list-in-field-about = Sie steht im Feld „{ $field }“. Wählen Sie { -den-object } aus, um sie zu ändern.
sample-list-method = Methode
sample-list-lab-code = Labornummer
sample-list-material = Material
sample-list-date = Datierung
sample-list-error = Fehler (1σ)
sample-list-curve = Kurve
sample-list-delta-r = ΔR
sample-list-delta-r-error = Fehler von ΔR
sample-list-share = Mariner Anteil (%)
sample-list-method-unstated = Laut Datierung
sample-list-method-radiocarbon = Radiokarbon
sample-list-method-coin = Münze
sample-list-method-dendro = Dendro
sample-list-method-luminescence = Lumineszenz
sample-list-method-other = Andere
sample-list-curve-unstated = Laut Material
sample-list-curve-terrestrial = terrestrisch
sample-list-curve-marine = marin
sample-list-curve-mixed = gemischt
sample-list-which-curve = Der Kohlenstoff ist
sample-list-which-curve-all = Der Kohlenstoff aller { $count } Proben ist

## One sample

sample-list-new = Neue Probe
sample-list-one = Probe
sample-list-date-examples = { $method ->
    [radiocarbon] 4500 ± 35 BP
    [dendro] Winter 1553/54
   *[other] 1229 n. Chr.
}
sample-list-marine = Mariner Reservoireffekt
sample-list-no-object = Die Tabelle enthält { -keinen-object } „{ $label }“.
sample-list-add-next = Hinzufügen und weitere eingeben
sample-list-added = { COUNT($count, "Probe", "Proben") } hinzugefügt

## Importing

sample-list-from = Proben aus { $fileName }
sample-list-apply = Importieren

## Curves, and the era

sample-list-choose-marine = Marine Kurve wählen…
sample-list-marine-curve = Marine Alter werden mit { $name } kalibriert.
sample-list-other-marine = Andere marine Kurve wählen…
sample-list-era = Jahre ohne { era-before } oder { era-after } sind in diesem Projekt
sample-list-era-open = nicht festgelegt

## The Years tab

years-panel-begin = Für Jahre braucht es Datierungen: Eine Münze, eine Probe oder Datierungen von { -dative-attributes } genügen für den Anfang.
years-panel-enter-dates = Bekannte Datierungen eingeben
years-panel-timeline-heading = Zeitleiste
years-panel-residual = Verlagert
years-panel-unordered = nicht in der Abfolge
years-panel-untick = Diese Probe nicht verwenden
years-panel-unticked = Die Probe wird nicht mehr verwendet. Das wirkt sich bei der nächsten Analyse aus.
years-panel-reason = { $reason }.
