// The objects or attributes that only the project has, or only the file.
import { clauses, message, type Phrase } from '../../language/message';
import type { ImportedTable } from '../../model/files/imported';
import { idSource, type Project } from '../../model/project';
import { codedKeys } from '../../model/records/find-list';
import { labelSet, newAttribute, newObject, type Axis, type Field, type Line } from '../../model/records/table';
import { edited } from '../apply';
import { insert, type Command } from '../edit';
import { deleteLines } from '../records/table';
import { attachmentsIn } from './attachments';
import type { Accepts, Change, ChangeGroup, Mode } from './changes';
import { bareSpelling } from './spelling';

/** As a file has it. */
export type ReadLine = { label: string } & Partial<ImportedTable['attributes'][number]>;

const MOST_ATTACHMENTS = 20;

/** Commands while they are put together. Each step sees the project as the steps before leave it. */
export class Steps {
  readonly commands: Command[] = [];

  constructor(public project: Project) {}

  take(...commands: Command[]): void {
    this.commands.push(...commands);
    this.project = edited(this.project, { commands });
  }
}

function lineCounts({ findList, findLines }: Project, axis: Axis): Map<string, number> {
  if (!findList) return new Map();
  const { values, codes } = codedKeys(findList, findLines, findList[axis]);
  const counts = values.map(() => 0);
  for (const code of codes) counts[code]++;
  return new Map(values.map((label, code) => [label, counts[code]]));
}

export class AxisChanges {
  readonly gone: Line[];
  readonly fresh: ReadLine[];
  private readonly goneLabels: Set<string>;
  private readonly freshLabels: Set<string>;

  /** A label that the file `mentions` stays, though it would not be added. */
  constructor(
    private readonly project: Project,
    private readonly axis: Axis,
    read: readonly ReadLine[],
    private readonly mode: Mode,
    mentions: ReadonlySet<string> = new Set(),
  ) {
    const [known, inFile] = [labelSet(project[axis]), labelSet(read)];
    const lines: readonly Line[] = mode === 'update' ? project[axis] : [];
    this.gone = lines.filter(({ label }) => !inFile.has(label) && !mentions.has(label));
    this.fresh = read.filter(({ label }) => !known.has(label));
    [this.goneLabels, this.freshLabels] = [labelSet(this.gone), labelSet(this.fresh)];
  }

  isGone(label: string): boolean {
    return this.goneLabels.has(label);
  }

  isFresh(label: string): boolean {
    return this.freshLabels.has(label);
  }

  isRemoved(label: string, accepts: Accepts): boolean {
    return this.isGone(label) && accepts(`removed-${this.axis}`, label);
  }

  isDeclined(label: string, accepts: Accepts): boolean {
    return this.isFresh(label) && !accepts(`new-${this.axis}`, label);
  }

  /** Those that take something with them come first. `ownFields` are not in the file. */
  removals(ownFields: readonly Field[]): ChangeGroup {
    const { project, axis, gone } = this;
    const group: ChangeGroup = {
      kind: `removed-${axis}`,
      heading: message('correction-removed', { side: axis }),
      changes: [],
    };
    if (gone.length === 0) return group;
    const [attached, counts] = [attachmentsIn(project, ownFields), lineCounts(project, axis)];
    const changeOf = ({ id, label }: Line): Change => {
      const [all, count] = [attached.get(id) ?? [], counts.get(label)];
      const more = all.length - MOST_ATTACHMENTS;
      const named = more > 0 ? [...all.slice(0, MOST_ATTACHMENTS), message('ui-and-more', { count: more })] : all;
      return {
        key: label,
        describe: () => (count ? message('update-with-lines', { label, count }) : label),
        aside: named.length > 0 ? message('update-goes', { what: clauses(named) }) : undefined,
      };
    };
    const [laden, bare] = [true, false].map((has) => gone.filter(({ id }) => attached.has(id) === has));
    const about = laden.length > 0 ? message('update-removed-about', { count: laden.length }) : undefined;
    return { ...group, about, changes: [...laden, ...bare].map(changeOf) };
  }

  /** Adding looks for no renamings, so it points out another spelling of what is there. */
  additions(): ChangeGroup {
    const { project, axis, fresh, mode } = this;
    const spellings = new Map(mode === 'add' ? project[axis].map(({ label }) => [bareSpelling(label), label]) : []);
    const warning = (label: string): Phrase | undefined => {
      const known = spellings.get(bareSpelling(label));
      return known && message('update-resembles', { label: known });
    };
    return {
      kind: `new-${axis}`,
      heading: message('correction-new', { side: axis }),
      changes: fresh.map(({ label }) => ({ key: label, describe: () => label, aside: warning(label) })),
    };
  }

  apply(steps: Steps, accepts: Accepts): void {
    const { axis } = this;
    const ids = this.gone.filter(({ label }) => this.isRemoved(label, accepts)).map(({ id }) => id);
    if (ids.length > 0) steps.take(...deleteLines(steps.project, axis, ids).commands);
    const newId = idSource(steps.project);
    const added = this.fresh
      .filter(({ label }) => !this.isDeclined(label, accepts))
      .map(({ label, notes = '', category = '', colour = null }): Line =>
        axis === 'objects'
          ? { ...newObject(newId(), label), notes }
          : { ...newAttribute(newId(), label), notes, category, colour },
      );
    steps.take(insert(axis, added, steps.project[axis].length));
  }
}
