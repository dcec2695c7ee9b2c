## The start screen

start-lead = From an excavation spreadsheet to an order, its { -stages } and a chart for print.
start-walk-through = Read the five-minute walk-through
start-unsaved = Unsaved work
start-unsaved-heading = Work that was not saved to a file
start-recover = Recover
start-discard = Discard…
start-discard-title = Discard { $title }?
start-discard-warning = It was never saved to a file, so it cannot be brought back.
start-keep = Keep it
start-discard-for-good = Discard for good
start-drop = Drop a spreadsheet here
# No project is open, so graves and types are only examples.
start-formats = Excel, OpenDocument or CSV: graves against types, or a list of finds.
start-import = Import spreadsheet…
start-new = New table
start-open = Open project…
start-recent = Recent projects
start-in-folder = in { $folder }
start-no-recent = Projects that you save or open appear here.
start-examples = Examples

## The header, which has little room

shell-close = Close the project
shell-title = Project title
# What Undo calls it
shell-rename = Rename the project
shell-saving = Saving…
shell-saving-to = Saving to { $file }…
shell-saved-in = Saved in { $file }
shell-not-saved = Not saved
shell-save-to-file = Save to a file…
shell-views = Views
shell-view-table = Table
shell-view-stages = { -Stages }
shell-view-dating = Dating
shell-view-checks = Checks
shell-view-chart = Figures
shell-question-table = What was found, and what goes into this analysis?
shell-question-stages = What is the order, and where do I draw the { -stages }?
shell-question-dating = What do I know from elsewhere, and which years follow?
shell-question-checks = Can I believe the result?
shell-question-chart = What goes into the publication?
shell-undo = Undo
shell-redo = Redo
shell-settings = Settings
shell-analyze = Analyze
shell-dismiss = Dismiss

## When saving fails

shell-retry-waiting = You can go on working.
shell-retry-automatic = Petrie also keeps trying by itself.
shell-retry-manual = Put that right and try again, or keep your work in a new file.
shell-retry-never = Use Save As to keep your work in a new file.
shell-kept-meanwhile = Your changes are kept on this computer meanwhile.
shell-try-again = Try again
shell-save-as = Save As…

## The status bar

status-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
status-stages = { STAGES($count) }
status-stages-by-presence = { STAGES($count) }, by presence
status-stages-by-counts = { STAGES($count) }, by counts
status-out-of-date = result out of date
status-analyze-by-presence = press Analyze to order by presence
status-analyze-by-counts = press Analyze to order by counts
status-exporting = { $doing }…
status-exporting-page = { $doing }, page { $page } of { $pages }
status-pages-exported = Pages exported
status-export-running = Export running
status-cancel-export = Cancel the export
status-assessing = Assessing certainty
status-assessed = Certainty assessed
status-starting = Starting…
status-finding-blocks = Finding blocks, round { $round }
status-ordering = Ordering, round { $round }
status-analysis-running = Analysis running

## Controls and lists, wherever they stand

ui-scrolling = { $label }, scrolling
ui-show-more = Show more of the other { $count }
ui-and-more = and { $count } more
ui-not-changed = Not changed. { $reason }
