chart-kind-plate = Typentafel
plate-picture-heads = Zeichnungen bei den Namen
