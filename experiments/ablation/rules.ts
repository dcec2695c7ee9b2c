export interface Rule {
  name: string;
  /** Each replaces a text that occurs once in `core`. Together they switch the rule off. */
  patches: [from: string, to: string][];
}

export const RULES: Rule[] = [
  {
    name: 'the mending of twists on trial',
    patches: [['const worthMending = !anyGiven', 'const worthMending = false && !anyGiven']],
  },
  { name: 'the untwisting of strands', patches: [['if (anyGiven(strands)) return strands;', 'return strands;']] },
  {
    name: 'ordering each strand by itself',
    patches: [
      [
        '  const laid = sideBySide(model.matrix, strandMembers(strands, order), (members) => ownAxis(model.matrix, members));',
        '  const laid = order;',
      ],
    ],
  },
  {
    name: 'the unfolded start for strands',
    patches: [['[...resultsOf(fromPlane), unfolded]', 'resultsOf(fromPlane)']],
  },
  { name: 'starts for strands in the plane of CA', patches: [['const DIRECTIONS = 6;', 'const DIRECTIONS = 0;']] },
  { name: 'half of those starts', patches: [['const DIRECTIONS = 6;', 'const DIRECTIONS = 3;']] },
  { name: 'the second finalist', patches: [['const FINALISTS = 2;', 'const FINALISTS = 1;']] },
  { name: 'the lower bar for later strands', patches: [['const LATER_STRANDS = 0.75;', 'const LATER_STRANDS = 1;']] },
  {
    name: 'the allowance for the search falling short',
    patches: [['const SEARCH_SHORTFALL = 0.03;', 'const SEARCH_SHORTFALL = 0;']],
  },
  {
    name: 'the refit without strands',
    patches: [['if (count === 2 && fits[0].gain >= toBeat + needed)', 'if (false)']],
  },
  {
    name: 'the plausibility of strands',
    patches: [['    known.some((order) => orderAgreement', '    true || known.some((order) => orderAgreement']],
  },
  { name: 'the concord of strands', patches: [['const DISCORDANT = 2;', 'const DISCORDANT = Infinity;']] },
  { name: 'the ties between strands', patches: [['const TIED = 2;', 'const TIED = -Infinity;']] },
  { name: 'restarts of the clustering', patches: [['starts: 3, rounds: 8', 'starts: 1, rounds: 8']] },
  {
    name: 'strand shares that change in time',
    patches: [
      [
        'this.given[row] === UNKNOWN ? this.logShares[strand] : this.overallLogShares[strand]',
        'this.overallLogShares[strand]',
      ],
    ],
  },
  { name: 'inertia of strands', patches: [['const INERTIA = 0.2;', 'const INERTIA = 0;']] },
  {
    name: 'the nearest fit for given strands',
    patches: [['const fit = bestWins ? best : nearest;', 'const fit = best;']],
  },
  {
    name: 'reversals in the sampler',
    patches: [['return reversible && strands.count', 'return false && strands.count']],
  },
  { name: 'several chains', patches: [['CHAINS = { max: 8,', 'CHAINS = { max: 1,']] },
  { name: 'more sweeps for small tables', patches: [['small: 1600', 'small: 0']] },
  {
    name: 'half the sweeps',
    patches: [
      ['steps: 1.1e6', 'steps: 0.55e6'],
      ['SWEEPS = { min: 100, max: 3000', 'SWEEPS = { min: 50, max: 3000'],
    ],
  },
  {
    name: 'a finer sampler for counts',
    patches: [['amounts: { cells: 128, settling: 60 }', 'amounts: { cells: 48, settling: 5 }']],
  },
  { name: 'the second Metropolis step', patches: [['METROPOLIS_STEPS = 2', 'METROPOLIS_STEPS = 1']] },
  {
    name: 'the generations',
    patches: [
      [
        'return { population, generations, patience: GENERATIONS.patience, passes };',
        'return { population, generations: 0, patience: GENERATIONS.patience, passes };',
      ],
    ],
  },
  {
    name: 'effort by size',
    patches: [
      [
        'const [{ population, passes, fewestGenerations }] = EFFORTS.filter(({ upTo }) => finds <= upTo);',
        'const [population, passes, fewestGenerations] = [6, 3, 1];',
      ],
      ['finds: 5000, max: 8', 'finds: 5000, max: 1'],
    ],
  },
  { name: 'starts from other axes', patches: [['...byCa, ...otherReadings(guides[0]), sequence(size)]', '...byCa]']] },
  { name: 'mild cleaning', patches: [['1: guideAxes(matrix, 1), 3:', '1: [], 3:']] },
  { name: 'firm cleaning', patches: [['3: guideAxes(matrix, 3) }', '3: [] }']] },
  { name: 'the least size to leave CA', patches: [['FEWEST_TO_LEAVE = 20', 'FEWEST_TO_LEAVE = 0']] },
  {
    name: 'the two-strand rival in the bar',
    patches: [['Math.max(near.gain, rival().gain) + CLEAR_GAIN.least', 'near.gain + CLEAR_GAIN.least']],
  },
  { name: 'the bar against folds', patches: [['const NEAR = 0.9;', 'const NEAR = 0;']] },
  { name: 'mending again', patches: [['OTHER_SEGMENTS = [31, 43]', 'OTHER_SEGMENTS = []']] },
  {
    name: 'the rearranging of segments',
    patches: [
      ['const rearranged = rearrangeSegments(model.matrix, rough.order, segments);', 'const rearranged = null;'],
    ],
  },
  { name: 'the nearness of farther segments', patches: [['NEARNESS = [1, 0.5, 0.2]', 'NEARNESS = [1]']] },
  { name: 'cleaned anchors', patches: [['PLAIN_PREFERRED = 0.1', 'PLAIN_PREFERRED = 10']] },
  { name: 'the preference for plain CA', patches: [['PLAIN_PREFERRED = 0.1', 'PLAIN_PREFERRED = 0']] },
  { name: 'the CA of raw counts', patches: [['[withoutClumps(matrix), matrix]', '[withoutClumps(matrix)]']] },
  { name: 'the weight of misfit', patches: [['MISFIT_WEIGHT = 3', 'MISFIT_WEIGHT = 1']] },
  { name: 'misfit in the blend', patches: [['MISFIT_WEIGHT = 3', 'MISFIT_WEIGHT = 0']] },
  {
    name: 'the blend with CA',
    patches: [['const order = blend(byModel, byCa, modelShareOf(chronology));', 'const order = byModel;']],
  },
  { name: 'the gapless order of CA', patches: [['return gapsIn(matrix, order) > 0 &&', 'return false &&']] },
  {
    name: 'the measure of clumping',
    patches: [['if (!matrix.rows.value.every(Number.isInteger)) return 1;', 'return 1;']],
  },
  { name: 'the cautious scale of counts', patches: [['  evidence: asEvidence,', '  evidence: withoutClumps,']] },
  { name: 'the tuning of strays', patches: [['[0.03, 0.15, 0.4, 0.7]', '[0.1]']] },
  { name: 'the highest shares of strays', patches: [['[0.03, 0.15, 0.4, 0.7]', '[0.03, 0.25]']] },
  { name: 'inertia of dates', patches: [['const INERTIA = 0.3;', 'const INERTIA = 0;']] },
  { name: 'the least belonging', patches: [['LEAST_BELONGING = 0.02', 'LEAST_BELONGING = 0']] },
  {
    name: 'bells cut off at the ends',
    patches: [['this.unitPeak * perWidth * perShareInside', 'this.unitPeak * perWidth']],
  },
  { name: 'the rule for pure blocks', patches: [['ALL_BUT_PURE = 0.05', 'ALL_BUT_PURE = -1']] },
  {
    name: 'the inner gradient',
    patches: [
      ['INNER_GRADIENT = 1.25', 'INNER_GRADIENT = Infinity'],
      ['findsPerObject: 12', 'findsPerObject: Infinity'],
    ],
  },
  { name: 'the rule for telling tables', patches: [['findsPerObject: 12', 'findsPerObject: Infinity']] },
  { name: 'the margin for groups', patches: [['{ units: 5, factor: 1.02 }', '{ units: 0, factor: 1 }']] },
  { name: 'the choice of borrowing', patches: [['[1, 4, 16, 1000]', '[16]']] },
  {
    name: 'reconsidering classes',
    patches: [['reconsidered(finds, blocks, order, bounds, search), bounds.rows', 'blocks, bounds.rows']],
  },
  { name: 'joining rich and poor', patches: [['DIFFERENT_MIX = 8', 'DIFFERENT_MIX = -Infinity']] },
  { name: 'the gain for each stage', patches: [['if (stages <= fewest) return cuts;', 'return cuts;']] },
  {
    name: 'joining unmarked stages',
    patches: [['if (stages.length <= bounds.rows.min) return { stages, groups };', 'return { stages, groups };']],
  },
  {
    name: 'more search by BLOCKS in small tables',
    patches: [
      ['usual: 10, reduced: 6', 'usual: 6, reduced: 6'],
      ['min: 4, max: 20', 'min: 4, max: 4'],
    ],
  },
  { name: 'the higher stability for CA', patches: [['byCa: 0.85', 'byCa: 0.75']] },
  {
    name: 'the sampler',
    patches: [
      [
        'const byModel = meanDateOrder(sampledFinds(matrix, values), start, sweeps, search);',
        'const byModel = fit.order;',
      ],
    ],
  },
];
