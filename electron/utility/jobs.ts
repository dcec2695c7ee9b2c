import { analyze, assessCertainty } from '../../core/analysis/engine';
import { type Phrase } from '../../core/language/message';
import { wordsIn } from '../../core/language/words';
import type { HarrisMatrix } from '../../core/model/files/harris';
import type { ImportOptions, ImportPreview, ImportedTable, PlainSheet, Range } from '../../core/model/files/imported';
import type { SourceFile } from '../../core/model/files/sources';
import type { Curve } from '../../core/model/knowledge/dating';
import type { Project } from '../../core/model/project';
import type { DecimalSign } from '../../core/model/records/cell-text';
import type { Certainty, Run } from '../../core/model/results/result';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { exportConcordance, exportFile, render, type Rendered } from '../../projects/export/export';
import { openSource, pastedSource } from '../../projects/import/1-file/open';
import { readCurve } from '../../projects/import/curve';
import { readHarris } from '../../projects/import/harris/read-harris';
import { plainSheets } from '../../projects/import/plain-sheets';
import { cellsOf, previewOf } from '../../projects/import/preview';
import { readTable, requireTable } from '../../projects/import/read-table';
import type { Sheet, Source } from '../../projects/import/sheet';
import { sourcesAt } from '../../projects/sources';
import { threadsFor, withThreads } from '../../threads/pool';
import type { AppEvent } from '../bridge';

/** A file, or cells that were pasted. */
export type ImportInput = { path: string } | { text: string };

/** How the user writes numbers, and the language of the labels that Petrie has to make up. */
export interface Locale {
  decimal: DecimalSign;
  language: string;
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

  async preview(input: ImportInput, options: ImportOptions, { decimal, language }: Locale): Promise<ImportPreview> {
    const source = await this.source(input, options, language);
    const reading = readTable(source, options, decimal, wordsIn(language));
    this.previewed = reading.block.sheet;
    return previewOf(source, reading);
  }

  cells(range: Range, language: string): string[][] {
    return this.previewed ? cellsOf(this.previewed, range, wordsIn(language)) : [];
  }

  async table(input: ImportInput, options: ImportOptions, { decimal, language }: Locale): Promise<ImportedTable> {
    return requireTable(readTable(await this.source(input, options, language), options, decimal, wordsIn(language)));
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

  async picture(project: Project): Promise<Rendered<Uint8Array>> {
    const { content, warnings } = await render(asAnalyzed(project), 'png');
    return { content: Buffer.from(content), warnings };
  }

  async export(project: Project, path: string): Promise<Phrase[]> {
    return (await exportFile(asAnalyzed(project), path, (page, pages) => this.tell({ type: 'page', page, pages })))
      .warnings;
  }

  concordance(project: Project, path: string): Promise<Phrase[]> {
    return exportConcordance(asAnalyzed(project), path);
  }
}
