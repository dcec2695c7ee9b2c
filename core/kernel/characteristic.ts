import { enrichmentChance } from '../math/statistics';
import { findsIn, lineOf, type Matrix } from '../sparse/matrix';
import { classSizes, type Partition } from '../sparse/partition';

/** In a large table a slight lead is significant, and still marks nothing. */
const LEAST_LEAD = 1.2;
const BY_CHANCE = 0.05;

export interface Characteristic {
  column: number;
  /** The stage's objects that have the attribute, and those for which it is recorded. */
  finds: number;
  recorded: number;
  inside: number;
  outside: number;
  /** It occurs in no other stage. */
  exclusive: boolean;
  /** More of the stage's objects have it than of the others. With counts, an abundant attribute may be everywhere. */
  commoner: boolean;
  /** For ranking only: the stages were chosen from these same data. */
  strength: number;
}

/** For each stage, the attributes that mark it, strongest first. */
export function characteristicAttributes({ rows, columns }: Matrix, stages: Partition): Characteristic[][] {
  const found = Array.from({ length: stages.count }, (): Characteristic[] => []);
  if (stages.count < 2) return found;
  const sizes = classSizes(stages);
  for (let column = 0; column < columns.size; column++) {
    const [finds, recorded] = [new Int32Array(stages.count), sizes.slice()];
    for (const row of lineOf(columns, column)) finds[stages.classOf[row]]++;
    for (const row of lineOf(columns.unknown, column)) recorded[stages.classOf[row]]--;
    const [allFinds, allRecorded] = [findsIn(columns, column), rows.size - findsIn(columns.unknown, column)];
    finds.forEach((own, stage) => {
      if (own === 0 || recorded[stage] === allRecorded) return;
      const inside = own / recorded[stage];
      const outside = (allFinds - own) / (allRecorded - recorded[stage]);
      if (inside < LEAST_LEAD * outside) return;
      const exclusive = own === allFinds;
      const chance = enrichmentChance(own, recorded[stage], allFinds, allRecorded);
      // A very small stage can pass no test, but what it alone has, and mostly has, still marks it.
      if ((own >= 2 && chance <= BY_CHANCE) || (exclusive && inside > 0.5)) {
        found[stage].push({
          column,
          finds: own,
          recorded: recorded[stage],
          inside,
          outside,
          exclusive,
          commoner: own / sizes[stage] > (allFinds - own) / (rows.size - sizes[stage]),
          strength: -chance,
        });
      }
    });
  }
  return found.map((list) => list.sort((a, b) => b.strength - a.strength || b.finds - a.finds || a.column - b.column));
}
