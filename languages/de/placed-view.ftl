## Making lines passive

passive-make-objects = { $count ->
    [one] Zeile passiv setzen
   *[other] { $count } Zeilen passiv setzen
}
passive-make-attributes = { $count ->
    [one] Spalte passiv setzen
   *[other] { $count } Spalten passiv setzen
}
passive-check = Passiv: nur einordnen
passive-tip = Weder Ausgeschlossenes noch Passives beeinflusst die Abfolge. Ausgeschlossenes verschwindet aus der Kombinationstabelle und den Abbildungen. Passives erscheint dort abgesetzt, mit dem Platz, für den seine Funde sprechen.
passive-reason = Begründung der Passivsetzung
passive-by-field = Passiv durch das Feld { $field }. Das ändern Sie links in der Ansicht „Tabelle“.
passive-instead = Die übrigen stattdessen passiv setzen
passive-condition = Passiv nach { $field }
passive-condition-end = Nichts nach { $field } passiv setzen
passive-count = dazu { $count } passiv

## In the matrix

placed-heading-passive = Passiv
placed-tab = Eingeordnet
placed-gap = nach den Funden eingeordnet, ohne Einfluss auf die Abfolge
placed-transitional = Übergang { $name }

## One placing

placed-not-in-result = Nicht in der Abfolge ({ $why })
placed-since-finished = nach Abschluss der Chronologie hinzugekommen
placed-by-old-finds = Das gilt für die Funde beim Abschluss der Chronologie. Sie wurden seither geändert.
placed-in-stage = { TITLED(-Stage, $name) }
placed-in-stages = { -Stages } { $range }
placed-within = (innerhalb von { $name })
placed-ranks = Rang { $from } bis { $to } von { $count }, zu 90 %.
placed-chance = Wahrsch.
placed-chances = Wahrscheinlichkeit je { -stage }
placed-share = Anteil
placed-shares = Erwarteter Anteil der Funde je { -stage }
placed-view-none = Nicht eingeordnet: { -Der-object } enthält { -keinen-attribute } der Abfolge.
placed-view-no-fit = Die Funde passen zusammen zu { -keinem-stage }, daher wird kein Platz angegeben. Vielleicht sind sie vermischt oder falsch bestimmt.
placed-no-holder = nicht eingeordnet: in { -keinem-object } der Abfolge
placed-holders = Das beruht auf { OBJECTS($count, "dative") } der Abfolge.

## The list

placed-about = Sie waren an der Abfolge nicht beteiligt und werden nach ihren Funden eingeordnet.
placed-list = Eingeordnete { -items }
placed-why = Grund
placed-places = Rang
placed-remarks = Bemerkungen
placed-view-shown = In Tabelle und Abbildungen
placed-view-shown-passive = die passiven
placed-view-shown-all = alle
placed-view-shown-none = keine
placed-view-edit-shown = Anzeige des Eingeordneten ändern
placed-view-new-finds = Neufunde datieren…

## In the order

placed-main-stage = { $part } gehört zu { -stage } { $name }.
