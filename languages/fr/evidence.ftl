## Which end is older

direction-arbitrary = Le sens est arbitraire : les occurrences n’indiquent pas quelle extrémité est la plus ancienne.
direction-relations-only = Seules les relations elles-mêmes indiquent { AGREE("object", "quels", "quelles") } { -objects } sont plus { AGREE("object", "anciens", "anciennes") }.
direction-by-stratigraphy = La stratigraphie fixe le sens, du plus ancien au plus récent.
direction-by-stratigraphy-in-part = La stratigraphie fixe le sens, du plus ancien au plus récent, sauf dans une partie disjointe dépourvue de relation interne.
direction-dates-differ = Les datations connues vont en sens inverse.
direction-against-stratigraphy = Le sens a été inversé à la main, à l’encontre de la stratigraphie.
direction-against-stratigraphy-with-dates = Le sens a été inversé à la main, à l’encontre de la stratigraphie mais en accord avec les datations connues.
direction-by-dates = Les datations connues fixent le sens, du plus ancien au plus récent.
direction-by-marks = Les repères anciens et récents fixent le sens, du plus ancien au plus récent.
direction-against-dates = Le sens a été inversé à la main, à l’encontre des datations connues.
direction-against-marks = Le sens a été inversé à la main, à l’encontre des repères anciens et récents.
direction-backwards-by-dates = D’après les datations connues, l’ordre va du plus récent au plus ancien.
direction-backwards-by-marks = D’après les repères anciens et récents, l’ordre va du plus récent au plus ancien.
# Lists some of the next three.
direction-uncertain = Le sens est incertain : { $reasons }.
direction-unsure-relations = les relations en disent trop peu, ou se contredisent à parts trop égales
direction-unsure-dates = les datations connues s’accordent trop faiblement avec l’ordre
direction-unsure-marks = les repères anciens et récents ne se situent pas vers des extrémités opposées
direction-weak-dates = Les datations connues s’accordent trop faiblement avec l’ordre pour le confirmer ou en confirmer le sens.
direction-opposed-dates = L’ordre va à l’encontre des datations connues. Vérifiez comment elles ont été lues, puis relancez l’analyse ou inversez le temps.

## Stratigraphy and pins

evidence-relations = { COUNT($count, "relation stratigraphique", "relations stratigraphiques") }
evidence-relation = { $earlier } avant { $later }
evidence-relations-broken = L’ordre présenté enfreint { evidence-relations } : { $relations }.
evidence-relations-ruled-out = Les datations connues excluent { evidence-relations } : { $relations }.
evidence-dragged = La stratigraphie déplace fortement { OBJECTS($count) }. { $label } : { $reason }
evidence-relations-obeyed = L’analyse a respecté { evidence-relations } ; les occurrences { $by ->
    [dates] et les datations
   *[finds] à elles seules
} { $contradicted ->
    [0] n’en contredisent aucune
   *[other] en contredisent { $contradicted }
}.
evidence-contemporaries = L’analyse a gardé { PLURAL($count, "réuni", "réunis") } { COUNT($count, "lot", "lots") } { -de-objects } contemporain{ -e-object }s.
evidence-pinned = { OBJECTS($count) } { PLURAL($count, "a", "ont") } été épinglé{ -e-object }{ PLURAL($count, "", "s") } à { -un-stage } : { $pins }.
evidence-pin = { $label } à { $stage }

## Known dates, correspondence analysis and certainty

# A part of the sentences below. In German it is in the dative.
evidence-dates = { $source ->
    [types] les dates céramiques moyennes ({ OBJECTS($count) })
   *[field] les datations connues ({ $field }, { OBJECTS($count) })
}
evidence-tau = { $tau } (τ de Kendall : 1 pour le même ordre, 0 pour aucun rapport)
evidence-dates-alike = On ne peut rien conclure d’après { evidence-dates }, car aucune ne se distingue d’une autre.
evidence-dates-before = Avant la prise en compte des datations, la ressemblance entre l’ordre et { evidence-dates } était de { evidence-tau }.
evidence-dates-likeness = La ressemblance entre l’ordre et { evidence-dates } est de { evidence-tau }
evidence-dates-clear = { evidence-dates-likeness }.
evidence-dates-chance = { evidence-dates-likeness }, ce qui pourrait être dû au hasard.
evidence-dates-circular = { evidence-dates-likeness }, mais les deux reposent sur les mêmes occurrences.
evidence-ca = La ressemblance entre l’ordre et le premier axe d’une analyse factorielle des { $of ->
    [part] correspondances de la plus grande partie connexe
   *[whole] correspondances
} ({ $share } de la variation, ou inertie) est de { evidence-tau }.
evidence-certainty = Sur { $draws } ordres plausibles, l’intervalle de rang à 90 % couvre en médiane { COUNT($width, "rang", "rangs") }.
evidence-boundaries = Les limites restent à leur place dans { $exact } de ces ordres, et à cette place ou à proximité dans { $rough }.

## What is known from outside

# Lists some of the next four.
knowledge-contradicted = Les occurrences et les autres informations préalables plaident contre { $claims }, ce qui n’a pas guidé l’ordre.
knowledge-claim-early = le caractère ancien de { $label }
knowledge-claim-late = le caractère récent de { $label }
knowledge-claim-phase = la phase de { $label }
knowledge-claim-relation = l’antériorité de { $label } sur { $later }
knowledge-relations-obeyed = Les relations sont néanmoins respectées.
knowledge-marks-aside = { $labels } { PLURAL($count, "porte", "portent") } un repère ancien ou récent, mais { PLURAL($count, "n’a", "n’ont") } joué aucun rôle du fait de { PLURAL($count, "sa", "leur") } mise de côté.
# Lists some of the next four.
knowledge-given = Informations préalables : { $pieces }.
knowledge-given-early = le caractère ancien de { $labels }
knowledge-given-late = le caractère récent de { $labels }
knowledge-given-phases = les datations relatives de { OBJECTS($count) }
knowledge-given-relations = les relations stratigraphiques
knowledge-passed-over = Les { $kind ->
    [phase] datations relatives
    [relation] relations
   *[both] datations relatives et les relations
} n’ont pas pu être distinguées du hasard et n’ont pas déterminé le choix de l’ordre.
knowledge-moved = Ces informations ont modifié l’ordre : la position chronologique de chaque { -object } a été estimée par une régression bayésienne de ce qui est connu sur l’ordre issu des occurrences, les axes de l’analyse factorielle des correspondances et la similarité de Hellinger des occurrences. La stabilité est celle de cet ordre guidé.
knowledge-kept = L’ordre issu des occurrences a été conservé.

## The table of early and late marks

knowledge-heading-label = Libellé
knowledge-heading-kind = Nature
knowledge-heading-end = Repère
knowledge-heading-place = Position dans l’ordre (%)
knowledge-heading-status = État
knowledge-end-early = ancien
knowledge-end-late = récent
knowledge-in-use = utilisé
knowledge-switched-off = désactivé
knowledge-set-aside = mis de côté
knowledge-spoken-against = contredit

## Misfits

misfit-worst = { PLURAL($count, "L’élément le moins bien ajusté est", "Les éléments les moins bien ajustés sont") } { $labels }.
misfit-stray = { $name } se rencontre sinon loin de là dans l’ordre : une pièce héritée ou une intrusion ?
misfit-strays = { $names } se rencontrent sinon loin de là dans l’ordre : un contexte mélangé ?
misfit-link = { -Ce-attribute } relie { $first } et { $last }, que séparent { $places } rangs : deux { -attributes } sous un même nom, ou une pièce héritée ?
misfit-spread = Ses occurrences s’étalent sur { $share } de l’ordre : { -un-attribute } de longue durée ou hétérogène ?
misfit-dragged = La relation qui rend { -ce-object } { $is ->
    [earlier] antérieur{ -e-object } à
    [later] postérieur{ -e-object } à
   *[contemporary] contemporain{ -e-object } de
} { $other } l’éloigne de { COUNT($places, "rang", "rangs") } de la place que lui donnent ses occurrences. Cette relation est-elle juste ?

## A field's values

evidence-measurements = de { $least } à { $most }, médiane { $median }
