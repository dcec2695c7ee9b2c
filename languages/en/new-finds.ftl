menu-action-newFinds = Date New Finds…

## Reading and matching

new-finds-own-columns = The list is read by the columns { $columns }, as the chronology’s is.
new-finds-grouped = The finds are grouped by { $column }, as in the chronology.
new-finds-not-grouped = The chronology groups its finds by { $column }, which is not given here, so each name is taken for { -an-object }.
new-finds-skipped = { COUNT($count, "line is", "lines are") } left out, as in the chronology.
new-finds-without-group = Finds without a value in { $column } are not placed. They are in { $labels }.
new-finds-other-measure = The chronology adds up { $columns }, and the file has no such column. Check that its numbers are of the same kind.
new-finds-no-counts = The chronology is by counts, but the file only says what is present. Each find counts as one, so the placings are rougher than they look.
new-finds-transposed = The file seems to be read the wrong way round: what is taken for its { -objects } has the names of the chronology’s { -attributes }.
new-finds-out-of-date = The result is out of date: the table has changed since it was analyzed.
new-finds-unknown = The chronology does not know { ATTRIBUTES($count) }, which { PLURAL($count, "counts", "count") } for nothing: { $labels }.
new-finds-held = in { OBJECTS($holders) }
new-finds-held-perhaps = in { OBJECTS($holders) }; perhaps { $labels }
new-finds-mostly-unknown = Most of the { -attributes } in { OBJECTS($count) } are unknown, and could be of quite another time: { $labels }.
new-finds-outside-filter = The analysis’s filter would leave out { OBJECTS($count) }, so its chronology may not apply: { $labels }.
new-finds-label-taken = The chronology already has { $labels }. What the file has under { PLURAL($count, "that label", "those labels") } is placed as new, by its own finds alone.
new-finds-matched = Counted under another name: { $pairs }.
new-finds-left-out = { $labels } { PLURAL($count, "is", "are") } in the project but took no part in the chronology, and { PLURAL($count, "counts", "count") } for nothing.
new-finds-match-unknown = The chronology has no { -attribute } called { $labels }. The column “as” must hold its own names.

## Keeping

new-finds-edit = Keep new finds
new-finds-renamed = Labels that were taken have been changed, and nothing was overwritten: { $pairs }.
new-finds-as-marks = The new counts are kept as presences, since the project has no others and a result would have gone out of date. The numbers are in the cells’ notes.
new-finds-would-disturb = The new finds cannot be kept, since they would change the result of “{ $name }”. Export the placings instead, or add the file to the project and analyze again.
new-finds-would-differ = The new finds cannot be kept: today’s records cannot hold the finds of { $labels } as they were placed. { -An-attribute } may have been deleted since, or stand beside its own variant, or the find list may have no column for such amounts. Export the placings instead.

## Tables

new-finds-placings = Placings
new-finds-file-name = new finds
new-finds-remarks = Remarks
new-finds-unknown-heading = Unknown { -attributes }
new-finds-in-file = In the file
new-finds-holders = { -Objects }
new-finds-counts-as = Counts as
new-finds-perhaps = Perhaps
new-finds-is-unknown = (unknown)
new-finds-is-left-out = (not in the chronology)
new-finds-summary = { $placed } of { OBJECTS($count) } placed against “{ $title }”

## The command

new-finds-needs-project = “petrie place” takes a project with a result first, and then the spreadsheet of new finds.
new-finds-advice-turn = Add { $option }.
new-finds-advice-match = To match unknown { -attributes }, give --typology a file with the columns attribute,as.

## The window

new-finds-title = Date new finds
new-finds-title-file = Date the finds in { $file }
new-finds-about = Tick the { -attributes } of one { -object }, or drop a spreadsheet of many here. The project changes only if you keep them.
new-finds-choose = Choose a spreadsheet…
new-finds-date = Date against this chronology…
new-finds-date-tip = Gives each { -object } of the file its { -stage }, and changes nothing
new-finds-amount = Amount of { $label }
new-finds-tick-first = Tick { -an-attribute } to see where it points.
new-finds-ticked = Ticked: { $labels }
new-finds-clear = Clear
new-finds-name = Label
new-finds-name-taken = That label is taken.
new-finds-keep-one = Keep as a passive { -object }
new-finds-keep = Keep as passive { -objects }
new-finds-keep-tip = Adds them to the table, where they change no result
new-finds-kept = Added to the table as passive: { $labels }.
new-finds-export-xlsx = Export to Excel…
new-finds-export-csv = Export as CSV…
new-finds-chances = Chances
new-finds-rests-on = Rests on
new-finds-known-of = { $known } of { ATTRIBUTES($count) }
new-finds-match-about = Say which of the chronology’s { -attributes } they are, if any.
new-finds-match = Match { $name }
new-finds-no-such = The chronology has no { -attribute } called { $label }. Pick one from the list.
new-finds-take = Take { $label }
new-finds-as-fields = These columns are named like { -attributes } of the chronology, but were not read as finds, and do not count: { $labels }. Check their cells.
new-finds-kept-finished = Added to today’s table as passive: { $labels }. The finished chronology stays as it is; its tab “Placed” lists them.
