## Rows and columns that took no part, in the figures

apart-not-placed = nicht eingeordnet
apart-range = { $from } bis { $to }
apart-passive = Passive { -items }
apart-placed = Nachträglich eingeordnete { -items }
apart-rows-meaning = Die unten abgesetzten { -objects } gingen nicht in die Seriation ein. Daneben stehen die wahrscheinlichen { -stages } (90 %).
apart-rows-unexplained = Die unten abgesetzten { -objects } gingen nicht in die Seriation ein.
apart-columns-meaning = Die rechts abgesetzten { -attributes } gingen nicht in die Seriation ein.
apart-shares-meaning = Sie zählen zu keiner Summe; gezeigt ist jeweils der Anteil, der sich bei einzelner Hinzunahme ergäbe.
apart-stages-left-out = Die Zeilen sind zu schmal für die { -stages } der abgesetzten { -objects }.
apart-by-likeliest = { $heading }, nach { -dem-stage } mit der höchsten Wahrscheinlichkeit
apart-without-stage = { $heading } ohne { -stage }
apart-without-point = Mangels gemeinsamer Funde mit der Analyse nicht gezeigt: { $labels }.
apart-choice = Abgesetzt zeigen
apart-choice-passive = Was passiv ist
apart-choice-all = Alles, was nicht teilnahm
apart-choice-none = Nichts

## Transitions

apart-transitional-arrows = Übergang { -zum-stage } in Pfeilrichtung ({ $names })
apart-transitional-labels = { $names }: Übergang zwischen zwei { -stages }.
