#!/usr/bin/env node
import { parse } from 'node:path';
import { Command, CommanderError } from 'commander';
import { VERSION } from '../core/about';
import { assessCertainty } from '../core/analysis/8-doubt/certainty';
import { analyze } from '../core/analysis/analyze';
import { changeSettings } from '../core/edits/analysis';
import { edited } from '../core/edits/apply';
import { projectFromImport } from '../core/edits/importing';
import { addCertainty, addRun } from '../core/edits/runs';
import { concordanceOf } from '../core/interpretation/concordance/concordance';
import { concordanceWarnings } from '../core/interpretation/concordance/summary';
import { requireResult } from '../core/interpretation/interpret';
import { warningsFor } from '../core/interpretation/statements';
import { resultJson } from '../core/interpretation/summary';
import { importOptionsSchema, type ImportOptions } from '../core/model/imported';
import { inAnalysis, type Project } from '../core/model/project';
import { Problem, messageOf } from '../core/problem';
import { percent } from '../core/wording';
import { readTable, requireTable } from '../projects/import/read-table';
import { openSource } from '../projects/import/1-file/open';
import { ProjectFile, isProjectPath } from '../projects/store/project-file';
import { adviceFor } from './advice';
import { addAnalysisOptions, settingsWith, type AnalysisFlags } from './analysis-options';
import { addDateOptions, dateAdvice, withDateOptions, type DateFlags } from './date-options';
import { addEvidenceOptions, withEvidence, type EvidenceFlags } from './evidence-options';
import { addImportOptions } from './import-options';
import { doubtText } from './import-remedies';
import { withFieldsFrom } from './join-option';
import { withNouns } from './noun-options';
import { addOutputOptions, checkOutputs, writeOutputs, type OutputFlags } from './outputs';
import { withCoordinates } from './plan-options';
import { generationLine, printProgress, printRemarks, resultText, tableJson, tableText } from './print';
import {
  addScopeOptions,
  analysisCalled,
  withAnalysisCalled,
  withComparison,
  withScope,
  type ScopeFlags,
} from './scope-options';

async function load(path: string, flags: ImportOptions, command: Command): Promise<Project> {
  const options = importOptionsSchema.parse(flags);
  if (isProjectPath(path)) {
    if (Object.keys(options).length > 0) command.error('error: import options apply to spreadsheets, not to projects');
    const file = new ProjectFile(path);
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

async function runInspect(path: string, flags: ImportOptions & OutputFlags, command: Command): Promise<void> {
  const project = await load(path, flags, command);
  console.log(flags.json ? JSON.stringify(tableJson(project)) : tableText(project));
}

async function runAnalyze(
  path: string,
  flags: ImportOptions & OutputFlags & ScopeFlags & EvidenceFlags & DateFlags & AnalysisFlags,
  command: Command,
): Promise<void> {
  const inputs = [path, flags.relations, flags.curve, flags.typeDates, ...(flags.fields ?? [])];
  checkOutputs(
    inputs.flatMap((input) => input ?? []),
    flags,
  );
  let project = await load(path, flags, command);
  for (const file of flags.fields ?? []) project = await withFieldsFrom(project, file);
  if (flags.analysis !== undefined) project = withAnalysisCalled(project, flags.analysis, !isProjectPath(path));
  project = await withDateOptions(await withEvidence(withScope(project, flags), flags), flags);
  project = withCoordinates(project, flags);
  project = edited(project, changeSettings(project, settingsWith(project, flags)));
  if (flags.compare !== undefined) project = withComparison(project, flags.compare);
  const run = analyze(project, (generation) => printProgress(generationLine(generation)));
  project = edited(project, addRun(project, run));
  if (flags.certainty) {
    const certainty = assessCertainty(project, (share) => printProgress(`Certainty: ${percent(share)}`));
    project = edited(project, addCertainty(project, requireResult(project).run.id, certainty));
  }
  printProgress('');
  printRemarks({ notes: [...adviceFor(project, flags), ...dateAdvice(project)] });
  await present(project, flags);
}

async function runExport(
  path: string,
  flags: OutputFlags & Pick<ScopeFlags, 'analysis'>,
  command: Command,
): Promise<void> {
  if (!isProjectPath(path))
    throw new Problem(
      '"petrie export" reads the result stored in a .petrie project. For a spreadsheet, use "petrie analyze".',
    );
  checkOutputs([path], flags);
  let project = await load(path, {}, command);
  if (flags.analysis !== undefined) project = inAnalysis(project, analysisCalled(project, flags.analysis));
  if (flags.compare !== undefined) project = withComparison(project, flags.compare);
  await present(withCoordinates(project, flags), flags);
}

const program = new Command('petrie')
  .description('Seriation for archaeologists: orders a table of objects and attributes, and finds its stages.')
  .version(VERSION)
  .showHelpAfterError('Run "petrie --help" or "petrie <command> --help" for the options.')
  .exitOverride();

const inspect = program.command('inspect <file>').description('show how a spreadsheet or project is read');
addImportOptions(inspect.option('--json', 'print the table as JSON')).action(runInspect);

const analysis = program.command('analyze <file>').description('order a spreadsheet or project and find its stages');
for (const addOptions of [
  addImportOptions,
  addScopeOptions,
  addAnalysisOptions,
  addEvidenceOptions,
  addDateOptions,
  addOutputOptions,
])
  addOptions(analysis);
analysis.action(runAnalyze);

const exporting = program
  .command('export <project>')
  .description('print or export the stored result, with its annotations')
  .option('--analysis <name>', "the analysis to export (default: the project's current one)");
addOutputOptions(exporting).action(runExport);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    printProgress('');
    console.error(`petrie: ${messageOf(error)}`);
    process.exitCode = 1;
  }
});
