# How this language treats a project's nouns. See languages/README.md.
name = Deutsch
locale = de
genders = masculine feminine neuter

plural-of = { MATCHES($one, "(en|er|el)$") ->
    [yes] { $one }
   *[no] { REPLACE($one, "(e?)$", "e") }{ MATCHES($one, "(e|ung|heit|keit|schaft|ion)$") ->
        [yes] n
       *[no] { "" }
    }
}

## Forms. Each is named by its masculine: `noun-dem` gives -dem-object, which is "dem Grab" or "der Grube".

noun = { $one }
nouns = { $many }
noun-genitive = { $one }{ $gender ->
    [feminine] { "" }
   *[other] { MATCHES($one, "[sßxz]$|^grab$") ->
        [yes] es
       *[no] s
    }
}
nouns-dative = { $many }{ MATCHES($many, "(e|er|el)$") ->
    [yes] n
   *[no] { "" }
}
nouns-den = den { nouns-dative }
noun-leit = Leit{ LOWER($one) }
nouns-leit = Leit{ LOWER($many) }
nouns-leit-dative = Leit{ LOWER(nouns-dative) }
count = { $count } { $count ->
    [one] { $one }
   *[other] { $many }
}
count-dative = { $count } { $count ->
    [one] { $one }
   *[other] { nouns-dative }
}
noun-der = { $gender ->
    [feminine] die
    [neuter] das
   *[masculine] der
} { $one }
noun-den = { $gender ->
    [feminine] die
    [neuter] das
   *[masculine] den
} { $one }
noun-dem = { $gender ->
    [feminine] der
   *[masculine] dem
} { $one }
noun-des = { $gender ->
    [feminine] der
   *[masculine] des
} { noun-genitive }
noun-im = { $gender ->
    [feminine] in der
   *[masculine] im
} { $one }
noun-zum = { $gender ->
    [feminine] zur
   *[masculine] zum
} { $one }
noun-ein = { $gender ->
    [feminine] eine
   *[masculine] ein
} { $one }
noun-einen = { $gender ->
    [feminine] eine
    [neuter] ein
   *[masculine] einen
} { $one }
noun-einem = { $gender ->
    [feminine] einer
   *[masculine] einem
} { $one }
noun-eines = { $gender ->
    [feminine] einer
   *[masculine] eines
} { noun-genitive }
noun-kein = { $gender ->
    [feminine] keine
   *[masculine] kein
} { $one }
noun-keinen = { $gender ->
    [feminine] keine
    [neuter] kein
   *[masculine] keinen
} { $one }
noun-keinem = { $gender ->
    [feminine] keiner
   *[masculine] keinem
} { $one }
noun-keines = { $gender ->
    [feminine] keiner
   *[masculine] keines
} { noun-genitive }
noun-jeder = { $gender ->
    [feminine] jede
    [neuter] jedes
   *[masculine] jeder
} { $one }
noun-jeden = { $gender ->
    [feminine] jede
    [neuter] jedes
   *[masculine] jeden
} { $one }
noun-jedem = { $gender ->
    [feminine] jeder
   *[masculine] jedem
} { $one }
noun-jedes = { $gender ->
    [feminine] jeder
   *[masculine] jedes
} { noun-genitive }
noun-dieser = { $gender ->
    [feminine] diese
    [neuter] dieses
   *[masculine] dieser
} { $one }
noun-diesen = { $gender ->
    [feminine] diese
    [neuter] dieses
   *[masculine] diesen
} { $one }
noun-diesem = { $gender ->
    [feminine] dieser
   *[masculine] diesem
} { $one }
noun-dieses = { $gender ->
    [feminine] dieser
   *[masculine] dieses
} { noun-genitive }

## The usual nouns

usual-grave = Grab/Gräber/n
usual-context = Kontext/Kontexte/m
usual-layer = Schicht/Schichten/f
usual-deposit = Ablagerung/Ablagerungen/f
usual-feature = Befund/Befunde/m
usual-pit = Grube/Gruben/f
usual-hoard = Hort/Horte/m
usual-site = Fundplatz/Fundplätze/m
usual-sample = Probe/Proben/f
usual-unit = Einheit/Einheiten/f
usual-assemblage = Fundkomplex/Fundkomplexe/m
usual-closed-find = Inventar/Inventare/n
usual-object = Objekt/Objekte/n
usual-type = Typ/Typen/m
usual-class = Klasse/Klassen/f
usual-ware = Ware/Waren/f
usual-fabric = Machart/Macharten/f
usual-form = Form/Formen/f
usual-taxon = Taxon/Taxa/n
usual-trait = Eigenschaft/Eigenschaften/f
usual-attribute = Merkmal/Merkmale/n
usual-stage = Stufe/Stufen/f
usual-phase = Phase/Phasen/f
usual-horizon = Horizont/Horizonte/m
usual-period = Periode/Perioden/f
