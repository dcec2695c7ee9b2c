// A file's list against the project's, line by line. The table follows the lines: see `revision`.
import { message } from '../../language/message';
import type { ImportedTable } from '../../model/files/imported';
import { findLine, textsOf } from '../../model/records/find-list';
import { AXES } from '../../model/records/table';
import { ofRecords, update } from '../edit';
import { revision } from '../revision/revise';
import type { AlignedList, Texts } from './align-list';
import type { ChangeGroup, Comparison, Kind, Mode } from './changes';
import { LineChanges } from './line-changes';
import { listRenamings, withRenamings, type ListRenaming } from './list-renamings';

/** A label that is not renamed is removed and added. Any other value just stays, so the file's lines are given it back. */
function withValuesKept(lines: Texts[], declined: ListRenaming[]): Texts[] {
  const kept = new Map<number, Map<string, string>>();
  for (const [place, before, after] of declined.flatMap(({ kind, texts }) => (kind === 'renamed-values' ? texts : [])))
    kept.set(place, (kept.get(place) ?? new Map<string, string>()).set(after, before));
  return kept.size === 0 ? lines : lines.map((texts) => texts.map((text, place) => kept.get(place)?.get(text) ?? text));
}

export function compareLists(aligned: AlignedList, table: ImportedTable, mode: Mode): Comparison {
  const { project, list, preparation, notes } = aligned;
  const old = project.findLines.map((line) => {
    const texts = textsOf(line);
    return texts.length < list.columns.length ? list.columns.map((_, place) => texts[place] ?? '') : texts;
  });
  const renamings = mode === 'update' ? listRenamings(old, aligned) : [];
  const changesOf = (wanted: Kind): Pick<ChangeGroup, 'kind' | 'changes'> => ({
    kind: wanted,
    changes: renamings.filter(({ kind }) => kind === wanted).map(({ change }) => change),
  });
  const offered: ChangeGroup[] = [
    ...AXES.map((side) => ({
      ...changesOf(`renamed-${side}`),
      heading: message('update-renamings', { side }),
      about: message('update-renamings-about'),
    })),
    { ...changesOf('renamed-values'), heading: message('update-renamed-values') },
  ];
  return (acceptsRenaming) => {
    const [accepted, declined] = [true, false].map((wanted) =>
      renamings.filter(({ kind, change }) => acceptsRenaming(kind, change.key) === wanted),
    );
    const renamed = withRenamings(old, accepted);
    const lines = project.findLines.flatMap(({ id }, at) =>
      renamed[at] === old[at] ? [] : [findLine(id, renamed[at])],
    );
    // Apart from all other changes, each value has one successor, so its id and the choices about it follow.
    const first =
      lines.length > 0 &&
      revision(project, ofRecords({ label: message('edit-update'), commands: [update('findLines', lines)] }));
    const changes = new LineChanges(
      { ...aligned, project: first ? first.records : project, lines: withValuesKept(aligned.lines, declined) },
      renamed,
      table,
      mode,
    );
    return {
      groups: [...offered, ...changes.groups()],
      notes: [...notes, ...changes.notes()],
      commands: (accepts) => {
        const commands = [...(first ? first.edit.commands : []), ...changes.commands(accepts)];
        return commands.length > 0 ? [...preparation, ...commands] : [];
      },
    };
  };
}
