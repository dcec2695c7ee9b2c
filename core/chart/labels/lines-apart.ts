// The headings of the rows and columns that took no part, and the stages that those rows are placed in.
import type { Interpretation } from '../../interpretation/interpret';
import { ownCount } from '../../interpretation/narrowing/with-placed';
import type { Placing } from '../../interpretation/placing/place';
import type { Absence } from '../../interpretation/placing/placed';
import { placingText } from '../../interpretation/placing/words';
import { message, type Message, type Phrase } from '../../language/message';
import type { Axis } from '../../model/records/table';
import { layer, type ChartInput, type Drawing } from '../drawing';
import { APART_GAP, indices, isEmpty, type Grid } from '../shapes/grid';
import { wordsEntry } from '../shapes/marks';
import { LINE, text } from '../shapes/scene';
import { inUsualRoom } from './label-texts';

export function apartHeading(side: Axis, lines: readonly { why: Absence }[] = []): Message {
  return message(lines.every(({ why }) => why === 'passive') ? 'apart-passive' : 'apart-placed', { side });
}

function placingAt({ result }: ChartInput, row: number): Placing | null {
  return result.apart?.objects[row - ownCount(result, 'objects')]?.placing ?? null;
}

/** Of a row that is set apart, unless its finds contradict each other. */
export function fittingAt(input: ChartInput, row: number): Placing | null {
  const placing = placingAt(input, row);
  return placing?.fits ? placing : null;
}

/** Of any row. */
export function yearsAt(input: ChartInput, row: number): Placing['years'] {
  const { result } = input;
  if (row >= ownCount(result, 'objects')) return fittingAt(input, row)?.years ?? null;
  return result.run.calendar?.years[result.objects[row].id] ?? null;
}

/** Short enough for a margin. */
function stageWords(whole: Interpretation, placing: Placing | null): Phrase {
  if (!placing) return message('apart-not-placed');
  const [from, to] = placing.stages.map((stage) => whole.stages[stage].name);
  return placing.fits && from !== to ? message('apart-range', { from, to }) : placingText(whole, placing);
}

/** The heading ends with the objects' labels, and the stages end at `right`. */
export function rowsApart(input: ChartInput, grid: Grid, inset: number, right: number): Partial<Drawing> {
  const { result, whole = result, type, words } = input;
  if (isEmpty(grid.apart.rows)) return {};
  const heading = words.say(apartHeading('objects', result.apart?.objects));
  const hasRoom = grid.rowHeight > LINE - 1e-6;
  const stages = indices(grid.apart.rows).map((row) =>
    text(right, grid.midY(row), inUsualRoom(words.say(stageWords(whole, placingAt(input, row))), type), {
      anchor: 'end',
    }),
  );
  return {
    ...layer('set-apart', [
      text(-inset - 4, grid.ownHeight + APART_GAP - 5, heading, { anchor: 'end', bold: true }),
      ...(hasRoom ? stages : []),
    ]),
    legend: [wordsEntry(words.t(hasRoom ? 'apart-rows-meaning' : 'apart-rows-unexplained'))],
    economies: hasRoom ? [] : [message('apart-stages-left-out')],
  };
}

export function columnsApart({ result, words }: ChartInput, grid: Grid, showsShares: boolean): Partial<Drawing> {
  const { columns } = grid.apart;
  if (isEmpty(columns)) return {};
  const heading = words.say(apartHeading('attributes', result.apart?.attributes));
  const meaning = [words.t('apart-columns-meaning'), ...(showsShares ? [words.t('apart-shares-meaning')] : [])];
  return {
    ...layer('set-apart', [text(grid.left(columns.from) - 5, -4, heading, { upright: true, bold: true })]),
    legend: [wordsEntry(meaning.join(' '))],
  };
}
