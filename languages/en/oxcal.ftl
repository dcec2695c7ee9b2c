## What an OxCal model leaves out, or cannot express

oxcal-named-left-out = Dates that Petrie left out as contradicted are not in the model: { $labels }.
oxcal-named-doubted = The other evidence speaks against some dates that are in the model: { $labels }.
oxcal-named-unusable = Dates that are unclear or incomplete are not in the model: { $labels }.
oxcal-named-alternatives = OxCal would take both sides of an “or” to be true, so each of these is one span that covers them: { $labels }.
oxcal-named-ruled-out = Relations that the dates rule out are not in the model: { $labels }.
oxcal-named-against-phases = Relations that run against the order of the { -stages } are not in the model: { $labels }.
oxcal-named-contemporaries = These are of the same time, but have separate dates in the model: { $labels }.
oxcal-named-curves = The model uses { $labels }, because the project has no standard calibration curve of that kind.
oxcal-type-dates = The dates of the { -attributes } are not in the model. To bring a coin in, enter it as a sample.
oxcal-relations = Stratigraphic relations within a phase, the earlier first
oxcal-only-limits = The model holds only limits, such as coins. OxCal needs at least one age or closed date to estimate the phases.
