## Finding and zooming

grid-find = Suchen
grid-find-label = Bezeichnung, Feld oder Notiz suchen
grid-not-found = Nicht gefunden
grid-zoom-out = Verkleinern
grid-zoom-in = Vergrößern
grid-show-labels = Namen zeigen
grid-show-all = Alles zeigen

## The margins, which have little room

# Over the number of filled cells in each row
grid-cells = Zellen
# The rows are so flat that only every so many is named.
grid-names-thinned = 1 von { $step } Namen
grid-groups = Gruppen
grid-group = Gruppe { $name }

## The cell under the pointer or the cursor

grid-cell = { $row }, { $column }: { $content }
grid-present = vorhanden
grid-absent = nicht vorhanden
grid-not-recorded = nicht erfasst
grid-blank = leer
grid-use-arrows = Mit den Pfeiltasten bewegen Sie sich durch die Zellen

## Editing

grid-pasted-past-fields = Die eingefügten Zellen reichten über die Felder hinaus und haben auch { -attributes } geändert. War das nicht gewollt, machen Sie es rückgängig und fügen Sie zuerst ein Feld hinzu.

## The right-click menu

grid-leave-out-objects = { $count ->
    [one] Zeile aus der Analyse ausschließen
   *[other] { $count } Zeilen aus der Analyse ausschließen
}
grid-leave-out-attributes = { $count ->
    [one] Spalte aus der Analyse ausschließen
   *[other] { $count } Spalten aus der Analyse ausschließen
}
grid-bring-back-objects = { $count ->
    [one] Zeile wieder in die Analyse aufnehmen
   *[other] { $count } Zeilen wieder in die Analyse aufnehmen
}
grid-bring-back-attributes = { $count ->
    [one] Spalte wieder in die Analyse aufnehmen
   *[other] { $count } Spalten wieder in die Analyse aufnehmen
}
grid-mark-early = Als früh markieren
grid-mark-late = Als spät markieren
grid-mark-neither = Weder früh noch spät
