// All the figures of an analysis, in one folder.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { figureNumber, numberedCaption } from '../../core/chart/figure-names';
import { joined, listed, message, quoted, type Phrase } from '../../core/language/message';
import { figuresOf } from '../../core/model/choices/analysis';
import type { FigureFormat } from '../../core/model/files/formats';
import { analysisOf, type Project } from '../../core/model/project';
import { Problem, messageOf } from '../../core/problem';
import { fileProblem } from '../files/problems';
import { writeWhole } from '../files/replace';
import { refuseSource } from '../sources';
import { chartInputOf, renderChart } from './export';
import { figureFiles } from './figure-files';
import type { ReportPage } from './pdf';

export interface WrittenFigures {
  written: number;
  notes: Phrase[];
  warnings: Phrase[];
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileProblem(error, 'written', folder);
  }
}

/** After the list has changed, those of an earlier export would bear the same numbers. */
function leftOver(folder: string, written: string[]): Phrase[] {
  const prefix = written[0].split('-')[0];
  const stemOf = (name: string): string => name.normalize().replace(/\.\w+$/, '');
  const names = readdirSync(folder).filter(
    (name) =>
      new RegExp(`^${prefix}-\\d\\d.*\\.(pdf|svg|png)$`).test(name) && !written.map(stemOf).includes(stemOf(name)),
  );
  return names.length > 0 ? [message('figures-left-over', { names: listed(names.map(quoted)) })] : [];
}

/** One that cannot be drawn or written is named among the warnings, and the rest go on. */
export async function exportFigures(
  project: Project,
  folder: string,
  format: FigureFormat,
  begin: (fileName: string) => void = () => undefined,
  report: ReportPage = () => undefined,
): Promise<WrittenFigures> {
  const [figures, files] = [figuresOf(analysisOf(project)), figureFiles(project, format)];
  const input = chartInputOf(project);
  const [written, notes, warnings, failures]: [string[], Phrase[], Phrase[], Phrase[]] = [[], [], [], []];
  const attempt = async (name: Phrase, file: string, make: () => Promise<string | Uint8Array>): Promise<void> => {
    try {
      refuseSource(project.sources, join(folder, file));
      const content = await make();
      makeFolder(folder);
      writeWhole(join(folder, file), content);
      written.push(file);
    } catch (error) {
      failures.push(message('figures-not-written', { name, why: messageOf(error) }));
    }
  };

  for (const [place, options] of figures.entries()) {
    const label = figureNumber(place);
    const about = (texts: Phrase[] = []): Phrase[] => texts.map((text) => message('labelled', { label, text }));
    begin(files.figures[place]);
    await attempt(label, files.figures[place], async () => {
      const rendered = await renderChart({ ...input, options }, format, report);
      notes.push(...about(rendered.notes));
      warnings.push(...about(rendered.warnings));
      return rendered.content;
    });
  }
  const count = written.length;
  if (count === 0) throw new Problem(message('figures-none-written', { why: joined(failures) }));

  // The mark at the start tells Word that this is Unicode.
  const captions = figures.map((figure, place) => numberedCaption(figure, place, input.words));
  const text = `\ufeff${captions.join('\n\n')}\n`.replace(/\r?\n/g, '\r\n');
  await attempt(quoted(files.captions), files.captions, () => Promise.resolve(text));
  return { written: count, notes, warnings: [...failures, ...warnings, ...leftOver(folder, written)] };
}
