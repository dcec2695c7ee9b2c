chart-kind-plate = Typentafel

## On the plate

plate-shared = Gemeinsam
plate-none = Keine eigenen { -leit-attributes }
plate-none-chosen = Keine Auswahl
plate-bar = Laufzeit über mehrere { -stages }, ohne vereinzelte oder seltene Funde.
plate-not-characteristic = In eckigen Klammern: für { -keinen-stage } kennzeichnend.
plate-years-estimated = Die Jahre sind geschätzt.
plate-some-years-estimated = Die Jahre von { $stages } sind geschätzt.
plate-direction-unknown = Welches Ende das ältere ist, ist nicht bekannt.
plate-youngest-first = Das jüngere Ende steht oben.
plate-doubtful = Die Abfolge ist zweifelhaft.
plate-credits = Zeichnungen: { $credits }
plate-example-credit = Petrie (erfundene Typen)

## Choosing

plate-picture-heads = Zeichnungen bei den Namen
plate-choose = { -Attributes } auswählen
plate-is-automatic = Petrie zeigt die wichtigsten { -leit-attributes } { -jedes-stage }.
plate-automatic = Wieder automatisch
plate-forward = „{ $label }“ nach vorn
plate-back = „{ $label }“ nach hinten
plate-remove = „{ $label }“ von der Tafel nehmen
plate-others = Nicht auf der Tafel
plate-add = Hinzufügen
plate-no-pictures = Für eine Zeichnung wählen Sie { -den-attribute } in der Tabelle aus und ziehen die Datei auf die Seitenleiste.
plate-type-not-in-result = „{ $label }“ hat keine Funde, die in diesem Ergebnis zählen, und daher keinen Platz auf der Tafel.
