import { basename } from 'node:path';
import type { Command } from 'commander';
import { isCalendar } from '../../core/dates/eras';
import { knownDatesOf } from '../../core/dates/known-dates';
import { sampleLinesOf } from '../../core/dates/samples';
import { typeRanges } from '../../core/dates/type-dates';
import { importSamples } from '../../core/edits/imports/import-samples';
import { importTypeDates } from '../../core/edits/imports/import-type-dates';
import {
  changeCurve,
  changeDating,
  changeEra,
  changeMarineCurve,
  datingBy,
  likelySecondField,
  withSecondField,
} from '../../core/edits/knowledge/dating';
import { revised } from '../../core/edits/revision/revise';
import { dateWarnings, type DateWarning } from '../../core/interpretation/calendar/date-warnings';
import { joined, message, type Message } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import { ERAS, type Dating, type Era } from '../../core/model/knowledge/dating';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { describeLoss } from '../../core/tabulation/losses';
import { applicable } from '../../core/wording';
import { openSource } from '../../projects/import/1-file/open';
import { readCurve } from '../../projects/import/curve';
import { plainSheets } from '../../projects/import/plain-sheets';
import { printRemarks } from '../print';
import { fieldCalled } from './labels';
import { choice } from './parsers';
import { changeWarnings, naming } from './second-file';

export interface DateFlags {
  dates?: string;
  dateOrder?: string[];
  largerIsOlder?: boolean;
  era?: Era;
  curve?: string;
  marineCurve?: string;
  samples?: string;
  typeDates?: string;
  fitDates?: boolean;
}

export function addDateOptions(command: Command): Command {
  return command
    .optionsGroup('Dates:')
    .option('--dates <field>', 'a field of known dates, which sets the direction; or two: From,To or Age,Error')
    .addOption(
      choice('--era <era>', 'what numbers without BC, AD or BP are; BP is radiocarbon, and none is no years', ERAS),
    )
    .option('--date-order <values>', 'the words in that field, oldest first: I,II,III', (text) =>
      text.split(',').map((value) => value.trim()),
    )
    .option('--larger-is-older', 'larger numbers in that field are older')
    .option('--samples <file>', 'dated samples, one a line: object, method, lab code, material, date, error, ΔR')
    .option('--curve <file>', 'a radiocarbon calibration curve, such as intcal20.14c')
    .option('--marine-curve <file>', 'the curve for marine samples, such as marine20.14c')
    .option('--type-dates <file>', 'date ranges of attributes, for mean ceramic dates and termini post quem')
    .option('--fit-dates', 'let the dates or phases guide the order; years give every object calendar years')
    .option('--no-fit-dates', "order by the finds alone, whatever the project's analysis says");
}

/** A field's own name may hold a comma. */
function datingCalled(project: Project, names: string): Dating {
  const { fields } = project;
  const parts = fields.some(({ label }) => label === names) || !names.includes(',') ? [names] : names.split(',');
  if (parts.length > 2) throw new Problem(message('command-dates-one-or-two'));
  const [first, second = null] = parts.map((name) => fieldCalled(project, name.trim()).id);
  return withSecondField(project, datingBy(first), second);
}

function withDates(project: Project, { dates, dateOrder, largerIsOlder, era, typeDates, samples }: DateFlags): Project {
  const before = dates === undefined ? project.dating : datingCalled(project, dates);
  if (dates === undefined && (dateOrder || largerIsOlder)) throw new Problem(message('command-dates-unnamed'));
  if (dates === undefined && (!era || (before && typeDates))) return project;
  if (!before || (dates === undefined && samples)) return revised(project, changeEra(project, era ?? null));
  const dating = { ...before, sequence: dateOrder ?? null, largerIsOlder: largerIsOlder ?? false, era: era ?? null };
  const answered = era && isCalendar(era) ? revised(project, changeEra(project, era)) : project;
  const dated = revised(answered, changeDating(dating));
  const known = knownDatesOf(dated);
  if ([...(known?.byObject.values() ?? [])].every(({ flaw }) => flaw === 'unread')) {
    const loss = dated.derivation?.losses.find(({ field }) => field === dating.field);
    throw new Problem(
      loss ? describeLoss(dated, loss) : message('command-dates-unusable', { field: known?.name ?? '' }),
    );
  }
  return dated;
}

async function withTypeDates(project: Project, path: string, era: Era | null): Promise<Project> {
  const sheets = plainSheets(await openSource(path));
  const { edit, dated, reached, inheriting, bareNumbers, doubts, changes } = importTypeDates(
    project,
    sheets,
    era,
    outputWords(project),
  );
  if (dated.length === 0)
    throw new Problem(message(bareNumbers ? 'command-type-dates-era' : 'command-type-dates-none'));
  const guessed = bareNumbers === 'AD' ? [message('command-type-dates-rise', { file: basename(path) })] : [];
  const read = message('command-type-dates-read', { dated: reached, total: project.attributes.length });
  printRemarks({
    notes: [joined(applicable([read, inheriting > 0 && message('level-dates-inheriting', { count: inheriting })]))],
    warnings: [
      ...guessed,
      ...doubts,
      ...applicable([reached === 0 && message('level-dates-reach-none')]),
      ...changeWarnings(changes),
    ],
  });
  return revised(project, edit);
}

async function withSamples(project: Project, path: string): Promise<Project> {
  const { edit, summary, changes } = importSamples(project, plainSheets(await openSource(path)));
  printRemarks({ notes: [summary], warnings: changeWarnings(changes) });
  return revised(project, edit);
}

export async function withDateOptions(loaded: Project, flags: DateFlags): Promise<Project> {
  const { curve, marineCurve, samples, typeDates, era = null } = flags;
  let project = curve ? revised(loaded, changeCurve(readCurve(curve))) : loaded;
  if (marineCurve) project = revised(project, changeMarineCurve(readCurve(marineCurve)));
  if (samples) project = await naming('--samples', samples, withSamples(project, samples));
  project = withDates(project, flags);
  if (typeDates) project = await naming('--type-dates', typeDates, withTypeDates(project, typeDates, era));
  if (flags.fitDates && !project.dating && sampleLinesOf(project).length + typeRanges(project).size === 0)
    throw new Problem(message('command-fit-needs-dates'));
  return project;
}

const REMEDIES: Partial<Record<DateWarning['flaw'], Message>> = {
  needsEra: message('command-give-era'),
  needsCurve: message('command-give-curve'),
  needsMarineCurve: message('sample-give-marine-curve'),
  words: message('command-give-order'),
};

/** The options that would settle what is unclear about the dates. */
export function dateAdvice(project: Project): Message[] {
  const { dating, fields, objects } = project;
  const second = dating && !dating.second && likelySecondField(project, dating.field);
  const pair =
    second && [dating.field, second.field].map((id) => fields.find((field) => field.id === id)?.label).join(',');
  const remedies = dateWarnings(project, objects).flatMap(({ flaw }) => REMEDIES[flaw] ?? []);
  return [...remedies, ...(pair ? [message('command-second-date-field', { pair })] : [])];
}
