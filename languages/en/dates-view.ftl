## The field with the known dates

dating-field = Field with known dates
dating-no-field = None
dating-second-field = Second field
dating-second-field-about = If the dates are spread over two fields: from and to, or age and error
dating-second-holds = It holds
dating-second-end = The end of the range
dating-second-error = The error (±)
dating-bare-numbers = Numbers without { era-before }, { era-after } or BP are
dating-as-suggested = as the field suggests
dating-larger-older = Larger numbers are older
# Before buttons such as "years BC".
dating-they-are = They are
dating-use-curve = Use { $name }
dating-choose-curve = Choose a calibration curve…
dating-curve = Radiocarbon ages are calibrated with { $name }, which is kept in the project.
dating-other-curve = Choose another curve…
dating-plot = Known dates against the order
dating-guide = Let these dates guide the order
dating-guide-about = Only their sequence counts. It takes effect at the next analysis.
dating-objects-dated = { $dated } of { OBJECTS($count) } { PLURAL($dated, "has", "have") } a date
dating-readings = How the dates were read
dating-read-as = Read as

## Words, such as the names of phases, as a sequence

dating-too-many-words = The field holds { $count } different texts that are no dates, which is too many for a sequence.
dating-oldest-first = Oldest first
dating-which-oldest = Which is oldest?
dating-unconfirmed = These words are only sorted by the alphabet. Put the oldest at the top and confirm. Until then they set no direction.
dating-sequence = Sequence of the dates
dating-make-older = Make { $value } older
dating-no-date = { $value } is no date
dating-not-in-sequence = Not in the sequence:
dating-add-to-sequence = Add { $value } to the sequence
dating-confirm = Confirm this sequence
dating-reverse = Reverse

## Dates of attributes

dating-types = Dates of { -attributes }
dating-types-dated = { $dated } of { ATTRIBUTES($count) } { PLURAL($dated, "has", "have") } dates
dating-types-remove = Remove all
dating-types-import = Import dates of { -attributes }…
dating-by-types = Dates by { -attributes }
dating-mean = Mean ceramic date
dating-terminus = Terminus post quem
dating-types-begin = To begin, import a list of { -attributes } with their years, or select { -an-attribute } in the Table view and type them.
dating-types-from = Dates of { -attributes } from { $fileName }
dating-types-era = The file does not say { era-before } or { era-after }. Its numbers are
dating-types-choose = Please choose
dating-types-in-file = In the file
dating-types-all-read = Every row of the file was read.
dating-types-apply = Date { ATTRIBUTES($count) }

## Calendar years

years-panel-estimate = Estimate calendar years
years-panel-estimate-about = This analyzes again. The dates then inform the order, and every { -object } gets a year.
years-panel-oxcal = Export an OxCal model…
years-panel-oxcal-about = The { -stages } as OxCal’s phases, with their known dates
years-panel-timeline = Export the timeline…
years-panel-finds-alone = Order by the finds alone
years-panel-check = How well are dates predicted?
years-panel-contradicted = Contradicted evidence
years-panel-none = None.
years-panel-stages = Years of the { -stages }
years-panel-start = Start (90% interval)
years-panel-end = End (90% interval)
years-panel-objects = Years of the { -objects }
years-panel-year = Year
years-panel-interval = 90% interval
years-panel-known = Known date
years-panel-see-dates = See the known dates

## Early and late marks

hints-title = Early and late
hints-about = Mark only what you know from elsewhere, such as other sites or a handbook. One early and one late mark tell which end is older. With { $fewest } or more, Petrie checks that the order is time, and looks for a better one if it is not. Three of each is a good start.
hints-side = What to mark
hints-find-label = Find a label
hints-find = Find
hints-labels = Labels to mark
hints-label = Label
hints-known-to-be = Known to be
hints-marked = Marked
hints-analyze = Analyze with these
hints-end-early = Early
hints-end-late = Late
hints-list = Marked as early or late
hints-is-early = { $label } is early
hints-is-late = { $label } is late
hints-untick = Untick it to keep the mark without using it
hints-remove = Remove the mark of { $label }
hints-none = Nothing is marked yet: press Early or Late beside a label.
