// Every method that the settings can ask for, as a way to find classes and a way to arrange the table.
import { message } from '../language/message';
import { positionsOf } from '../math/arrays';
import type { Settings } from '../model/choices/settings';
import { Problem } from '../problem';
import { caOrder } from '../sparse/ca-order';
import type { Matrix } from '../sparse/matrix';
import type { Blocks } from '../sparse/partition';
import type { BlockBounds } from './3-blocks/local-search';
import { scoreBlocks, searchBlocks, type ScoredBlocks } from './3-blocks/search';
import { compactOrder } from './4-search/compact-search';
import { roughAxes } from './4-search/guides';
import type { Survey } from './5-structure/survey';
import { settledOrder } from './6-average/settle';
import { placeClasses, stagesFromClasses } from './7-stages/classes';
import { divideOrder, type Division } from './7-stages/divide';
import { silent, type Search } from './evolution';
import { crobin, quasiRandomSearch, topologicalSort } from './published/baselines';
import type { Permutations } from './published/order-fitness';
import { orderBlocks } from './published/order-mutations';
import { searchPermutations } from './published/permutation';
import type { Finds } from './values/values';

export interface Job {
  finds: Finds;
  bounds: BlockBounds;
  search: Search;
}

/** The result of step one: the classes, and the same in order. */
export interface Classes {
  blocks: ScoredBlocks;
  placed: Division;
}

export interface Arranged extends Division {
  /** What the stages are, which decides how relations may move them: whole classes, cuts of dates, or cuts of another order. */
  basis: 'classes' | 'dates' | 'order';
}

/** An arranged table, and what kind of table it is. */
export interface Solution extends Arranged {
  survey: Survey;
}

export interface Method {
  /** Step one. Methods that only order have none. */
  classify?: (job: Job) => ScoredBlocks;
  /** Step two. */
  arrange: (job: Job, classes: Classes | null, survey: Survey) => Arranged;
  /** Whose generations step two shows: those of the search for dates, or of a search of its own. */
  shows?: 'dates' | 'own';
}

function byBlocks({ finds: { matrix, values }, bounds, search }: Job): ScoredBlocks {
  return searchBlocks(values.binary(matrix), bounds, roughAxes(matrix), search);
}

function byBaseline(find: (binary: Matrix, k: number, l: number, search: Search) => Blocks): Method['classify'] {
  return ({ finds: { matrix, values }, search }) => {
    const { method, stages, groups } = search.settings;
    if (stages === null || groups === null) throw new Problem(message('engine-baseline-needs-numbers', { method }));
    const binary = values.binary(matrix);
    return scoreBlocks(binary, find(binary, stages, groups, search), search);
  };
}

function cut({ finds, bounds }: Job, { rows, columns }: Pick<Permutations, 'rows'> & Partial<Permutations>): Arranged {
  return { ...divideOrder(finds, rows, bounds, columns), basis: 'order' };
}

const asClassified: Method['arrange'] = (_, classes) => {
  if (!classes) throw new Error('A method without a second step needs a first.');
  return { ...classes.placed, basis: 'classes' };
};

const chronological: Method = {
  shows: 'dates',
  arrange: ({ finds, bounds, search }, classes, survey) => {
    const order = settledOrder(survey.parts, finds.values, survey.keepsClasses, search);
    return classes && survey.keepsClasses
      ? { ...stagesFromClasses(finds.matrix, classes.blocks, order, bounds, search.settings), basis: 'classes' }
      : { ...divideOrder(finds, order, bounds), basis: 'dates' };
  },
};

const compact: Method = {
  shows: 'own',
  arrange: (job, _, survey) => cut(job, { rows: compactOrder(survey.parts, job.search) }),
};

function published(fitness: Exclude<Settings['orderFitness'], 'default'>): Method {
  return {
    shows: 'own',
    arrange: (job, classes) => {
      const start = classes && {
        rows: Int32Array.from(classes.placed.stages.flat()),
        columns: Int32Array.from(classes.placed.groups.flat()),
      };
      return cut(job, searchPermutations(job.finds.matrix, start, fitness, job.search));
    },
  };
}

function permutationSearch({ orderFitness, order }: Settings): Method {
  return orderFitness === 'default' ? { chronological, compact }[order] : published(orderFitness);
}

const CROBIN_STARTS = 20;
/** As many moves as the published genetic algorithm has individuals in all its generations. */
const QUASI_RANDOM = { movesPerGeneration: 50, generations: 500 };

const METHODS: Record<Settings['method'], (settings: Settings) => Method> = {
  'two-step': (settings) => ({ ...permutationSearch(settings), classify: byBlocks }),
  blocks: () => ({ classify: byBlocks, arrange: asClassified }),
  permutation: permutationSearch,
  ca: () => ({ arrange: (job) => cut(job, { rows: caOrder(job.finds.matrix) }) }),
  topological: () => ({ arrange: (job) => cut(job, topologicalSort(job.finds.matrix)) }),
  crobin: () => ({
    classify: byBaseline((binary, k, l, { random }) => crobin(binary, k, l, CROBIN_STARTS, random)),
    arrange: asClassified,
  }),
  'quasi-random': ({ generations }) => {
    const moves = QUASI_RANDOM.movesPerGeneration * (generations ?? QUASI_RANDOM.generations);
    return {
      classify: byBaseline((binary, k, l, { random }) => quasiRandomSearch(binary, k, l, moves, random)),
      arrange: asClassified,
    };
  },
};

export function methodOf(settings: Settings): Method {
  return METHODS[settings.method](settings);
}

/** Step one of a method, with the classes placed by CA or by the paper's order mutations. */
export function classify(method: Method, job: Job): Classes | null {
  const { finds, search } = job;
  if (!method.classify) return null;
  const byCa = search.threads.start(caOrder, [finds.matrix]);
  const blocks = method.classify(job);
  const placed = placeClasses(finds.matrix, blocks, positionsOf(byCa()));
  if (!search.settings.orderMutations) return { blocks, placed };
  return { blocks, placed: orderBlocks(finds.matrix, placed, method.shows ? silent(search) : search) };
}

/** Step two of a method. Classes that are smaller than the user allows give way to a cut of their order. */
export function arrange(method: Method, job: Job, classes: Classes | null, survey: Survey): Arranged {
  const arranged = method.arrange(job, classes, survey);
  const tooSmall = arranged.stages.some(({ length }) => length < (job.bounds.rows.leastSize ?? 0));
  return tooSmall && arranged.basis === 'classes'
    ? cut(job, { rows: Int32Array.from(arranged.stages.flat()) })
    : arranged;
}
