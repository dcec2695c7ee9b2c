// Seeded tables with a known answer, for tests, benchmarks and the paper's experiments.
import { projectFromImport } from './edits/imports/importing';
import { sequence } from './math/arrays';
import { Random } from './math/random';
import type { Project } from './model/project';
import type { Entry } from './sparse/matrix';

interface Size {
  objects: number;
  attributes: number;
  seed: number;
}

export interface PlantedTable {
  objects: number;
  attributes: number;
  cells: Entry[];
}

export interface PlantedBlocks extends PlantedTable {
  stageOf: number[];
  groupOf: number[];
}

export interface PlantedCemetery extends PlantedTable {
  /** From 0 to 1. */
  dates: number[];
  /** The date at which each attribute is most in fashion. */
  peaks: number[];
  strandOf: number[];
  /** The strand that each attribute belongs to, or −1 if all share it. */
  ownerOf: number[];
}

/**
 * Stages and groups of equal size, shuffled. The 1-blocks form a band, `band` groups wide, along the
 * diagonal; they are filled with chance `inside`, and the others with chance `outside`.
 */
export function plantBlocks(
  plan: Size & { stages: number; groups: number; inside: number; outside: number; band?: number },
): PlantedBlocks {
  const { objects, attributes, stages, groups, inside, outside, band = 1 } = plan;
  const random = new Random(plan.seed);
  const classes = (size: number, count: number): number[] =>
    random.shuffle(Array.from(sequence(size), (item) => item % count));
  const [stageOf, groupOf] = [classes(objects, stages), classes(attributes, groups)];
  const cells: Entry[] = [];
  stageOf.forEach((stage, row) => {
    const first = Math.floor((stage * groups) / stages);
    groupOf.forEach((group, column) => {
      if (random.chance(group >= first && group < first + band ? inside : outside)) cells.push([row, column, 1]);
    });
  });
  return { objects, attributes, cells, stageOf, groupOf };
}

/**
 * Objects with random dates, each drawing about `finds` pieces from attributes that come into fashion and
 * go out again. `width` is the typical standard deviation of a fashion; a share of `strays` ignores the date.
 * With `strands`, objects draw only from the attributes of their own strand and from a share of `shared` ones.
 */
export function plantCemetery(
  plan: Size & { finds: number; width: number; strays?: number; counts?: boolean; strands?: number; shared?: number },
): PlantedCemetery {
  const { objects, attributes, finds, width, strays = 0, counts = false, strands = 1, shared = 0 } = plan;
  const random = new Random(plan.seed);
  const dates = Array.from({ length: objects }, () => random.next());
  const fashions = Array.from({ length: attributes }, () => ({
    peak: random.next() * 1.1 - 0.05,
    width: width * Math.exp(0.4 * random.normal()),
    height: Math.exp(0.5 * random.normal()),
  }));
  const anyStrand = (): number => (strands > 1 ? random.below(strands) : 0);
  const strandOf = dates.map(anyStrand);
  const ownerOf = fashions.map(() => (strands === 1 || random.chance(shared) ? -1 : anyStrand()));
  const cells = dates.flatMap((date, row) => {
    const cumulative = new Float64Array(attributes);
    fashions.reduce((total, { peak, width: spread, height }, column) => {
      const available = ownerOf[column] < 0 || ownerOf[column] === strandOf[row];
      return (cumulative[column] = total + (available ? height * Math.exp(-0.5 * ((date - peak) / spread) ** 2) : 0));
    }, 0);
    const held = new Map<number, number>();
    for (let left = 2 + Math.round((random.gamma(3) / 3) * Math.max(0, finds - 2)); left > 0; left--) {
      const ticket = random.next() * cumulative[attributes - 1];
      const column = random.chance(strays)
        ? random.below(attributes)
        : cumulative.findIndex((total) => total >= ticket);
      held.set(column, (held.get(column) ?? 0) + 1);
    }
    return [...held].map(([column, count]): Entry => [row, column, counts ? count : 1]);
  });
  return { objects, attributes, cells, dates, peaks: fashions.map(({ peak }) => peak), strandOf, ownerOf };
}

/** Row i is "Grave i + 1" and column j is "Type j + 1". */
export function plantedProject({ objects, attributes, cells }: PlantedTable): Project {
  return projectFromImport('Planted table', {
    fields: [],
    objects: Array.from({ length: objects }, (_, row) => ({ label: `Grave ${row + 1}`, fields: [], notes: '' })),
    attributes: Array.from({ length: attributes }, (_, column) => ({
      label: `Type ${column + 1}`,
      category: '',
      notes: '',
      colour: null,
    })),
    cells,
    cellNotes: [],
  });
}
