## The list

figures-list = Figures
figures-number = Fig. { $number }
figures-add = Add a figure
figures-choose = Choose a figure
figures-duplicate = Duplicate the figure
figures-remove = Remove the figure
figures-move = Move the figure
figures-move-up = Move the figure up
figures-move-down = Move the figure down
figures-last = The only figure cannot be removed.
figures-no-such = There is no Fig. { $number }. The list ends with Fig. { $count }.
figures-kind-added = Fig. { $old } keeps its title and caption. The new kind is Fig. { $added }.
figures-words-for-one = A title or a caption belongs to one figure. Say which with --figure.

## Options

figures-more-options = More options
figures-size = Size and type
figures-stage-years = Years of the { -stages }
figures-least-type = Least type size, pt
figures-small-type = At this size the smallest text is { $size } pt, and you asked for { $least } pt or more.
figures-strand-gone = The parallel series that was chosen for this figure is not in this result, so all { -objects } are drawn.
figures-no-column = This figure has no side column called “{ $name }”. The choices are { $names }.

## Export

figures-this = This figure
figures-all = All figures
figures-export-all = Export all
figures-export-all-tip = Into one folder, numbered, with a text file of the captions
figures-chapter = The chapter
figures-web-page = Web page
figures-data = Data and methods
figures-captions-file = Captions
figures-exported = Figures exported to { $folder }: { $count } of { $all }.
figures-not-written = { $name } was not written. { $why }
figures-none-written = No figure was written. { $why }
figures-left-over = The folder also holds figures that are not from this export: { $names }.
figures-not-a-folder = “{ $name }” is a file. The figures need a folder.
figures-format-alone = --figure-format needs --figures, with a folder.
figures-replace-question = The folder already has files of these names. Replace them?
figures-replace = Replace
