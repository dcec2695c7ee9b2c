// The command that dates the finds of a spreadsheet against the stored result of a project.
import { extname } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { dateNewFinds, namesWith, type Dated } from '../core/edits/placing/dating';
import { keepNewFinds } from '../core/edits/placing/keep';
import { matchesIn, type UserMatches } from '../core/edits/placing/match';
import { datedJson } from '../core/edits/placing/output';
import { datingNotes, datingWarnings } from '../core/edits/placing/remarks';
import { revision } from '../core/edits/revision/revise';
import { requireResult } from '../core/interpretation/interpret';
import { joined, message } from '../core/language/message';
import { outputWords } from '../core/language/words';
import { importOptionsSchema, type ImportOptions } from '../core/model/files/imported';
import { analysisOf, asStored, type Project } from '../core/model/project';
import { Problem } from '../core/problem';
import { asAnalyzed, inAnalysis } from '../core/tabulation/as-analyzed';
import { applicable } from '../core/wording';
import { openSource } from '../projects/import/1-file/open';
import { plainSheets } from '../projects/import/plain-sheets';
import type { Reading } from '../projects/import/read-block';
import { readTable, requireTable } from '../projects/import/read-table';
import { recalledOptions } from '../projects/import/recall';
import { ProjectFile, isProjectPath } from '../projects/store/project-file';
import { doubtText } from './import-remedies';
import { addChartOptions } from './options/chart';
import { thawed } from './options/chronology';
import { addImportOptions } from './options/import';
import { checkOutputs, withSourcesGuarded, writeOutputs, type OutputFlags } from './options/outputs';
import { analysisCalled } from './options/scope';
import { naming } from './options/second-file';
import { addWordingOptions, withWording } from './options/wording';
import { datedText } from './place-text';
import { printIn, printRemarks } from './print';

type PlaceFlags = ImportOptions & OutputFlags & { analysis?: string; typology?: string };

const LISTS = ['.xlsx', '.csv', '.json'];
const FIGURES = ['.svg', '.pdf', '.png', '.html', '.docx'];
const EXTENSIONS = ['.petrie', ...LISTS, ...FIGURES];

function among(extensions: string[]): (path: string) => boolean {
  return (path) => extensions.includes(extname(path).toLowerCase());
}

function collectOutput(path: string, earlier: string[] = []): string[] {
  if (!among(EXTENSIONS)(path))
    throw new InvalidArgumentError(`The extension picks the format: ${EXTENSIONS.join(', ')}.`);
  return [...new Set([...earlier, path])];
}

function chronologyAt(path: string, flags: PlaceFlags): Project {
  const { project: stored, recovery, isNewer } = new ProjectFile(path);
  const analysis = flags.analysis === undefined ? stored.currentAnalysis : analysisCalled(stored, flags.analysis);
  const project = withWording(inAnalysis(stored, analysis), flags);
  printIn(outputWords(project));
  printRemarks({ warnings: applicable([recovery, isNewer && message('command-newer-project')]) });
  return project;
}

/** Without options, a file with the headings of the project's own is read as that was. */
async function readNewFinds({ lastReading }: Project, path: string, given: ImportOptions): Promise<Reading> {
  const source = await openSource(path, given.encoding);
  const recalled = lastReading && Object.keys(given).length === 0 ? recalledOptions(source, lastReading) : null;
  const reading = readTable(source, recalled ?? given);
  printRemarks({ notes: reading.notes, warnings: reading.doubts.map((doubt) => doubtText(doubt, recalled ?? given)) });
  return reading;
}

async function matchesAt(path: string, { project, names }: Dated): Promise<UserMatches> {
  const wanted = names.map(({ name }) => name);
  return matchesIn(project, plainSheets(await openSource(path)), wanted);
}

function holding(dated: Dated): Project {
  const edit = keepNewFinds(dated);
  printRemarks({ warnings: applicable([edit.reading]) });
  return asAnalyzed(revision(asStored(dated.project), edit).records);
}

async function writeAll(dated: Dated, chosen: UserMatches | undefined, flags: PlaceFlags): Promise<void> {
  const [projects, lists, figures] = [['.petrie'], LISTS, FIGURES].map((kind) => (flags.out ?? []).filter(among(kind)));
  const { project, arrivals } = dated;
  // Whatever can be refused comes before the first file is written.
  const kept = projects.length > 0 ? holding(dated) : null;
  // The figures of a finished chronology show nothing newer.
  const copy = figures.length > 0 ? thawed(project) : null;
  const drawn = copy && holding(dateNewFinds(copy, requireResult(copy), arrivals.table, chosen));
  const placed = flags.placed ?? (analysisOf(project).chart.placed === 'all' ? 'all' : 'passive');
  if (drawn) await writeOutputs(drawn, { ...flags, placed, out: figures });
  for (const path of lists) await (await import('../projects/export/placings')).exportPlacings(dated, path);
  if (kept) await writeOutputs(kept, { out: projects });
}

async function runPlace(path: string, file: string, flags: PlaceFlags): Promise<void> {
  if (!isProjectPath(path) || isProjectPath(file)) throw new Problem(message('new-finds-needs-project'));
  const { typology } = flags;
  const inputs = applicable([path, file, typology]);
  checkOutputs(inputs, flags);
  const project = await withSourcesGuarded(chronologyAt(path, flags), inputs, flags);
  const result = requireResult(project);
  const reading = await readNewFinds(project, file, importOptionsSchema.parse(flags));
  const table = requireTable(reading);
  const byName = dateNewFinds(project, result, table);
  const chosen = typology === undefined ? undefined : await naming('--typology', typology, matchesAt(typology, byName));
  const dated = chosen ? dateNewFinds(project, result, table, chosen) : byName;

  const turn = message('new-finds-advice-turn', {
    option: reading.layout?.kind === 'turned' ? '--no-transpose' : '--transpose',
  });
  const hasUnknown = namesWith(dated, 'unknown').length > 0;
  printRemarks({
    notes: applicable([...datingNotes(dated), hasUnknown && !chosen && message('new-finds-advice-match')]),
    warnings: datingWarnings(dated).map(({ code, text }) => (code === 'transposed' ? joined([text, turn]) : text)),
  });
  await writeAll(dated, chosen, flags);
  console.log(flags.json ? JSON.stringify(datedJson(dated, outputWords(project))) : datedText(dated));
}

export function addPlaceCommand(program: Command): void {
  const place = program
    .command('place <project> <file>')
    .description("date a spreadsheet's objects against the stored result, which stays as it is")
    .option('--analysis <name>', "the analysis to date them by (default: the project's current one)")
    .option('--typology <file>', "columns attribute,as: which of the chronology's attributes a name in the file is");
  addChartOptions(addImportOptions(place))
    .optionsGroup('Output options:')
    .option('--json', 'print the placings as JSON')
    .option(
      '--out <file>',
      `write a file, once for each: the placings (${LISTS.join(' ')}), a figure or report that shows them ` +
        `(${FIGURES.join(' ')}), or a project that holds them as passive objects (.petrie)`,
      collectOutput,
    )
    .option('--force', 'replace an existing project');
  addWordingOptions(place).action(runPlace);
}
