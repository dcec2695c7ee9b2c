import { inSequence } from '../../core/edits/apply';
import { addFindLines, correctLines, deleteFindLines, linesWith } from '../../core/edits/records/find-lines';
import { message } from '../../core/language/message';
import { recordsOf, type Project } from '../../core/model/project';
import { guardFormula } from '../../core/model/records/cell-text';
import { clipboardText, parseClipboard } from '../../core/model/records/clipboard';
import { textsOf } from '../../core/model/records/find-list';
import type { Step } from '../grid/keyboard';
import { messages } from '../state/messages.svelte';
import { workspace } from '../state/workspace.svelte';
import type { ListColumn } from './list-columns';
import type { ListView } from './list-view.svelte';

/** Typing and the clipboard in the find list, as in a spreadsheet. */
export class ListEditing {
  /** The text being typed at the cursor. */
  draft: string | null = $state(null);
  /** `typing` replaces the text. `everywhere` corrects it in all the lines that have it. */
  mode: 'typing' | 'correcting' | 'everywhere' = $state('typing');

  constructor(private readonly view: ListView) {}

  private get places(): number[] {
    const [first, last] = this.view.selectedRows;
    return this.view.places.slice(first, last + 1);
  }

  private get columns(): ListColumn[] {
    const [first, last] = this.view.selectedColumns;
    return this.view.columns.slice(first, last + 1);
  }

  begin(mode: ListEditing['mode'], text = this.view.textAt(this.view.cursor)): void {
    if (!this.view.isEmpty) [this.mode, this.draft] = [mode, text];
  }

  cancel(): void {
    this.draft = null;
  }

  commit(step?: Step): void {
    const { draft } = this;
    this.draft = null;
    if (draft === null) return;
    const isDone = this.mode === 'everywhere' ? this.correctEverywhere(draft) : this.fill(draft);
    if (isDone && step) this.view.step(step);
  }

  private correctEverywhere(text: string): boolean {
    const { cursor, columns } = this.view;
    const [{ id }, before] = [columns[cursor.column], this.view.textAt(cursor)];
    return (
      text === before || workspace.edit((project) => correctLines(project, linesWith(project, id, before), id, text))
    );
  }

  /** Writes to every selected cell. */
  fill(text: string): boolean {
    const { places } = this;
    const steps = this.columns
      .filter(({ coded: { values, codes } }) => places.some((at) => values[codes[at]] !== text))
      .map(({ id }) => (project: Project) => {
        const lines = places.map((at) => project.findLines[at]);
        return correctLines(project, lines, id, text);
      });
    return steps.length === 0 || workspace.edit((project) => inSequence(message('choice-edit-lines'), project, steps));
  }

  /** Below the cursor, and of the same object. With its fields left blank, the object's lines would disagree. */
  addLine(): void {
    const { list, lines, places, cursor } = this.view;
    const above = places.at(cursor.row);
    const copied = [...list.objects, ...recordsOf(workspace.project).fields.map(({ id }) => id)];
    const model = above === undefined ? [] : textsOf(lines[above]);
    const texts = list.columns.map(({ id }, place) => (copied.includes(id) ? (model[place] ?? '') : ''));
    const at = above === undefined ? lines.length : above + 1;
    if (workspace.edit((project) => addFindLines(project, [texts], at)))
      this.view.select({ row: this.view.places.indexOf(at), column: Math.max(0, texts.indexOf('')) });
  }

  deleteLines(): void {
    const { lines, cursor, selectedRows } = this.view;
    if (workspace.edit(deleteFindLines(this.places.map((at) => lines[at].id))))
      this.view.select({ ...cursor, row: selectedRows[0] });
  }

  /** All that is in view is copied with its headings. */
  readonly oncopy = (event: ClipboardEvent): void => {
    event.preventDefault();
    const { places, columns, view } = this;
    const isAll = places.length === view.places.length && columns.length === view.columns.length;
    const rows = places.map((at) => columns.map(({ coded: { values, codes } }) => values[codes[at]]));
    const block = isAll ? [columns.map(({ label }) => label), ...rows] : rows;
    event.clipboardData?.setData('text/plain', clipboardText(block.map((row) => row.map(guardFormula))));
    if (event.type === 'cut') this.fill('');
  };

  readonly onpaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain');
    if (!text) return;
    event.preventDefault();
    const cells = parseClipboard(text).flat();
    if (cells.length === 1) this.fill(cells[0]);
    else messages.show('problem', message('list-paste-one'));
  };
}
