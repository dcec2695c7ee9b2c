## Reading a file

picture-refused = “{ $name }” cannot be used as a drawing: { $cause }
picture-unknown = it is not a PNG, JPEG or SVG picture.
picture-save-as = it is in the { $kind } format. Save it as PNG or JPEG in an image program.
picture-save-as-svg = it is in the { $kind } format. Save it as SVG or PNG, for example in Inkscape or Illustrator.
picture-damaged = it is cut short or damaged, or shows nothing. Copy or save it again.
picture-too-large = it is too large, at over { $most } MB. Save a smaller copy.
picture-too-many-pixels = it has { $width } × { $height } pixels, and the limit is { $most } million. Save a smaller copy.
picture-too-detailed = its content is too large, at over { $most } MB. Simplify it, or save it as PNG.
picture-blank = there is nothing to draw on its page.
picture-only-link = it only refers to an image that Petrie cannot take in. Embed that as PNG or JPEG, or use it directly.
picture-link-lost = An image that “{ $name }” refers to is missing from the drawing. Embed it as PNG or JPEG to keep it.
picture-reduced = “{ $name }” is stored reduced to { $width } × { $height } pixels.
picture-no-room = A project holds up to { $most } MB of drawings, and these would exceed that. Use smaller copies, or remove other drawings.
picture-stored-damaged = A drawing of this figure is damaged in the project file. Replace or remove it.

## Matching by name

picture-fits-several = “{ $name }” is not used, because its name fits { $labels } alike.
picture-rivals = { $names } are all named after “{ $label }”, so none is used. Keep one of them.
picture-unmatched = No partner in the table was found for { $names }. Name the files after the { -attributes }.
picture-none-found = No drawing was found. Name each PNG, JPEG or SVG file after its { -attribute }, such as “{ $label }.png”.
picture-found = Drawings found: { $count }. Still without one: { $without } of { $total }.
picture-credit-alone = There is no drawing for --picture-credit. Give --pictures too.

## Edits

picture-edit-set = Add { PLURAL($count, "drawing", "drawings") }
picture-edit-remove = Remove { PLURAL($count, "drawing", "drawings") }
picture-edit-credit = Change credit

## The window

picture-files = Drawings
picture-of = Drawing of { $label }
picture-choose = Add a drawing…
picture-choose-tip = Or drop a PNG, JPEG or SVG file of up to { $most } MB here.
picture-replace = Replace…
picture-folder = Drawings from a folder…
picture-folder-tip = The files are matched to the { -attributes } by their names.
picture-credit = Credit
picture-credit-all = Credit for all of these
picture-inherited = Taken over from “{ $label }”.
picture-replaces = replaces the earlier one
picture-reading = Reading drawings…
picture-needs-project = Drawings belong to a project. Open one first, or import a table.
picture-add = Add { $count } { PLURAL($count, "drawing", "drawings") }
