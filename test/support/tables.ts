import { insert, update } from '../../core/edits/edit';
import { withField as withFieldValue } from '../../core/edits/records/fields';
import fc from 'fast-check';
import { analyze } from '../../core/analysis/analyze';
import { ONE_THREAD } from '../../core/analysis/threads';
import { changeFilter, changeSettings } from '../../core/edits/analyses/analysis';
import { addRun } from '../../core/edits/analyses/runs';
import { revised } from '../../core/edits/revision/revise';
import { requireResult } from '../../core/interpretation/interpret';
import { Random } from '../../core/math/random';
import { kendallTau } from '../../core/math/statistics';
import { DEFAULT_SETTINGS } from '../../core/model/choices/settings';
import { plantedProject } from '../../core/planted';
import { createMatrix } from '../../core/sparse/matrix';
import { english } from './english';
import { exampleRows } from './files';

/** Rows as arrays, or as strings such as '10?1'. */
function tableOf(rows) {
  const values = rows.map((row) => [...row].map((cell) => (cell === '?' || cell === null ? null : Number(cell))));
  const cells = values.flatMap((row, i) => row.flatMap((value, j) => (value === 0 ? [] : [[i, j, value]])));
  return { objects: rows.length, attributes: rows[0].length, cells };
}

export const matrixOf = (rows) => createMatrix(rows.length, rows[0].length, tableOf(rows).cells);
export const projectOf = (rows) => plantedProject(tableOf(rows));
export const exampleValues = (name) =>
  exampleRows(name)
    .slice(1)
    .map((row) => row.slice(1));

export const edited = (project, ...edits) =>
  edits.reduce((current, edit) => revised(current, typeof edit === 'function' ? edit(current) : edit), project);

/** With a new field, whose value for each row of the table comes from `valueOf`. */
export function withField(project, label, valueOf) {
  const id = project.nextId;
  const objects = project.objects.map((object, row) => withFieldValue(object, id, valueOf(row)));
  return edited(project, { label: '', commands: [insert('fields', [{ id, label }], 0), update('objects', objects)] });
}

/** `conditions` maps the labels of fields to the values to keep. */
export function filtered(project, conditions) {
  const idOf = (name) => project.fields.find(({ label }) => label === name).id;
  const fields = Object.entries(conditions).map(([name, values]) => ({ id: idOf(name), values }));
  return edited(project, changeFilter(project, { fields }, english));
}

export function analyzed(project, settings = {}) {
  const configured = edited(project, changeSettings(project, settings));
  return edited(configured, addRun(configured, analyze(configured)));
}

export const resultOf = (project, settings = {}) => requireResult(analyzed(project, settings));

export const searchWith = (settings = {}, seed = 1) => {
  const history = [];
  return {
    settings: { ...DEFAULT_SETTINGS, ...settings },
    random: new Random(seed),
    threads: ONE_THREAD,
    report: (generation) => history.push(generation),
    history,
  };
};

/** "Grave 7" is row 6. */
export const indexOf = ({ label }) => Number(label.split(' ')[1]) - 1;
export const labelsOf = (items) => items.map(({ label }) => label);

/** Signed. Without dates, the row numbers are the truth. */
export const tauOf = (result, dates = undefined) =>
  kendallTau(result.objects.map((object) => dates?.[indexOf(object)] ?? indexOf(object)));

/** A partition as sorted lists, so that equal partitions compare equal. */
export const normalised = (classes) =>
  classes.map((members) => [...members].sort((a, b) => a - b)).sort((a, b) => a[0] - b[0]);

export const stageRows = (result) =>
  normalised(result.stages.map(({ from, to }) => result.objects.slice(from, to).map(indexOf)));

/** Small tables of finds, absences and not-recorded cells. */
export const anyRows = (cell = fc.constantFrom(0, 0, 0, 1, 1, 3, null), most = 9) =>
  fc
    .integer({ min: 1, max: most })
    .chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: most }),
    );

export const anyRowsWithFinds = () => anyRows().filter((rows) => rows.flat().some(Boolean));
