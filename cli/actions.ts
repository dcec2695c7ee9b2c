// What each of the three commands does.
import { parse } from 'node:path';
import { Command } from 'commander';
import { analyze, assessCertainty, type Threads } from '../core/analysis/engine';
import { changeSettings } from '../core/edits/analyses/analysis';
import { addCertainty, addRun } from '../core/edits/analyses/runs';
import { projectFromImport } from '../core/edits/imports/importing';
import { revised } from '../core/edits/revision/revise';
import { concordanceOf } from '../core/interpretation/concordance/concordance';
import { concordanceWarnings } from '../core/interpretation/concordance/summary';
import { finishedStatement } from '../core/interpretation/finished';
import { requireResult } from '../core/interpretation/interpret';
import { lossNotes, lossWarnings } from '../core/interpretation/loss-remarks';
import { resultJson } from '../core/interpretation/output/json';
import { warningsOfToday } from '../core/interpretation/output/warnings';
import { longWait } from '../core/interpretation/words/wait';
import { message, percent, type Phrase } from '../core/language/message';
import { outputWords } from '../core/language/words';
import { importOptionsSchema, type ImportOptions } from '../core/model/files/imported';
import { analysisOf, requireRun, type Project } from '../core/model/project';
import { Problem } from '../core/problem';
import { asAnalyzed, inAnalysis } from '../core/tabulation/as-analyzed';
import { applicable } from '../core/wording';
import { openSource } from '../projects/import/1-file/open';
import { requireTable } from '../projects/import/read-table';
import { lastReadingOf } from '../projects/import/recall';
import { ProjectFile, isProjectPath } from '../projects/store/project-file';
import { threadsFor, withThreads } from '../threads/pool';
import { adviceFor } from './advice';
import { doubtText } from './import-remedies';
import { settingsWith, type AnalysisFlags } from './options/analysis';
import { settlesDoubt, withChoices, type ChoiceFlags } from './options/choices';
import {
  checkAnalyzable,
  checkChronology,
  finished,
  keepingWarnings,
  reopened,
  sinceNotes,
  thawed,
  withRunNoted,
  type ChronologyFlags,
} from './options/chronology';
import { withComparisons } from './options/comparing';
import { dateAdvice, withDateOptions, type DateFlags } from './options/dates';
import { withEvidence, type EvidenceFlags } from './options/evidence';
import { withFieldsFrom } from './options/fields';
import { readWithNamedFields, withNamedColumns, type FieldFlags } from './options/named-columns';
import {
  checkOutputs,
  isFigurePath,
  withSourcesGuarded,
  writeOutputs,
  writeTypologyFile,
  type OutputFlags,
} from './options/outputs';
import { withPictures, type PictureFlags } from './options/pictures';
import { asksForOtherPlaces, isGeoPackagePath, withCoordinates, withEpsg } from './options/plan';
import { analysisCalled, withAnalysisCalled, withScope, type ScopeFlags } from './options/scope';
import { withWording, type WordingFlags } from './options/wording';
import { generationLine, printIn, printProgress, printRemarks } from './print';
import { resultText } from './result-text';
import { tableJson, tableText } from './table-text';

interface Loaded {
  project: Project;
  notes?: Phrase[];
  warnings: Phrase[];
}

function opened(path: string): Loaded {
  const { project, recovery, isNewer } = new ProjectFile(path);
  return { project, warnings: applicable([recovery, isNewer && message('command-newer-project')]) };
}

async function imported(
  path: string,
  given: ImportOptions,
  flags: OutputFlags & ChoiceFlags & FieldFlags,
): Promise<Loaded> {
  const source = await openSource(path, given.encoding);
  const { options, reading } = readWithNamedFields(source, given, flags);
  const project = projectFromImport(parse(path).name, requireTable(reading));
  const needsReading = flags.objectsBy !== undefined || flags.out?.some(isProjectPath);
  const long = reading.layout?.long;
  const doubts = reading.doubts.filter((doubt) => !long || !settlesDoubt(flags, long, doubt));
  return {
    project: needsReading ? { ...project, lastReading: lastReadingOf(source, options, reading) } : project,
    notes: reading.notes,
    warnings: doubts.map((doubt) => doubtText(doubt, options)),
  };
}

/** The nouns are for the table as it will be chosen, so the project gets them later, from `worded`. */
async function load(path: string, flags: ImportOptions & OutputFlags, command: Command): Promise<Project> {
  const options = importOptionsSchema.parse(flags);
  if (isProjectPath(path) && Object.keys(options).length > 0)
    command.error('error: import options apply to spreadsheets, not to projects');
  const loaded = isProjectPath(path) ? opened(path) : await imported(path, options, flags);
  const project = withWording(asAnalyzed(loaded.project), { language: flags.language, eraNames: flags.eraNames });
  printIn(outputWords(withWording(project, flags)));
  printRemarks(loaded);
  return project;
}

function worded(chosen: Project, flags: WordingFlags): Project {
  const project = withWording(chosen, flags);
  printIn(outputWords(project));
  return project;
}

function inAnalysisCalled(project: Project, name: string | undefined): Project {
  return name === undefined ? project : inAnalysis(project, analysisCalled(project, name));
}

/** Fields are joined first, so that the objects can be grouped by them. */
async function tabulated(
  loaded: Project,
  flags: ChoiceFlags & ScopeFlags & WordingFlags & FieldFlags,
): Promise<Project> {
  let project = withNamedColumns(loaded, flags);
  for (const file of flags.fields ?? []) project = await withFieldsFrom(project, file);
  return worded(await withChoices(project, flags), flags);
}

function inputsOf(path: string, flags: ChoiceFlags & EvidenceFlags & DateFlags): string[] {
  const { fields = [], typology, ignoreFinds, relations, curve, marineCurve, samples, typeDates } = flags;
  return applicable([path, relations, curve, marineCurve, samples, typeDates, typology, ignoreFinds, ...fields]);
}

async function present(shown: Project, flags: OutputFlags & ChronologyFlags): Promise<void> {
  const project = finished(withRunNoted(shown, flags), flags);
  const result = requireResult(project);
  const concordance = concordanceOf(project, result);
  printRemarks({
    notes: applicable([...lossNotes(project), finishedStatement(project)]),
    warnings: [
      ...warningsOfToday(project, result).map(({ text }) => text),
      ...(concordance ? concordanceWarnings(concordance) : []),
    ],
  });
  const drawn = await writeOutputs(project, flags);
  console.log(flags.json ? JSON.stringify(resultJson(drawn, result)) : resultText(project, result));
}

type InspectFlags = ImportOptions & OutputFlags & ChoiceFlags & Pick<ScopeFlags, 'analysis'>;

export async function runInspect(path: string, flags: InspectFlags, command: Command): Promise<void> {
  checkOutputs(inputsOf(path, flags), flags);
  const project = await tabulated(inAnalysisCalled(await load(path, flags, command), flags.analysis), flags);
  printRemarks({ notes: lossNotes(project), warnings: lossWarnings(project).map(({ text }) => text) });
  await writeTypologyFile(project, flags);
  console.log(flags.json ? JSON.stringify(tableJson(project)) : tableText(project));
}

type AnalyzeFlags = InspectFlags &
  ScopeFlags &
  EvidenceFlags &
  DateFlags &
  AnalysisFlags &
  ChronologyFlags &
  PictureFlags;

/** The project with all that the options add to it or change in it. */
async function prepared(path: string, flags: AnalyzeFlags, command: Command): Promise<Project> {
  let project = await load(path, flags, command);
  if (flags.analysis !== undefined) project = withAnalysisCalled(project, flags.analysis, !isProjectPath(path));
  project = reopened(project, flags);
  checkAnalyzable(project, flags);
  project = await tabulated(project, flags);
  project = withScope(project, flags);
  project = await withEvidence(project, flags);
  project = await withDateOptions(project, flags);
  project = withCoordinates(project, flags);
  project = await withPictures(project, flags);
  project = revised(project, changeSettings(project, settingsWith(project, flags)));
  return withComparisons(project, flags, true);
}

function withRun(project: Project, { certainty, keepStages }: AnalyzeFlags, threads: Threads): Project {
  const run = analyze(project, (generation) => printProgress(generationLine(generation)), threads);
  const analyzed = revised(project, addRun(project, run, keepStages ? 'always' : 'never'));
  if (!certainty) return analyzed;
  const assessed = assessCertainty(
    analyzed,
    (share) => printProgress(message('command-certainty-progress', { share: percent(share) })),
    threads,
  );
  return revised(analyzed, addCertainty(analyzed, requireRun(analyzed).id, assessed));
}

export async function runAnalyze(path: string, flags: AnalyzeFlags, command: Command): Promise<void> {
  const inputs = inputsOf(path, flags);
  checkOutputs(inputs, flags);
  checkChronology(path, flags);
  const given = await withSourcesGuarded(await prepared(path, flags, command), inputs, flags);
  printRemarks({ notes: applicable([longWait(given)]) });
  const count = flags.threads ?? (flags.certainty ? undefined : threadsFor(given));
  const project = await withThreads((threads) => withRun(given, flags, threads), count);
  printProgress('');
  printRemarks({
    notes: [...adviceFor(project, flags), ...dateAdvice(project), ...sinceNotes(project)],
    warnings: keepingWarnings(given, project, flags),
  });
  await present(project, flags);
}

export async function runExport(
  path: string,
  flags: OutputFlags & ChronologyFlags & PictureFlags & Pick<ScopeFlags, 'analysis'>,
  command: Command,
): Promise<void> {
  if (!isProjectPath(path)) throw new Problem(message('command-export-needs-project'));
  checkOutputs([path], flags);
  checkChronology(path, flags);
  let project = await withSourcesGuarded(await load(path, flags, command), [], flags);
  project = worded(reopened(inAnalysisCalled(project, flags.analysis), flags), flags);
  project = await withPictures(withComparisons(project, flags, false), flags);
  if (!analysisOf(project).finished) return present(withCoordinates(project, flags), flags);
  const isElsewhere = asksForOtherPlaces(project, flags);
  if (!isElsewhere) project = withEpsg(project, flags);
  if (!isElsewhere && flags.chart !== 'plan') return present(project, flags);
  // Its coordinates are frozen too, so any others serve the figures and the GeoPackage alone.
  const showsPlaces = (file: string): boolean => isFigurePath(file) || (isElsewhere && isGeoPackagePath(file));
  const { out = [] } = flags;
  await writeOutputs(withCoordinates(thawed(project), flags), { ...flags, out: out.filter(showsPlaces) });
  await present(project, { ...flags, figures: undefined, out: out.filter((file) => !showsPlaces(file)) });
}
