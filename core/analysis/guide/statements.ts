import { orderBy } from '../../math/arrays';
import type { Pair } from '../../math/precedence';
import { kendallTau, standardRanks } from '../../math/statistics';
import type { KnowledgeKind } from '../../model/results/guidance';
import type { Part } from '../../sparse/parts';

/** A piece of knowledge as the engine takes it: something about the time of a line, which may be wrong. */
export interface Statement {
  kind: KnowledgeKind;
  /** The time of an attribute is the mean time of its objects, and that of a pair the later's less the earlier's. */
  about: 'attribute' | 'object' | 'pair';
  /** One column, one row, or the earlier and the later row. */
  lines: number[];
  /** The time stated, in standard deviations from the middle. */
  time: number;
}

/** To be early is to be among the first third or so, which on average lies this far from the middle. */
const END = 1.2;

export function hintStatement(about: 'attribute' | 'object', line: number, end: 'early' | 'late'): Statement {
  return { kind: end, about, lines: [line], time: end === 'early' ? -END : END };
}

/** Only their order counts. Objects that are all of one phase say nothing. */
export function phaseStatements(phases: { row: number; phase: number }[]): Statement[] {
  const times = standardRanks(phases.map(({ phase }) => phase));
  if (times.every((time) => time === 0)) return [];
  return phases.map(({ row }, at) => ({ kind: 'phase', about: 'object', lines: [row], time: times[at] }));
}

export function relationStatement(pair: Pair): Statement {
  return { kind: 'relation', about: 'pair', lines: [...pair], time: 1 };
}

export function isHint({ kind }: Statement): boolean {
  return kind === 'early' || kind === 'late';
}

/** Those about the given part, numbered as it numbers its lines. Each keeps its place in `all` as its `source`. */
export function statementsAmong(all: Statement[], { rows, columns }: Part): (Statement & { source: number })[] {
  const [rowOf, columnOf] = [rows, columns].map((lines) => new Map(lines.map((line, index) => [line, index])));
  return all.flatMap((statement, source) => {
    const lines = statement.lines.flatMap(
      (line) => (statement.about === 'attribute' ? columnOf : rowOf).get(line) ?? [],
    );
    return lines.length === statement.lines.length ? [{ ...statement, lines, source }] : [];
  });
}

/** The share that the foretold times get right: of the hints, of the relations, and of the pairs of objects in different phases. */
export function shareHeld(statements: Statement[], foretold: number[]): number {
  const all = statements.map(({ kind, time }, index) => ({ kind, time, foretold: foretold[index] }));
  const phases = all.filter(({ kind }) => kind === 'phase');
  const inOrder = Array.from(orderBy(phases.map((phase) => phase.foretold)), (index) => phases[index].time);
  const others = all.filter((piece) => piece.kind !== 'phase' && piece.time * piece.foretold > 0);
  return ((phases.length * (1 + kendallTau(inOrder))) / 2 + others.length) / all.length;
}
