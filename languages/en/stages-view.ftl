## Before there is a result

result-none = No result yet
result-awaited = The result will appear here once the table has been analyzed.
result-find = Find the order and { -stages }
result-analyzing = Analyzing…
result-search-about = Petrie first looks for blocks of { -objects } that share { -attributes }, then for the best order. The curves fall as the answers improve.

## The curves of the search

result-search-blocks = Fit of the blocks
result-search-classes = How many
result-search-order = Fit of the order
# Of the answers that are tried in one round.
result-search-best = best try
result-search-average = average
result-search-groups = groups
# At the ends of an axis, where there is room for ten letters.
result-search-worse = worse
result-search-better = better
result-search-round = round { $round }
result-search-plot = { $title } over { COUNT($rounds, "round", "rounds") }
result-search-not-run = This step has not run.

## The verdict and the warnings above a result

result-what-to-try = What to try
result-more-doubts = { $count } more, and what to try
result-show-less = Show less
result-doubts = Doubts
result-try = Try:
result-more-warnings = Show { $count } more warnings
result-fewer-warnings = Show fewer
result-mark = Mark them

## The ordered table

stages-table = Ordered table
stages-flip = Flip time
stages-flip-about = Turns the order round, so that the other end is the older
stages-restore = Restore computed
stages-restore-about = Takes back all changes by hand to the order and the { -stages }
stages-detached = Annotations on { $anchors } have no place in this result. They are kept in the Figures view, where you can attach them again.
stages-older = older
stages-younger = younger
result-show-strand = Show
result-all-strands = All series

## Its menu

result-menu-rename = Rename { -stage } { $name }
result-menu-split = Start a new { -stage } here
result-menu-merge-above = Merge with the { -stage } above
result-menu-merge-below = Merge with the { -stage } below
result-menu-show = Show in the Table view

## The lists of stages and of parallel series

stages-new-name = New name
stages-rename-about = Double-click to rename
stages-list = { -Stage } list
stages-boundary = Boundary holds in { $share } of orders
stages-boundary-nearby = Exactly here. Here or nearby, it holds in { $share }.
stages-unmarked = Nothing characteristic
stages-strands = { $count } parallel series
stages-strands-about = Kinds of { -objects } with { -attributes } of their own, such as women and men, that run through time side by side
stages-strand-list = List of parallel series
stages-strand-unmarked = No { -attribute } of its own

## Beside the ordered table

stages-verdict-strands = The { -objects } fall into { $count } parallel series, each with { -attributes } of its own, as sexes or regions have. The order is one sequence across them. Click a series to see what marks it, and to name it.
stages-verdict-by-hand = Changed by hand: { $changes }.
stages-verdict-set-aside = Set aside: { $lines }. The Table view says why.
stages-scores = Scores
stages-gaps = Gaps in the life spans
stages-gaps-share = { $share } of the cells from { -an-attribute }’s first find to its last are empty.
stages-outside = Finds outside the coloured blocks
stages-outside-presence = Their share of all filled cells
stages-outside-counts = Their share of all counts
stages-how-to = Lower scores are tidier; watch them as you move things by hand. Click { -an-stage } or a label to see its evidence, and double-click { -an-stage } to name it. Drag a label to move it, or the edge of a coloured band to move a boundary.

## The tabs under the ordered table

stages-details = Details
stages-tab-summary = Summary
runs-heading = Runs
stages-hide-details = Hide the details

## The summary table

summary-table = Summary table
summary-kernel = Luchian et al. (1999) call this table the kernel.
summary-groups = Group of { -attributes }
summary-cell = { TITLED(-Stage, $stage) }, group { $group }: { $share }
summary-cell-typical = { summary-cell }, typical
summary-about = Which groups of { -attributes } belong to which { -stages }. A group holds { -attributes } that come and go together.
summary-figures-presence = The figures give how full each block is.
summary-figures-counts = The figures give each group’s share of the { -stage }’s summed counts.
summary-colour-majority = Colour marks the groups that are typical of { -an-stage }: they reach 50%.
summary-colour-contrast = Colour marks the groups that are typical of { -an-stage }: they reach 50%, or clearly more than in the other { -stages }.

## Runs

runs-number = Run
runs-settings = Filter and settings
runs-settings-about = The search begins at random. The same random start gives the same result; another shows how much depends on chance.
runs-likeness = Likeness to the order shown (0 to 1)
runs-likeness-about = 1 is the same order, in either direction, and 0 is unrelated (Kendall’s τ)
runs-actions = Actions
runs-damaged = Damaged, so it cannot be shown
runs-shown = Shown
runs-return = Return to it
runs-return-to = Return to run { $number }
runs-delete = Delete run { $number }
