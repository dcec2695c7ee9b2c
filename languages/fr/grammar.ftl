# How this language treats a project's nouns. See languages/README.md.
name = Français
locale = fr
genders = masculine feminine

plural-of = { MATCHES($one, "[sxz]$") ->
    [yes] { $one }
   *[no] { $one }{ MATCHES($one, "(au|eu)$") ->
        [yes] x
       *[no] s
    }
}

## Forms. Each is named by its masculine: `noun-du` gives -du-object, which is "du site", "de la tombe" or "de l’unité".

noun = { $one }
nouns = { $many }
count = { $count } { $count ->
    [one] { $one }
   *[other] { $many }
}
# The ending of what agrees with it: daté{ -e-object }s.
noun-e = { $gender ->
    [feminine] e
   *[masculine] { "" }
}
noun-il = { $gender ->
    [feminine] elle
   *[masculine] il
}
noun-le = { MATCHES($one, "^[aeiouhàâéèêîôœ]") ->
    [yes] l’{ $one }
   *[no] { $gender ->
        [feminine] la
       *[masculine] le
    } { $one }
}
noun-du = { MATCHES($one, "^[aeiouhàâéèêîôœ]") ->
    [yes] de l’{ $one }
   *[no] { $gender ->
        [feminine] de la
       *[masculine] du
    } { $one }
}
noun-au = { MATCHES($one, "^[aeiouhàâéèêîôœ]") ->
    [yes] à l’{ $one }
   *[no] { $gender ->
        [feminine] à la
       *[masculine] au
    } { $one }
}
noun-un = { $gender ->
    [feminine] une
   *[masculine] un
} { $one }
noun-aucun = { $gender ->
    [feminine] aucune
   *[masculine] aucun
} { $one }
noun-ce = { $gender ->
    [feminine] cette
   *[masculine] { MATCHES($one, "^[aeiouhàâéèêîôœ]") ->
        [yes] cet
       *[no] ce
    }
} { $one }
noun-de = { MATCHES($one, "^[aeiouhàâéèêîôœ]") ->
    [yes] d’{ $one }
   *[no] de { $one }
}
nouns-de = { MATCHES($many, "^[aeiouhàâéèêîôœ]") ->
    [yes] d’{ $many }
   *[no] de { $many }
}
nouns-tous = { $gender ->
    [feminine] toutes
   *[masculine] tous
} les { $many }

## The usual nouns

usual-grave = tombe/tombes/f
usual-context = unité stratigraphique/unités stratigraphiques/f
usual-layer = couche/couches/f
usual-deposit = dépôt sédimentaire/dépôts sédimentaires/m
usual-feature = structure/structures/f
usual-pit = fosse/fosses/f
usual-hoard = dépôt/dépôts/m
usual-site = site/sites/m
usual-sample = échantillon/échantillons/m
usual-unit = unité/unités/f
usual-assemblage = ensemble/ensembles/m
usual-closed-find = ensemble clos/ensembles clos/m
usual-object = objet/objets/m
usual-type = type/types/m
usual-class = classe/classes/f
usual-ware = production/productions/f
usual-fabric = pâte/pâtes/f
usual-form = forme/formes/f
usual-taxon = taxon/taxons/m
usual-trait = caractère/caractères/m
usual-attribute = attribut/attributs/m
usual-stage = étape/étapes/f
usual-phase = phase/phases/f
usual-horizon = horizon/horizons/m
usual-period = période/périodes/f
