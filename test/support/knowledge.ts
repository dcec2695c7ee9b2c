// What a specialist might know of a planted table.
import { changeDating, datingBy } from '../../core/edits/knowledge/dating';
import { markLines } from '../../core/edits/knowledge/hints';
import { groupBy, mean } from '../../core/math/arrays';
import { Random } from '../../core/math/random';
import { bell, byChance } from '../../experiments/ablation/families';
import { edited, withField } from './tables';

/** Types keep to a region more closely than to a time, so the finds alone order the objects by region. */
export function regionalTable(seed) {
  const random = new Random(seed + 10);
  const [places, homes] = [120, 100].map((size) => Array.from({ length: size }, () => random.next()));
  return byChance(
    { objects: 120, attributes: 100, seed },
    (date, column, row) => 0.9 * bell(date - column / 99, 0.24) * bell(places[row] - homes[column], 0.13),
  );
}

/** The columns with three finds or more, by the true mean date of their objects. */
export function columnsByDate({ cells, dates }) {
  return [...groupBy(cells, ([, column]) => column)]
    .filter(([, finds]) => finds.length >= 3)
    .map(([column, finds]) => ({ column, date: mean(finds.map(([row]) => dates[row])) }))
    .sort((a, b) => a.date - b.date)
    .map(({ column }) => column);
}

/** So many from the earliest fifth of the columns, and as many from the latest. */
export function earlyAndLate(columns, count, seed = 1) {
  const [random, fifth] = [new Random(seed), Math.ceil(columns.length / 5)];
  return [columns.slice(0, fifth), columns.slice(-fifth)].map((end) => random.shuffle(end).slice(0, count));
}

export function marked(project, [early, late], axis = 'attributes') {
  const ids = (lines) => lines.map((line) => project[axis][line].id);
  return edited(
    project,
    (p) => markLines(p, ids(early), 'early'),
    (p) => markLines(p, ids(late), 'late'),
  );
}

export const PHASES = ['Oak', 'Elm', 'Yew', 'Ash'];

/** Every `step`th object gets the phase of its date. */
export function phased(project, dates, step = 4) {
  const next = withField(project, 'Phase', (row) => (row % step ? '' : PHASES[Math.floor(4 * dates[row])]));
  return edited(next, changeDating({ ...datingBy(next.fields[0].id), sequence: PHASES }));
}
