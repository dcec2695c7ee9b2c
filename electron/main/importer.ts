import { basename, parse } from 'node:path';
import { changeSettings } from '../../core/edits/analyses/analysis';
import { edited } from '../../core/edits/apply';
import { projectFromImport } from '../../core/edits/imports/importing';
import { outlineOf } from '../../core/edits/updating/intent';
import type { ReadFile } from '../../core/edits/updating/update';
import { message } from '../../core/language/message';
import type { Settings } from '../../core/model/choices/settings';
import type { ImportOptions, PlainSheet } from '../../core/model/files/imported';
import type { SourceFile } from '../../core/model/files/sources';
import type { Project } from '../../core/model/project';
import type { Nouns } from '../../core/language/nouns';
import { Problem } from '../../core/problem';
import type { AppEvent, Preview } from '../bridge';
import { type ImportInput, type Jobs, type Locale } from '../utility/jobs';
import { Helper } from './helper';
import { systemDecimal, windowLanguage, windowWords } from './preferences';

function locale(): Locale {
  return { decimal: systemDecimal(), language: windowLanguage() };
}

/** The file being imported, and the process that reads it. */
export class Importer {
  readonly helper: Helper<Jobs>;
  private importing: ImportInput | null = null;

  constructor(private readonly tell: (event: AppEvent) => void) {
    this.helper = new Helper('utility', 'import', tell);
  }

  private get input(): ImportInput {
    if (!this.importing) throw new Problem(message('app-no-import'));
    return this.importing;
  }

  begin(input: ImportInput): void {
    this.end();
    this.importing = input;
    this.tell({ type: 'import', fileName: 'path' in input ? basename(input.path) : null });
  }

  async recall(open?: Project): Promise<ImportOptions | null> {
    return open?.lastReading ? this.helper.run('recall', this.input, open.lastReading, windowLanguage()) : null;
  }

  preview(options: ImportOptions, open?: Project): Promise<Preview> {
    return this.helper.run('preview', this.input, options, locale(), open ? outlineOf(open) : null);
  }

  table(options: ImportOptions): Promise<ReadFile> {
    return this.helper.run('table', this.input, options, locale());
  }

  sheets(options: ImportOptions): Promise<PlainSheet[]> {
    return this.helper.run('sheets', this.input, options, windowLanguage());
  }

  async sources(): Promise<SourceFile[]> {
    const { input } = this;
    return 'path' in input ? this.helper.run('sources', input.path) : [];
  }

  async asProject(options: ImportOptions, values: Settings['values'], nouns: Nouns): Promise<Project> {
    const { input } = this;
    const [{ table, reading }, sources] = await Promise.all([this.table(options), this.sources()]);
    const project = {
      ...projectFromImport('path' in input ? parse(input.path).name : windowWords().t('app-untitled'), table),
      nouns,
      language: windowLanguage(),
      sources,
      lastReading: reading,
    };
    return edited(project, changeSettings(project, { values }));
  }

  end(): void {
    this.importing = null;
    this.helper.stop();
  }
}
