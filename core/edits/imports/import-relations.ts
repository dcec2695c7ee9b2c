// A Harris matrix, reduced to the objects of the table. Its other units only pass relations on.
import { listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { groupBy } from '../../math/arrays';
import { Precedence, type Pair } from '../../math/precedence';
import type { HarrisMatrix } from '../../model/files/harris';
import { analysisOf, recordsOf, type Project } from '../../model/project';
import { indexById, type Id, type TableObject } from '../../model/records/table';
import { circleProblem, joinedSets } from '../../model/relations';
import { Problem } from '../../problem';
import { describeLoss, nameOfColumn } from '../../tabulation/losses';
import { applicable, compareLabels } from '../../wording';
import { ofRecords, type Edit } from '../edit';
import { addLinks } from '../knowledge/relations';
import { revised } from '../revision/revise';
import type { Correction } from './correction';
import { RIVAL, objectFinder } from './match-rows';

/** A layer that seals hundreds of graves, under hundreds more, relates each to each. */
const MOST_RELATIONS = 200_000;

interface Links {
  edit: Edit;
  /** Between objects, directly or through other units. */
  relations: number;
  contemporaries: number;
  /** One relation in words, to check the direction by. */
  example: Message | null;
  /** The units that are no object of the table: those that link two objects, and those that play no part. */
  linking: string[];
  unused: string[];
}

export interface RelationImport extends Links {
  /** Whom the file names, if the analysis groups its objects. */
  level: 'recorded' | 'groups' | null;
  /** Which level that is, and what comes of it. */
  notes: Message[];
  doubts: Message[];
  /** What cannot be carried up to the groups. */
  losses: Message[];
}

/** Each unit of the file, with the object that it is. */
function objectsOfUnits({ objects }: Project, matrix: HarrisMatrix): Map<string, TableObject | undefined> {
  const [find, names] = [objectFinder(objects), new Map(matrix.names)];
  const units = [...matrix.relations.flatMap(({ earlier, later }) => [earlier, later]), ...matrix.same.flat()];
  const objectOf = new Map(Array.from(new Set(units), (unit) => [unit, find(unit) ?? find(names.get(unit) ?? '')]));
  // Stratify's "TST::2" is the object "2", unless another unit could be that too.
  const claims = groupBy([...objectOf.keys()], (unit) => objectOf.get(unit) ?? find(unit.replace(/^.*::/, '')));
  for (const [object, [unit, ...rivals]] of claims) if (rivals.length === 0) objectOf.set(unit, object);
  return objectOf;
}

function linksAmong(project: Project, matrix: HarrisMatrix): Links {
  const { objects } = project;
  const [objectOf, rowOf] = [objectsOfUnits(project, matrix), indexById(objects)];
  const others = [...objectOf.keys()].filter((unit) => !objectOf.get(unit));
  const labels = [...objects.map(({ label }) => label), ...others];

  // Items are the objects, and then the other units. One that is the same as an object, or as another, goes by that one's number.
  const itemOf = new Map(others.map((unit, at) => [unit, objects.length + at]));
  for (const [unit, object] of objectOf) if (object) itemOf.set(unit, rowOf.get(object.id) ?? 0);
  const item = (unit: string): number => itemOf.get(unit) ?? 0;
  const isObject = (number: number): boolean => number < objects.length;
  const sets = joinedSets(matrix.same.map((pair) => pair.map(item))).map((set) => set.sort((a, b) => a - b));
  const standIn = new Map(
    sets.flatMap((set) => set.filter((member) => !isObject(member)).map((member) => [member, set[0]] as const)),
  );
  const node = (unit: string): number => standIn.get(item(unit)) ?? item(unit);
  const whole = new Precedence(
    labels.length,
    matrix.relations.map(({ earlier, later }): Pair => [node(earlier), node(later)]),
  );
  const cycle = whole.cycle();
  if (cycle) throw circleProblem(cycle.map((number) => labels[number]));

  const { pairs } = whole.among([...objects.keys()]);
  const contemporaries = sets.map((set) => set.filter(isObject)).filter(({ length }) => length > 1);
  if (pairs.length + contemporaries.length === 0) {
    const examples = (all: string[]): Phrase => listed(all.slice(0, 3).map(quoted));
    throw new Problem(
      others.length > 0
        ? message('join-other-units', { units: examples(others), labels: examples(labels) })
        : message('join-no-relations'),
    );
  }
  if (pairs.length > MOST_RELATIONS) throw new Problem(message('join-too-many-relations', { most: MOST_RELATIONS }));

  const marks = labels.map((_, number) => Number(isObject(number)));
  const [followsObject, precedesObject] = [whole.raised(marks), whole.lowered(marks.map((mark) => -mark))];
  const links = (unit: string): boolean => followsObject[node(unit)] > 0 && precedesObject[node(unit)] < 0;
  const shown =
    matrix.relations.find(({ earlier, later }) => objectOf.get(earlier) && objectOf.get(later)) ?? matrix.relations[0];
  const ids = (numbers: readonly number[]): Id[] => numbers.map((number) => objects[number].id);
  return {
    edit: addLinks(project, pairs.map(ids), contemporaries.map(ids)),
    relations: pairs.length,
    contemporaries: contemporaries.length,
    example: shown
      ? message('join-example', { source: shown.source, earlier: shown.earlier, later: shown.later })
      : null,
    linking: others.filter(links).sort(compareLabels),
    unused: others.filter((unit) => !links(unit)).sort(compareLabels),
  };
}

/** With grouped objects, the file is about the level that it names more of, and about the groups in a tie. */
export function importRelations(project: Project, matrix: HarrisMatrix): RelationImport {
  const { objectsBy } = analysisOf(project).choices;
  if (objectsBy === null) return { ...linksAmong(project, matrix), level: null, notes: [], doubts: [], losses: [] };
  const [records, field] = [recordsOf(project), nameOfColumn(project, objectsBy)];
  const [groups, recorded] = [project, records].map(
    (each) => new Set(applicable([...objectsOfUnits(each, matrix).values()])).size,
  );
  const level = recorded > groups ? 'recorded' : 'groups';
  const isClose = Math.min(groups, recorded) >= RIVAL * Math.max(groups, recorded);
  const doubts = isClose ? [message('level-relations-close', { groups, recorded })] : [];
  if (level === 'groups')
    return {
      ...linksAmong(project, matrix),
      level,
      notes: [message('level-relations-of-groups', { field })],
      doubts,
      losses: [],
    };

  const links = linksAmong(records, matrix);
  const edit = ofRecords(links.edit);
  const after = revised(project, edit);
  const losses = after.derivation?.losses.filter(({ code }) => code === 'relations' || code === 'contemporaries') ?? [];
  return {
    ...links,
    edit,
    level,
    notes: [message('level-relations-of-recorded', { field, count: after.relations.length })],
    doubts,
    losses: losses.map((loss) => describeLoss(after, loss)),
  };
}

export function describeImport({ relations, contemporaries, level }: RelationImport): Message {
  if (level === 'recorded')
    return contemporaries > 0
      ? message('level-relations-and-sets', { relations, sets: contemporaries })
      : message('level-relations', { relations });
  return contemporaries > 0
    ? message('join-relations-and-sets', { relations, sets: contemporaries })
    : message('join-relations', { relations });
}

export function unitLists({ linking, unused }: RelationImport): Correction['changes'] {
  return [
    { heading: message('join-units-unused'), items: unused },
    { heading: message('join-units-linking'), items: linking },
  ].filter(({ items }) => items.length > 0);
}

export function turnedRound(matrix: HarrisMatrix): HarrisMatrix {
  return {
    ...matrix,
    relations: matrix.relations.map(({ earlier, later, source }) => ({ earlier: later, later: earlier, source })),
  };
}
