// How long an analysis will take, to within a factor of about two. It is only told to the user, and changes no result.
import type { Settings } from '../model/choices/settings';
import { PUBLISHED_GENERATIONS as BLOCKS_GENERATIONS } from './3-blocks/regimes';
import { PUBLISHED_POPULATION } from './evolution';
import { PUBLISHED_GENERATIONS as ORDER_GENERATIONS } from './published/permutation';

/** In microseconds on two cores: see docs/results.md. */
const COST = {
  object: { any: 500, compact: 1400, years: 5000 },
  find: 30,
  /** For each find, individual and generation. */
  search: { local: 1.6, compact: 8, publishedOrder: 0.07, publishedBlocks: 0.012 },
};
const USUAL_POPULATION = 5;

export function expectedSeconds({ objects, finds }: { objects: number; finds: number }, settings: Settings): number {
  const { method, population, generations } = settings;
  const orders = method === 'two-step' || method === 'permutation';
  const classifies = method === 'two-step' || method === 'blocks';
  const isPublished = {
    order: orders && settings.orderFitness !== 'default',
    blocks: method === 'quasi-random' || (classifies && settings.blocksFitness !== 'icl'),
  };
  const isCompact = orders && !isPublished.order && settings.order === 'compact';
  const published = (usualGenerations: number): number =>
    (population ?? PUBLISHED_POPULATION) * (generations ?? usualGenerations);
  // The usual few generations are part of the cost of a find.
  const memetic = (population ?? USUAL_POPULATION) * (generations ?? (population ? 1 : 0));
  const searchesLocally = (orders && !isPublished.order) || (classifies && !isPublished.blocks);
  const perFind =
    COST.find +
    (isPublished.order ? COST.search.publishedOrder * published(ORDER_GENERATIONS) : 0) +
    (isPublished.blocks ? COST.search.publishedBlocks * published(BLOCKS_GENERATIONS) : 0) +
    (searchesLocally ? COST.search[isCompact ? 'compact' : 'local'] * memetic : 0);
  const perObject =
    COST.object.any + (isCompact ? COST.object.compact : 0) + (settings.fitDates ? COST.object.years : 0);
  return (objects * perObject + finds * perFind) / 1e6;
}
