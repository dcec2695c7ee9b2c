## Menus. An & marks the letter that opens one.

menu-file = &Fichier
menu-edit = É&dition
menu-view = &Affichage
menu-analysis = A&nalyse
menu-help = A&ide
menu-recent = Projets récents
menu-language = Langue (Language)
menu-language-system = Comme le système
menu-appearance = Apparence
menu-theme-system = Comme le système
menu-theme-light = Claire
menu-theme-dark = Sombre
menu-action-newTable = Nouveau tableau
menu-action-open = Ouvrir…
menu-action-import = Importer un tableau…
menu-action-save = Enregistrer
menu-action-saveAs = Enregistrer sous…
menu-action-export = Exporter…
menu-action-print = Imprimer la figure…
menu-action-close = Fermer le projet
menu-action-undo = Annuler
menu-action-redo = Rétablir
menu-action-table = Tableau
menu-action-stages = { -Stages }
menu-action-dating = Datation
menu-action-checks = Contrôles
menu-action-chart = Figures
menu-action-analyze = Analyser
menu-action-settings = Réglages de l’analyse…
menu-action-analyses = Analyses…
menu-action-manual = Manuel de Petrie
menu-action-about = À propos de Petrie
menu-role-cut = Couper
menu-role-copy = Copier
menu-role-paste = Coller
menu-role-selectAll = Tout sélectionner
menu-role-quit = Quitter
menu-role-zoomIn = Agrandir
menu-role-zoomOut = Réduire
menu-role-resetZoom = Taille réelle
menu-role-togglefullscreen = Plein écran
menu-role-services = Services
menu-role-hide = Masquer Petrie
menu-role-hideOthers = Masquer les autres
menu-role-unhide = Tout afficher
menu-role-windowMenu = Fenêtre
menu-role-minimize = Placer dans le Dock
menu-role-zoom = Réduire/agrandir
menu-role-front = Tout ramener au premier plan

## Files

app-all-files = Tous les fichiers
app-projects = Projet Petrie
app-spreadsheets = Feuilles de calcul
app-harris-files = Diagrammes de Harris et feuilles de calcul
app-curves = Courbes de calibration
app-untitled = Sans titre
app-name-table = tableau ordonné
app-name-results = résultats
app-name-report = rapport
app-name-concordance = concordance
app-file-exists = « { $name } » existe déjà. Sélectionnez-le dans la liste pour le remplacer, ou choisissez un autre nom.
app-exporting = Export de { $name }
app-too-many-pages = La figure occupe { $count } pages. Faites-la tenir sur une page, ou exportez-la en PDF pour l’imprimer.
app-no-import = Aucun fichier n’est en cours d’import. Choisissez de nouveau la feuille de calcul.

## Opening and saving

app-no-project = Aucun projet n’est ouvert. Importez d’abord un tableau, ou ouvrez un projet.
app-still-opening = Ouverture de « { $name } » toujours en cours…
app-already-open = « { $name } » est déjà ouvert.
app-unreachable = « { $name } » est inaccessible. Connectez son disque ou son dossier réseau, ou utilisez « Ouvrir » s’il a été déplacé.
app-moved = « { $name } » a été déplacé, renommé ou supprimé. Utilisez « Ouvrir » pour le chercher.
app-project-gone = Ce projet n’est plus là. Utilisez « Ouvrir » pour le chercher.
app-unsaved-project = { COUNT($objects, "ligne", "lignes") } · { $when }
app-unreadable-project = Projet illisible
app-saved-as-you-go = Chaque modification est enregistrée aussitôt.
app-all-saved = Tout est enregistré.
app-still-unsaved = La nouvelle tentative d’enregistrement a échoué aussi.
app-unsaved = Vos dernières modifications ne sont pas enregistrées.
app-unsaved-detail = Elles n’ont pu être écrites dans aucun fichier. Revenez en arrière et utilisez « Enregistrer sous » pour les mettre sur un autre disque.
app-go-back = Revenir
app-lose-changes = Abandonner les modifications
app-stale-edit = La modification portait sur un état antérieur du projet et n’est pas conservée.

## The app's processes

app-go-on-working = Vous pouvez continuer à travailler, ou annuler.
app-cancelled = Annulation { $task ->
    [import] de l’import
    [analysis] de l’analyse
    [export] de l’export
   *[saving] de l’enregistrement
}.
app-process-stopped = Arrêt inattendu { $task ->
    [import] de l’import
    [analysis] de l’analyse
    [export] de l’export
   *[saving] de l’enregistrement
}, peut-être faute de mémoire. Votre projet est intact, et vous pouvez réessayer.
app-window-restarted = La fenêtre s’est arrêtée de façon inattendue et a été relancée. Votre travail est tel que vous l’avez laissé.
app-foreign-request = La demande ne venait pas de la fenêtre de Petrie.
app-bad-request = La demande a été refusée, car une valeur n’est pas admise : { $detail }.

## Help

about-petrie = La sériation pour les archéologues, du nom de Flinders Petrie, qui fut le premier à ordonner des tombes d’après leur mobilier. C’est un logiciel libre sous licence MIT, qui n’utilise jamais le réseau.
about-how-to-cite = Pour le citer
about-citation = Petrie { $version }, logiciel de sériation archéologique (licence MIT), d’après { $paper }
about-typefaces = Les polices sont Noto Sans et Noto Sans SC, sous licence SIL Open Font.
manual-title = Manuel de Petrie
manual-pages = Pages du manuel
manual-in-english = Cette page n’existe qu’en anglais. Les termes techniques figurent sous « Langues et glossaire ».
manual-part-jobs = Pas à pas
manual-part-general = Généralités
manual-page-walk-through = Une première figure
manual-page-cemetery = Phaser une nécropole
manual-page-town = Dater des couches urbaines
manual-page-import = Importer un tableau
manual-page-editing = Corriger et compléter
manual-page-records = Regrouper et fusionner
manual-page-analyses = Choisir les données
manual-page-verdict = Lire le résultat
manual-page-strands = Femmes, hommes, régions
manual-page-chronology = Tracer vos phases
manual-page-placing = Dater de nouveaux ensembles
manual-page-knowledge = Poser des repères
manual-page-stratigraphy = Saisir la stratigraphie
manual-page-dates = Saisir des datations
manual-page-years = Estimer les années
manual-page-checks = Contrôler l’ordre
manual-page-comparing = Comparer des chronologies
manual-page-charts = Composer les figures
manual-page-plate = Dessins et planche
manual-page-exports = Exporter : Word, Excel, SIG
manual-page-saving = Enregistrer et récupérer
manual-page-languages = Langues et glossaire
manual-page-method = La méthode
