# How this language treats a project's nouns. See languages/README.md.
name = English
locale = en-GB

plural-of = { MATCHES($one, "(s|x|ch|sh)$") ->
    [yes] { $one }es
   *[no] { MATCHES($one, "[^aeiou]y$") ->
        [yes] { REPLACE($one, "y$", "ies") }
       *[no] { $one }s
    }
}

## Forms. `noun-an` gives the terms -an-object, -An-object, -an-attribute, -an-stage and -an-item.

noun = { $one }
nouns = { $many }
# "A unit" and "a US" begin with the sound of a consonant.
noun-an = { MATCHES($one, "^(?!uni|us|eu)[aeiou]") ->
    [yes] an
   *[no] a
} { $one }
count = { $count } { $count ->
    [one] { $one }
   *[other] { $many }
}

## The usual nouns

usual-grave = grave/graves
usual-context = context/contexts
usual-layer = layer/layers
usual-deposit = deposit/deposits
usual-feature = feature/features
usual-pit = pit/pits
usual-hoard = hoard/hoards
usual-site = site/sites
usual-sample = sample/samples
usual-unit = unit/units
usual-assemblage = assemblage/assemblages
usual-closed-find = closed find/closed finds
usual-object = object/objects
usual-type = type/types
usual-class = class/classes
usual-ware = ware/wares
usual-fabric = fabric/fabrics
usual-form = form/forms
usual-taxon = taxon/taxa
usual-trait = trait/traits
usual-attribute = attribute/attributes
usual-stage = stage/stages
usual-phase = phase/phases
usual-horizon = horizon/horizons
usual-period = period/periods
