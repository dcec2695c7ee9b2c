## The catalogue

tables-catalogue = Catalogue
tables-catalogue-legend = What is marked as placed took no part in the analysis, and was compared with the result afterwards. Ignored finds were found, but not used. A question mark after a series means that it is not sure.
tables-standing = Status
tables-transitional = transitional
tables-placed = placed afterwards ({ $why })
tables-not-ordered = not in the order ({ $why })
tables-years = Years (90%)
tables-finds = Finds
tables-colon = { ": " }
tables-ignored = { $find } (ignored)
tables-unrecorded = { $label } (not recorded)
tables-credit = Credit for the drawing

## Spot dates

tables-spot-dates = Spot dates
tables-spot-date = Spot date
tables-spot-legend-estimated = An estimate is the 90% interval of the estimated year, which also draws on the dates of other { -objects } and on any stratigraphy. It takes the ranges of { -attributes } as approximate, and so may begin before the latest.
tables-spot-legend-types = A date is the range of the latest { -attribute }, narrowed by any coin or other date. It owes nothing to the seriation, and the deposit may be later.
tables-spot-legend = Dates are rounded outwards, but never to before a coin or other terminus post quem, of which the latest is given.
tables-spot-legend-pieces = A very small group has fewer than { $count } pieces.
tables-spot-legend-few = A very small group has fewer than { ATTRIBUTES($count) }.
tables-its-range = Its range
tables-coin = Coin
tables-from = From
tables-to = To
tables-undated = undated
tables-after-about = after c. { $year }
tables-before-about = before c. { $year }
tables-century = { $number ->
    [1] 1st
    [2] 2nd
    [3] 3rd
   *[other] { $number }th
} century
tables-century-part = { $part ->
    [first] first half of the { $century }
    [second] second half of the { $century }
    [early] early { $century }
    [late] late { $century }
   *[whole] { $century }
}
tables-rests-on = Rests on
tables-estimated = estimate: { $sources }
tables-by-order = seriation
tables-by-types = dated { -attributes }
tables-by-latest = latest { -attribute }
tables-by-coin = coin
tables-by-own = own date
tables-by-others = other { -objects } alone
tables-small = very small group
tables-one-piece = one piece of the latest { -attribute }
tables-residual = residual: { $labels }
tables-at-odds = its dates disagree
tables-early = likeliest year is before the latest { -attribute }
tables-unused = contradicted, and not used: { $what }
tables-doubted = used, though contradicted: { $what }

## Attributes by stage

tables-by-stage = { -Attributes } by { -stage }
tables-shares = { -Attributes } by { -stage } (%)
tables-total = Total
tables-out-of = { $name } (n = { $count })
tables-objects-in-stage = { -Objects } in all
tables-by-stage-corner = { $of ->
    [pieces] Pieces
    [amounts] Amounts
   *[objects] { -Objects } that hold it
}
tables-shares-corner = { $of ->
    [pieces] % of the { -stage }’s pieces
    [amounts] % of the { -stage }’s sum
   *[objects] % of the { -stage }’s { -objects }
}
tables-by-stage-legend = { $of ->
    [pieces] The pieces of each { -attribute }.
    [amounts] The summed amounts of each { -attribute }.
   *[objects] The number of { -objects } that hold each { -attribute }.
} Only what took part in the analysis is counted.
tables-shares-legend = { $of ->
    [pieces] Per cent of all the pieces analyzed in each { -stage }.
    [amounts] Per cent of the sum analyzed in each { -stage }.
   *[objects] Per cent of each { -stage }’s { -objects }, not counting those in which the { -attribute } was not recorded. A column does not add up to 100.
}

## Correspondence analysis

tables-ca = CA of { -items }
