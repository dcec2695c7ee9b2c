// Which pieces of evidence cannot all be right, and which of them are left out.
import { spanOf } from '../../dates/calendar-date';
import { type YearRange } from '../../dates/years';
import { sequence } from '../../math/arrays';
import { Precedence, type Pair } from '../../math/precedence';
import { ESTIMATE_ERRORS, LATEST_YEAR, type Doubted, type Estimate } from '../../model/results/calendar';
import type { DatePiece } from '../../selection/year-evidence';
import { statedBy } from '../../years/narrowing';

/** In standard errors of its forecast: a date is blamed before a relation, is named, and drags another object. */
const OFF = { blamed: 2, named: 3, dragged: 4 };
/** So many objects' finds outvote a date. */
const WITNESSES = 3;

interface Judge {
  byFinds: Estimate[];
  /** In standard errors. */
  strayLimit: number;
  hasFinds: (row: number) => boolean;
}

export interface Doubt extends Pick<Doubted, 'by' | 'isLeftOut'> {
  row: number;
  piece: DatePiece;
}

export interface Settled {
  /** Without those that are left out. */
  pieces: DatePiece[][];
  precedence: Precedence;
  doubts: Doubt[];
  ruledOut: Pair[];
}

function errorsOff({ from, to }: YearRange, [low, best, high]: Estimate): number {
  const errors = (gap: number, reach: number): number => (ESTIMATE_ERRORS * gap) / Math.max(reach, 1);
  return Math.max(0, errors(from - best, high - best), errors(best - to, best - low));
}

/** A chain of objects, each earlier than the next or of its time, whose first is dated after its last. It may be one object. */
function impossibleChain(
  pieces: DatePiece[][],
  { pairs, contemporaries }: Pick<Precedence, 'pairs' | 'contemporaries'>,
): number[] | null {
  const ranges = pieces.map(statedBy);
  const next = pieces.map((): number[] => []);
  for (const [earlier, later] of pairs) next[earlier].push(later);
  for (const set of contemporaries) for (const row of set) next[row].push(...set);
  const cameFrom = new Map<number, number>();
  // The latest starts first, so that each object is reached from the latest that precedes it.
  for (const start of [...sequence(pieces.length)]
    .filter((row) => ranges[row].from > -Infinity)
    .sort((a, b) => ranges[b].from - ranges[a].from)) {
    if (cameFrom.has(start)) continue;
    const reached = new Set([start]);
    cameFrom.set(start, start);
    for (const row of reached) {
      if (ranges[row].to < ranges[start].from) {
        const chain = [row];
        while (chain[0] !== start) chain.unshift(cameFrom.get(chain[0]) ?? start);
        return chain;
      }
      for (const later of next[row].filter((other) => !cameFrom.has(other))) {
        cameFrom.set(later, row);
        reached.add(later);
      }
    }
  }
  return null;
}

/** The objects that lie over one, however indirectly. */
function allAfter({ after }: Precedence, row: number): number[] {
  const reached = new Set(after[row]);
  for (const later of reached) for (const next of after[later]) reached.add(next);
  return [...reached];
}

/**
 * A date is left out if it is very far from its finds. A layer may hold nothing but old finds, though, so a coin is believed
 * unless it is later than the whole sequence, or too late for several layers.
 */
function doubtOf(
  piece: DatePiece,
  row: number,
  relations: Precedence,
  { byFinds, strayLimit, hasFinds }: Judge,
): Doubt | null {
  const { from, to } = spanOf(piece.years);
  if (from > LATEST_YEAR) return { row, piece, by: 'present', isLeftOut: true };
  const errors = errorsOff({ from, to }, byFinds[row]);
  // If its own finds bear it out, the doubt is on the relation.
  const above = errors < OFF.blamed && hasFinds(row) ? [] : allAfter(relations, row);
  const dragged = above.filter((later) => errorsOff({ from, to: Infinity }, byFinds[later]) >= OFF.dragged);
  const isOutvoted = dragged.length + Number(errors >= OFF.named) >= WITNESSES;
  const isBelieved = to === Infinity && piece.attribute === null;
  const isBeyond = errors >= OFF.dragged && byFinds.every(([, , latest]) => latest < from);
  const isLeftOut = isOutvoted || isBeyond || (!isBelieved && errors >= strayLimit);
  if (errors >= (isBelieved && !isLeftOut ? strayLimit : OFF.named)) return { row, piece, by: 'finds', isLeftOut };
  return dragged.length > 0 ? { row, piece, by: 'relations', isLeftOut } : null;
}

/** Where dates rule each other out, or a relation, the finds decide between them. */
export function settleConflicts(given: DatePiece[][], relations: Precedence, judge: Judge): Settled {
  const { byFinds } = judge;
  const found = given.flatMap((own, row) => own.flatMap((piece) => doubtOf(piece, row, relations, judge) ?? []));
  const doubts = new Map(found.map((doubt) => [doubt.piece, doubt]));
  const off = (row: number, { years }: DatePiece): number => errorsOff(spanOf(years), byFinds[row]);
  const inUse = (): DatePiece[][] => given.map((own) => own.filter((piece) => !doubts.get(piece)?.isLeftOut));
  const ruledOut: Pair[] = [];
  const { contemporaries } = relations;
  let { pairs } = relations;
  for (;;) {
    const pieces = inUse();
    const chain = impossibleChain(pieces, { pairs, contemporaries });
    if (!chain)
      return {
        pieces,
        precedence: new Precedence(given.length, pairs, contemporaries),
        doubts: [...doubts.values()],
        ruledOut,
      };
    const [first, last] = [chain[0], chain[chain.length - 1]];
    const [worst] = [
      { row: first, piece: pieces[first].reduce((a, b) => (spanOf(b.years).from > spanOf(a.years).from ? b : a)) },
      { row: last, piece: pieces[last].reduce((a, b) => (spanOf(b.years).to < spanOf(a.years).to ? b : a)) },
    ].sort((a, b) => off(b.row, b.piece) - off(a.row, a.piece));
    const [link] = pairs
      .filter(([earlier, later]) => chain.includes(earlier) && chain[chain.indexOf(earlier) + 1] === later)
      .sort(([a, b], [c, d]) => byFinds[c][1] - byFinds[d][1] - (byFinds[a][1] - byFinds[b][1]));
    // A relation is blamed only if the finds speak against it too, and against neither date.
    if (link && byFinds[link[0]][1] > byFinds[link[1]][1] && off(worst.row, worst.piece) < OFF.blamed) {
      ruledOut.push(link);
      pairs = pairs.filter((pair) => pair !== link);
    } else doubts.set(worst.piece, { ...worst, by: first === last ? 'dates' : 'relations', isLeftOut: true });
  }
}
