## What was analyzed

ca-subject = { $cells ->
    [amounts] Korrespondenzanalyse der erfassten Mengen, { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
   *[presence] Korrespondenzanalyse von Präsenz und Absenz (1/0), { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
}
ca-about = { $subject }: die geordnete Tabelle, weder gewichtet noch transformiert. Die Gesamtträgheit beträgt { $inertia }. Zeilen wie Spalten stehen in Hauptkoordinaten.
ca-about-part = Nur ihr größter zusammenhängender Teil geht ein.
ca-about-estimated = { COUNT($count, "nicht erfasste Zelle ist", "nicht erfasste Zellen sind") } nach den ähnlichsten { -dative-objects } geschätzt; andere Programme weichen daher etwas ab.
ca-about-signs = Das Vorzeichen einer Achse ist beliebig und kann in einem anderen Programm umgekehrt sein.
ca-about-flipped = { PLURAL($count, "Achse", "Die Achsen") } { $axes } { PLURAL($count, "ist", "sind") } wie in der Abbildung gespiegelt.
ca-outdated = Die Tabelle wurde seit diesem Lauf geändert. Analysieren Sie erneut, um Eigenwerte und Beiträge zu sehen.

## Tables

ca-eigenvalues = KA Eigenwerte
ca-contributions = KA Beiträge
ca-eigenvalue = Eigenwert
ca-cumulative = Kumuliert (%)
ca-on-axis = { $term }, Achse { $axis }
ca-mass = Masse (%)
ca-inertia = Trägheit (%)
ca-coordinate = Koordinate
ca-contribution = Beitrag (%)
ca-cos2 = cos²
ca-mass-means = der Anteil eines Punktes an der Summe der Tabelle, also sein Gewicht.
ca-inertia-means = sein Anteil an der gesamten Streuung der Tabelle.
ca-coordinate-means = seine Lage auf der Achse; 0 ist der Durchschnitt.
ca-contribution-means = wie stark er die Achse bestimmt. Alle Zeilen ergeben zusammen 100, ebenso alle Spalten; eine Achse, die auf ein oder zwei Punkten beruht, zeigt Ausreißer und keinen Trend.
ca-cos2-means = wie gut die Achse ihn abbildet, von 0 (gar nicht) bis 1 (vollständig).

## Figures

ca-axis-title = Achse { $axis } (λ = { $eigenvalue }; { $share })
ca-lambda = λ: Eigenwert; %: sein Anteil an der Gesamtträgheit von { $inertia }
ca-key = Nummerierte Punkte:
ca-key-shared = Nummerierte Punkte (enge Nachbarn teilen sich eine Nummer und sind von links nach rechts genannt):
ca-unlabelled = { COUNT($count, "Punkt", "Punkte") } unbeschriftet, zu viele für einen Schlüssel
ca-unlabelled-zoom = { COUNT($count, "Punkt", "Punkte") } hier unbeschriftet: anklicken oder vergrößern
ca-no-room-for-key = Das Streudiagramm hat zu viele gedrängte Punkte für einen Schlüssel. Die Arbeitsmappe nennt die Koordinaten aller Punkte.
ca-no-axis = --flip erwartet eine Achse von 1 bis { $count }; mehr hat dieses Ergebnis nicht.

## The window

ca-flip-across = Links und rechts vertauschen
ca-flip-up = Oben und unten vertauschen
ca-table = Beiträge und cos²
ca-terms = Was die Zahlen bedeuten
