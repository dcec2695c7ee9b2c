// The evidence for the years that the rest speaks against, piece by piece.
import { typeRanges } from '../../dates/type-dates';
import { rangeText, yearText } from '../../dates/years';
import { message, type Message } from '../../language/message';
import type { Project } from '../../model/project';
import { byId, indexById, linesById, type Axis, type Id } from '../../model/records/table';
import type { Calendar, Doubted } from '../../model/results/calendar';
import { remembered } from '../../remembered';
import type { Interpretation } from '../interpret';
import { intervalText } from '../year-spans';
import { doubtsOf, judgedDates, sampleName } from './doubts';

export interface Contradiction {
  /** An object's date; a find that is too late for its object; an attribute's dates; or a relation. */
  kind: 'date' | 'find' | 'type' | 'relation';
  /** Whose it is. A relation is its earlier object's. */
  axis: Axis;
  id: Id;
  label: string;
  /** The sample, the attribute found, or the later object. */
  other: Id | null;
  isLeftOut: boolean;
  /** It follows the label. */
  reason: Message;
}

type Unlabelled = Omit<Contradiction, 'label'>;

function unused(claim: Message): Message {
  return message('calendar-claim-unused', { claim });
}

/** `null` if it has been deleted since the run. */
function claimOf(project: Project, calendar: Calendar, doubt: Doubted): Message | null {
  if (doubt.attribute !== null) {
    const [type, range] = [byId(project.attributes).get(doubt.attribute), typeRanges(project).get(doubt.attribute)];
    if (!type || !range) return null;
    return message('calendar-claim-attribute', { label: type.label, year: yearText(range.from) });
  }
  const date = judgedDates(project, calendar, doubt.object).find((own) => own.doubt === doubt);
  if (!date) return null;
  const [years, sample] = [rangeText(date.years), sampleName(project, date)];
  return sample ? message('estimate-claim-sample', { years, sample }) : message('calendar-claim-date', { years });
}

function ofObject(project: Project, calendar: Calendar, doubt: Doubted): Unlabelled[] {
  const { object: id, sample, attribute, by, isLeftOut } = doubt;
  const stated = claimOf(project, calendar, doubt);
  if (!stated || (attribute !== null && calendar.wrongTypes.includes(attribute))) return [];
  const kept = calendar.basis ? message('estimate-claim-kept', { claim: stated }) : stated;
  const claim = isLeftOut ? unused(stated) : kept;
  const reason =
    by === 'finds' && id in calendar.byFinds
      ? message('calendar-contradiction', { claims: claim, years: intervalText(calendar.byFinds[id]) })
      : message('estimate-against', { claim, by });
  const kind = attribute === null ? 'date' : 'find';
  return [{ kind, axis: 'objects', id, other: attribute ?? sample, isLeftOut, reason }];
}

function ofType(project: Project, id: Id): Unlabelled[] {
  const range = typeRanges(project).get(id);
  if (!range) return [];
  const claim = unused(message('calendar-claim-date', { years: rangeText(range) }));
  const reason = message('estimate-against', { claim, by: 'holders' });
  return [{ kind: 'type', axis: 'attributes', id, other: null, isLeftOut: true, reason }];
}

function ofRelation({ objects }: Project, [id, other]: [Id, Id]): Unlabelled[] {
  const later = byId(objects).get(other)?.label;
  if (later === undefined) return [];
  const claim = unused(message('estimate-claim-relation', { later }));
  const reason = message('estimate-against', { claim, by: 'years' });
  return [{ kind: 'relation', axis: 'objects', id, other, isLeftOut: true, reason }];
}

/** The objects' own come first, in the order shown. An object may have several. */
export const contradictions = remembered((project: Project, result: Interpretation): Contradiction[] => {
  const { calendar } = result.run;
  if (!calendar) return [];
  const [lines, rows] = [linesById(project), indexById(result.objects)];
  const rowOf = ({ object }: Doubted): number => rows.get(object) ?? rows.size;
  const doubts = [...doubtsOf(project, calendar).values()].flat().sort((a, b) => rowOf(a) - rowOf(b));
  return [
    ...doubts.flatMap((doubt) => ofObject(project, calendar, doubt)),
    ...calendar.wrongTypes.flatMap((id) => ofType(project, id)),
    ...calendar.ruledOut.flatMap((pair) => ofRelation(project, pair)),
  ].flatMap((piece) => {
    const line = lines.get(piece.id);
    return line ? [{ ...piece, label: line.label }] : [];
  });
});
