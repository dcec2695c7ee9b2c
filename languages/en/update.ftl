## The preview of a file that is dropped on an open project

update-name-typology = typology
update-recalled = Read in the same way as this project’s last file. “Detect again” starts afresh.
update-fill-down = Fill down
update-fill-down-tip = A line that names no { -object } belongs to the one above
update-list-only = List only
update-add = Add to this project…
update-add-tip = Adds what is new in the file, and removes and overwrites nothing

## The list of changes

update-about = Untick whatever you do not want. All analyses keep their choices, and the update can be undone.
update-add-title = What will be added
update-add-about = Nothing is removed or overwritten. Untick whatever you do not want.
update-add-none = Nothing: the project has all that the file holds.
update-add-apply = Add
update-edit-add = Add from a file
update-accepted = { $count } of { COUNT($offered, "change", "changes") } accepted
update-some = { $count } of { $offered }
update-renamings = { -Items } that seem renamed
update-renamings-about = These keep their dates, relations, notes and choices. One that you untick is removed, and added under its new name.
update-renamed = { $from } → { $to }
update-same-finds = the same finds
update-near-finds = { $share } of the finds agree
update-near-spelling = spelled alike, and { $share } of the finds agree
update-renamed-values = Values renamed in all their lines
update-renamed-value = { $column }: { $from } → { $to } ({ COUNT($count, "line", "lines") })
update-with-lines = { $label } ({ COUNT($count, "line", "lines") })
update-resembles = The project has “{ $label }”. If they are one, correct the file first.
update-filled-cells = Blank cells that are filled in
update-filled-fields = Blank fields that are filled in
update-differing = Values that differ, and stay as they are
update-differing-about = To take the file’s values, go back and update the project instead.
update-summed = Cells that cannot be changed from a table
update-summed-about = Each is the sum of several lines. Correct those in the find list.
update-objects-known = The project already has { OBJECTS($count) } of this file: { $labels }. Only blank cells and fields are filled in there.

## Find lists

update-objects-known-list = The project already has { OBJECTS($count) } of this file: { $labels }. New lines are added to those that are there, and counted with them.
update-lines-known = { COUNT($count, "line", "lines") } of the file { PLURAL($count, "is", "are") } in the find list already, and not added again.
update-new-columns = New columns of the find list
update-changed-lines = Changed lines
update-added-lines = Added lines
update-removed-lines = Removed lines
update-doubtful-lines = Lines that may be corrections
update-doubtful-lines-about = The list has another line for the same find, or describes the { -object } differently. Tick only those that are further finds.
update-column-taken-for = The file’s column “{ $name }” is taken for “{ $label }”.
update-columns-kept = The file lacks { $columns }. The find list keeps { PLURAL($count, "that column", "those columns") }.
update-own-columns = The project goes on making its table of its own columns. To analyze by others, choose them in the Table view.
update-columns-lacking = The file has no column { $columns }, so its table is compared with the project’s, and not its lines.
update-meanings-kept = As an amount, { $texts } keeps the meaning that it has in this project, which is not the one in the preview.
update-list = Keep the find list in the project
update-list-about = Each analysis can then choose among its columns. The table must end up as the list’s, so accept the other changes too.
update-list-size = { COUNT($lines, "line", "lines") } with { $columns }
update-list-not-kept = The find list was not kept, because the table is not what its lines add up to.

## What goes with a row or column

update-removed-about = With { $count } of these go dates, relations, notes or choices.
update-goes = With it go: { $what }
update-goes-date = the date { $text } ({ $field })
update-goes-years = the date { $text }
update-goes-field = { $field } “{ $text }”
update-goes-earlier = “earlier than { $others }”
update-goes-later = “later than { $others }”
update-goes-same = “of one time with { $others }”
update-goes-mark-early = the mark as early
update-goes-mark-late = the mark as late
update-goes-note = the note “{ $text }”
update-goes-highlight = a highlight
update-goes-excluded = its exclusion
update-goes-pin = its pin
update-goes-ignored = the ignoring of a find
update-goes-merge = its part in the merge “{ $label }”
update-goes-variant = its part in the variant “{ $label }”

## Pasting with a header

update-pasted-columns = { COUNT($count, "column was", "columns were") } matched by name: { $names }.
update-pasted-rows = { OBJECTS($count) } { PLURAL($count, "was", "were") } matched by label.
update-pasted-in-order = The rows have no labels, and were pasted in their order.
update-pasted-new = { ITEMS($count) } { PLURAL($count, "was", "were") } added: { $names }.
update-pasted-fields = { COUNT($count, "field was", "fields were") } added: { $names }.
update-paste-unnamed-row = Row { $number } of the copied cells has no label, so nothing was pasted. Give it one, or leave it out.
update-paste-unnamed-column = Column { $number } of the copied cells has no heading, so nothing was pasted. Give it one, or leave it out.
update-paste-not-shown = “{ $label }” is recorded, but this analysis has merged or grouped it, so nothing was pasted. Paste in an analysis that shows it.
