// The results of two analyses, or of two runs, side by side.
import { groupBy, mean, sequence } from '../../math/arrays';
import { isClearTau, kendallTau } from '../../math/statistics';
import type { Project } from '../../model/project';
import type { Axis, Id } from '../../model/records/table';
import { remembered } from '../../remembered';
import { findsIn, meanKeys } from '../../sparse/matrix';
import { FEWEST_SHARED } from '../agreement';
import type { Interpretation } from '../interpret';
import { pairsOf, type Pair } from './pairing';
import { sidesOf, type Compared } from './sides';
import { linksByAttributes, linksByObjects, uncrossed, type Both, type StageLinks } from './stage-links';

/** An object or attribute that both results have, or one of either with that of the other which it is a part of. */
export interface Shared extends Pick<Pair, 'part'> {
  /** Of a pair, that of the part, which is in no other. */
  id: Id;
  label: string;
  ids: Both<Id>;
  labels: Both<string>;
  /** Its row, or for an attribute the mean row of its finds. */
  rows: Both<number>;
}

export interface Concordance extends StageLinks {
  sides: Both<Compared>;
  /** Each in the order of the first result. */
  objects: Shared[];
  attributes: Shared[];
  /** How many more attributes both have, but one of them only once. */
  passedOver: number;
  /** What the two are lined up by. */
  basis: Axis;
  /** How many of these there are, if the parts of one whole count as one. */
  wholes: number;
  /** Kendall's τ between the two orders of these; `null` if they are too few. */
  tau: number | null;
  /** It is beyond chance and, if by attributes, between two orders that have structure. */
  clear: boolean;
}

/** With less of the smaller result in common, as a few unsexed graves are, the attributes say more. */
const MANY_SHARED = 1 / 4;

/** A single find may be a stray, and its place is that of one object. */
const RECURRING = 2;

function sharedOf(results: Both<Interpretation>, axis: Axis, { lines, part }: Pair, rows: Both<number>): Shared {
  const [a, b] = results.map((result, side) => result[axis][lines[side]]);
  const label = part === null ? a.label : `${a.label} ↔ ${b.label}`;
  return { id: part === 1 ? b.id : a.id, label, ids: [a.id, b.id], labels: [a.label, b.label], part, rows };
}

/** The mean rows of each whole, in the first order. Three contexts of one feature are one piece of evidence, not three. */
function rowsOfWholes(shared: Shared[]): number[][] {
  const bySecond = groupBy(shared, ({ ids }) => ids[1]);
  const wholes = groupBy(shared, ({ ids }) => (bySecond.get(ids[1])?.[1] ? `second ${ids[1]}` : `first ${ids[0]}`));
  return Array.from(wholes.values(), (pairs) => [0, 1].map((side) => mean(pairs.map(({ rows }) => rows[side])))).sort(
    ([a], [b]) => a - b,
  );
}

/** The mean row of each attribute's finds, weighed as the analysis weighs them. */
function centresOf({ matrix, values, objects }: Interpretation): Float64Array {
  return meanKeys(values.damped(values.read(matrix)).columns, sequence(objects.length));
}

export function compare(sides: Both<Compared>): Concordance {
  const results: Both<Interpretation> = [sides[0].result, sides[1].result];
  const [first, second] = results.map(centresOf);
  const [rows, common] = [pairsOf(sides, 'objects'), pairsOf(sides, 'attributes')];
  const columns = common.filter(({ lines }) =>
    lines.every((column, side) => findsIn(results[side].matrix.columns, column) >= RECURRING),
  );
  const shared = {
    objects: rows.map((pair) => sharedOf(results, 'objects', pair, pair.lines)),
    attributes: columns
      .map((pair) => sharedOf(results, 'attributes', pair, [first[pair.lines[0]], second[pair.lines[1]]]))
      .sort((a, b) => a.rows[0] - b.rows[0]),
  };

  const smaller = Math.min(...results.map(({ objects }) => objects.length));
  const enough = Math.max(Math.min(FEWEST_SHARED, smaller), MANY_SHARED * smaller);
  const basis = rowsOfWholes(shared.objects).length >= enough ? 'objects' : 'attributes';
  const order = rowsOfWholes(shared[basis]).map(([, row]) => row);
  const wholes = order.length;
  const tau = wholes < FEWEST_SHARED ? null : kendallTau(order);
  const meansNothing = basis === 'attributes' && results.some(({ run }) => run.structure === 'none');
  const clear = tau !== null && isClearTau(tau, wholes) && !meansNothing;
  const found = { sides, ...shared, passedOver: common.length - columns.length, wholes, tau, clear };
  const linesOf = (pairs: Pair[]): Both<number>[] => pairs.map(({ lines }) => lines);
  if (basis === 'objects') return { ...found, basis, ...linksByObjects(results, linesOf(rows)) };
  // Any stage has a closest counterpart, even in a table of another site. Shared objects, though, are a fact.
  const { strengths, links } = linksByAttributes(results, linesOf(columns));
  return { ...found, basis, strengths, links: clear ? uncrossed(links, tau) : [] };
}

/** The result beside the one that its analysis is compared with, if there is one. */
export const concordanceOf = remembered((project: Project, result: Interpretation): Concordance | null => {
  const sides = sidesOf(project, result);
  return sides && compare(sides);
});

/** The other result's stages that one stage corresponds to. */
export function counterparts({ links, sides }: Concordance, side: 0 | 1, stage: number): string[] {
  return links
    .filter(({ stages }) => stages[side] === stage)
    .map(({ stages }) => sides[1 - side].result.stages[stages[1 - side]].name);
}

export function isOpposed({ tau, clear }: Concordance): boolean {
  return clear && tau !== null && tau < 0;
}
