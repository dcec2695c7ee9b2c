export interface Rule {
  name: string;
  /** Each replaces a text that occurs once in `core`. Together they switch the rule off. */
  patches: [from: string, to: string][];
}

export const RULES: Rule[] = [
  { name: 'cleaning the starts of strays', patches: [['3: guideAxes(matrix, 3) }', '3: [] }']] },
  { name: 'the bar against folds', patches: [['const NEAR = 0.9;', 'const NEAR = 0;']] },
  {
    name: 'the second strand in that bar',
    patches: [['Math.max(near.gain, rival().gain) + CLEAR_GAIN.least', 'near.gain + CLEAR_GAIN.least']],
  },
  { name: 'the tuning of strays', patches: [['[0.03, 0.15, 0.4, 0.7]', '[0.1]']] },
  { name: 'inertia of dates', patches: [['const INERTIA = 0.3;', 'const INERTIA = 0;']] },
  {
    name: 'the measure of clumping',
    patches: [['if (!matrix.rows.value.every(Number.isInteger)) return 1;', 'return 1;']],
  },
  {
    name: 'the cautious scale of counts',
    patches: [['  evidence: asEvidence,', '  evidence: MEASURES.counts.damped,']],
  },
  { name: 'the rule for pure blocks', patches: [['ALL_BUT_PURE = 0.05', 'ALL_BUT_PURE = -1']] },
  {
    name: 'the inner gradient',
    patches: [
      ['INNER_GRADIENT = 1.25', 'INNER_GRADIENT = Infinity'],
      ['findsPerObject: 12', 'findsPerObject: Infinity'],
    ],
  },
  { name: 'the rule for rich tables', patches: [['findsPerObject: 12', 'findsPerObject: Infinity']] },
  { name: 'the margin for groups', patches: [['{ units: 5, factor: 1.02 }', '{ units: 0, factor: 1 }']] },
  { name: 'mild cleaning', patches: [['1: guideAxes(matrix, 1), 3:', '1: [], 3:']] },
  { name: 'starts for strands in the plane of CA', patches: [['[0, Math.PI / 3, (2 * Math.PI) / 3]', '[]']] },
  { name: 'the untwisting of strands', patches: [['if (anyGiven(strands)) return strands;', 'return strands;']] },
  {
    name: 'ordering each strand by itself',
    patches: [['sideBySide(model.matrix, strandMembers(strands, order))', 'order']],
  },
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
  {
    name: 'the sampler',
    patches: [['meanDateOrder(sampledFinds(matrix, values), start, sweeps, search.random)', 'fit.order']],
  },
  {
    name: 'reversals in the sampler',
    patches: [['return reversible && strands.count', 'return false && strands.count']],
  },
  { name: 'more sweeps for small tables', patches: [['small: 1600', 'small: 0']] },
  {
    name: 'the blend with CA',
    patches: [['const order = blend(byModel, byCa, modelShareOf(chronology));', 'const order = byModel;']],
  },
  { name: 'the weight of misfit', patches: [['MISFIT_WEIGHT = 3', 'MISFIT_WEIGHT = 1']] },
  { name: 'cleaned anchors', patches: [['PLAIN_PREFERRED = 0.1', 'PLAIN_PREFERRED = 10']] },
  { name: 'the preference for plain CA', patches: [['PLAIN_PREFERRED = 0.1', 'PLAIN_PREFERRED = 0']] },
  { name: 'the gapless order of CA', patches: [['return gapsIn(matrix, order) > 0 &&', 'return false &&']] },
  { name: 'joining rich and poor', patches: [['DIFFERENT_MIX = 8', 'DIFFERENT_MIX = -Infinity']] },
  { name: 'the gain for each stage', patches: [['if (stages <= fewest) return cuts;', 'return cuts;']] },
  {
    name: 'joining unmarked stages',
    patches: [['if (stages.length <= bounds.rows.min) return { stages, groups };', 'return { stages, groups };']],
  },
  { name: 'the higher stability for CA', patches: [['byCa: 0.85', 'byCa: 0.75']] },
];
