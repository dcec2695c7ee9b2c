## Kept and fresh stages

own-kept = Analyze keeps your { -stages }.
own-kept-about = { -Objects } stay in their { -stages }, the order within each is computed again, and new { -objects } join by their finds.
own-settings = Analyze keeps your { -stages }. Their number and size here apply only to the computed ones, which “{ own-fresh }” then shows beside yours.
own-branch = If you go on in this analysis, it keeps your { -stages } where enough of their { -objects } remain, and any others join them by their finds.
own-fresh = Fresh { -stages }…
own-fresh-title = Replace your { -stages } with the computed ones?
own-fresh-about = Your { -stages } stay in the list of runs, where you can return to them.
own-fresh-column = Computed
own-restore = Take back changes
own-restore-title = Take back your changes since the last run?
own-restore-about = Takes back the changes by hand since the last run. The { -stages } that it kept stay.
own-restore-touches = This touches { -stages } that you have named or dated.
own-restore-column = After the last run
own-column = Yours
own-carry = Carry names and dates over to similar { -stages }
own-dropped = No longer shown: the names and dates of { $names }.
own-renamed = { OBJECTS($count) } would come under another name
own-none-renamed = No { -object } would come under another name.
own-now = Now
own-then = Then
own-replace = Replace

## Names that have slid, and finds that point elsewhere

own-confirm = Confirm
own-review = Review…
own-pointing-title = Finds that point to another { -stage }
own-pointing-about = Nothing moves unless you move it. “{ own-keep-here }” pins { -an-object } to its { -stage }, and asks no more; analyze again afterwards.
own-pointing-none = There are no more to review.
own-pointing-in = Now in
own-pointing-chances = Chances by its finds
own-decision = Your decision
own-move = Move to { $name }
own-keep-here = Keep it here

## Sub-stages and transitions

own-divide = Begin a sub-{ -stage } here
own-transitional = Transitional to { $name }
own-not-transitional = Not transitional
own-nest = Group with { $name } under one name
own-unnest = Ungroup { $name }
own-part-of = A sub-{ -stage } of { $name }.
own-parts = Divided into { $names }.
own-in-transition = Transitional: { $labels }.
