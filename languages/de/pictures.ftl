## Reading a file

picture-refused = „{ $name }“ lässt sich nicht als Zeichnung verwenden: { $cause }
picture-unknown = Die Datei ist kein Bild im Format PNG, JPEG oder SVG.
picture-save-as = Die Datei hat das Format { $kind }. Speichern Sie sie in einem Bildprogramm als PNG oder JPEG.
picture-save-as-svg = Die Datei hat das Format { $kind }. Speichern Sie sie als SVG oder PNG, etwa in Inkscape oder Illustrator.
picture-damaged = Die Datei ist unvollständig, beschädigt oder leer. Kopieren oder speichern Sie sie erneut.
picture-too-large = Die Datei ist größer als { $most } MB. Speichern Sie eine kleinere Kopie.
picture-too-many-pixels = Das Bild hat { $width } × { $height } Pixel, möglich sind { $most } Millionen. Speichern Sie eine kleinere Kopie.
picture-too-detailed = Ihr Inhalt ist größer als { $most } MB. Vereinfachen Sie die Zeichnung, oder speichern Sie sie als PNG.
picture-blank = Auf ihrer Seite ist nichts gezeichnet.
picture-only-link = Die Datei verweist nur auf ein Bild, das Petrie nicht übernehmen kann. Betten Sie es als PNG oder JPEG ein, oder verwenden Sie es direkt.
picture-link-lost = Ein Bild, auf das „{ $name }“ verweist, fehlt in der Zeichnung. Betten Sie es als PNG oder JPEG ein, damit es erhalten bleibt.
picture-reduced = „{ $name }“ wird auf { $width } × { $height } Pixel verkleinert gespeichert.
picture-no-room = Ein Projekt fasst bis zu { $most } MB an Zeichnungen, und mit diesen wären es mehr. Verwenden Sie kleinere Kopien, oder entfernen Sie andere Zeichnungen.
picture-stored-damaged = Eine Zeichnung dieser Abbildung ist in der Projektdatei beschädigt. Ersetzen oder entfernen Sie sie.

## Matching by name

picture-fits-several = „{ $name }“ wird nicht verwendet, weil der Name gleichermaßen zu { $labels } passt.
picture-rivals = { $names } sind alle nach „{ $label }“ benannt, daher wird keine der Dateien verwendet. Behalten Sie eine davon.
picture-unmatched = Für { $names } fand sich kein Gegenstück in der Tabelle. Die Dateien müssen wie die { -attributes } heißen.
picture-none-found = Es wurde keine Zeichnung gefunden. Benennen Sie die PNG-, JPEG- oder SVG-Dateien wie die { -attributes }, etwa „{ $label }.png“.
picture-found = Gefundene Zeichnungen: { $count }. Noch ohne Zeichnung: { $without } von { $total }.
picture-credit-alone = Für --picture-credit gibt es keine Zeichnung. Geben Sie auch --pictures an.

## Edits

picture-edit-set = { PLURAL($count, "Zeichnung", "Zeichnungen") } hinzufügen
picture-edit-remove = { PLURAL($count, "Zeichnung", "Zeichnungen") } entfernen
picture-edit-credit = Bildnachweis ändern

## The window

picture-files = Zeichnungen
picture-of = Zeichnung: { $label }
picture-choose = Zeichnung hinzufügen…
picture-choose-tip = Oder ziehen Sie eine PNG-, JPEG- oder SVG-Datei von bis zu { $most } MB hierher.
picture-replace = Ersetzen…
picture-folder = Zeichnungen aus Ordner…
picture-folder-tip = Die Dateien müssen wie die { -attributes } heißen.
picture-credit = Bildnachweis
picture-credit-all = Bildnachweis für alle
picture-inherited = Von „{ $label }“ übernommen.
picture-replaces = ersetzt die bisherige
picture-reading = Zeichnungen werden gelesen…
picture-needs-project = Zeichnungen gehören zu einem Projekt. Öffnen Sie zuerst eines, oder importieren Sie eine Tabelle.
picture-add = { $count } { PLURAL($count, "Zeichnung", "Zeichnungen") } hinzufügen
