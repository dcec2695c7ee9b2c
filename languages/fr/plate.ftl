chart-kind-plate = Planche des fossiles directeurs
plate-picture-heads = Dessins à côté des noms
