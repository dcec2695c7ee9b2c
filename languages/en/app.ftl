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
menu-action-print = Print Figure…
menu-action-close = Close Project
menu-action-undo = Undo
menu-action-redo = Redo
menu-action-table = Table
menu-action-stages = { -Stages }
menu-action-dating = Dating
menu-action-checks = Checks
menu-action-chart = Figures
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
manual-part-jobs = Step by step
manual-part-general = In general
manual-page-walk-through = A first chart
manual-page-cemetery = Phase a cemetery
manual-page-town = Spot-date a town’s layers
manual-page-import = Import a spreadsheet
manual-page-editing = Correct and add finds
manual-page-records = Group finds, merge types
manual-page-analyses = Choose what is analyzed
manual-page-verdict = Read the result
manual-page-strands = Women and men, regions
manual-page-chronology = Draw your own phases
manual-page-placing = Date new finds
manual-page-knowledge = Say what is early and late
manual-page-stratigraphy = Add stratigraphy
manual-page-dates = Add dates and samples
manual-page-years = Estimate calendar years
manual-page-checks = Check the order
manual-page-comparing = Compare chronologies
manual-page-charts = Make the figures
manual-page-plate = Drawings and the plate
manual-page-exports = Export to Word, Excel, GIS
manual-page-saving = Save and recover
manual-page-languages = Languages and glossary
manual-page-method = The method
