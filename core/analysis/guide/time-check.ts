// Whether the order is time. Each piece of knowledge is judged by an order that did not see it, and against chance.
import { mean, sequence, sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { standardDeviation } from '../../math/statistics';
import type { TimeCheck } from '../../model/results/guidance';
import { rounded } from '../../wording';
import type { Dimensions } from './dimensions';
import { observer } from './observations';
import { shareHeld, type Statement } from './statements';
import { TimeFit } from './time-fit';

const DEALS = { fewest: 19, most: 199, matches: 20 };
/** Knowledge that does this many standard deviations better than the first deals needs no more of them. */
const BEYOND_DOUBT = 10;

/** The same statements about objects and attributes picked at random. */
function dealtOut(statements: Statement[], { objects, attributes }: Dimensions, random: Random): Statement[] {
  const [rows, columns] = [objects, attributes].map(({ length }) => random.shuffle(sequence(length)));
  return statements.map((statement) => ({
    ...statement,
    lines: statement.lines.map((line) => (statement.about === 'attribute' ? columns : rows)[line]),
  }));
}

export function checkTime(dimensions: Dimensions, statements: Statement[], trust: number, random: Random): TimeCheck {
  const observe = observer(dimensions);
  const foretell = (pieces: Statement[]): number[] => new TimeFit(observe(pieces), trust).foretold();
  const agreement = (foretold: number[]): number => sum(foretold.map((time, index) => time * statements[index].time));
  const foretold = foretell(statements);
  const observed = agreement(foretold);
  const byChance: number[] = [];
  const matches = (): number => byChance.filter((value) => value >= observed).length;
  const isClear = (): boolean =>
    byChance.length >= DEALS.fewest && observed - mean(byChance) > BEYOND_DOUBT * standardDeviation(byChance);
  while (byChance.length < DEALS.most && matches() < DEALS.matches && !isClear())
    byChance.push(agreement(foretell(dealtOut(statements, dimensions, random))));
  return {
    pieces: statements.length,
    held: rounded(shareHeld(statements, foretold)),
    chance: rounded((matches() + 1) / (byChance.length + 1)),
  };
}
