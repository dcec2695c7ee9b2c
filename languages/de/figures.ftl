## The list

figures-list = Abbildungen
figures-number = Abb. { $number }
figures-add = Neue Abbildung
figures-choose = Abbildung wählen
figures-duplicate = Abbildung duplizieren
figures-remove = Abbildung entfernen
figures-move = Abbildung verschieben
figures-move-up = Abbildung nach oben
figures-move-down = Abbildung nach unten
figures-last = Die einzige Abbildung lässt sich nicht entfernen.
figures-no-such = Es gibt keine Abb. { $number }. Die Liste endet mit Abb. { $count }.
figures-kind-added = Abb. { $old } behält Titel und Bildunterschrift. Die neue Art ist Abb. { $added }.
figures-words-for-one = Titel und Bildunterschrift gehören zu einer einzigen Abbildung. Wählen Sie sie mit --figure.

## Options

figures-more-options = Weitere Optionen
figures-size = Format und Schrift
figures-stage-years = Jahre der { -stages }
figures-least-type = Kleinste Schrift, pt
figures-small-type = In dieser Größe hat die kleinste Schrift { $size } pt, verlangt sind mindestens { $least } pt.
figures-strand-gone = Die für diese Abbildung gewählte Parallelserie fehlt in diesem Ergebnis, daher sind alle { -objects } dargestellt.
figures-no-column = Diese Abbildung hat keine Randspalte „{ $name }“. Zur Wahl stehen { $names }.

## Export

figures-this = Diese Abbildung
figures-all = Alle Abbildungen
figures-export-all = Alle exportieren
figures-export-all-tip = Nummeriert in einen Ordner, mit einer Textdatei der Bildunterschriften
figures-chapter = Das Kapitel
figures-web-page = Webseite
figures-data = Daten und Methode
figures-captions-file = Bildunterschriften
figures-exported = In den Ordner „{ $folder }“ exportierte Abbildungen: { $count } von { $all }.
figures-not-written = { $name } wurde nicht geschrieben. { $why }
figures-none-written = Keine Abbildung wurde geschrieben. { $why }
figures-left-over = Der Ordner enthält auch Abbildungen, die nicht aus diesem Export stammen: { $names }.
figures-not-a-folder = „{ $name }“ ist eine Datei. Die Abbildungen brauchen einen Ordner.
figures-format-alone = --figure-format braucht --figures mit einem Ordner.
figures-replace-question = Der Ordner enthält schon Dateien mit diesen Namen. Möchten Sie sie ersetzen?
figures-replace = Ersetzen
