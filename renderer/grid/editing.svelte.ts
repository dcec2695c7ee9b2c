import { inSequence } from '../../core/edits/apply';
import type { Edit } from '../../core/edits/edit';
import {
  cellReader,
  clearCells,
  copyCells,
  fillFromFirst,
  fillTexts,
  toggleCells,
  type CellRange,
} from '../../core/edits/records/cells';
import { namedBlock, pasteCells } from '../../core/edits/records/paste';
import { addLines, rename } from '../../core/edits/records/table';
import { message } from '../../core/language/message';
import { fieldsShown, type Project } from '../../core/model/project';
import { bringsHeader, clipboardText, parseClipboard } from '../../core/model/records/clipboard';
import { answer, bridge } from '../state/bridge';
import { messages } from '../state/messages.svelte';
import { selection, type Selected } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';
import type { Step } from './keyboard';
import { Places, type Place } from './model';

function addRow(project: Project): Edit {
  return addLines(project, 'objects', project.objects.length, workspace.words);
}

/** Typing, filling and the clipboard in the table, as in a spreadsheet. */
export class TableEditing {
  /** The text being typed at the cursor. */
  draft: string | null = $state(null);
  /** The draft starts out selected, so that typing replaces it. */
  isReplacing = false;
  private tabbing?: { from: number; reached: Selected };
  private readonly places = $derived(new Places({ ...workspace.project, fields: fieldsShown(workspace.project) }));
  private readonly cursor = $derived(this.places.of(selection.current.cursor));
  private readonly lines = $derived(this.places.lines(selection.current));
  readonly onLabel = $derived(this.cursor !== null && (this.cursor.row < 0 || this.cursor.column < 0));
  readonly onField = $derived(this.cursor !== null && this.places.isField(this.cursor.column));

  /** A selected row or column stands for all its cells. */
  private get range(): CellRange {
    const orAll = (chosen: number[], all: readonly unknown[]): number[] =>
      chosen.length > 0 ? chosen : [...all.keys()];
    return this.places.cells(
      orAll(this.lines.rows, workspace.project.objects),
      orAll(this.lines.columns, this.places.columns),
    );
  }

  /** Opens the editor on what is there. */
  begin(replacing = false): void {
    if (!this.cursor) return;
    this.isReplacing = replacing;
    const { project } = workspace;
    const [object, column] = [project.objects[this.cursor.row], this.places.columns[this.cursor.column]];
    this.draft = this.onLabel ? (object ?? column).label : cellReader(project, workspace.decimal)(object.id, column.id);
  }

  type(text: string): void {
    this.draft = text;
  }

  cancel(): void {
    this.draft = null;
  }

  /** Writes the draft, to every selected cell, and steps on. */
  commit(wanted: Step = [0, 0]): void {
    const { draft, cursor } = this;
    this.draft = null;
    if (draft === null || !cursor) return;
    // To stay on the last column would let the next entry overwrite this one.
    const endsRow = wanted[1] > 0 && cursor.row >= 0 && cursor.column === this.places.columns.length - 1;
    const step: Step = endsRow ? [1, 0] : wanted;
    const { object, column } = this.places.spot(cursor);
    const list = this.places.listOf(cursor);
    const enter = (project: Project): Edit =>
      this.onLabel
        ? rename(project, list, object ?? column ?? 0, draft)
        : fillTexts(project, this.range, () => draft, workspace.decimal);
    // One edit, so that one undo takes back the entry with its row.
    const done = workspace.edit((project) => {
      const entry = enter(project);
      return this.leavesTheEnd(cursor, step) ? inSequence(entry.label, project, [() => entry, addRow]) : entry;
    });
    if (done && (step[0] || step[1])) this.step(cursor, step);
  }

  /** Below the last row there must be another, or the next entry would overwrite this one. */
  private leavesTheEnd({ row }: Place, [down]: Step): boolean {
    return down > 0 && row === workspace.project.objects.length - 1;
  }

  private pressEnter(cursor: Place, step: Step): void {
    const last = workspace.project.objects.at(-1);
    const isFilled = last && (workspace.project.cells.has(last.id) || Object.keys(last.fields).length > 0);
    if (isFilled && this.leavesTheEnd(cursor, step)) workspace.edit(addRow);
    this.step(cursor, step);
  }

  /** As in Excel, Enter after a run of Tabs goes back to the column where they began. */
  private step({ row, column }: Place, [down, right]: Step): void {
    const { objects } = workspace.project;
    const within = (from: number, by: number, size: number): number =>
      from + by < 0 || from + by >= size ? from : from + by;
    const began = this.tabbing?.reached === selection.current ? this.tabbing.from : column;
    const place = {
      row: within(row, down, objects.length),
      column: down > 0 ? began : within(column, right, this.places.columns.length),
    };
    selection.set(this.places.range(place, place));
    this.tabbing = right > 0 ? { from: began, reached: selection.current } : undefined;
  }

  activate(): void {
    if (this.onLabel || this.onField) this.begin();
    else if (this.cursor) workspace.edit((project) => toggleCells(project, this.range));
  }

  clear(): void {
    workspace.edit((project) => clearCells(project, this.range));
  }

  fill(direction: 'down' | 'right'): void {
    workspace.edit((project) => fillFromFirst(project, this.range, direction));
  }

  readonly onkey = (event: KeyboardEvent): void => {
    const { cursor } = this;
    if (!cursor) return;
    // AltGr, which many keyboards need for ordinary characters, arrives as Ctrl with Alt.
    const command = (event.ctrlKey && !event.altKey) || event.metaKey;
    if (command && (event.key === 'd' || event.key === 'r')) this.fill(event.key === 'd' ? 'down' : 'right');
    else if (command) return;
    else if (event.key === ' ') this.activate();
    else if (event.key === 'F2') this.begin();
    else if (event.key === 'Tab') {
      // At either end of a row, and after Escape, Tab leaves the grid.
      const next = cursor.column + (event.shiftKey ? -1 : 1);
      if (next < 0 || next >= this.places.columns.length) return;
      this.step(cursor, [0, next - cursor.column]);
    } else if (event.key === 'Enter') this.pressEnter(cursor, [event.shiftKey ? -1 : 1, 0]);
    else if (event.key === 'Delete' || event.key === 'Backspace') this.clear();
    else if (event.key.length === 1) {
      this.draft = event.key;
      this.isReplacing = false;
    } else return;
    event.preventDefault();
  };

  /** Whole rows and columns are copied with their labels, and so is the whole table. */
  readonly oncopy = (event: ClipboardEvent): void => {
    if (!this.cursor) return;
    event.preventDefault();
    const { project } = workspace;
    const { rows, columns } = this.lines;
    const everything = rows.length === project.objects.length && columns.length === this.places.columns.length;
    void messages.attempt(() => {
      const labels = { objects: everything || columns.length === 0, attributes: everything || rows.length === 0 };
      const block = copyCells(project, this.range, labels, workspace.decimal);
      event.clipboardData?.setData('text/plain', clipboardText(block));
      if (event.type === 'cut') this.clear();
    });
  };

  readonly onpaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain');
    if (!text) return;
    event.preventDefault();
    const { rows, columns } = this.lines;
    const block = parseClipboard(text);
    if (workspace.project.cells.size === 0 && !this.onField && bringsHeader(block))
      return void messages.attempt(() => answer(bridge.importPasted(text)));
    const corner = this.cursor ? { row: rows[0] ?? -1, column: columns[0] ?? -1 } : { row: 0, column: 0 };
    const single = block.length === 1 && block[0].length === 1 && this.cursor && !this.onLabel;
    const [before, fromField] = [
      workspace.project.cells,
      this.onField && !namedBlock(workspace.project, corner, block),
    ];
    workspace.edit((project) =>
      single
        ? fillTexts(project, this.range, () => block[0][0], workspace.decimal)
        : pasteCells(project, corner, block, workspace.words, workspace.decimal),
    );
    if (fromField && !single && workspace.project.cells !== before)
      messages.show('warning', message('grid-pasted-past-fields'));
  };
}
