import { analyze, assessCertainty } from '../../core/analysis/engine';
import { dateNewFinds } from '../../core/edits/placing/dating';
import type { Labelled } from '../../core/edits/records/pictures';
import { intentFor, type Intent, type Outline } from '../../core/edits/updating/intent';
import type { ReadFile } from '../../core/edits/updating/update';
import { requireResult } from '../../core/interpretation/interpret';
import { type Phrase } from '../../core/language/message';
import { wordsIn } from '../../core/language/words';
import type { FigureFormat } from '../../core/model/files/formats';
import type { HarrisMatrix } from '../../core/model/files/harris';
import type { ImportOptions, ImportedTable, PlainSheet, Range } from '../../core/model/files/imported';
import type { LastReading } from '../../core/model/files/last-reading';
import type { SourceFile } from '../../core/model/files/sources';
import type { Curve } from '../../core/model/knowledge/dating';
import type { Project } from '../../core/model/project';
import type { DecimalSign } from '../../core/model/records/cell-text';
import type { ReadPictures } from '../../core/model/records/pictures';
import type { Id } from '../../core/model/records/table';
import type { Certainty, Run } from '../../core/model/results/result';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { exportConcordance, exportFile, exportTypology, render, type Rendered } from '../../projects/export/export';
import { exportFigures, type WrittenFigures } from '../../projects/export/figures';
import { exportPlacings } from '../../projects/export/placings';
import { openSource, pastedSource } from '../../projects/import/1-file/open';
import { readCurve } from '../../projects/import/curve';
import { readHarris } from '../../projects/import/harris/read-harris';
import { plainSheets } from '../../projects/import/plain-sheets';
import { cellsOf, previewOf } from '../../projects/import/preview';
import type { Reading } from '../../projects/import/read-block';
import { readTable, requireTable } from '../../projects/import/read-table';
import { lastReadingOf, recalledOptions } from '../../projects/import/recall';
import type { Sheet, Source } from '../../projects/import/sheet';
import { arePictures, filesAt, readPictureFor, readPicturesByName } from '../../projects/pictures/files';
import { sourcesAt } from '../../projects/sources';
import { threadsFor, withThreads } from '../../threads/pool';
import type { AppEvent, Preview } from '../bridge';

/** A file, or cells that were pasted. */
export type ImportInput = { path: string } | { text: string };

/** How the user writes numbers, and the language of the labels that Petrie has to make up. */
export interface Locale {
  decimal: DecimalSign;
  language: string;
}

function intentOf(reading: Reading, open: Outline | null): Intent {
  if (!open || !reading.table) return 'new';
  const intent = intentFor(open, reading.table);
  // Its lines take time to read, and matter only if it is being read by other columns than the project's list.
  return intent === 'update' || open.objects.columns.length === 0 ? intent : intentFor(open, requireTable(reading));
}

/** The work that is too slow, or too exposed to strange files, for the main process. */
export class Jobs {
  /** Each click in the preview reads the same file again, and the import must be of what was previewed. */
  private loaded?: { path: string; encoding?: string; language: string; source: Source };
  private previewed?: Sheet;

  constructor(private readonly tell: (event: AppEvent) => void) {}

  private async source(input: ImportInput, { encoding }: ImportOptions, language: string): Promise<Source> {
    const words = wordsIn(language);
    if ('text' in input) return pastedSource(input.text, words);
    const { path } = input;
    if (this.loaded?.path !== path || this.loaded.encoding !== encoding || this.loaded.language !== language)
      this.loaded = { path, encoding, language, source: await openSource(path, encoding, words) };
    return this.loaded.source;
  }

  async recall(input: ImportInput, last: LastReading, language: string): Promise<ImportOptions | null> {
    // A file that has been saved as Unicode since is plainly so.
    const isUnicode = (await this.source(input, {}, language)).encoding?.startsWith('utf') ?? true;
    const options = { ...last.options, encoding: isUnicode ? undefined : last.options.encoding };
    return recalledOptions(await this.source(input, options, language), { ...last, options });
  }

  async preview(
    input: ImportInput,
    options: ImportOptions,
    { decimal, language }: Locale,
    open: Outline | null,
  ): Promise<Preview> {
    const source = await this.source(input, options, language);
    const reading = readTable(source, options, decimal, wordsIn(language));
    this.previewed = reading.block.sheet;
    return { ...previewOf(source, reading), intent: intentOf(reading, open) };
  }

  cells(range: Range, language: string): string[][] {
    return this.previewed ? cellsOf(this.previewed, range, wordsIn(language)) : [];
  }

  async table(input: ImportInput, options: ImportOptions, { decimal, language }: Locale): Promise<ReadFile> {
    const source = await this.source(input, options, language);
    const reading = readTable(source, options, decimal, wordsIn(language));
    return { table: requireTable(reading), reading: lastReadingOf(source, options, reading) };
  }

  async sheets(input: ImportInput, options: ImportOptions, language: string): Promise<PlainSheet[]> {
    return plainSheets(await this.source(input, options, language));
  }

  analyze(records: Project): Promise<Run> {
    const project = asAnalyzed(records);
    return withThreads(
      (threads) => analyze(project, (generation) => this.tell({ type: 'generation', generation }), threads),
      threadsFor(project),
    );
  }

  certainty(project: Project): Promise<Certainty> {
    return withThreads((threads) =>
      assessCertainty(asAnalyzed(project), (share) => this.tell({ type: 'progress', share }), threads),
    );
  }

  sources(path: string): SourceFile[] {
    return sourcesAt([path]);
  }

  relations(path: string): Promise<HarrisMatrix> {
    return readHarris(path);
  }

  curve(path: string): Curve {
    return readCurve(path);
  }

  arePictures(paths: string[]): Promise<boolean> {
    return arePictures(paths);
  }

  async pictures(paths: string[], holders: Labelled[], attribute: Id | null): Promise<ReadPictures> {
    const files = await filesAt(paths);
    const isOneFile = files.length === 1 && files[0] === paths[0];
    return attribute !== null && isOneFile ? readPictureFor(attribute, files[0]) : readPicturesByName(files, holders);
  }

  async picture(project: Project): Promise<Rendered<Uint8Array>> {
    const { content, warnings } = await render(asAnalyzed(project), 'png');
    return { content: Buffer.from(content), warnings };
  }

  async export(project: Project, path: string): Promise<Phrase[]> {
    return (await exportFile(asAnalyzed(project), path, (page, pages) => this.tell({ type: 'page', page, pages })))
      .warnings;
  }

  figures(project: Project, folder: string, format: FigureFormat): Promise<WrittenFigures> {
    return exportFigures(
      asAnalyzed(project),
      folder,
      format,
      (fileName) => this.tell({ type: 'exporting', fileName }),
      (page, pages) => this.tell({ type: 'page', page, pages }),
    );
  }

  concordance(project: Project, path: string): Promise<Phrase[]> {
    return exportConcordance(asAnalyzed(project), path);
  }

  async placings(records: Project, path: string, table: ImportedTable, matches: [string, Id][]): Promise<Phrase[]> {
    const project = asAnalyzed(records);
    await exportPlacings(dateNewFinds(project, requireResult(project), table, new Map(matches)), path);
    return [];
  }

  typology(project: Project, path: string): Phrase[] {
    return exportTypology(asAnalyzed(project), path);
  }
}
