// What each of the three commands does.
import { parse } from 'node:path';
import { Command } from 'commander';
import { analyze, assessCertainty, type Threads } from '../core/analysis/engine';
import { changeSettings } from '../core/edits/analyses/analysis';
import { addCertainty, addRun } from '../core/edits/analyses/runs';
import { edited } from '../core/edits/apply';
import { projectFromImport } from '../core/edits/imports/importing';
import { concordanceOf } from '../core/interpretation/concordance/concordance';
import { concordanceWarnings } from '../core/interpretation/concordance/summary';
import { requireResult } from '../core/interpretation/interpret';
import { resultJson } from '../core/interpretation/output/json';
import { warningsFor } from '../core/interpretation/words/statements';
import { longWait } from '../core/interpretation/words/wait';
import { importOptionsSchema, type ImportOptions } from '../core/model/files/imported';
import { inAnalysis, requireRun, type Project } from '../core/model/project';
import { Problem } from '../core/problem';
import { applicable, percent } from '../core/wording';
import { openSource } from '../projects/import/1-file/open';
import { readTable, requireTable } from '../projects/import/read-table';
import { ProjectFile, isProjectPath } from '../projects/store/project-file';
import { threadsFor, withThreads } from '../threads/pool';
import { adviceFor } from './advice';
import { doubtText } from './import-remedies';
import { settingsWith, type AnalysisFlags } from './options/analysis';
import { dateAdvice, withDateOptions, type DateFlags } from './options/dates';
import { withEvidence, type EvidenceFlags } from './options/evidence';
import { withFieldsFrom } from './options/fields';
import { withNouns } from './options/nouns';
import { checkOutputs, withSourcesGuarded, writeOutputs, type OutputFlags } from './options/outputs';
import { withCoordinates } from './options/plan';
import { analysisCalled, withAnalysisCalled, withComparison, withScope, type ScopeFlags } from './options/scope';
import { generationLine, printProgress, printRemarks } from './print';
import { resultText } from './result-text';
import { tableJson, tableText } from './table-text';

async function load(path: string, flags: ImportOptions, command: Command): Promise<Project> {
  const options = importOptionsSchema.parse(flags);
  if (isProjectPath(path)) {
    if (Object.keys(options).length > 0) command.error('error: import options apply to spreadsheets, not to projects');
    const file = new ProjectFile(path);
    if (file.recovery) printRemarks({ warnings: [file.recovery] });
    if (file.isNewer)
      printRemarks({
        warnings: ['The project was saved by a newer version of Petrie, and may hold more than this one reads.'],
      });
    return file.project;
  }
  const reading = readTable(await openSource(path, options.encoding), options);
  const table = requireTable(reading);
  printRemarks({ notes: reading.notes, warnings: reading.doubts.map((doubt) => doubtText(doubt, options)) });
  return projectFromImport(parse(path).name, table);
}

async function present(analyzed: Project, flags: OutputFlags): Promise<void> {
  const project = withNouns(analyzed, flags);
  const result = requireResult(project);
  const concordance = concordanceOf(project, result);
  printRemarks({
    warnings: [...warningsFor(project, result), ...(concordance ? concordanceWarnings(concordance) : [])],
  });
  await writeOutputs(project, flags);
  console.log(flags.json ? JSON.stringify(resultJson(project, result)) : resultText(project, result));
}

export async function runInspect(path: string, flags: ImportOptions & OutputFlags, command: Command): Promise<void> {
  const project = await load(path, flags, command);
  console.log(flags.json ? JSON.stringify(tableJson(project)) : tableText(project));
}

type AnalyzeFlags = ImportOptions & OutputFlags & ScopeFlags & EvidenceFlags & DateFlags & AnalysisFlags;

/** The project with all that the options add to it or change in it. */
async function prepared(path: string, flags: AnalyzeFlags, command: Command): Promise<Project> {
  let project = await load(path, flags, command);
  for (const file of flags.fields ?? []) project = await withFieldsFrom(project, file);
  if (flags.analysis !== undefined) project = withAnalysisCalled(project, flags.analysis, !isProjectPath(path));
  project = withScope(project, flags);
  project = await withEvidence(project, flags);
  project = await withDateOptions(project, flags);
  project = withCoordinates(project, flags);
  project = edited(project, changeSettings(project, settingsWith(project, flags)));
  return flags.compare === undefined ? project : withComparison(project, flags.compare);
}

function withRun(project: Project, { certainty }: AnalyzeFlags, threads: Threads): Project {
  const run = analyze(project, (generation) => printProgress(generationLine(generation)), threads);
  const analyzed = edited(project, addRun(project, run));
  if (!certainty) return analyzed;
  const assessed = assessCertainty(analyzed, (share) => printProgress(`Certainty: ${percent(share)}`), threads);
  return edited(analyzed, addCertainty(analyzed, requireRun(analyzed).id, assessed));
}

export async function runAnalyze(path: string, flags: AnalyzeFlags, command: Command): Promise<void> {
  const inputs = [path, flags.relations, flags.curve, flags.typeDates, ...(flags.fields ?? [])].filter(
    (input) => input !== undefined,
  );
  checkOutputs(inputs, flags);
  const given = await withSourcesGuarded(await prepared(path, flags, command), inputs, flags);
  printRemarks({ notes: applicable([longWait(given)]) });
  const count = flags.threads ?? (flags.certainty ? undefined : threadsFor(given));
  const project = await withThreads((threads) => withRun(given, flags, threads), count);
  printProgress('');
  printRemarks({ notes: [...adviceFor(project, flags), ...dateAdvice(project)] });
  await present(project, flags);
}

export async function runExport(
  path: string,
  flags: OutputFlags & Pick<ScopeFlags, 'analysis'>,
  command: Command,
): Promise<void> {
  if (!isProjectPath(path))
    throw new Problem(
      '"petrie export" reads the result stored in a .petrie project. For a spreadsheet, use "petrie analyze".',
    );
  checkOutputs([path], flags);
  let project = await withSourcesGuarded(await load(path, {}, command), [], flags);
  if (flags.analysis !== undefined) project = inAnalysis(project, analysisCalled(project, flags.analysis));
  if (flags.compare !== undefined) project = withComparison(project, flags.compare);
  await present(withCoordinates(project, flags), flags);
}
