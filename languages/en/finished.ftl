## How the records have changed since

finished-day = { $year }-{ $month }-{ $day }
finished-on = Finished on { $day }.
finished-unchanged = The records have not changed since.
finished-changed = In the records since then: { $changes }.
finished-added = { ITEMS($count) } added
finished-removed = { ITEMS($count) } removed
finished-renamed = { ITEMS($count) } renamed
finished-finds = { COUNT($count, "find", "finds") } changed
finished-field-values = { COUNT($count, "field value", "field values") } changed
finished-knowledge = outside evidence changed
finished-stratigraphy = stratigraphy
finished-marks = early and late marks
finished-dates = known dates
finished-details = notes or other details changed

## In the window

finished-finish = Finish the chronology…
finished-ask = Finish “{ $name }”?
finished-means = The order and the { -stages }, with their names and dates, are frozen together with the table as it is today. The figures and the methods paragraph then stay as you publish them.
finished-afterwards = You can still edit the records in the Table view, and date new finds against the chronology. You can reopen it at any time, or go on in a copy.
finished-confirm = Finish
finished-short = finished on { $day }
finished-bar = Finished chronology
finished-today = This view shows today’s records.
finished-show-changes = Details
finished-changes-title = Changes since the chronology was finished
finished-changes-about = None of this is in the chronology, its figures or its methods paragraph. To take it in, reopen the chronology or go on in a copy, and analyze again.
finished-reopen = Reopen
finished-reopen-ask = Reopen “{ $name }”?
finished-reopen-loses = Reopened, it goes on with today’s records, and its figures may no longer be as you published them. A copy leaves the finished chronology as it is.
finished-copy = Go on in a copy
finished-new-finds = Date new finds…
