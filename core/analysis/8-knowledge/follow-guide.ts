// The knowledge guides each connected part of a solution, and checks the largest.
import { mean, orderBy, positionsOf, sequence } from '../../math/arrays';
import { Random } from '../../math/random';
import { correlation } from '../../math/statistics';
import { FEWEST_PIECES, type Guidance, type KnowledgeKind, type TimeCheck } from '../../model/results/guidance';
import { partitionFromClasses } from '../../sparse/partition';
import { restricted } from '../../sparse/parts';
import type { EngineInput } from '../1-input/input';
import { boundsFor } from '../3-blocks/bounds';
import type { DatedPart } from '../4-search/chronology';
import { withStrands, type Survey } from '../5-structure/survey';
import { modelShareOf } from '../6-average/average';
import { divideOrder } from '../7-stages/divide';
import { sortedClasses } from '../7-stages/groups';
import { anyGiven, singleStrand } from '../date-model/strands';
import type { Search } from '../evolution';
import { dimensionsOf } from '../guide/dimensions';
import { guide, trustIn, type Guided } from '../guide/guide';
import type { Following } from '../guide/reguide';
import { isHint, statementsAmong, type Statement } from '../guide/statements';
import { checkTime } from '../guide/time-check';
import type { Solution } from '../methods';
import { pieceOf } from './known';
import { regrouped, reversed } from './stratigraphy';

/** Added to the seed, so that the check does not depend on how many random numbers the method took. */
const CHECK_STREAM = 2 ** 42;
/** The correlation of the ranks with being of one strand. Two strands end to end give 0.87. */
const FOLLOWS_STRAND = 0.6;

interface GuidedPart extends Guided<Statement & { source: number }> {
  /** Its rows in the whole table, oldest first as far as that is known. */
  rows: number[];
  trust: number;
  /** Of the guided order, or else of the order of the finds alone. */
  check: (isGuided: boolean) => TimeCheck | null;
}

function guidePart(part: DatedPart, input: EngineInput, all: Statement[], whole: Int32Array, seed: number): GuidedPart {
  const { chronology, matrix } = part;
  const [statements, order] = [statementsAmong(all, part), restricted(whole, part.rows)];
  const rowsIn = (own: Int32Array): number[] => Array.from(own, (row) => part.rows[row]);
  if (!chronology || statements.length === 0) {
    const unmoved = { order: null, leaning: 0, followed: statements, contradicted: [], passedOver: [] };
    return { ...unmoved, rows: rowsIn(order), trust: 1, check: () => null };
  }
  const { strands } = chronology.fit;
  const dimensions = dimensionsOf({ matrix: input.finds.values.damped(matrix), order, strands });
  const trust = trustIn(modelShareOf(chronology));
  const guided = guide(dimensions, statements, trust);
  return {
    ...guided,
    rows: rowsIn(guided.order ?? (guided.leaning < 0 ? order.toReversed() : order)),
    trust,
    check: (isGuided) =>
      statements.length < FEWEST_PIECES
        ? null
        : checkTime(dimensions, statements, isGuided ? trust : 1, new Random(seed + CHECK_STREAM)),
  };
}

/** Finds cannot order one part against another, and hints and phases can. */
function joined(parts: GuidedPart[]): Int32Array {
  const times = parts.map(({ followed }) =>
    mean(followed.filter(({ about }) => about !== 'pair').map(({ time }) => time)),
  );
  return Int32Array.from(Array.from(orderBy(times), (part) => parts[part].rows).flat());
}

/** Strands that were found, and that the guided order puts one after the other, were time themselves. */
function withoutStrandsOfTime(survey: Survey, order: Int32Array): Survey {
  const [{ chronology, ...largest }, ...others] = survey.parts;
  if (!chronology || anyGiven(chronology.fit.strands)) return survey;
  const { count, strandOf } = chronology.fit.strands;
  const places = positionsOf(restricted(order, largest.rows));
  const follows = (strand: number): boolean =>
    Math.abs(
      correlation(
        places,
        strandOf.map((own) => Number(own === strand)),
      ),
    ) > FOLLOWS_STRAND;
  if (!sequence(count).some(follows)) return survey;
  const fit = { ...chronology.fit, strands: singleStrand(places.length) };
  return { ...survey, parts: [{ ...largest, chronology: { ...chronology, fit } }, ...others] };
}

/** Distinct groups stay whole. Any other order is cut again. */
function rearranged({ finds }: EngineInput, solution: Solution, order: Int32Array, { settings }: Search): Solution {
  const { stages, groups, basis } = solution;
  if (basis === 'classes') {
    const placed = sortedClasses(partitionFromClasses(stages), positionsOf(order));
    return { ...solution, ...regrouped(finds.matrix, placed, groups) };
  }
  const survey = withoutStrandsOfTime(solution.survey, order);
  const bounds = boundsFor(finds.matrix, settings, survey.structure !== 'none');
  return { ...solution, ...divideOrder(withStrands(finds, survey), order, bounds), survey, basis: 'order' };
}

export interface GuidedSolution {
  solution: Solution;
  guidance: Guidance;
  /** The order of the finds alone. */
  unguided: Int32Array;
  /** What moved the order of the largest part, if anything did. */
  following: Following | null;
  /** The knowledge has turned the solution to run oldest first. */
  isFaced: boolean;
}

export function followGuide(
  input: EngineInput,
  found: Solution,
  statements: Statement[],
  search: Search,
): GuidedSolution {
  const whole = Int32Array.from(found.stages.flat());
  const parts = found.survey.parts.map((part) => guidePart(part, input, statements, whole, search.settings.seed));
  const [largest, ...others] = parts;
  // Whoever asks for the order of CA, or for the tidiest chart, gets it.
  const mayMove = found.basis !== 'order';
  const moved = mayMove && parts.some(({ order }) => order);
  const rearranges = moved || (mayMove && others.some(({ followed }) => followed.some(isHint)));
  const turned = largest.leaning < 0 ? { ...found, ...reversed(found) } : found;
  const count = (wanted: KnowledgeKind): number => statements.filter(({ kind }) => kind === wanted).length;
  const following = moved && largest.order ? { statements: largest.followed, trust: largest.trust } : null;
  return {
    solution: rearranges ? rearranged(input, found, joined(parts), search) : turned,
    unguided: whole,
    following,
    isFaced: rearranges || largest.leaning !== 0,
    guidance: {
      given: { early: count('early'), late: count('late'), phase: count('phase'), relation: count('relation') },
      passedOver: largest.passedOver,
      moved,
      contradicted: parts.flatMap((part) => part.contradicted.map(({ source }) => pieceOf(input, statements[source]))),
      check: largest.check(following !== null),
    },
  };
}
