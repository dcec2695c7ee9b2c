#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { VERSION } from '../core/about';
import { ENGLISH } from '../core/language/catalogue';
import { wordsIn } from '../core/language/words';
import { messageOf } from '../core/problem';
import { runAnalyze, runExport, runInspect } from './actions';
import { addAnalysisOptions } from './options/analysis';
import { addChoiceOptions } from './options/choices';
import { addKeepOption, addChronologyOptions } from './options/chronology';
import { addDateOptions } from './options/dates';
import { addEvidenceOptions } from './options/evidence';
import { addImportOptions } from './options/import';
import { addOutputOptions, addTypologyOutput } from './options/outputs';
import { addPictureOptions } from './options/pictures';
import { addScopeOptions } from './options/scope';
import type { WordingFlags } from './options/wording';
import { addPlaceCommand } from './place';
import { printIn, printRefusal } from './print';

const program = new Command('petrie')
  .description('Seriation for archaeologists: orders a table of objects and attributes, and finds its stages.')
  .version(VERSION)
  .showHelpAfterError('Run "petrie --help" or "petrie <command> --help" for the options.')
  .hook('preAction', (_, command) => printIn(wordsIn(command.opts<WordingFlags>().language ?? ENGLISH)))
  .exitOverride();

const inspect = program.command('inspect <file>').description('show how a spreadsheet or project is read');
inspect
  .option('--json', 'print the table as JSON')
  .option('--analysis <name>', "the analysis whose table is shown (default: the project's current one)");
for (const addOptions of [addTypologyOutput, addImportOptions, addChoiceOptions]) addOptions(inspect);
inspect.action(runInspect);

const analysis = program.command('analyze <file>').description('order a spreadsheet or project and find its stages');
for (const addOptions of [
  addImportOptions,
  addChoiceOptions,
  addScopeOptions,
  addAnalysisOptions,
  addEvidenceOptions,
  addDateOptions,
  addKeepOption,
  addChronologyOptions,
  addPictureOptions,
  addOutputOptions,
])
  addOptions(analysis);
analysis.action(runAnalyze);

const exporting = program
  .command('export <project>')
  .description('print or export the stored result, with its annotations')
  .option('--analysis <name>', "the analysis to export (default: the project's current one)");
addOutputOptions(addPictureOptions(addChronologyOptions(exporting))).action(runExport);

addPlaceCommand(program);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    printRefusal(messageOf(error));
    process.exitCode = 1;
  }
});
