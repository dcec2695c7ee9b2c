## Reading a file

picture-refused = « { $name } » ne peut pas servir de dessin : { $cause }
picture-unknown = ce n’est pas une image PNG, JPEG ou SVG.
picture-save-as = le fichier est au format { $kind }. Enregistrez-le en PNG ou en JPEG dans un logiciel d’image.
picture-save-as-svg = le fichier est au format { $kind }. Enregistrez-le en SVG ou en PNG, par exemple dans Inkscape ou Illustrator.
picture-damaged = le fichier est tronqué, endommagé ou vide. Copiez-le ou enregistrez-le de nouveau.
picture-too-large = le fichier dépasse { $most } Mo. Enregistrez-en une copie plus petite.
picture-too-many-pixels = l’image compte { $width } × { $height } pixels, et la limite est de { $most } millions. Enregistrez-en une copie plus petite.
picture-too-detailed = son contenu dépasse { $most } Mo. Simplifiez le dessin ou enregistrez-le en PNG.
picture-blank = rien n’est dessiné sur sa page.
picture-only-link = le fichier ne fait que renvoyer à une image que Petrie ne peut pas reprendre. Incorporez-la en PNG ou en JPEG, ou utilisez-la directement.
picture-link-lost = Une image à laquelle renvoie « { $name } » manque dans le dessin. Incorporez-la en PNG ou en JPEG pour la conserver.
picture-reduced = Le fichier « { $name } » est enregistré réduit à { $width } × { $height } pixels.
picture-no-room = Un projet contient jusqu’à { $most } Mo de dessins, et ceux-ci dépasseraient cette limite. Utilisez des copies plus petites ou retirez d’autres dessins.
picture-stored-damaged = Un dessin de cette figure est endommagé dans le fichier du projet. Remplacez-le ou retirez-le.

## Matching by name

picture-fits-several = Le fichier « { $name } » n’est pas utilisé, car son nom convient autant à { $labels }.
picture-rivals = { $names } portent tous le nom de « { $label } » : aucun n’est utilisé. N’en gardez qu’un.
picture-unmatched = Aucune correspondance dans le tableau pour { $names }. Les fichiers doivent être nommés comme les { -attributes }.
picture-none-found = Aucun dessin n’a été trouvé. Nommez les fichiers PNG, JPEG ou SVG comme les { -attributes }, par exemple « { $label }.png ».
picture-found = Dessins trouvés : { $count }. Encore sans dessin : { $without } sur { $total }.
picture-credit-alone = Il n’y a aucun dessin pour --picture-credit. Indiquez aussi --pictures.

## Edits

picture-edit-set = Ajouter { PLURAL($count, "un dessin", "des dessins") }
picture-edit-remove = Retirer { PLURAL($count, "le dessin", "les dessins") }
picture-edit-credit = Modifier le crédit

## The window

picture-files = Dessins
picture-of = Dessin : { $label }
picture-choose = Ajouter un dessin…
picture-choose-tip = Ou déposez ici un fichier PNG, JPEG ou SVG de { $most } Mo au plus.
picture-replace = Remplacer…
picture-folder = Dessins d’un dossier…
picture-folder-tip = Les fichiers doivent être nommés comme les { -attributes }.
picture-credit = Crédit
picture-credit-all = Crédit pour tous ces dessins
picture-inherited = Repris de « { $label } ».
picture-replaces = remplace le précédent
picture-reading = Lecture des dessins…
picture-needs-project = Les dessins appartiennent à un projet. Ouvrez-en un d’abord, ou importez un tableau.
picture-add = Ajouter { $count } { PLURAL($count, "dessin", "dessins") }
