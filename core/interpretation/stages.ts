// The stages of an arrangement, with what the user calls them.
import type { Characteristic } from '../kernel/characteristic';
import { groupBy, sumsBefore } from '../math/arrays';
import { ownAnnotations, type Project } from '../model/project';
import type { Id, TableObject } from '../model/records/table';
import { annotationsOf, type AnnotationOf } from '../model/results/annotations';
import type { Arrangement, Run } from '../model/results/result';
import { partitionOf, type Partition } from '../sparse/partition';
import { letters } from '../wording';
import { stageColours } from './palette';
import { spanOf, type YearSpan } from './year-spans';

/** A run of rows or columns, from `from` up to but not including `to`. */
export interface Extent {
  from: number;
  to: number;
}

/** Its name is the same in every language. */
export interface Span extends Extent {
  name: string;
}

export interface Stage extends Span {
  id: Id;
  colour: string;
  /** As the user wrote them. */
  dates: string;
  /** As estimated. */
  years: YearSpan | null;
  characteristic: Characteristic[];
  /** The id of the main stage that it is a sub-stage of. */
  within: Id | null;
  /** What the user has said of it. */
  style: AnnotationOf<'stage'> | null;
}

export interface StageList {
  id: Id;
  within?: Id;
  members: TableObject[];
}

export function partitionBy(lists: readonly { members: readonly unknown[] }[]): Partition {
  return partitionOf(lists.flatMap(({ members }, index) => members.map(() => index)));
}

/** A main stage has its letter, and its sub-stages add theirs: B, Ba, Bb. */
export function describeStages(
  project: Project,
  { calendar }: Run,
  lists: StageList[],
  characteristicOf: (stages: Partition) => Characteristic[][],
): { stages: Stage[]; mainStages: Stage[] } {
  const styles = new Map(annotationsOf(ownAnnotations(project), 'stage').map((style) => [style.stage, style]));
  const described = (level: StageList[], plainName: (list: StageList, index: number) => string): Stage[] => {
    const edges = sumsBefore(level.map(({ members }) => members.length));
    const characteristic = characteristicOf(partitionBy(level));
    const colours = stageColours(level.map(({ id }) => styles.get(id)?.colour ?? null));
    return level.map((list, index) => {
      const style = styles.get(list.id) ?? null;
      return {
        id: list.id,
        name: style?.name || plainName(list, index),
        from: edges[index],
        to: edges[index + 1],
        colour: colours[index],
        dates: style?.dates ?? '',
        years: calendar && spanOf(calendar, list.members),
        characteristic: characteristic[index],
        within: list.within ?? null,
        style,
      };
    });
  };
  const families = groupBy(lists, ({ id, within }) => within ?? id);
  const wholes = [...families].map(([id, parts]) => ({ id, members: parts.flatMap(({ members }) => members) }));
  const upper = described(wholes, (_, index) => letters(index));
  if (lists.every(({ within }) => !within)) return { stages: upper, mainStages: [] };

  const names = new Map(upper.map(({ id, name }) => [id, name]));
  const stages = described(lists, (list) => {
    const part = list.within ? letters(families.get(list.within)?.indexOf(list) ?? 0).toLowerCase() : '';
    return (names.get(list.within ?? list.id) ?? '') + part;
  });
  return { stages, mainStages: upper.filter(({ id }) => lists.some(({ within }) => within === id)) };
}

/** Row → the stage beside its own that it is transitional to. A mark lapses once the two stages are no neighbours. */
export function transitionsIn({ transitional = [] }: Arrangement, lists: StageList[]): Map<number, number> {
  const otherOf = new Map(transitional);
  const rows = lists.flatMap(({ members }, stage) =>
    members.map(({ id }) =>
      [stage - 1, stage + 1].find((beside) => otherOf.has(id) && lists[beside]?.id === otherOf.get(id)),
    ),
  );
  return new Map(rows.flatMap((other, row) => (other === undefined ? [] : [[row, other]])));
}
