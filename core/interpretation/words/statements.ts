import { joined, listed, message, type Message, type Phrase } from '../../language/message';
import type { Project, Relation } from '../../model/project';
import { byId, type Id } from '../../model/records/table';
import { FEWEST_PIECES } from '../../model/results/guidance';
import { remarkText } from '../../model/results/remarks';
import { objectOrder, type Run } from '../../model/results/result';
import { applicable } from '../../wording';
import { dateWarnings } from '../calendar/date-warnings';
import { calendarWarnings } from '../calendar/statements';
import { brokenRelations, knownDates, relationsAgainstDates } from '../evidence/against-order';
import { DATE_DOUBTS, opposedStagesWarning } from '../evidence/direction';
import { knowledgeWarnings } from '../evidence/knowledge';
import { stageDatesWarning, stageYearsWarning } from '../evidence/stage-dates';
import { timeStatement } from '../evidence/time-check';
import type { Interpretation } from '../interpret';
import { lossWarnings } from '../loss-remarks';
import { draggedReasons } from '../misfits/diagnostics';
import { outgrownWarning, slidNamesWarning } from '../own-stages';
import { passiveWarnings, pointingWarning } from '../placing/words';
import type { Remark } from '../remark';
import { verdictOf } from '../verdict';

const OUT_OF_DATE: Remark = { code: 'out-of-date', text: message('verdict-out-of-date') };

export const STRUCTURE_HEADLINES: Record<Run['structure'], Message> = {
  none: message('verdict-structure-none'),
  gradient: message('verdict-structure-gradient'),
  groups: message('verdict-structure-groups'),
};

/** With fewer objects, chance alone often makes a tidy table. */
const SMALL_TABLE = 20;

export function structureMeaning({ structure, computed }: Run): Phrase {
  const meaning = message(`verdict-meaning-${structure}`);
  if (structure === 'none' && objectOrder(computed).length < SMALL_TABLE)
    return joined([meaning, message('verdict-small-table')]);
  return structure === 'gradient' && computed.stages.length === 1 ? message('verdict-meaning-undivided') : meaning;
}

export function shuffleStatement({ shuffleTest: { matched, shuffles } }: Run): Message {
  return message('verdict-shuffles', { shuffles, matched });
}

function stratigraphyWarnings(project: Project, result: Interpretation): Remark[] {
  const objects = byId(project.objects);
  const labelOf = (id: Id): string => objects.get(id)?.label ?? '';
  const named = (relations: Relation[]): { count: number; relations: Phrase } => {
    const pairs = relations.map(({ earlier, later }) =>
      message('evidence-relation', { earlier: labelOf(earlier), later: labelOf(later) }),
    );
    return { count: pairs.length, relations: listed(pairs, 3) };
  };
  const broken = brokenRelations(project, result);
  const dragged = draggedReasons(result);
  const against = relationsAgainstDates(project, result);
  return applicable([
    broken.length > 0 && { code: 'broken-relations', text: message('evidence-relations-broken', named(broken)) },
    dragged.length > 0 && {
      code: 'moved-by-relations',
      text: message('evidence-dragged', { count: dragged.length, label: dragged[0].label, reason: dragged[0].reason }),
    },
    against.length > 0 && {
      code: 'relations-against-dates',
      text: message('evidence-relations-ruled-out', named(against)),
    },
  ]);
}

/** What the user should know besides the verdict and its doubts. */
export function otherWarnings(project: Project, result: Interpretation): Remark[] {
  const dates = knownDates(project, result);
  const { calendar } = result.run;
  // Too few to confirm anything, which is said of the years.
  const areFew = calendar && !calendar.check && !dates?.byTypes && (dates?.dated ?? 0) < FEWEST_PIECES;
  return applicable([
    result.outOfDate && OUT_OF_DATE,
    ...result.run.remarks.map((remark) => ({ code: remark.code, text: remarkText(remark) })),
    ...lossWarnings(project),
    ...stratigraphyWarnings(project, result),
    ...dateWarnings(project, result.objects).map(({ code, text }) => ({ code, text })),
    dates && !dates.clear && !areFew && DATE_DOUBTS.weak,
    dates?.clear && dates.tau < 0 && DATE_DOUBTS.opposed,
    ...calendarWarnings(project, result),
    ...knowledgeWarnings(project, result),
    slidNamesWarning(result),
    outgrownWarning(result),
    stageDatesWarning(project, result),
    stageYearsWarning(result),
    opposedStagesWarning(project, result),
    pointingWarning(project, result),
  ]);
}

/** What the user should know before trusting the result. */
export function warningsFor(project: Project, result: Interpretation): Remark[] {
  const { doubts, time } = verdictOf(project, result);
  return applicable([
    ...doubts.map(({ code, why, remedy }) => ({ code, text: joined([why, remedy]) })),
    time.status === 'not borne out' && { code: 'time-not-borne-out', text: timeStatement(time) },
    ...otherWarnings(project, result),
    ...passiveWarnings(project, result),
  ]);
}
