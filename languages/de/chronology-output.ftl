## Tables of what is placed

output-placed = Eingeordnete { -items }
output-placing = Einordnung
output-chance = Wahrscheinlichkeit für { $name }
output-known = Bekannte { -attributes }
output-heirlooms = Mögliche Altstücke
output-strays = Unpassende Funde
output-absence = Warum nicht analysiert
