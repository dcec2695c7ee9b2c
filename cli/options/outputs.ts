import { existsSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { message } from '../../core/language/message';
import { EXPORT_FORMATS, FIGURE_FORMATS } from '../../core/model/files/formats';
import { withSources } from '../../core/model/files/sources';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { mayBeSameFile } from '../../projects/files/identity';
import { createProjectFile, isProjectPath } from '../../projects/store/project-file';
import { printProgress, printRemarks } from '../print';
import { addChartOptions } from './chart';
import type { ComparingFlags } from './comparing';
import { addFigureOptions, checkFigureFolder, withFigureFlags, writeFigures, type FigureFlags } from './figures';
import { addPlanOptions } from './plan';
import { addWordingOptions, type WordingFlags } from './wording';

export interface OutputFlags extends FigureFlags, WordingFlags, ComparingFlags {
  json?: boolean;
  out?: string[];
  writeTypology?: string;
  force?: boolean;
}

const EXTENSIONS = ['petrie', ...EXPORT_FORMATS].map((format) => `.${format}`);

export function isFigurePath(path: string): boolean {
  return FIGURE_FORMATS.some((format) => `.${format}` === extname(path).toLowerCase());
}

function collectOutput(path: string, earlier: string[] = []): string[] {
  if (!EXTENSIONS.includes(extname(path).toLowerCase()))
    throw new InvalidArgumentError(`The extension picks the format: ${EXTENSIONS.join(', ')}.`);
  return [...new Set([...earlier, path])];
}

function csvPath(path: string): string {
  if (extname(path).toLowerCase() !== '.csv') throw new InvalidArgumentError('Its extension must be .csv.');
  return path;
}

export function addTypologyOutput(command: Command): Command {
  return command.option('--write-typology <file>', 'write the merges as a CSV file that --typology reads', csvPath);
}

export function addOutputOptions(command: Command): Command {
  addPlanOptions(addChartOptions(command))
    .optionsGroup('Output options:')
    .option('--compare <name>', 'add the concordance with another analysis, or with a run by its name or number')
    .option('--phases <field>', 'add a cross-table of the stages and a field of published phases')
    .option('--json', 'print the result as JSON')
    .option('--out <file>', `write a file, once for each: ${EXTENSIONS.join(' ')}`, collectOutput)
    .option('--force', 'replace an existing project');
  return addWordingOptions(addTypologyOutput(addFigureOptions(command)));
}

function outputsOf({ out = [], writeTypology }: OutputFlags): string[] {
  return writeTypology === undefined ? out : [...out, writeTypology];
}

/** Refuses before the analysis what could not be written after it. */
export function checkOutputs(inputs: string[], flags: OutputFlags): void {
  const { out = [], writeTypology, force } = flags;
  checkFigureFolder(flags);
  if (writeTypology !== undefined && out.some((path) => mayBeSameFile(path, writeTypology)))
    throw new Problem(message('command-out-twice', { name: basename(writeTypology) }));
  for (const path of outputsOf(flags)) {
    const name = basename(path);
    if (inputs.some((input) => mayBeSameFile(input, path)))
      throw new Problem(
        message('command-out-is-input', { name, option: path === writeTypology ? '--write-typology' : '--out' }),
      );
    if (isProjectPath(path) && existsSync(path) && !force) throw new Problem(message('command-out-exists', { name }));
    if (!existsSync(dirname(path))) throw new Problem(message('command-out-no-folder', { name }));
  }
}

/** Refuses to replace what the project was read from earlier. A project that is saved remembers these inputs too. */
export async function withSourcesGuarded(project: Project, inputs: string[], flags: OutputFlags): Promise<Project> {
  const out = outputsOf(flags);
  const hasFolder = flags.figures !== undefined;
  if (out.length === 0 && !hasFolder) return project;
  const { refuseSource, sourcesAt } = await import('../../projects/sources');
  for (const path of out) refuseSource(project.sources, path);
  const read = hasFolder || out.some(isProjectPath) ? sourcesAt(inputs.filter((input) => !isProjectPath(input))) : [];
  return { ...project, sources: withSources(project.sources, read) };
}

export async function writeTypologyFile(project: Project, { writeTypology }: OutputFlags): Promise<void> {
  if (writeTypology === undefined) return;
  const { exportTypology } = await import('../../projects/export/export');
  printRemarks({ warnings: exportTypology(project, writeTypology) });
}

/** Gives back the project with the figure that the options ask for. */
export async function writeOutputs(analyzed: Project, { out = [], ...flags }: OutputFlags): Promise<Project> {
  const project = await withFigureFlags(analyzed, flags);
  await writeTypologyFile(project, flags);
  if (out.length > 0) await writeFiles(project, out);
  await writeFigures(project, flags);
  return project;
}

async function writeFiles(project: Project, out: string[]): Promise<void> {
  const { exportFile } = await import('../../projects/export/export');
  const remarks = [];
  for (const path of out) {
    if (isProjectPath(path)) createProjectFile(path, project);
    else
      remarks.push(
        await exportFile(project, path, (page, pages) => printProgress(message('command-page', { page, pages }))),
      );
    printProgress('');
  }
  printRemarks({
    notes: remarks.flatMap(({ notes }) => notes ?? []),
    warnings: remarks.flatMap(({ warnings }) => warnings),
  });
}
