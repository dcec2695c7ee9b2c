## Rows and columns that took no part, in the figures

apart-not-placed = not placed
