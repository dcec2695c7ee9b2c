// The lines that a file changes, adds and removes, once the renamings are settled.
import { clauses, joined, message, type Phrase } from '../../language/message';
import type { ImportedTable } from '../../model/files/imported';
import { idSource } from '../../model/project';
import { findLine, placeOfColumn, type FindLine } from '../../model/records/find-list';
import { AXES, fieldValue, labelSet, type Axis, type Id, type TableObject } from '../../model/records/table';
import { insert, isEmptyCommand, remove, set, update, type Command } from '../edit';
import { describeChange } from '../imports/correction';
import { insertFields } from '../records/fields';
import { labelIn, type AlignedList, type Texts } from './align-list';
import type { Accepts, Change, ChangeGroup, Kind, Mode } from './changes';
import { newNotes, withIds } from './differences';
import { pairLines, type Pairing } from './pair-lines';
import { AxisChanges, Steps, type ReadLine } from './rows-and-columns';

function describeLine(texts: Texts): Phrase {
  return joined(texts.filter(Boolean), ' · ');
}

export class LineChanges {
  private readonly axes: Record<Axis, AxisChanges>;
  private readonly pairing: Pairing;
  private readonly objects: Map<string, TableObject>;
  /** The places of the columns that are fields. */
  private readonly fields: Map<number, Id>;
  /** The places of the file's lines that may be added. */
  private readonly added = new Map<number, Kind | null>();

  constructor(
    private readonly file: AlignedList,
    private readonly old: readonly Texts[],
    private readonly table: ImportedTable,
    private readonly mode: Mode,
  ) {
    const { project, list, lines } = file;
    const [objects, attributes] = AXES.map((axis) => this.changesOn(axis));
    this.axes = { objects, attributes };
    this.objects = new Map(project.objects.map((object) => [object.label, object]));
    this.fields = new Map(project.fields.map(({ id }) => [placeOfColumn(list, id), id]));
    this.fields.delete(-1);
    this.pairing = pairLines(old, file);
    const { partners, changed, unpaired } = this.pairing;
    const kindOf = (texts: Texts, mayCorrect: boolean): Kind | null => {
      if (mode === 'add' && (mayCorrect || this.contradictsFields(texts))) return 'doubtful-lines';
      return this.onAnyAxis(texts, (axis, label) => axis.isFresh(label)) ? null : 'added-lines';
    };
    for (const at of unpaired) this.added.set(at, kindOf(lines[at], false));
    if (mode === 'update') return;
    for (const at of changed) {
      const [texts, places] = [lines[partners[at]], file.keys.attributes];
      this.added.set(partners[at], kindOf(texts, labelIn(texts, places) === labelIn(old[at], places)));
    }
    const isSame = (at: number): boolean => !this.added.has(partners[at]);
    this.pairing = { partners: partners.map((partner, at) => (isSame(at) ? partner : -1)), changed: [], unpaired };
  }

  /** Only a line with both labels brings a row or column, unless the file's own table has it. */
  private changesOn(axis: Axis): AxisChanges {
    const { project, keys, lines, isReadAlike } = this.file;
    const read = new Map<string, ReadLine>(isReadAlike[axis] ? this.table[axis].map((line) => [line.label, line]) : []);
    const [mentioned, other] = [new Set<string>(), keys[axis === 'objects' ? 'attributes' : 'objects']];
    for (const texts of lines) {
      const label = labelIn(texts, keys[axis]);
      mentioned.add(label);
      if (label && !read.has(label) && labelIn(texts, other)) read.set(label, { label });
    }
    return new AxisChanges(project, axis, [...read.values()], this.mode, mentioned);
  }

  private onAnyAxis(texts: Texts, test: (axis: AxisChanges, label: string) => boolean): boolean {
    return AXES.some((axis) => test(this.axes[axis], labelIn(texts, this.file.keys[axis])));
  }

  /** What its object has in the field at a place. */
  private fieldText(texts: Texts, place: number): string {
    const [object, field] = [this.objects.get(labelIn(texts, this.file.keys.objects)), this.fields.get(place)];
    return object && field ? fieldValue(object, field) : '';
  }

  /** A field is blank where the lines disagree, so to add such a line would take a value away. */
  private contradictsFields(texts: Texts): boolean {
    return this.file.shared.some((place) => ![texts[place], ''].includes(this.fieldText(texts, place)));
  }

  private isMissing(at: number): boolean {
    const { old, mode, pairing } = this;
    return (
      mode === 'update' && pairing.partners[at] < 0 && !this.onAnyAxis(old[at], (axis, label) => axis.isGone(label))
    );
  }

  private describeChanged(at: number): Phrase {
    const { list, lines, shared, keys } = this.file;
    const [before, after] = [this.old[at], lines[this.pairing.partners[at]]];
    const changes = shared
      .filter((place) => before[place] !== after[place])
      .map((place) => describeChange(list.columns[place].label, before[place], after[place]));
    const cell = AXES.map((axis) => labelIn(before, keys[axis])).filter(Boolean);
    return joined([cell.join(' × '), clauses(changes)], ', ');
  }

  groups(): ChangeGroup[] {
    const { project, lines, shared, newColumns, list } = this.file;
    const inFile = new Set(shared.map((place) => list.columns[place].id));
    const ownFields = project.fields.filter(({ id }) => !inFile.has(id));
    const adding = (wanted: Kind): Change[] =>
      [...this.added]
        .filter(([, kind]) => kind === wanted)
        .map(([at]) => ({ key: at, describe: () => describeLine(lines[at]) }));
    const missing = [...this.old.keys()].filter((at) => this.isMissing(at));
    return [
      ...AXES.map((axis) => this.axes[axis].removals(ownFields)),
      ...AXES.map((axis) => this.axes[axis].additions()),
      {
        kind: 'new-columns',
        heading: message('update-new-columns'),
        changes: newColumns.map(({ label }) => ({ key: label, describe: () => label })),
      },
      {
        kind: 'changed-lines',
        heading: message('update-changed-lines'),
        changes: this.pairing.changed.map((at) => ({ key: at, describe: () => this.describeChanged(at) })),
      },
      { kind: 'added-lines', heading: message('update-added-lines'), changes: adding('added-lines') },
      {
        kind: 'doubtful-lines',
        heading: message('update-doubtful-lines'),
        about: message('update-doubtful-lines-about'),
        changes: adding('doubtful-lines'),
      },
      {
        kind: 'removed-lines',
        heading: message('update-removed-lines'),
        changes: missing.map((at) => ({ key: at, describe: () => describeLine(this.old[at]) })),
      },
    ];
  }

  notes(): Phrase[] {
    const count = this.file.lines.length - this.added.size;
    return this.mode === 'add' && count > 0 ? [message('update-lines-known', { count })] : [];
  }

  /** Gives the places that they have in the file's lines. */
  private addColumns(steps: Steps, accepts: Accepts): number[] {
    const { list, newColumns } = this.file;
    const [newId, taken] = [idSource(steps.project), labelSet(steps.project.fields)];
    const accepted = newColumns
      .map((column, at) => ({ ...column, place: list.columns.length + at }))
      .filter(({ label }) => accepts('new-columns', label));
    if (accepted.length === 0) return [];
    const columns = accepted.map(({ label }) => ({ id: newId(), label }));
    const fields = columns.filter(({ label }, at) => accepted[at].isField && !taken.has(label));
    steps.take(
      set({ findList: { ...list, columns: [...list.columns, ...columns] } }),
      ...insertFields(steps.project, fields),
    );
    return accepted.map(({ place }) => place);
  }

  private revisedLines(newPlaces: number[], accepts: Accepts): { updated: FindLine[]; removed: Id[] } {
    const { project, lines, shared } = this.file;
    const [changed, isShared] = [new Set(this.pairing.changed), new Set(shared)];
    const revised = { updated: [] as FindLine[], removed: [] as Id[] };
    project.findLines.forEach(({ id }, at) => {
      const [before, after] = [this.old[at], lines[this.pairing.partners[at]] as Texts | undefined];
      const isTaken =
        after &&
        changed.has(at) &&
        accepts('changed-lines', at) &&
        !this.onAnyAxis(after, (axis, label) => axis.isDeclined(label, accepts));
      const texts = isTaken ? before.map((text, place) => (isShared.has(place) ? after[place] : text)) : before;
      const more = newPlaces.map((place) => after?.[place] ?? '');
      const goes = this.isMissing(at)
        ? accepts('removed-lines', at)
        : this.onAnyAxis(texts, (axis, label) => axis.isRemoved(label, accepts));
      if (goes) revised.removed.push(id);
      else if (isTaken || more.some(Boolean)) revised.updated.push(findLine(id, [...texts, ...more]));
    });
    return revised;
  }

  private addedLines(newPlaces: number[], accepts: Accepts): Texts[] {
    const { list, lines, shared } = this.file;
    const isTaken = ([at, kind]: [number, Kind | null]): boolean =>
      (!kind || accepts(kind, at)) && !this.onAnyAxis(lines[at], (axis, label) => axis.isDeclined(label, accepts));
    const places = [...this.added].filter(isTaken).map(([at]) => at);
    return places
      .sort((a, b) => a - b)
      .map((at) => [
        ...list.columns.map((_, place) =>
          shared.includes(place) ? lines[at][place] : this.fieldText(lines[at], place),
        ),
        ...newPlaces.map((place) => lines[at][place]),
      ]);
  }

  commands(accepts: Accepts): Command[] {
    const { project, isReadAlike } = this.file;
    const steps = new Steps(project);
    for (const axis of AXES) this.axes[axis].apply(steps, accepts);
    const newPlaces = this.addColumns(steps, accepts);
    const [{ updated, removed }, newId] = [this.revisedLines(newPlaces, accepts), idSource(steps.project)];
    const added = this.addedLines(newPlaces, accepts).map((texts) => findLine(newId(), texts));
    const notes =
      isReadAlike.objects && isReadAlike.attributes ? newNotes(project, this.table).filter(({ isNew }) => isNew) : [];
    const commands: Command[] = [
      ...steps.commands,
      update('findLines', updated),
      remove('findLines', removed),
      insert('findLines', added, project.findLines.length - removed.length),
      { type: 'cellNotes', entries: withIds(steps.project, 'attributes', notes) },
    ];
    return commands.filter((command) => !isEmptyCommand(command));
  }
}
