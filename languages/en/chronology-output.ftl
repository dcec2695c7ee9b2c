## Tables of what is placed

output-placed = Placed { -items }
output-placing = Placed in
output-chance = Chance of { $name }
output-known = Known { -attributes }
output-heirlooms = Possible heirlooms
output-strays = Out of place
output-absence = Why it took no part
