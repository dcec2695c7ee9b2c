import type { Project, Relation } from '../../model/project';
import { byId } from '../../model/records/table';
import { objectOrder, type Run } from '../../model/results/result';
import { applicable, counted, listed } from '../../wording';
import { dateWarnings } from '../calendar/date-warnings';
import { calendarWarnings } from '../calendar/statements';
import { brokenRelations, knownDates, relationsAgainstDates } from '../evidence/against-order';
import { DATE_DOUBTS } from '../evidence/direction';
import { knowledgeWarnings } from '../evidence/knowledge';
import { timeStatement } from '../evidence/time-check';
import type { Interpretation } from '../interpret';
import { draggedReasons } from '../misfits/diagnostics';
import { verdictOf } from '../verdict';
import { ownWords } from './own-words';

const OUT_OF_DATE =
  'The table, what is known of its dates, the filter or the pins have changed since this result was made. Analyze again to bring it up to date.';

export const STRUCTURE_HEADLINES: Record<Run['structure'], string> = {
  none: 'No structure was found',
  gradient: 'A gradient with soft boundaries',
  groups: 'Distinct groups',
};

const STRUCTURE_MEANINGS: Record<Run['structure'], string> = {
  none: 'Shuffled tables with the same row and column totals look about as orderly as this one. Do not read a chronology into the order.',
  gradient:
    'The attributes change gradually along the order. The stages are convenient cuts, and objects near a boundary could belong on either side.',
  groups:
    'The objects fall into clearly separate stages. The order inside a stage means little, and the groups may reflect sex, rank or region instead of time.',
};

/** With fewer objects, chance alone often makes a tidy table. */
const SMALL_TABLE = 20;

export function structureMeaning(run: Run): string {
  if (run.structure === 'none' && objectOrder(run.computed).length < SMALL_TABLE)
    return `${STRUCTURE_MEANINGS.none} In so small a table, even a true sequence can be hard to tell from chance.`;
  const undivided = run.structure === 'gradient' && run.computed.stages.length === 1;
  return undivided
    ? 'The attributes change gradually along the order, which is not divided into stages.'
    : STRUCTURE_MEANINGS[run.structure];
}

export function shuffleStatement({ shuffleTest: { matched, shuffles } }: Run): string {
  const subject = matched === 0 ? 'none was' : counted(matched, 'was', 'were');
  return `Of ${shuffles} shuffled tables with the same row and column totals, ${subject} as orderly as this one.`;
}

function evidenceWarnings(project: Project, result: Interpretation): string[] {
  const objects = byId(project.objects);
  const inWords = ({ earlier, later }: Relation): string =>
    `${objects.get(earlier)?.label} before ${objects.get(later)?.label}`;
  const broken = brokenRelations(project, result).map(inWords);
  const dates = knownDates(project, result);
  const dragged = draggedReasons(result);
  const against = relationsAgainstDates(project, result);
  return applicable([
    broken.length > 0 &&
      `The order shown breaks ${counted(broken.length, 'stratigraphic relation')}: ${listed(broken, 3)}.`,
    dragged.length > 0 &&
      `The stratigraphy moves ${counted(dragged.length, 'object')} far. ${dragged[0].label}: ${dragged[0].reason}`,
    against.length > 0 &&
      `The known dates rule out ${counted(against.length, 'stratigraphic relation')}: ${listed(against.map(inWords), 3)}.`,
    ...dateWarnings(project, result.objects).map(({ text }) => text),
    dates && !dates.clear && DATE_DOUBTS.weak,
    dates?.clear && dates.tau < 0 && DATE_DOUBTS.opposed,
    ...calendarWarnings(project, result),
    ...knowledgeWarnings(project, result),
  ]);
}

/** What the user should know besides the verdict and its doubts. */
export function otherWarnings(project: Project, result: Interpretation): string[] {
  return [...(result.outOfDate ? [OUT_OF_DATE] : []), ...result.run.warnings, ...evidenceWarnings(project, result)];
}

/** What the user should know before trusting the result. */
export function warningsFor(project: Project, result: Interpretation): string[] {
  const { doubts, time } = verdictOf(project, result);
  const againstTime = time.status === 'not borne out' ? [timeStatement(time)] : [];
  return [
    ...doubts.map(({ why, remedy }) => `${why} ${remedy}`),
    ...againstTime,
    ...otherWarnings(project, result),
  ].map(ownWords(project));
}
