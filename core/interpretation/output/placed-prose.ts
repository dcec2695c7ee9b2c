// What is placed, for reading: the report and the command's summary have no room for a column for each stage.
import { joined, message, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import type { Project } from '../../model/project';
import type { Axis } from '../../model/records/table';
import type { Interpretation } from '../interpret';
import type { PlacedObject } from '../placing/placed';
import type { Position } from '../placing/position';
import { absenceText, chancesText, placingRemarks, placingText, stagesText } from '../placing/words';
import { withoutEmptyColumns, type Rows } from '../rows';
import { estimateText, openEndIn } from '../year-spans';
import { attributesWithPlace, placedRows } from './placed';

export interface PlacedProse {
  label: string;
  why: Phrase;
  place: Phrase;
  chances?: Phrase;
  ranks?: Phrase;
  years?: Phrase;
  remarks?: Phrase[];
}

function figures(result: Interpretation, position: Position): Pick<PlacedProse, 'chances' | 'ranks'> {
  const [from, , to] = position.rank;
  return { chances: chancesText(result, position), ranks: message('output-ranks', { from, to }) };
}

export function objectsInProse(result: Interpretation, placed: readonly PlacedObject[]): PlacedProse[] {
  return placedRows(placed).map(({ id, label, placing, why }) => {
    const years = placing?.years ? estimateText(placing.years, openEndIn(result.run.calendar, id)) : '';
    const place = placingText(result, placing);
    const strand = placing?.fits && placing.strand && message('report-strand', { name: placing.strand.name });
    return {
      label,
      why: absenceText(why),
      place: strand ? message('bracketed', { text: place, aside: strand }) : place,
      ...(placing?.fits && { ...figures(result, placing), years }),
      remarks: placing ? placingRemarks(placing) : [],
    };
  });
}

export function attributesInProse(project: Project, result: Interpretation): PlacedProse[] {
  return attributesWithPlace(project, result).map(({ attribute: { label }, why, span }) => ({
    label,
    why: absenceText(why),
    ...(span ? { place: stagesText(result, span), ...figures(result, span) } : { place: message('output-no-holder') }),
  }));
}

export function proseTable(side: Axis, placed: PlacedProse[], { say, t }: Words): Rows {
  return withoutEmptyColumns([
    [
      t('item-heading', { side }),
      t(side === 'objects' ? 'output-placing' : 'output-span'),
      t('output-chances'),
      t('output-in-order'),
      t('sheet-year'),
      t('output-absence'),
      t('output-remarks'),
    ],
    ...placed.map(({ label, place, chances = '', ranks = '', years = '', why, remarks = [] }) =>
      [label, place, chances, ranks, years, why, joined(remarks)].map(say),
    ),
  ]);
}
