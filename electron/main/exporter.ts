import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { BrowserWindow } from 'electron';
import { figureNumber } from '../../core/chart/figure-names';
import { message, type Message, type Phrase } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import { FIGURE_FORMATS, FORMAT_NAMES, type ExportFormat, type FigureFormat } from '../../core/model/files/formats';
import type { ImportedTable } from '../../core/model/files/imported';
import { analysisOf, fullTitle, withShownRuns, type Project } from '../../core/model/project';
import { unusedLabel } from '../../core/model/records/cell-text';
import type { Id } from '../../core/model/records/table';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { figureFiles } from '../../projects/export/figure-files';
import { lookFor } from '../../projects/files/look';
import { temporaryBeside } from '../../projects/files/replace';
import { bearsNameOf } from '../../projects/sources';
import type { AppEvent, Exported, ListFormat } from '../bridge';
import type { Jobs } from '../utility/jobs';
import { copyPng } from './clipboard';
import { asFileName, chooseFolder, chooseToSave, confirmReplacing } from './dialogs';
import { Helper, unlessCancelled } from './helper';

/** The title is mostly the name of the spreadsheet, so whatever could be taken for that says what it is. */
const ADDITIONS: Partial<Record<ExportFormat | 'concordance' | 'typology', Message>> = {
  csv: message('app-name-table'),
  xlsx: message('app-name-results'),
  json: message('app-name-results'),
  html: message('app-name-report'),
  concordance: message('app-name-concordance'),
  typology: message('update-name-typology'),
};

function whichFigure(project: Project, format: ExportFormat): Phrase | undefined {
  const { otherFigures, figurePlace } = analysisOf(project);
  return otherFigures.length > 0 && FIGURE_FORMATS.some((known) => known === format)
    ? figureNumber(figurePlace)
    : undefined;
}

function proposedName(project: Project, format: ExportFormat, addition?: Phrase): string {
  const words = outputWords(project);
  const isSource = (name: string): boolean =>
    project.sources.some((source) => bearsNameOf(source, `${name}.${format}`));
  const name = fullTitle(project, words) + (addition ? ` – ${words.say(addition)}` : '');
  return unusedLabel(asFileName(name), { has: isSource });
}

/** Exports, in a process that Cancel stops. */
export class Exporter {
  private readonly helper: Helper<Jobs>;
  private path: string | null = null;

  constructor(
    private readonly window: BrowserWindow,
    private readonly tell: (event: AppEvent) => void,
  ) {
    this.helper = new Helper('utility', 'export', tell);
  }

  save(job: 'export' | 'concordance' | 'typology', project: Project, format: ExportFormat): Promise<Exported | null> {
    const name = proposedName(
      project,
      format,
      ADDITIONS[job === 'export' ? format : job] ?? whichFigure(project, format),
    );
    return this.write(name, format, (path) => this.helper.run(job, withShownRuns(project), path));
  }

  async saveFigures(project: Project, format: FigureFormat): Promise<(Exported & { written: number }) | null> {
    const folder = await chooseFolder(this.window, 'export');
    if (!folder) return null;
    const { figures, captions } = figureFiles(asAnalyzed(project), format);
    const taken = [];
    for (const name of [...figures, captions]) if ((await lookFor(join(folder, name))) === 'there') taken.push(name);
    if (taken.length > 0 && !(await confirmReplacing(this.window, taken))) return null;
    this.path = join(folder, captions);
    const done = await unlessCancelled(this.helper.run('figures', withShownRuns(project), folder, format));
    return done && { fileName: basename(folder), written: done.written, warnings: done.warnings };
  }

  savePlacings(
    project: Project,
    format: ListFormat,
    table: ImportedTable,
    matches: [string, Id][],
  ): Promise<Exported | null> {
    const name = proposedName(project, format, message('new-finds-file-name'));
    return this.write(name, format, (path) =>
      this.helper.run('placings', withShownRuns(project), path, table, matches),
    );
  }

  private async write(
    name: string,
    format: ExportFormat,
    job: (path: string) => Promise<Phrase[]>,
  ): Promise<Exported | null> {
    const path = await chooseToSave(this.window, 'export', name, { name: FORMAT_NAMES[format], extensions: [format] });
    if (!path) return null;
    this.path = path;
    const fileName = basename(path);
    this.tell({ type: 'exporting', fileName });
    const warnings = await unlessCancelled(job(path));
    return warnings && { fileName, warnings };
  }

  /** The page may use the clipboard only for a few seconds after a click, and a large chart takes longer. */
  async copyChart(project: Project): Promise<Phrase[] | null> {
    const picture = await unlessCancelled(this.helper.run('picture', withShownRuns(project)));
    if (picture) await copyPng(picture.content);
    return picture && picture.warnings;
  }

  cancel(): void {
    const { pid } = this.helper;
    this.helper.stop();
    // It may have begun to write.
    if (pid && this.path) rm(temporaryBeside(this.path, pid), { force: true, maxRetries: 5 }).catch(() => undefined);
  }
}
