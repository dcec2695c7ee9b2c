// Which lines of the find list lie behind the rows and columns of the current analysis.
import { groupBy } from '../../core/math/arrays';
import { getOrAdd } from '../../core/math/maps';
import type { Choices } from '../../core/model/choices/choices';
import { analysisOf, recordsOf, type Project } from '../../core/model/project';
import type { Origin } from '../../core/model/records/derived-lines';
import { codedKeys, placeOfColumn, type Coded, type FindList } from '../../core/model/records/find-list';
import { isKnown } from '../../core/model/records/kinds';
import { AXES, byId, type Id } from '../../core/model/records/table';

/** Of the line at a place in the list. */
export type LineTest = (at: number) => boolean;

const anyOf =
  (tests: LineTest[]): LineTest =>
  (at) =>
    tests.some((test) => test(at));

export class LineFinder {
  private readonly choices: Choices;
  private readonly origins: Map<Id, Origin & { id: Id }>;
  private readonly keys = new Map<string, Coded>();

  constructor(
    private readonly project: Project,
    private readonly list: FindList,
  ) {
    const records = recordsOf(project);
    const recorded = AXES.flatMap((axis) => records[axis].map(({ id, label }) => ({ id, by: list[axis], key: label })));
    const derived = [...records.derivedObjects, ...records.derivedAttributes];
    this.origins = byId([...recorded, ...derived.filter(({ by }) => placeOfColumn(list, by[0]) >= 0)]);
    this.choices = analysisOf(project).choices;
  }

  private labelled(by: readonly Id[], isWanted: (key: string) => boolean): LineTest {
    const { values, codes } = getOrAdd(this.keys, String(by), () => codedKeys(this.list, this.project.findLines, by));
    return (at) => isWanted(values[codes[at]]);
  }

  /** Before the typology. A group that no column of the list names is found through its members. */
  private from(ids: readonly Id[]): LineTest {
    const origins = ids
      .flatMap((id) => (this.origins.has(id) ? id : (this.project.derivation?.makeup.get(id) ?? [])))
      .flatMap((id) => this.origins.get(id) ?? []);
    const tests = Array.from(groupBy(origins, ({ by }) => String(by)).values(), (same) => {
      const keys = new Set(same.map(({ key }) => key));
      return this.labelled(same[0].by, (key) => keys.has(key));
    });
    return anyOf(tests);
  }

  private ofAttribute(id: Id): LineTest {
    const { merges, variants } = this.choices;
    if (merges.some((merge) => merge.id === id))
      return anyOf((this.project.derivation?.makeup.get(id) ?? []).map((member) => this.ofAttribute(member)));
    const variant = variants.find((each) => each.id === id);
    const isOwn = this.from([variant?.of ?? id]);
    const isMoved = this.from(variant?.objects ?? variants.flatMap(({ of, objects }) => (of === id ? objects : [])));
    return (at) => isOwn(at) && isMoved(at) === (variant !== undefined);
  }

  /** A cell, or with one side `null`, a whole row or column. */
  behind(object: Id | null, attribute: Id | null): LineTest {
    const inRow = object === null ? null : this.from([object]);
    const inColumn = attribute === null ? null : this.ofAttribute(attribute);
    return (at) => (inRow?.(at) ?? true) && (inColumn?.(at) ?? true);
  }

  /** The lines that are skipped or ignored, that have no row or column, or whose row or column is set aside. */
  leftOut(aside: { objects: Id[]; attributes: Id[] }): LineTest {
    const { skipped, ignored, objectsBy, attributesBy } = this.choices;
    const { objects } = recordsOf(this.project);
    const { excluded } = analysisOf(this.project);
    const isByColumn = objectsBy !== null && placeOfColumn(this.list, objectsBy) >= 0;
    const placed = objects.filter(({ fields }) => objectsBy === null || isKnown(fields[objectsBy] ?? ''));
    const hasRow = isByColumn ? this.labelled([objectsBy], isKnown) : this.from(placed.map(({ id }) => id));
    const inIgnored = ignored.map(([object, attribute]) => [this.from([object]), this.from([attribute])]);
    return anyOf([
      (at) => !hasRow(at),
      this.labelled(attributesBy.length > 0 ? attributesBy : this.list.attributes, (key) => key === ''),
      ...skipped.map(({ id, values }) => this.labelled([id], (key) => values.includes(key))),
      this.from([...aside.objects, ...objects.map(({ id }) => id).filter((id) => excluded.includes(id))]),
      ...aside.attributes.map((id) => this.ofAttribute(id)),
      ...inIgnored.map((tests) => (at: number) => tests.every((test) => test(at))),
    ]);
  }
}
