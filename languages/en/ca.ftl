## What was analyzed

ca-subject = { $cells ->
    [amounts] Correspondence analysis of the amounts as recorded, { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
   *[presence] Correspondence analysis of presence and absence (1/0), { OBJECTS($objects) } × { ATTRIBUTES($attributes) }
}
ca-about = { $subject }: the ordered table, neither weighted nor transformed. The total inertia is { $inertia }. Rows and columns are both in principal coordinates.
ca-about-part = Only its largest connected part is analyzed.
ca-about-estimated = { COUNT($count, "cell that was not recorded is", "cells that were not recorded are") } estimated from the most similar { -objects }, so other programs will differ somewhat.
ca-about-signs = The sign of an axis is arbitrary, and may be the opposite in another program.
ca-about-flipped = { PLURAL($count, "Axis", "Axes") } { $axes } { PLURAL($count, "is", "are") } flipped, as in the figure.
ca-outdated = The table has changed since this run. Analyze again to see eigenvalues and contributions.

## Tables

ca-eigenvalues = CA eigenvalues
ca-contributions = CA contributions
ca-eigenvalue = Eigenvalue
ca-cumulative = Cumulative (%)
ca-on-axis = { $term }, axis { $axis }
ca-mass = Mass (%)
ca-inertia = Inertia (%)
ca-coordinate = Coordinate
ca-contribution = Contribution (%)
ca-cos2 = cos²
ca-mass-means = a point’s share of the table’s sum, and so its weight.
ca-inertia-means = its share of all the variation in the table.
ca-coordinate-means = its place on the axis; 0 is the average.
ca-contribution-means = how much of the axis is due to it. All rows add up to 100, and so do all columns; an axis that one or two points make shows outliers, not a trend.
ca-cos2-means = how well the axis shows it, from 0 (not at all) to 1 (fully).

## Figures

ca-axis-title = Axis { $axis } (λ = { $eigenvalue }; { $share })
ca-lambda = λ: eigenvalue; %: its share of the total inertia of { $inertia }
ca-key = Numbered points:
ca-key-shared = Numbered points (close neighbours share a number, and are named from left to right):
ca-unlabelled = { COUNT($count, "crowded point", "crowded points") } unlabelled, too many for a key
ca-unlabelled-zoom = { COUNT($count, "crowded point", "crowded points") } unlabelled here: click or zoom in
ca-no-room-for-key = The CA plot has too many crowded points for a key. The workbook lists the coordinates of all.
ca-no-axis = --flip takes an axis from 1 to { $count }, since this result has no more.

## The window

ca-flip-across = Flip left and right
ca-flip-up = Flip top and bottom
ca-table = Contributions and cos²
ca-terms = What the figures mean
