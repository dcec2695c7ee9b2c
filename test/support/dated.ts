// Cemeteries with a known calendar, and a calibration curve made for them.
import { readColumn } from '../../core/dates/column';
import { calBpOfYear, yearText } from '../../core/dates/years';
import { changeCurve, changeDating, datingBy } from '../../core/edits/knowledge/dating';
import { Random } from '../../core/math/random';
import { plantCemetery, plantedProject } from '../../core/planted';
import { say } from './english';
import { edited, withField } from './tables';

/** It runs slower than the calendar, and wiggles, as real curves do. */
export const ageOn = (calBp) => 0.92 * calBp + 25 * Math.sin(calBp / 45);

export const curveOf = (ageAt, error = 12) => ({
  name: 'invented',
  points: Array.from({ length: 1201 }, (_, step) => [5 * step, Math.round(ageAt(5 * step)), error]),
});

export const CURVE = curveOf(ageOn);

/** As a .14c file: oldest first, with two more columns. */
export const curveText = ({ points } = CURVE) =>
  [
    '# An invented curve',
    '# CAL BP, 14C age,Sigma,Delta 14C,Sigma',
    ...points.map((point) => `${point},0,0`).reverse(),
  ].join('\n');

export const asYear = (year) => say(yearText(year));
export const asRange = (year, random) => {
  const from = Math.round(year - 40 * random.next());
  return `${-from}–${-from - 40} BC`;
};
export const asAge = (year, random) => `${Math.round(ageOn(calBpOfYear(year)) + 30 * random.normal())} ± 30 BP`;

/** Graves from 2200 to 1600 BC, of which every `every`th has a date. */
export function datedTable({ seed = 1, objects = 60, every = 3, spell = asYear, ...plan } = {}) {
  const table = plantCemetery({ objects, attributes: 40, finds: 8, width: 0.09, seed, ...plan });
  const random = new Random(seed);
  const years = table.dates.map((date) => Math.round(-2200 + 600 * date));
  return { ...table, years, texts: years.map((year, row) => (row % every === 0 ? spell(year, random) : '')) };
}

export function withDates(project, texts, dating = {}, label = 'Date') {
  const dated = withField(project, label, (row) => texts[row] ?? '');
  return edited(dated, changeDating({ ...datingBy(dated.fields[0].id), ...dating }));
}

export const datedProject = (table) => edited(withDates(plantedProject(table), table.texts), changeCurve(CURVE));

/** The rows of a spreadsheet. `fields` maps the names of columns to their texts. */
export function datedRows({ objects, attributes, cells, texts }, fields = { Date: texts }) {
  const rows = Array.from({ length: objects }, () => new Array(attributes).fill(0));
  for (const [row, column, value] of cells) rows[row][column] = value;
  return [
    ['Grave', ...Object.keys(fields), ...rows[0].map((_, column) => `Type ${column + 1}`)],
    ...rows.map((values, row) => [
      `Grave ${row + 1}`,
      ...Object.values(fields).map((column) => column[row]),
      ...values,
    ]),
  ];
}

/** How one text is read by itself. */
export const read = (text, context = {}) =>
  readColumn([text], { heading: 'Date', era: null, curve: null, ...context }).readings.get(text);
export const endsOf = (reading) => reading?.years && [reading.years.from, reading.years.to];
