## Files that cannot be read

import-file-empty = Le fichier est vide (0 octet). Enregistrez de nouveau le tableau et choisissez le nouveau fichier.
import-file-binary = Le fichier n’est pas un tableau : il contient des données binaires. Enregistrez-le depuis votre tableur en .xlsx ou .csv.
import-no-spreadsheet = Le fichier est { $kind ->
    [pdf] un document PDF
    [picture] une image
    [database] une base de données (le nom d’un projet Petrie doit finir par .petrie)
    [archive] une archive compressée
    [document] un document texte
   *[markup] une page web ou un fichier XML
}, et non une feuille de calcul. Enregistrez le tableau en .xlsx ou .csv et choisissez ce fichier.
import-no-workbook = Le fichier est { $kind ->
    [word] un document Word
   *[zip] une archive zip
}, et non un classeur. Choisissez le classeur qui contient le tableau.
import-misnamed-workbook = Le fichier porte l’extension .{ $extension }, mais c’est un classeur ou une archive. Renommez-le en .{ $proper } et réessayez.
import-misnamed-text = Le fichier porte l’extension .{ $extension }, mais ce n’est pas un classeur. Si c’est un tableau au format texte, renommez-le en .csv ; sinon, il est endommagé.
import-workbook-damaged = Le classeur est endommagé ou tronqué. Ouvrez-le dans votre tableur et enregistrez-le de nouveau, ou procurez-vous une autre copie.
import-workbook-protected = Le classeur est protégé par un mot de passe. Ouvrez-le dans votre tableur et enregistrez-en une copie sans mot de passe.
import-too-large = Le fichier est trop volumineux : il compte au moins { $count } { $kind ->
    [fileSize] Mo
    [unpackedSize] Mo une fois décompressé
    [rows] lignes
    [columns] colonnes
    [objects] { -objects }
    [attributes] { -attributes }
   *[cells] cellules
}, alors que la limite est de { $limit }. Enregistrez dans un nouveau fichier le seul tableau à analyser.
import-sheet-too-large = « { $sheet } » s’étend sur plus de { $limit } cellules. Copiez les libellés et les champs dans un fichier à part.

## Text files

import-encoding-unknown = « { $encoding } » n’est pas un encodage connu. Essayez utf-8, utf-16le, windows-1252 ou windows-1250.
import-encoding-guessed = Le fichier n’indique pas comment ses caractères sont enregistrés. L’encodage supposé est { $encoding }, ce qui donne { $examples }. Si cela paraît faux, choisissez un autre encodage.
import-use-encoding = Lire en { $encoding }, ce qui donne « { $example } »
import-broken-character = Le fichier est en UTF-8, mais la ligne { $line } contient un caractère abîmé, affiché �. Corrigez ce libellé.
import-quote-unclosed = Un guillemet de la ligne { $line } n’est jamais refermé : le fichier est peut-être tronqué. Corrigez cette ligne ou enregistrez de nouveau le fichier.
import-quote-stray = La ligne { $line } contient un guillemet au milieu d’une cellule. Vérifiez que ses libellés ont été bien lus.
import-last-line-short = La dernière ligne ({ $line }) est plus courte que les autres : le fichier est peut-être tronqué.

## Projects of CombiTab

import-json-damaged = Le fichier JSON est endommagé ou tronqué. Enregistrez-le de nouveau depuis le programme qui l’a créé.
import-json-foreign = Le fichier est au format JSON, mais ce n’est pas un projet CombiTab. Enregistrez le tableau en .xlsx ou .csv et choisissez ce fichier.
import-combitab-dropped = Ces entrées du projet CombiTab ne sont pas importées : { $entries }.
# Contexts and types are CombiTab’s own terms.
import-combitab-unreadable = Le projet CombiTab est illisible : { $cause ->
    [mismatch] sa matrice ne correspond pas à ses contextes et à ses types
   *[entry] « { $entry } » n’a pas la forme qu’écrit CombiTab 1 ou 2
}. Exportez plutôt son tableau depuis CombiTab en .csv.

## Names and notes that the importer makes up. They become the user’s own text.

import-name-clipboard = Presse-papiers
import-name-table = Tableau { $number }
import-name-row = Ligne { $row }
import-name-column = Colonne { $column }
import-name-section = Section
import-name-number = Numéro
import-name-source = Tableau d’origine
import-name-object = { -Object }
import-name-context = Contexte
import-name-context-type = Type de contexte
import-name-area = Secteur
import-name-colour = Couleur
import-name-symbol = Symbole
import-name-name = Nom
import-note-written-as = Noté « { $text } »
import-note-combitab = { $entry ->
    [isIndexType] Fossile directeur
    [isFixed] Position fixée dans CombiTab
    [fragmentation] Fragmentation : { $text }
    [countMin] Au moins { $text }
    [countMax] Au plus { $text }
    [inventoryNumbers] Inventaire : { $text }
   *[certainty] Certitude : { $text }
}

## Files of stratigraphic relations

# The formats complete “The file is …” and “The file is read as …”.
harris-format-composer = un diagramme de Harris Matrix Composer
harris-format-composer-csv = un fichier CSV de Harris Matrix Composer
harris-format-field-desktop = un fichier CSV de Field Desktop
harris-format-list = une liste de BASP, ArchEd ou Stratify
harris-format-pairs = un tableau de paires
# The sources begin a sentence that goes on to say which of the two is older.
harris-source-above = « { $later } » est sur « { $earlier } »
harris-source-later = « { $later } » vient après « { $earlier } »
harris-source-record = La fiche de « { $unit } » porte « { $other } » à la rubrique « { $heading } »
harris-source-row = La ligne { $row } porte « { $unit } » dans la colonne « { $heading } »
harris-damaged = Le fichier .hmcx est endommagé ou ne contient pas de diagramme. Enregistrez-le de nouveau dans Harris Matrix Composer.
harris-no-relation = Le fichier est lu comme { $format }, mais ne contient aucune relation.
harris-no-relation-explained = { harris-no-relation } { $warnings }
harris-half-pair = La ligne { $row } des relations ne nomme qu’{ -un-object }. Complétez cette ligne ou supprimez-la.
harris-columns-unused = Les colonnes EARLIER et LATER, remplies pour { COUNT($count, "unité", "unités") }, ne sont pas importées, car leur sens est incertain. Importez le fichier .hmcx pour les utiliser.
# Name only headings that projects/import/harris knows.
harris-no-columns = Un tableau de relations doit avoir deux colonnes intitulées « antérieur » et « postérieur » (ou « ancien » et « récent »), avec une paire de libellés par ligne, ou une colonne d’unités à côté de colonnes comme « sous » et « coupé par ». Petrie lit aussi les fichiers .lst et .hmcx, ainsi que les fichiers CSV de Harris Matrix Composer et de Field Desktop.

## Calibration curves

# The cause is one of the clauses below.
curve-refused = « { $file } » n’est pas une courbe de calibration : { $cause }. { $advice }
curve-bad-line = la ligne { $line } ne donne pas une date cal BP, un âge radiocarbone et son erreur
curve-bad-length = le fichier compte { COUNT($count, "ligne", "lignes") } de chiffres, contre environ 10 000 pour les courbes de référence
curve-unordered = les années calendaires ne sont pas dans l’ordre
curve-gap = il manque une partie des années
curve-bad-ages = la deuxième colonne ne contient pas les âges radiocarbone de la première
