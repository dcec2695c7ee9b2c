## Progress

command-progress-blocks = BLOCKS: generation { $generation }
command-progress-permutation = Permutation search: generation { $generation }
command-certainty-progress = Certainty: { $share }
command-page = Page { $page } of { $pages }

## What is printed

command-table = { OBJECTS($objects) } × { ATTRIBUTES($attributes) }, { $contents }
command-items = { -Items }: { $labels }
command-fields = Fields: { $labels }
command-analyses = Analyses: { $names }
command-current = { $name } (current)
command-analysis = Analysis: { $name }
command-size = { OBJECTS($objects) } × { ATTRIBUTES($attributes) } in { STAGES($stages) }
command-values = { $contents }, analyzed by { $values ->
    [counts] counts
    [amounts] amounts
   *[presence] presence
}.
command-selection = Selection: { $conditions }.
command-stage = { TITLED(-Stage, $name) }: { OBJECTS($count) }
command-stage-years = Years: { $years }
command-characteristic = Characteristic: { $attributes }
command-only-here = { $label } ({ $inside } here, nowhere else)
command-commoner-here = { $label } ({ $inside } here, { $outside } elsewhere)
command-none = none
command-strand = Parallel series { $name }: { OBJECTS($count) }
command-own = Own { -attributes }: { $attributes }
command-kernel = Summary table ({ -stages } × groups of { -attributes }):
command-kernel-key = 1 marks the groups that are typical of { -an-stage }.
command-set-aside = Set aside: { $labels }
command-years = Years (with 90% intervals):
command-dates = Dates:
command-concordance = Concordance: { $sentences }

## Reading the input

command-newer-project = The project was saved by a newer version of Petrie, and may hold more than this one reads.
command-export-needs-project = "petrie export" reads the result stored in a .petrie project. For a spreadsheet, use "petrie analyze".
command-as-read = [As read, { $outcome }: { $options }]
command-remedy = [{ $remedy }: { $options }]
command-remedy-gives = { $label }, which gives { $outcome }
command-in-place-of = { $options } in place of your { $dropped }
command-in-file = { $option } “{ $file }”: { $reason }
command-changes = { $heading }: { $items }.
command-fields-none = The file has no column besides the labels and the finds. Choose another.
command-fields-joined = Joined { $names } to { $matched } of { OBJECTS($total) }, by the labels in column { $column }.
command-relations-read = Read { $relations } from { $format }.

## Advice

command-counts-advice = The table holds counts ({ $contents }), which were analyzed as presence. { $suits ->
    [counts] They look like assemblages: add --values counts to order by their proportions.
   *[presence] That suits graves and other small assemblages; --values counts would order by their proportions.
}
command-singleton-advice = { $singletons } of { ATTRIBUTES($total) } { PLURAL($singletons, "occurs", "occur") } in one { -object } only, which links it to no other. { $option } sets such { -attributes } aside.

## What the options name

command-unknown-label = There is no { $kind ->
    [field] field
    [object] { -object }
    [attribute] { -attribute }
    [stage] { -stage }
    [strand] parallel series
    [analysis] analysis
   *[line] { -attribute } or { -object }
} called “{ $label }”. { $count ->
    [0] There is none at all.
   *[other] There are { $labels }.
}
command-column-as-field = “{ $label }” is taken for a field, since an option names it: a value on some of { -an-object }’s lines counts for all of them.
command-column-is-finds = The column “{ $label }” was read as finds, not as a field. Name the columns of finds with --columns, and the others become fields.
command-label-of-both = Both { -an-attribute } and { -an-object } are called “{ $label }”. Write "attribute:{ $label }" or "object:{ $label }".
command-early-and-late = “{ $label }” is given as both early and late. Choose one.
command-new-analysis = “{ $name }” is a new analysis, beside { $others }. It starts from the default settings.
command-unknown-value = No { -object } has “{ $value }” in “{ $field }”. Its values are { $values }.
command-other-case = “{ $field }” also holds { $values }, in another letter case. Those { -objects } are left out unless --only names that spelling too.
command-other-objects = The analysis “{ $name }”, with any title and { -stage } names, was made for largely other { -objects }. To keep both results, give --analysis a new name.

## Dates

command-colour-needs-dates = --colour-by date needs known dates. Name their field with --dates.
command-dates-one-or-two = --dates takes one field, or two: From,To or Age,Error.
command-dates-unnamed = --date-order and --larger-is-older describe a field of dates. Name it with --dates.
command-dates-unusable = The field “{ $field }” holds no usable date. For words, list them oldest first with --date-order.
command-fit-needs-dates = --fit-dates needs known dates: --samples, --type-dates or a field. Name it with --dates.
command-give-era = Say what the numbers of the dates are with --era AD, BC, calBP, BP or none.
command-give-curve = Give a calibration curve with --curve.
command-give-order = List the words of the dates, oldest first, with --date-order.
command-second-date-field = The dates seem to go on in a second field. --dates "{ $pair }" reads both.
command-type-dates-era = It is unclear whether its years are BC, AD or BP. Say so in the file, or with --era.
command-type-dates-none = No date in it could be read as calendar years.
command-type-dates-rise = The years in “{ $file }” rise, so they are taken as AD. If they are not, give --era.
command-type-dates-read = Dated { $dated } of { ATTRIBUTES($total) }.

## The site plan

command-plan-same-field = --x and --y must name two different fields.
command-plan-needs-both = A site plan needs both --x and --y.
command-plan-unit-alone = --unit describes the coordinates. Name them with --x and --y.
command-plan-takes = The plan takes “{ $x }” and “{ $y }” as coordinates. --x and --y name others.
command-plan-no-unit = The scale bar has no unit. --unit m gives it one.

## Files to write

command-out-is-input = “{ $name }” is the input, which is never replaced. Choose another name for { $option }.
command-out-exists = The project “{ $name }” already exists. Choose another name, or add --force to replace it.
command-out-no-folder = “{ $name }” cannot be written: its folder does not exist. Create it, or choose another place.

## How the table is made

command-list-columns = Columns of the find list: { $labels }
command-needs-list = { $option } names a column of a find list, but these finds were read as a table. If the spreadsheet is a list, name its columns with --long.
command-unknown-column = { $option }: there is no column called “{ $name }”. { $count ->
    [0] The table has no fields; --fields joins some.
   *[other] There are { $labels }.
}
command-no-amounts = The column “{ $name }” holds no amounts. Give --measure a column of numbers, or "lines".
command-no-such-lines = No line of the find list has “{ $value }” in “{ $name }”. { $count ->
    [0] That column is blank throughout.
   *[other] Its values are { $values }.
}
command-lines-other-case = “{ $name }” also holds { $values }, in another letter case. Those lines stay in unless --skip-lines names that spelling too.
command-column-of-lines = “{ $name }” is a column of the find list, and no field of the { -objects }. --skip-lines leaves lines out by it.
command-column-twice = “{ $name }” cannot give both the rows and the columns. Name another with --objects-by or --attributes-by.
command-nothing-left = These choices leave no find in the table: every line is skipped, or blank in a column that was named.
command-no-categories = No { -attribute } has a category to be merged by. --typology merges them by a file.
command-category-and-typology = --attributes-by category and --typology each give the whole typology. Choose one.
command-measure-unused = The analysis is by presence, so the measure only decides which cells are filled. Add --values counts to order by its proportions.
command-out-twice = “{ $name }” is named by both --out and --write-typology. Choose another name for one.
