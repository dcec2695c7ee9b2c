## By presence or by counts

settings-by = Analyze by
settings-by-about = By counts, the order follows the proportions of the finds, which suits sherds and other assemblages. By presence, only whether { -an-attribute } occurs matters, which suits graves.
settings-by-presence = By presence
settings-by-counts = By counts

## The dialog

settings-title = Analysis settings
settings-about = The defaults suit most tables.
settings-automatic = Automatic
settings-order = Order
settings-order-chronological = Chronological: best for dating
settings-order-compact = Compact: fewest gaps in the chart
settings-values = Values
settings-values-presence = Presence or absence
settings-values-counts = Counts, as proportions
settings-stages = Number of { -stages }
settings-stage-size = Fewest { -objects } in { -an-stage }
settings-strand-field = Field for parallel series: sex, site or region
settings-strand-field-about = Parallel series are kinds of { -objects } that run through time side by side. { -Objects } with a blank are assigned by their finds.
settings-no-strand-field = None: go by the finds
settings-strands = Number of parallel series (1 for none)
settings-groups = Number of { -attribute } groups
settings-fit-dates = Let the known dates guide the order, and estimate calendar years if they can
settings-restore = Restore defaults
settings-analyze = Analyze

## Advanced. BLOCKS and CROBIN are the names of algorithms.

settings-advanced = Advanced
settings-advanced-about = These follow Luchian et al. (1999), and are for studying the method itself.
settings-method = Method
settings-method-two-step = BLOCKS, then permutation search
settings-method-blocks = BLOCKS alone
settings-method-permutation = Permutation search alone
settings-method-ca = Correspondence analysis
settings-method-crobin = Baseline: CROBIN
settings-method-topological = Baseline: topological sorting
settings-method-quasi-random = Baseline: quasi-random search
settings-seed = Random start
settings-blocks-fitness = BLOCKS fitness
settings-blocks-fitness-icl = Likelihood (ICL), with local search
settings-blocks-fitness-early = Published: early (squared penalties)
settings-blocks-fitness-final = Published: final (misplaced shares)
settings-halt = Halt below p% minority cells
settings-no-halt = No halting rule
settings-fewest-stages = Fewest { -stages }
settings-most-stages = Most { -stages }
settings-fewest-groups = Fewest groups
settings-most-groups = Most groups
settings-any = Any
settings-order-mutations = Order the blocks with the two order mutations (section 5)
settings-permutation = Permutation search
settings-fitness = Order fitness
settings-fitness-default = As the order asks, with local search
settings-fitness-f = Published: f
settings-fitness-f-nowrap = Published: f without wrap-around
settings-fitness-f1 = Published: f¹
settings-alternation = Switch rows and columns every g generations
settings-simultaneous = Evolve rows and columns simultaneously (published fitness only)
settings-both = Both searches
settings-population = Population
settings-generations = Generations
settings-crossover = Crossover rate
settings-mutation = Mutation rate
settings-colouring = A block is coloured when it is
settings-colouring-contrast = Half full, or fuller than elsewhere
settings-colouring-majority = Half full (majority rule)
settings-periods = Run BLOCKS again on the summary table, to find coarser periods
