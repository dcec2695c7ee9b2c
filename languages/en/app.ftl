## Menus. An & marks the letter that opens one.

menu-file = &File
menu-edit = &Edit
menu-view = &View
menu-analysis = &Analysis
menu-help = &Help
menu-recent = Open Recent
menu-language = Language
menu-language-system = Follow the System
menu-appearance = Appearance
menu-theme-system = Follow the System
menu-theme-light = Light
menu-theme-dark = Dark
menu-action-newTable = New Table
menu-action-open = Open…
menu-action-import = Import Spreadsheet…
menu-action-save = Save
menu-action-saveAs = Save As…
menu-action-export = Export…
menu-action-print = Print Chart…
menu-action-close = Close Project
menu-action-undo = Undo
menu-action-redo = Redo
menu-action-table = Table
menu-action-stages = { -Stages }
menu-action-evidence = Evidence
menu-action-chart = Chart
menu-action-analyze = Analyze
menu-action-settings = Analysis Settings…
menu-action-analyses = Analyses…
menu-action-manual = Petrie Manual
menu-action-about = About Petrie
menu-role-cut = Cut
menu-role-copy = Copy
menu-role-paste = Paste
menu-role-selectAll = Select All
menu-role-quit = Quit
menu-role-zoomIn = Zoom In
menu-role-zoomOut = Zoom Out
menu-role-resetZoom = Actual Size
menu-role-togglefullscreen = Full Screen
menu-role-services = Services
menu-role-hide = Hide Petrie
menu-role-hideOthers = Hide Others
menu-role-unhide = Show All
menu-role-windowMenu = Window
menu-role-minimize = Minimize
menu-role-zoom = Zoom
menu-role-front = Bring All to Front

## Files

app-all-files = All files
app-projects = Petrie project
app-spreadsheets = Spreadsheets
app-harris-files = Harris matrices and spreadsheets
app-curves = Calibration curves
app-untitled = Untitled
app-name-table = ordered table
app-name-results = results
app-name-report = report
app-name-concordance = concordance
app-file-exists = “{ $name }” already exists. Pick it in the list to replace it, or choose another name.
app-exporting = Exporting { $name }
app-too-many-pages = The chart takes { $count } pages. Fit it on one page, or export it as a PDF and print that.
app-no-import = No file is being imported. Choose the spreadsheet again.

## Opening and saving

app-no-project = No project is open. Import a spreadsheet or open a project first.
app-still-opening = Still opening “{ $name }”…
app-already-open = “{ $name }” is already open.
app-unreachable = “{ $name }” cannot be reached. Connect its drive or network folder, or use Open if it has moved.
app-moved = “{ $name }” was moved, renamed or deleted. Use Open to look for it.
app-project-gone = That project is no longer there. Use Open to look for it.
app-unsaved-project = { COUNT($objects, "row", "rows") } · { $when }
app-unreadable-project = Unreadable project
app-saved-as-you-go = Every change is saved as you make it.
app-all-saved = Everything is saved.
app-still-unsaved = Tried again, but it is still not saved.
app-unsaved = Your latest changes are not saved.
app-unsaved-detail = They could not be written to any file. Go back and use Save As to put them on another disk.
app-go-back = Go Back
app-lose-changes = Lose the Changes
app-stale-edit = The change was made on an earlier state of the project, and is not kept.

## The app's processes

app-go-on-working = You can go on working, or cancel it.
app-cancelled = { $task ->
    [import] The import
    [analysis] The analysis
    [export] The export
   *[saving] The saving
} was cancelled.
app-process-stopped = { $task ->
    [import] The import
    [analysis] The analysis
    [export] The export
   *[saving] The saving
} stopped unexpectedly, perhaps for lack of memory. Your project is unharmed, and you can try again.
app-window-restarted = The window stopped unexpectedly and has been restarted. Your work is as you left it.
app-foreign-request = The request did not come from Petrie’s window.
app-bad-request = The request was refused because a value is not allowed: { $detail }.

## Help

about-petrie = Seriation for archaeologists, named after Flinders Petrie, who first put graves in order by what they held. It is free software under the MIT licence, and never uses the network.
about-how-to-cite = How to cite it
about-citation = Petrie { $version }, software for archaeological seriation (MIT licence), after { $paper }
about-typefaces = The typefaces are Noto Sans and Noto Sans SC, under the SIL Open Font Licence.
manual-title = Petrie manual
manual-pages = Pages of the manual
manual-in-english = This page is in English only.
manual-page-walk-through = Walk-through
manual-page-import = Importing and editing
manual-page-records = Records and choices
manual-page-analyses = Several analyses
manual-page-strands = Parallel series
manual-page-verdict = The verdict
manual-page-knowledge = Early, late and known phases
manual-page-charts = Charts and exports
manual-page-evidence = Evidence and certainty
manual-page-dates = Dates and calendar years
manual-page-chronology = Your chronology
manual-page-placing = Dating new finds
manual-page-samples = Samples
manual-page-site-plan = The site plan
manual-page-languages = Languages and glossary
manual-page-projects = Projects
manual-page-method = The method
manual-page-results = Results
manual-page-experiments = Experiments
manual-page-command = The command
manual-page-install = Installing
