chart-kind-plate = Plate of leading { -attributes }

## On the plate

plate-shared = Shared
plate-none = No leading { -attributes } of its own
plate-none-chosen = None selected
plate-bar = { -Stages } through which { -an-attribute } runs, apart from single or rare finds.
plate-not-characteristic = In square brackets: not characteristic of any { -stage }.
plate-years-estimated = The years are estimates.
plate-some-years-estimated = The years of { $stages } are estimates.
plate-direction-unknown = It is not known which end is older.
plate-youngest-first = The youngest { -stage } is at the top.
plate-doubtful = The order is doubtful.
plate-credits = Drawings: { $credits }
plate-example-credit = Petrie (invented types)

## Choosing

plate-picture-heads = Drawings beside the names
plate-choose = Choose the { -attributes }
plate-is-automatic = Petrie shows the most characteristic of each { -stage }.
plate-automatic = Back to automatic
plate-forward = Move “{ $label }” forward
plate-back = Move “{ $label }” back
plate-remove = Take “{ $label }” off the plate
plate-others = Not on the plate
plate-add = Add
plate-no-pictures = To show a drawing, select its { -attribute } in the table and drop the file on the side panel.
plate-type-not-in-result = “{ $label }” has no finds that count in this result, so it has no { -stage } on the plate.
