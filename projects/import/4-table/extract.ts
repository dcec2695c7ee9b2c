import { message } from '../../../core/language/message';
import type { ImportedList, ImportedTable } from '../../../core/model/files/imported';
import { addCells, unusedLabel } from '../../../core/model/records/cell-text';
import { AXES } from '../../../core/model/records/table';
import { Problem } from '../../../core/problem';
import type { Entry } from '../../../core/sparse/matrix';
import { CellMap } from '../cell-map';
import { checkLimit } from '../limits';
import { withHeadingsIn } from '../sheet';
import { withoutDoubt } from '../spellings';
import { withDateLabels } from './dates';
import { joinNotes, type Draft, type Job } from './draft';
import { keptList } from './kept-list';
import { resolveLabels, type ResolvedLabels } from './labels';
import { listDraft } from './list-draft';
import { tableDraft } from './table-draft';

function mergedLines<Line extends { notes: string }>(lines: Line[], { labels, indexOf }: ResolvedLabels): Line[] {
  const merged: Line[] = [];
  lines.forEach((line, at) => {
    const first = (merged[indexOf[at]] ??= { ...line, label: labels[indexOf[at]] });
    if (line.notes) first.notes = joinNotes(first.notes, line.notes);
  });
  return merged;
}

/** The cells in order and without absences. Those of lines that became one are added up. */
function mergedCells({ cells }: Draft, rows: ResolvedLabels, columns: ResolvedLabels): Entry[] {
  const byPlace = (a: Entry, b: Entry): number => a[0] - b[0] || a[1] - b[1];
  // Most tables need none of this, and large ones would wait for it.
  const keepsLines = [rows, columns].every(({ labels, indexOf }) => labels.length === indexOf.length);
  if (keepsLines && cells.every((cell, at) => cell[2] !== 0 && (at === 0 || byPlace(cells[at - 1], cell) < 0)))
    return cells;
  const moved = cells.map(([row, column, value]): Entry => [rows.indexOf[row], columns.indexOf[column], value]);
  const merged: Entry[] = [];
  for (const cell of moved.sort(byPlace)) {
    const last = merged.at(-1);
    if (last && byPlace(last, cell) === 0) merged[merged.length - 1] = [cell[0], cell[1], addCells(last[2], cell[2])];
    else merged.push(cell);
  }
  return merged.filter(([, , value]) => value !== 0);
}

/** A find that lost its question mark keeps it as a note. */
function mergedNotes(draft: Draft, rows: ResolvedLabels, columns: ResolvedLabels, job: Job): Draft['cellNotes'] {
  const notes = new CellMap<string>();
  const addNote = (row: number, column: number, note: string): void => {
    const place = [rows.indexOf[row], columns.indexOf[column]] as const;
    notes.set(...place, joinNotes(notes.get(...place), note));
  };
  for (const [row, column, value] of job.options.mergeDoubtful ? draft.cells : []) {
    for (const [side, { merged }] of [rows, columns].entries()) {
      const text = (side === 0 ? draft.objects[row] : draft.attributes[column]).label;
      if (value && merged.has(text) && withoutDoubt(text) !== text)
        addNote(row, column, job.words.t('import-note-written-as', { text }));
    }
  }
  for (const [row, column, note] of draft.cellNotes) addNote(row, column, note);
  return [...notes];
}

export interface Extract {
  table: ImportedTable;
  /** The lines of a find list. Only an import needs them, and no preview. */
  readList?: () => ImportedList;
}

/** Reads the cells that a layout points to. Labels come out unique, and cells in order. */
export function extractTable(given: Job): Extract {
  const { block, layout, options, words } = given;
  const { long } = layout;
  if (block.columns.length === 1 && !long) throw new Problem(message('import-one-column'));
  if (layout.rows.length === 0) throw new Problem(message('import-no-data-rows'));
  const job = { ...given, block: { ...block, sheet: withDateLabels(withHeadingsIn(block.sheet, words), given) } };
  const draft = long ? listDraft(job, long) : tableDraft(job);
  for (const axis of AXES) checkLimit(axis, draft[axis].length);
  const [rows, columns] = AXES.map((axis) => resolveLabels(draft[axis], axis, job));
  if (draft.attributes.length === 0) throw new Problem(message('import-no-data-columns'));
  if (!draft.cells.some(([, , value]) => value)) throw new Problem(message('import-no-finds'));
  const names: string[] = [];
  for (const name of draft.fields) names.push(unusedLabel(name, new Set(names)));
  const table = {
    fields: names,
    objects: mergedLines(draft.objects, rows),
    attributes: mergedLines(draft.attributes, columns),
    cells: mergedCells(draft, rows, columns),
    cellNotes: mergedNotes(draft, rows, columns, job),
  };
  if (!long || layout.kind !== 'list' || options.transpose) return { table };
  // A field may no longer describe the objects, now that some spellings have become one.
  const agreeing = [...names.keys()].filter((field) =>
    draft.objects.every(({ fields }, at) => fields[field] === table.objects[rows.indexOf[at]].fields[field]),
  );
  const fields = new Map(agreeing.map((at) => [layout.fields[at], names[at]]));
  const objects = table.objects.map((object) => ({ ...object, fields: agreeing.map((at) => object.fields[at]) }));
  return {
    table: { ...table, objects, fields: [...fields.values()] },
    readList: () => keptList(job, long, { objects: rows.merged, attributes: columns.merged, fields }),
  };
}
