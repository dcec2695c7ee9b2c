chart-kind-plate = Plate of leading { -attributes }
plate-picture-heads = Drawings beside the names
