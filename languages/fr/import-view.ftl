## The dialog

preview-title = Importer { $file }
preview-title-pasted = Coller un tableau
preview-reading = Lecture du fichier…
preview-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $contents }
preview-warnings = { COUNT($count, "avertissement", "avertissements") } à vérifier
# Before the choice between presence and counts
preview-analyze-by = Analyser
preview-join = Joindre comme champs…
preview-join-tip = Ajoute ses colonnes à ce projet comme champs, d’après les libellés
preview-update = Mettre à jour ce projet…
preview-update-tip = Apparie les lignes et les colonnes par libellé, et conserve les notes et les annotations
preview-import = Importer
preview-import-as-new = Importer comme nouveau projet
preview-paste = Coller
preview-remarks = Avertissements et remarques

## Rival readings, side by side

preview-question = Quel tableau voulez-vous ?
preview-question-about = Le fichier admet plusieurs lectures. Celle que vous cochez est affichée ci-dessous, puis importée.
preview-first-reading = Première hypothèse de Petrie

## The menus of a find list

preview-menu-object = Colonne des { -objects }
preview-menu-attribute = Colonne des { -attributes }
preview-menu-count = Quantité
preview-menu-likely = Choix probables
preview-menu-others = Autres colonnes
preview-menu-entry = { $name } → { $size }

## How the file is read

preview-sheet = Feuille
preview-sheets-joined = Plusieurs, réunies
preview-layout = Disposition
preview-layout-table = Tableau, { -attributes } en colonnes
preview-layout-turned = Tableau, { -attributes } en lignes
preview-layout-list = Inventaire, une ligne par occurrence
preview-layout-listed = { -Attributes } énuméré{ -e-attribute }s : « Bol, Épingle »
preview-ignore-case = Ignorer la casse
preview-ignore-case-tip = Fusionner les libellés qui ne diffèrent que par les majuscules
preview-merge-duplicates = Fusionner les doublons
preview-merge-duplicates-tip = Additionner les lignes ou les colonnes de même libellé
preview-take-back = Revenir sur le dernier choix
preview-detect-again = Détecter à nouveau

## Encodings

preview-encoding = Alphabet (encodage)
preview-encoding-utf-8 = Unicode (UTF-8)
preview-encoding-utf-16 = Unicode (UTF-16)
preview-encoding-western = Europe occidentale
preview-encoding-central = Europe centrale
preview-encoding-cyrillic = Cyrillique
preview-encoding-greek = Grec
preview-encoding-turkish = Turc
preview-encoding-baltic = Balte
preview-encoding-mac = Occidental (ancien Mac)
preview-encoding-dos = Occidental (DOS)
preview-encoding-simplified = Chinois simplifié
preview-encoding-traditional = Chinois traditionnel
preview-encoding-japanese = Japonais
preview-encoding-euc = Japonais (EUC)
preview-encoding-korean = Coréen

## The sheet

preview-grid = La feuille telle qu’elle sera lue
preview-column = Colonne { $letter }
preview-row = Ligne { $number }
preview-letter = Sélectionner la colonne { $letter }
preview-letter-tip = Maj+clic sur une seconde lettre pour sélectionner une plage de colonnes, Ctrl+clic pour en ajouter une
preview-picked-one = Colonne { $letter } sélectionnée. Maj+clic ou Ctrl+clic pour en ajouter.
preview-picked = { $count } colonnes sélectionnées. Le menu de l’une les modifie toutes.

## What a column or a row is for. There is room for about eleven letters.

preview-column-labels = Libellés
preview-column-data = Occurrences
preview-column-field = Champ
preview-column-expand = Éclater
preview-column-ignore = Ignorer
preview-column-object = Trouvé dans
preview-column-attribute = { -Attribute }
preview-column-count = { preview-menu-count }
preview-row-header = En-tête
preview-row-data = Données
preview-row-ignore = Ignorer
preview-row-field = Champ
preview-row-heading = Intertitre

## The key to the sheet's colours

preview-key-header-turned = L’en-tête nomme ce qui est ordonné
preview-key-labels = Les libellés nomment ce qui est ordonné
preview-key-labels-turned = Les libellés nomment les { -attributes }
preview-key-data = Les occurrences décident de l’ordre
preview-key-field = Les champs ne font que décrire (sexe, profondeur)
preview-key-ignored = Ignoré
preview-key-spread = Maj+clic sur les lettres réunit des colonnes.
preview-key-expand = « { preview-column-expand } » donne à chaque mot sa colonne.

## Updating a project

preview-changes-title = Ce qui va changer
preview-changes-none = Rien : le fichier contient le même tableau que le projet.
preview-changes-back = Retour
preview-changes-apply = Appliquer les modifications

## Joining fields

preview-join-title = Joindre des champs depuis { $file }
preview-join-labels = Colonne des libellés
preview-join-matches = { $name } ({ COUNT($count, "correspondance", "correspondances") })
preview-join-header = Ligne des en-têtes
preview-join-no-header = Aucune
preview-join-columns = Colonnes à joindre
preview-join-among-finds = Déjà parmi les occurrences de ce projet : { $examples }
preview-join-all-match = Chaque ligne du fichier correspond à { -un-object }, et chaque { -object } a sa ligne.
preview-join-found = { OBJECTS($found) } sur { $count } dans le fichier
preview-join-apply = Joindre { COUNT($count, "champ", "champs") }
