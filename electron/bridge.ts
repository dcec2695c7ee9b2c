// All that the window can ask for, and all that it is told. It never sees or sends a file path.
import type { Action } from '../core/actions';
import type { FontMetrics } from '../core/chart/shapes/typesetter';
import type { Edit } from '../core/edits/edit';
import type { Labelled } from '../core/edits/records/pictures';
import type { Intent } from '../core/edits/updating/intent';
import type { ReadFile } from '../core/edits/updating/update';
import { type Message, type Phrase } from '../core/language/message';
import type { Settings } from '../core/model/choices/settings';
import type { Example, ExportFormat, FigureFormat } from '../core/model/files/formats';
import type { HarrisMatrix } from '../core/model/files/harris';
import type { ImportOptions, ImportPreview, ImportedTable, PlainSheet, Range } from '../core/model/files/imported';
import type { SaveState } from '../core/model/files/saving';
import type { Curve } from '../core/model/knowledge/dating';
import type { Project } from '../core/model/project';
import type { DecimalSign } from '../core/model/records/cell-text';
import type { Nouns } from '../core/language/nouns';
import type { PackedLines } from '../core/model/records/find-list';
import type { ReadPictures } from '../core/model/records/pictures';
import type { Id } from '../core/model/records/table';
import type { Certainty, Generation, Run } from '../core/model/results/result';

export interface Session {
  /** Counts the projects opened. */
  serial: number;
  /** How many edits it has had since. */
  edits: number;
  /** Its records, without the lines of its find list. */
  project: Project;
  lines: PackedLines;
  saved: SaveState;
}

export interface KnownProject {
  key: string;
  title: string;
  detail: string;
}

export interface Welcome {
  recent: KnownProject[];
  /** Projects that never got a file, or lost it. */
  unsaved: KnownProject[];
}

export interface FileOfSheets {
  fileName: string;
  sheets: PlainSheet[];
}

export interface Preview extends ImportPreview {
  intent: Intent;
}

export type ListFormat = 'xlsx' | 'csv';

export type PictureSource = 'dropped' | 'file' | 'folder';

export interface Exported {
  fileName: string;
  warnings: Phrase[];
}

export interface Requests {
  ready(): { session: Session | null; metrics: FontMetrics; decimal: DecimalSign; language: string };
  welcome(): Welcome;
  newTable(): void;
  openExample(example: Example): void;
  openKnown(key: string): void;
  discardUnsaved(key: string): void;
  chooseProject(): void;
  chooseSpreadsheet(): void;
  /** Begins the import of cells that were copied from a spreadsheet. */
  importPasted(text: string): void;
  /** The options that read the file as the open project's last one was read; `null` if it is another kind of file. */
  recallImport(): ImportOptions | null;
  previewImport(options: ImportOptions): Preview;
  /** Of the sheet that was last previewed. */
  previewCells(range: Range): string[][];
  importAsProject(options: ImportOptions, values: Settings['values'], nouns: Nouns): void;
  readImport(options: ImportOptions): ReadFile;
  /** The same, but the project does not remember the file unless it is told to `noteImport`. */
  readNewFinds(options: ImportOptions): ImportedTable;
  noteImport(): void;
  /** The file being imported, to be joined as fields instead. */
  readSheets(options: ImportOptions): PlainSheet[];
  /** A file of fields to join, of samples, or of the attributes' dates; `null` if cancelled. */
  chooseFields(): FileOfSheets | null;
  endImport(): void;
  /** It names the state that it was made on, and is refused on any other. A `saved` event tells when the disk has it. */
  saveEdit(edit: Edit, on: Pick<Session, 'serial' | 'edits'>): void;
  /** Answers whether all is saved now. */
  saveAgain(): boolean;
  saveAs(): void;
  closeProject(): void;
  /** `null` if cancelled. */
  analyze(analysis: Id): Run | null;
  /** `null` if cancelled. */
  assessCertainty(): Certainty | null;
  /** `null` if cancelled. */
  chooseRelations(): { fileName: string; matrix: HarrisMatrix } | null;
  /** It is remembered for other projects, as the kind that it is. `null` if cancelled. */
  chooseCurve(): Curve | null;
  rememberedCurves(): Pick<Project, 'curve' | 'marineCurve'>;
  cancelAnalysis(): void;
  /** A single file is for the `attribute`, if one is given. Any others go by their names. `null` if cancelled. */
  readPictures(source: PictureSource, holders: Labelled[], attribute: Id | null): ReadPictures | null;
  /** `null` if cancelled. */
  exportFile(format: ExportFormat): Exported | null;
  /** Into a folder, with their captions; `null` if cancelled. */
  exportFigures(format: FigureFormat): (Exported & { written: number }) | null;
  /** As a workbook; `null` if cancelled. */
  exportConcordance(): Exported | null;
  /** The current analysis's merges, as CSV; `null` if cancelled. */
  exportTypology(): Exported | null;
  /** Of the file being imported, with the user's matches of its names; `null` if cancelled. */
  exportPlacings(format: ListFormat, options: ImportOptions, matches: [string, Id][]): Exported | null;
  /** Answers with the chart's warnings; `null` if cancelled. */
  copyChart(): Phrase[] | null;
  cancelExport(): void;
  /** Answers with the place of the chosen entry among all, or `null`. The clipboard's entries act by themselves. */
  showMenu(groups: MenuEntry[][], withClipboard: boolean): number | null;
}

export interface MenuEntry {
  label: string;
  enabled: boolean;
}

export type AppEvent =
  | { type: 'session'; session: Session | null }
  | { type: 'saved'; saved: SaveState }
  | { type: 'import'; /** `null` for pasted cells. */ fileName: string | null }
  | { type: 'pictures'; /** That they were dropped on. */ attribute: Id | null }
  | { type: 'generation'; generation: Generation }
  | { type: 'progress'; share: number }
  | { type: 'exporting'; fileName: string }
  | { type: 'page'; page: number; pages: number }
  | { type: 'language'; language: string }
  | { type: 'action'; action: Action }
  | { type: 'problem' | 'warning' | 'working'; message: Phrase };

/** Errors lose their kind between processes, so a failure travels as its message. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; message: Message };

export type Bridge = {
  [Name in keyof Requests]: (...args: Parameters<Requests[Name]>) => Promise<Outcome<ReturnType<Requests[Name]>>>;
} & { listen(listener: (event: AppEvent) => void): void };
