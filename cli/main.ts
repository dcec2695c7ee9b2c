#!/usr/bin/env node
import { parse } from 'node:path';
import { Command, CommanderError } from 'commander';
import { VERSION } from '../core/about';
import { assessCertainty } from '../core/analysis/8-doubt/certainty';
import { analyze } from '../core/analysis/analyze';
import { changeSettings } from '../core/edits/analysis';
import { applyEdit, edited } from '../core/edits/apply';
import { projectFromImport } from '../core/edits/importing';
import { addCertainty, addRun } from '../core/edits/runs';
import { requireResult } from '../core/interpretation/interpret';
import { warningsFor } from '../core/interpretation/statements';
import { resultJson } from '../core/interpretation/summary';
import { importOptionsSchema, type ImportOptions } from '../core/model/imported';
import type { Project } from '../core/model/project';
import { Problem, messageOf } from '../core/problem';
import { percent } from '../core/wording';
import { readTable, requireTable } from '../projects/import/read-table';
import { openSource } from '../projects/import/1-file/open';
import { ProjectFile, isProjectPath } from '../projects/store/project-file';
import { addAnalysisOptions, settingsWith, type AnalysisFlags } from './analysis-options';
import { addEvidenceOptions, withEvidence, type EvidenceFlags } from './evidence-options';
import { addImportOptions } from './import-options';
import { doubtText } from './import-remedies';
import { addOutputOptions, checkOutputs, writeOutputs, type OutputFlags } from './outputs';
import { generationLine, printProgress, printRemarks, resultText, tableJson, tableText } from './print';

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

async function present(project: Project, flags: OutputFlags): Promise<void> {
  const result = requireResult(project);
  printRemarks({ warnings: warningsFor(project, result) });
  await writeOutputs(project, flags);
  console.log(flags.json ? JSON.stringify(resultJson(project, result)) : resultText(project, result));
}

async function runInspect(path: string, flags: ImportOptions & OutputFlags, command: Command): Promise<void> {
  const project = await load(path, flags, command);
  console.log(flags.json ? JSON.stringify(tableJson(project)) : tableText(project));
}

async function runAnalyze(
  path: string,
  flags: ImportOptions & OutputFlags & EvidenceFlags & AnalysisFlags,
  command: Command,
): Promise<void> {
  checkOutputs([path, flags.relations ?? path], flags);
  const loaded = await withEvidence(await load(path, flags, command), flags);
  let project = edited(loaded, changeSettings(loaded, settingsWith(loaded, flags)));
  const run = analyze(project, (generation) => printProgress(generationLine(generation)));
  project = applyEdit(project, addRun(project, run)).project;
  if (flags.certainty) {
    const certainty = assessCertainty(project, (share) => printProgress(`Certainty: ${percent(share)}`));
    project = applyEdit(project, addCertainty(project, requireResult(project).run.id, certainty)).project;
  }
  printProgress('');
  await present(project, flags);
}

async function runExport(path: string, flags: OutputFlags, command: Command): Promise<void> {
  if (!isProjectPath(path))
    throw new Problem(
      '"petrie export" reads the result stored in a .petrie project. For a spreadsheet, use "petrie analyze".',
    );
  checkOutputs([path], flags);
  await present(await load(path, {}, command), flags);
}

const program = new Command('petrie')
  .description('Seriation for archaeologists: orders a table of objects and attributes, and finds its stages.')
  .version(VERSION)
  .showHelpAfterError('Run "petrie --help" or "petrie <command> --help" for the options.')
  .exitOverride();

const inspect = program.command('inspect <file>').description('show how a spreadsheet or project is read');
addImportOptions(inspect.option('--json', 'print the table as JSON')).action(runInspect);

const analysis = program.command('analyze <file>').description('order a spreadsheet or project and find its stages');
for (const addOptions of [addImportOptions, addAnalysisOptions, addEvidenceOptions, addOutputOptions])
  addOptions(analysis);
analysis.action(runAnalyze);

const exporting = program
  .command('export <project>')
  .description('print or export the stored result, with its annotations');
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
