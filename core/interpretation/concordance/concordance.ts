// The results of two analyses side by side.
import type { Phrase } from '../../language/message';
import { sequence } from '../../math/arrays';
import { isClearTau, kendallTau } from '../../math/statistics';
import { analysisName } from '../../model/choices/analysis';
import { analysisOf, type Project } from '../../model/project';
import { indexById, type Axis, type Id } from '../../model/records/table';
import { remembered } from '../../remembered';
import { findsIn, meanKeys } from '../../sparse/matrix';
import { inAnalysis } from '../../tabulation/as-analyzed';
import { FEWEST_SHARED } from '../agreement';
import { currentResult, type Interpretation } from '../interpret';
import { linksByAttributes, linksByObjects, uncrossed, type Both, type StageLinks } from './stage-links';

export interface Compared {
  name: Phrase;
  /** With this analysis current. */
  project: Project;
  result: Interpretation;
}

/** An object or attribute that both results have. */
export interface Shared {
  id: Id;
  label: string;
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
  /** Kendall's τ between the two orders of these; `null` if they are too few. */
  tau: number | null;
  /** It is beyond chance and, if by attributes, between two orders that have structure. */
  clear: boolean;
}

/** With less of the smaller result in common, as a few unsexed graves are, the attributes say more. */
const MANY_SHARED = 1 / 4;

/** A single find may be a stray, and its place is that of one object. */
const RECURRING = 2;

/** Where each line that both have stands in either. */
function inBoth(results: Both<Interpretation>, axis: Axis): Both<number>[] {
  const inSecond = indexById(results[1][axis]);
  return results[0][axis].flatMap(({ id }, line): Both<number>[] => {
    const other = inSecond.get(id);
    return other === undefined ? [] : [[line, other]];
  });
}

/** The mean row of each attribute's finds, weighed as the analysis weighs them. */
function centresOf({ matrix, values, objects }: Interpretation): Float64Array {
  return meanKeys(values.damped(values.read(matrix)).columns, sequence(objects.length));
}

export function compare(sides: Both<Compared>): Concordance {
  const results: Both<Interpretation> = [sides[0].result, sides[1].result];
  const [first, second] = results.map(centresOf);
  const rows = inBoth(results, 'objects');
  const common = inBoth(results, 'attributes');
  const columns = common.filter((both) =>
    both.every((column, side) => findsIn(results[side].matrix.columns, column) >= RECURRING),
  );
  const named = ({ id, label }: Omit<Shared, 'rows'>, at: Both<number>): Shared => ({ id, label, rows: at });
  const shared = {
    objects: rows.map((at) => named(results[0].objects[at[0]], at)),
    attributes: columns
      .map(([a, b]) => named(results[0].attributes[a], [first[a], second[b]]))
      .sort((a, b) => a.rows[0] - b.rows[0]),
  };

  const smaller = Math.min(...results.map(({ objects }) => objects.length));
  const enough = Math.max(Math.min(FEWEST_SHARED, smaller), MANY_SHARED * smaller);
  const basis = rows.length >= enough ? 'objects' : 'attributes';
  const { length } = shared[basis];
  const tau = length < FEWEST_SHARED ? null : kendallTau(shared[basis].map((line) => line.rows[1]));
  const meansNothing = basis === 'attributes' && results.some(({ run }) => run.structure === 'none');
  const clear = tau !== null && isClearTau(tau, length) && !meansNothing;
  const found = { sides, ...shared, passedOver: common.length - columns.length, tau, clear };
  if (basis === 'objects') return { ...found, basis, ...linksByObjects(results, rows) };
  // Any stage has a closest counterpart, even in a table of another site. Shared objects, though, are a fact.
  const { strengths, links } = linksByAttributes(results, columns);
  return { ...found, basis, strengths, links: clear ? uncrossed(links, tau) : [] };
}

/** The current analysis beside the one that it is compared with, if that has a result. */
export const concordanceOf = remembered((project: Project, result: Interpretation): Concordance | null => {
  const own = analysisOf(project);
  const other = project.analyses.find(({ id }) => id === own.comparedWith);
  if (!other) return null;
  const inOther = inAnalysis(project, other.id);
  const otherResult = currentResult(inOther);
  return (
    otherResult &&
    compare([
      { name: analysisName(own), project, result },
      { name: analysisName(other), project: inOther, result: otherResult },
    ])
  );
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
