## All that dates one object

why-title = Warum diese Datierung?
why-larger = Größer zeigen…
why-about = Das helle Band ist das 90-%-Intervall des Ergebnisses. Ein Pfeil beginnt beim frühesten oder spätesten möglichen Jahr. Eine erschlossene Laufzeit folgt aus den Jahren der { -objects }, in denen { -der-attribute } vorkommt, und ist daher kein unabhängiger Beleg.
why-result = Ergebnis
why-dates = Eigene Datierungen
why-later-than = Jünger als { $label }
why-earlier-than = Älter als { $label }
why-pieces = Alle Stücke
why-times = { $count } ×
why-learnt = erschlossen
why-residual = verlagert
why-contradicted = widersprüchlich
why-left-out = nicht verwendet
why-more = und { $count } weitere
why-undated = { ATTRIBUTES($count) } ohne Laufzeit
why-key-handbook = vorgegebene Laufzeit
why-key-learnt = erschlossene Laufzeit
