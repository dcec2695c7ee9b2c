## Tables of what is placed

output-placed = { -Items } positionné{ -e-item }s
output-placing = Position
output-chance = Probabilité de { $name }
output-known = { -Attributes } connu{ -e-attribute }s
output-heirlooms = Mobilier peut-être hérité
output-strays = Mobilier discordant
output-absence = Motif de la mise à part
