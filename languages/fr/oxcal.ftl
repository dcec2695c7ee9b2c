## What an OxCal model leaves out, or cannot express

oxcal-named-left-out = Les datations que Petrie a écartées comme contredites ne figurent pas dans le modèle : { $labels }.
oxcal-named-doubted = Les autres indices contredisent certaines datations du modèle : { $labels }.
oxcal-named-unusable = Les datations ambiguës ou incomplètes ne figurent pas dans le modèle : { $labels }.
oxcal-named-alternatives = OxCal tiendrait pour vrais les deux termes d’un « ou » ; chacune de ces datations devient donc un intervalle qui les englobe : { $labels }.
oxcal-named-ruled-out = Les relations que les datations excluent ne figurent pas dans le modèle : { $labels }.
oxcal-named-against-phases = Les relations contraires à l’ordre des { -stages } ne figurent pas dans le modèle : { $labels }.
oxcal-named-contemporaries = Ces synchronismes ne sont pas exprimés, et les datations restent distinctes dans le modèle : { $labels }.
oxcal-named-curves = Le modèle utilise { $labels }, car le projet n’a pas de courbe de calibration standard de ce genre.
oxcal-type-dates = Les datations des { -attributes } ne figurent pas dans le modèle. Pour y inclure une monnaie, saisissez-la comme échantillon.
oxcal-relations = Relations stratigraphiques au sein d’une phase, du plus ancien au plus récent
oxcal-only-limits = Le modèle ne contient que des terminus, comme des monnaies. Pour estimer les phases, OxCal a besoin d’au moins un âge ou d’une datation bornée.
