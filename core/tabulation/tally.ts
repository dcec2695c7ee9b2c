// The first step: which rows and columns an analysis has, and what its cells add up to.
import { getOrAdd } from '../math/maps';
import type { Choices } from '../model/choices/choices';
import type { Loss, Project } from '../model/project';
import { areSameIds, type DerivedAttribute, type DerivedObject } from '../model/records/derived-lines';
import {
  amountReader,
  codedColumn,
  codedKeys,
  placeOfColumn,
  type Coded,
  type FindList,
} from '../model/records/find-list';
import { isKnown } from '../model/records/kinds';
import {
  fieldValue,
  newAttribute,
  newObject,
  type Attribute,
  type CellValue,
  type Id,
  type TableObject,
} from '../model/records/table';
import { applicable } from '../wording';
import { Sums, countedAttributes, eachCell, pairFinder, type Draft } from './draft';
import { Registry } from './registry';

export type Records = Pick<
  Project,
  'objects' | 'attributes' | 'cells' | 'findList' | 'findLines' | 'derivedObjects' | 'derivedAttributes'
>;

export interface TallyChoices extends Pick<Choices, 'skipped' | 'objectsBy' | 'attributesBy' | 'measure' | 'ignored'> {
  /** Recorded objects that were left out by hand. They add nothing to their groups. */
  leftOut: readonly Id[];
  byCounts: boolean;
}

export interface Tally extends Draft {
  /** A group → the recorded objects in it. */
  members: Map<Id, Set<Id>>;
  /** A crossed attribute → those that it is a part of. */
  parts: Map<Id, Id[]>;
  /** The group of each line of the list, if they are grouped by one of its columns. */
  groupOfLine: (Id | undefined)[] | null;
  missing: { derivedObjects: DerivedObject[]; derivedAttributes: DerivedAttribute[] };
  losses: Loss[];
}

class Tallier {
  private readonly cells = new Sums();
  private readonly ignored = new Sums();
  private readonly members = new Map<Id, Set<Id>>();
  private readonly parts = new Map<Id, Id[]>();
  private readonly groups: Registry<TableObject>;
  private readonly classes: Registry<Attribute>;
  private readonly isIgnored: (object?: Id, attribute?: Id) => boolean;
  private readonly leftOut: Set<Id | undefined>;
  private readonly unplaced = new Set<Id>();
  private unplacedLines = 0;
  private untypedLines = 0;
  private unmeasuredLines = 0;
  private groupOfLine: Tally['groupOfLine'] = null;

  constructor(
    private readonly records: Records,
    private readonly choices: TallyChoices,
  ) {
    this.groups = new Registry(records.derivedObjects, newObject, 1);
    this.classes = new Registry(records.derivedAttributes, newAttribute, 2);
    this.isIgnored = pairFinder(choices.ignored);
    this.leftOut = new Set(choices.leftOut);
  }

  private groupCalled(key: string): Id | undefined {
    const { objectsBy } = this.choices;
    return objectsBy !== null && isKnown(key) ? this.groups.idOf([objectsBy], key) : undefined;
  }

  private join(group: Id, member?: Id): void {
    const members = getOrAdd(this.members, group, () => new Set<Id>());
    if (member !== undefined) members.add(member);
  }

  /** The row of each recorded object: itself, or the group that its field names. */
  private rowsByField(): Map<Id | undefined, Id> {
    const { objectsBy } = this.choices;
    const rows = new Map<Id | undefined, Id>();
    for (const object of this.records.objects) {
      if (this.leftOut.has(object.id)) continue;
      const row = objectsBy === null ? object.id : this.groupCalled(fieldValue(object, objectsBy));
      if (row === undefined) this.unplaced.add(object.id);
      else rows.set(object.id, row);
      if (row !== undefined && objectsBy !== null) this.join(row, object.id);
    }
    return rows;
  }

  /** A find is ignored under the names that it was recorded with, too. */
  private add(rows: (Id | undefined)[], columns: (Id | undefined)[], value: CellValue, asPresence = false): void {
    const [[row], [column]] = [rows, columns];
    if (row === undefined || column === undefined) return;
    const isIgnored = rows.some((object) => columns.some((attribute) => this.isIgnored(object, attribute)));
    (isIgnored ? this.ignored : this.cells).add(row, column, value, asPresence);
  }

  addTable(): void {
    const { cells } = this.records;
    const rows = this.rowsByField();
    const arePresences = !this.choices.byCounts && countedAttributes(cells).size === 0;
    eachCell(cells, (object, attribute, value) =>
      this.add([rows.get(object), object], [attribute], value, arePresences),
    );
  }

  /** Gives, for the line at a place, the recorded row or column that some columns name. */
  private recordedBy(list: FindList, axis: 'objects' | 'attributes'): (at: number) => Id | undefined {
    const { values, codes } = codedKeys(list, this.records.findLines, list[axis]);
    const idOf = new Map(this.records[axis].map(({ id, label }) => [label, id]));
    const ids = values.map((label) => idOf.get(label));
    return (at) => ids[codes[at]];
  }

  private rowReader(list: FindList, objectAt: (at: number) => Id | undefined): (at: number) => Id | undefined {
    const { objectsBy } = this.choices;
    if (objectsBy === null || placeOfColumn(list, objectsBy) < 0) {
      const rows = this.rowsByField();
      return (at) => rows.get(objectAt(at));
    }
    const { values, codes } = codedColumn(list, this.records.findLines, objectsBy);
    const groups = values.map((key) => this.groupCalled(key));
    const groupOfLine: (Id | undefined)[] = (this.groupOfLine = []);
    return (at) => {
      const group = (groupOfLine[at] = groups[codes[at]]);
      if (group === undefined) this.unplacedLines++;
      else this.join(group, objectAt(at));
      return group;
    };
  }

  private columnReader(list: FindList, attributeAt: (at: number) => Id | undefined): (at: number) => Id | undefined {
    const by = this.choices.attributesBy;
    if (by.length === 0) return attributeAt;
    const coded = (columns: readonly Id[]): Coded => codedKeys(list, this.records.findLines, columns);
    const singles = by.length > 1 ? by.filter((column) => !areSameIds([column], list.attributes)) : [];
    const refinesRecorded = list.attributes.every((column) => by.includes(column));
    const partsAt = (at: number): Id[] =>
      applicable([
        refinesRecorded && attributeAt(at),
        ...singles.map((column) => {
          const { values, codes } = coded([column]);
          return codes[at] > 0 && this.classes.idOf([column], values[codes[at]]);
        }),
      ]);
    const { values, codes } = coded(by);
    const ids: Id[] = [];
    return (at) => {
      if (codes[at] === 0) return undefined;
      const id = (ids[codes[at]] ??= this.classes.idOf(by, values[codes[at]]));
      getOrAdd(this.parts, id, () => partsAt(at));
      return id;
    };
  }

  addList(list: FindList): void {
    const { findLines } = this.records;
    const { attributesBy, measure, skipped } = this.choices;
    const [objectAt, attributeAt] = [this.recordedBy(list, 'objects'), this.recordedBy(list, 'attributes')];
    const [rowAt, columnAt] = [this.rowReader(list, objectAt), this.columnReader(list, attributeAt)];
    const amountAt = amountReader(
      list,
      findLines,
      measure === null ? list.measure : measure === 'lines' ? [] : [measure],
    );
    const skips = skipped.map(({ id, values: unwanted }) => {
      const { values, codes } = codedColumn(list, findLines, id);
      return { codes, isUnwanted: values.map((value) => unwanted.includes(value)) };
    });
    for (let at = 0; at < findLines.length; at++) {
      if (this.leftOut.has(objectAt(at)) || skips.some(({ codes, isUnwanted }) => isUnwanted[codes[at]])) continue;
      const [row, column, amount] = [rowAt(at), columnAt(at), amountAt(at)];
      if (attributesBy.length > 0 && row !== undefined && column === undefined) this.untypedLines++;
      if (measure !== null && !amount && row !== undefined && column !== undefined) this.unmeasuredLines++;
      this.add([row, objectAt(at)], [column, attributeAt(at)], amount);
    }
  }

  tally(): Tally {
    const { records, members, parts, unplaced, unplacedLines, unmeasuredLines } = this;
    const { objectsBy, attributesBy } = this.choices;
    const labels = records.objects.filter(({ id }) => unplaced.has(id)).map(({ label }) => label);
    const losses: Loss[] = [
      { code: 'unplaced', labels, count: labels.length + unplacedLines },
      { code: 'untyped', labels: [], count: this.untypedLines },
      { code: 'unmeasured', labels: [], count: unmeasuredLines },
    ];
    return {
      objects: objectsBy === null ? records.objects : this.groups.linesAmong([objectsBy], members),
      attributes: attributesBy.length === 0 ? records.attributes : this.classes.linesAmong(attributesBy, parts),
      cells: this.cells.grid,
      ignored: this.ignored.grid,
      members,
      parts,
      groupOfLine: this.groupOfLine,
      missing: { derivedObjects: this.groups.missing, derivedAttributes: this.classes.missing },
      losses: losses.filter(({ count }) => count > 0),
    };
  }
}

/** Whether the cells are not simply those of the recorded table. */
export function retallies({ skipped, objectsBy, attributesBy, measure }: Choices | TallyChoices): boolean {
  return objectsBy !== null || attributesBy.length > 0 || measure !== null || skipped.length > 0;
}

export function tally(records: Records, choices: TallyChoices): Tally {
  const tallier = new Tallier(records, choices);
  if (!retallies(choices) && choices.ignored.length === 0) return { ...tallier.tally(), cells: records.cells };
  if (records.findList && retallies(choices)) tallier.addList(records.findList);
  else tallier.addTable();
  return tallier.tally();
}
