// Every warning that a run of format 1 or 2 can hold. Those formats are released, so these sentences never change.
import type { Obstacle, RunRemark } from '../../core/model/results/remarks';

const FIXED = new Map<string, RunRemark>([
  [
    'The published BLOCKS fitness functions score one single block, and one block for every cell, better than any useful answer. Set bounds on the numbers of stages and attribute groups, or the search collapses to one of these.',
    { code: 'may-collapse' },
  ],
  [
    'The published order fitness seeks a tidy chart, and dates objects much worse than the default.',
    { code: 'published-fitness' },
  ],
  [
    'The compact order needs the permutation search with its default fitness, so it was not applied.',
    { code: 'compact-not-applied' },
  ],
  [
    'Alternation and simultaneous evolution apply only to the published order fitness, so they had no effect.',
    { code: 'alternation-not-applied' },
  ],
  [
    'Most attributes are present in most objects, so presence alone tells little. The table holds counts: analyze it by counts instead.',
    { code: 'unused-counts' },
  ],
  [
    'The relations say too little, or disagree too evenly, to be sure of the direction of time.',
    { code: 'weak-direction' },
  ],
  ['A disconnected part has no relation inside it, so its own direction is arbitrary.', { code: 'untouched-part' }],
  [
    'The finds do not bear out a stage that objects are pinned to, so the new order was cut like the earlier one.',
    { code: 'cut-as-before' },
  ],
]);

const OBSTACLES = new Map<string, Obstacle>([
  ['No field of known dates is chosen.', { code: 'no-dates' }],
  ['The known dates are all the same.', { code: 'same-dates' }],
  ['The radiocarbon ages need a calibration curve.', { code: 'needs-curve' }],
  ['It is unclear whether the dates are BC, AD or BP.', { code: 'needs-era' }],
  ['The known dates are an order, and not years.', { code: 'not-years' }],
]);

const NO_YEARS = /^No calendar years were estimated\. (.+)$/;
const FEW_DATES =
  /^There are too few dates: (\d+) (?:object is|objects are) dated in years, and (\d+) are needed\.( “After” and “before” dates do not count: give them an end too, as in AD 330–360\.)?$/;
const LOST_PINS =
  /^The pins on “(.+)”(?: and ([\d,]+) more)? were passed over, because their stage no longer exists\.$/;
const SMALL_STAGE =
  /^A stage has fewer than the (\d+) objects asked for, to meet the pins, the relations or the number of stages\.$/;
const FEWER_STRANDS = /^The finds do not part the objects into (\d+) strands\.$/;

function obstacleIn(text: string): Obstacle | undefined {
  const [, dated, needed, open] = FEW_DATES.exec(text) ?? [];
  if (!dated) return OBSTACLES.get(text);
  return { code: 'few-dates', dated: Number(dated), needed: Number(needed), hasOpenDates: Boolean(open) };
}

export function remarkFrom(text: string): RunRemark {
  const [, labels, more = '0'] = LOST_PINS.exec(text) ?? [];
  if (labels)
    return { code: 'lost-pins', labels: labels.split(/”(?:, | and )“/), more: Number(more.replaceAll(',', '')) };
  const [, least] = SMALL_STAGE.exec(text) ?? [];
  if (least) return { code: 'small-stage', least: Number(least) };
  const [, asked] = FEWER_STRANDS.exec(text) ?? [];
  if (asked) return { code: 'fewer-strands', asked: Number(asked) };
  const obstacle = obstacleIn(NO_YEARS.exec(text)?.[1] ?? '');
  if (obstacle) return { code: 'no-years', obstacle };
  return FIXED.get(text) ?? { code: 'as-written', text };
}
