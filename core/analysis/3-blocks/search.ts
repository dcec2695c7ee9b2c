import { countBlocks, minorityShares } from '../../kernel/block-counts';
import { largest } from '../../math/arrays';
import type { Settings } from '../../model/choices/settings';
import type { Axis } from '../../sparse/correspondence';
import type { Matrix } from '../../sparse/matrix';
import { singleClass, type Blocks, type Partition } from '../../sparse/partition';
import { averageFitness, evolve, fittest, offspringOf, replacedBy, type Scored, type Search } from '../evolution';
import { BLOCK_FITNESS } from './fitness';
import type { BlockBounds } from './local-search';
import { crossAt, mutatePartition, withinBounds } from './operators';
import { memeticRegime, publishedRegime, type Regime } from './regimes';

export interface ScoredBlocks extends Blocks, Scored {
  /** The largest share of minority cells in any block. */
  readonly impurity: number;
}

const GENERATIONS_AFTER_ACCEPTABLE = 10;

export function scoreBlocks(matrix: Matrix, blocks: Blocks, { settings }: Search): ScoredBlocks {
  const counts = countBlocks(matrix, blocks);
  const fitness = BLOCK_FITNESS[settings.blocksFitness](counts, blocks);
  return { rows: blocks.rows, columns: blocks.columns, fitness, impurity: largest(minorityShares(counts)) };
}

/** A pair whose rows and columns both escape crossover has no children. */
function breed(mother: Blocks, father: Blocks, regime: Regime, { settings, random }: Search): Blocks[] {
  const mutationRate = settings.mutationRate ?? regime.mutationRate;
  const cross = (side: keyof Blocks): Partition[] | null =>
    random.chance(settings.crossoverRate)
      ? crossAt(mother[side], regime.match(father[side], mother[side]), random.below(mother[side].classOf.length))
      : null;
  const crossed = { rows: cross('rows'), columns: cross('columns') };
  if (!crossed.rows && !crossed.columns) return [];
  return [mother, father].map((parent, child) => {
    const rows = mutatePartition(crossed.rows?.[child] ?? parent.rows, mutationRate, random);
    const columns = mutatePartition(crossed.columns?.[child] ?? parent.columns, mutationRate, random);
    return {
      rows: withinBounds(rows, regime.childBounds.rows, random),
      columns: withinBounds(columns, regime.childBounds.columns, random),
    };
  });
}

function isAcceptable({ impurity }: ScoredBlocks, { haltPercent }: Settings): boolean {
  return haltPercent !== null && impurity * 100 < haltPercent;
}

/** BLOCKS (section 4 of the paper). With the ICL as fitness, every individual is improved by local search. */
export function searchBlocks(matrix: Matrix, bounds: BlockBounds, axes: Axis[], search: Search): ScoredBlocks {
  const { settings, random } = search;
  const memetic = settings.blocksFitness === 'icl';
  const regime = memetic ? memeticRegime(matrix, bounds, axes, search) : publishedRegime(matrix, bounds, search);
  const scored = (individuals: Blocks[]): ScoredBlocks[] =>
    individuals.map((blocks) => scoreBlocks(matrix, blocks, search));

  // The halting rule, once met, cuts the plan short and names the answer.
  const halting: { stored?: ScoredBlocks; answer?: ScoredBlocks } = {};
  const plan = {
    generations: settings.generations ?? regime.generations,
    patience: settings.generations === null ? regime.patience : Infinity,
    advance: (population: readonly ScoredBlocks[]) => {
      const children = offspringOf(population, (mother, father) => breed(mother, father, regime, search), random);
      return replacedBy(population, scored(regime.raise(children)), random);
    },
    observe: (generation: number, best: ScoredBlocks, population: readonly ScoredBlocks[]): void => {
      if (!halting.stored) {
        halting.stored = population.find((individual) => isAcceptable(individual, settings));
        if (halting.stored)
          Object.assign(plan, { generations: generation + GENERATIONS_AFTER_ACCEPTABLE, patience: Infinity });
      }
      if (halting.stored) halting.answer = fittest([halting.stored, ...population]);
      const { rows, columns } = fittest(population);
      search.report({
        step: 'blocks',
        generation,
        best: best.fitness,
        average: averageFitness(population),
        stages: rows.count,
        groups: columns.count,
      });
    },
  };
  const bestSeen = evolve(scored(regime.firstGeneration(settings.population ?? regime.population)), plan);
  const answer = halting.answer ?? bestSeen;
  if (!memetic || bounds.rows.min > 1 || bounds.columns.min > 1) return answer;
  // Local search cannot always climb down from a chance pattern to no pattern.
  const oneBlock = { rows: singleClass(matrix.rows.size), columns: singleClass(matrix.columns.size) };
  return fittest([scoreBlocks(matrix, oneBlock, search), answer]);
}
