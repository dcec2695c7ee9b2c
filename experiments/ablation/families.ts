// Kinds of generated table, each of which some rule of the engine was made for. A seed gives a new table of the kind.
import { Random } from '../../core/math/random';
import type { Settings } from '../../core/model/choices/settings';
import { plantBlocks, plantCemetery, type PlantedTable } from '../../core/planted';

export interface Generated extends PlantedTable {
  dates?: number[];
  stageOf?: number[];
  strandOf?: number[];
  settings?: Partial<Settings>;
}

export function bell(distance: number, width: number): number {
  return Math.exp(-0.5 * (distance / width) ** 2);
}

/** Each cell is filled with the chance that `chanceOf` gives. */
export function byChance(
  { objects, attributes, seed }: { objects: number; attributes: number; seed: number },
  chanceOf: (date: number, column: number, row: number) => number,
): Generated {
  const random = new Random(seed);
  const dates = Array.from({ length: objects }, () => random.next());
  const cells = dates.flatMap((date, row) =>
    Array.from({ length: attributes }, (_, column) => column)
      .filter((column) => random.chance(chanceOf(date, column, row)))
      .map((column) => [row, column, 1] as const),
  );
  return { objects, attributes, dates, cells };
}

/** Counts that vary as sherds do, far more than independent finds would. */
export function clumped(plan: Parameters<typeof plantCemetery>[0]): Generated {
  const table = plantCemetery({ ...plan, counts: true });
  const random = new Random(plan.seed);
  const cells = table.cells.map(
    ([row, column, count]) => [row, column, Math.ceil(Number(count) * Math.exp(1.2 * random.normal()))] as const,
  );
  return { ...table, cells, settings: { values: 'counts' } };
}

function acrossRegions(seed: number): Generated {
  const random = new Random(seed + 10);
  const [places, homes] = [120, 100].map((size) => Array.from({ length: size }, () => random.next()));
  return byChance(
    { objects: 120, attributes: 100, seed },
    (date, column, row) => 0.8 * bell(date - column / 99, 0.13) * bell(places[row] - homes[column], 0.22),
  );
}

function richAndPoor(seed: number): Generated {
  const table = plantBlocks({ objects: 150, attributes: 120, stages: 3, groups: 3, inside: 0.9, outside: 0.01, seed });
  const random = new Random(seed + 1);
  const wealth = table.stageOf.map(() => 0.2 + 0.6 * random.next());
  return { ...table, cells: table.cells.filter(([row]) => random.chance(wealth[row])) };
}

const MIXED = { objects: 200, attributes: 110, finds: 7, width: 0.08, strays: 0.02, strands: 2 };

export const FAMILIES = {
  graves: (seed) => plantCemetery({ objects: 150, attributes: 90, finds: 6, width: 0.06, strays: 0.08, seed }),
  fewGraves: (seed) => plantCemetery({ objects: 50, attributes: 50, finds: 5, width: 0.07, strays: 0.02, seed }),
  shortLived: (seed) => plantCemetery({ objects: 500, attributes: 260, finds: 6, width: 0.012, strays: 0.04, seed }),
  sexes: (seed) => plantCemetery({ ...MIXED, shared: 0.25, seed }),
  sexesSharingLittle: (seed) => plantCemetery({ ...MIXED, shared: 0.1, seed }),
  towns: (seed) => plantCemetery({ ...MIXED, objects: 270, attributes: 170, strands: 3, shared: 0.25, seed }),
  acrossRegions,
  everydayTypes: (seed) =>
    byChance({ objects: 150, attributes: 80, seed }, (date, column) =>
      column < 8 ? 0.4 : 0.45 * bell(date - (column - 8) / 71, 0.06),
    ),
  gradientOverNoise: (seed) =>
    byChance({ objects: 100, attributes: 80, seed }, (date, column) => 0.18 + 0.65 * bell(date - column / 79, 0.12)),
  cleanCounts: (seed) => ({
    ...plantCemetery({ objects: 60, attributes: 16, finds: 150, width: 0.15, counts: true, seed }),
    settings: { values: 'counts' },
  }),
  residualSherds: (seed) => clumped({ objects: 50, attributes: 20, finds: 60, width: 0.1, strays: 0.25, seed }),
  noisyGroups: (seed) =>
    plantBlocks({ objects: 100, attributes: 100, stages: 5, groups: 5, inside: 0.55, outside: 0.22, seed }),
  sparseGroups: (seed) =>
    plantBlocks({ objects: 180, attributes: 120, stages: 6, groups: 6, inside: 0.22, outside: 0.015, seed }),
  richAndPoor,
} satisfies Record<string, (seed: number) => Generated>;
