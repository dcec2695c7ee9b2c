import { untrack } from 'svelte';
import { clamp } from '../../core/math/arrays';
import type { FindList } from '../../core/model/records/find-list';
import { AXES, type Id } from '../../core/model/records/table';
import type { Step } from '../grid/keyboard';
import type { Place } from '../grid/model';
import { rememberedSelection } from '../state/consequences';
import { workspace } from '../state/workspace.svelte';
import { LineFinder } from './line-finder';
import { listColumns } from './list-columns';
import { placesIn, rowsFor, type Sorting } from './shown-lines';

const FIRST: Place = { row: 0, column: 0 };

function span(from: number, to: number): [first: number, last: number] {
  return [Math.min(from, to), Math.max(from, to)];
}

/** What is in view and selected in the find list. None of it is kept in the project. */
export class ListView {
  search = $state('');
  sorting: Sorting | null = $state.raw(null);
  /** As they were last put. Deleting lines may have left them beyond the list. */
  ends = $state.raw({ anchor: FIRST, cursor: FIRST });

  constructor(private readonly currentList: () => FindList) {}

  readonly list = $derived.by(() => this.currentList());
  readonly lines = $derived(workspace.project.findLines);
  readonly columns = $derived(listColumns({ findLines: this.lines }, this.list));
  private readonly finder = $derived(new LineFinder(workspace.project, this.list));

  /** Not worked out again after an edit, or a corrected line would leave from under the cursor. */
  private readonly rows = $derived.by(() => {
    const [{ search, sorting }, { listFocus }] = [this, workspace];
    return untrack(() => {
      const focus = listFocus && this.finder.behind(listFocus.object, listFocus.attribute);
      return rowsFor(this.list, this.lines, { search, sorting, focus });
    });
  });

  /** For each row, the place of its line in the list. */
  readonly places = $derived(placesIn(this.rows, this.lines));

  readonly isLeftOut = $derived.by(() => {
    const { setAside } = rememberedSelection(workspace.project);
    const [objects, attributes] = AXES.map((axis) => setAside[axis].map(({ id }) => id));
    return this.finder.leftOut({ objects, attributes });
  });

  readonly cursor = $derived(this.within(this.ends.cursor));
  private readonly anchor = $derived(this.within(this.ends.anchor));
  readonly selectedRows = $derived(span(this.anchor.row, this.cursor.row));
  readonly selectedColumns = $derived(span(this.anchor.column, this.cursor.column));
  readonly isEmpty = $derived(this.places.length === 0);

  private within({ row, column }: Place): Place {
    const inside = (at: number, count: number): number => clamp(at, 0, Math.max(0, count - 1));
    return { row: inside(row, this.places.length), column: inside(column, this.columns.length) };
  }

  textAt({ row, column }: Place): string {
    const { values, codes } = this.columns[column].coded;
    return values[codes[this.places[row]]] ?? '';
  }

  isSelected({ row, column }: Place): boolean {
    const [[top, bottom], [left, right]] = [this.selectedRows, this.selectedColumns];
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  select(cursor: Place, anchor = cursor): void {
    this.ends = { anchor, cursor };
  }

  moveTo(place: Place, extending = false): void {
    this.select(place, extending ? this.anchor : place);
  }

  step([down, right]: Step): void {
    this.moveTo({ row: this.cursor.row + down, column: this.cursor.column + right });
  }

  selectLines(row: number, extending: boolean): void {
    this.select({ row, column: 0 }, { row: extending ? this.anchor.row : row, column: Infinity });
  }

  selectAll(): void {
    this.select(FIRST, { row: Infinity, column: Infinity });
  }

  find(search: string): void {
    this.search = search;
    this.select({ ...this.cursor, row: 0 });
  }

  sort(sorting: Sorting | null): void {
    const column = this.columns.findIndex(({ id }) => id === sorting?.column);
    this.sorting = sorting;
    this.select({ row: 0, column: column < 0 ? this.cursor.column : column });
  }

  /** Ascending, then descending, then as recorded. */
  sortNext(column: Id): void {
    if (this.sorting?.column !== column) this.sort({ column, descending: false });
    else this.sort(this.sorting.descending ? null : { column, descending: true });
  }
}
