import { projectFromImport } from '../../core/edits/imports/importing';
import { Random } from '../../core/math/random';

export const TOWN_HEADER = ['Context', 'Feature', 'Fabric', 'Form', 'Count', 'Weight', 'Residual'];

/** A town's pottery, with a header. Three contexts make a feature, and features are numbered in the order of time. */
export function townRows({ features = 12, linesEach = 10, seed = 1 } = {}) {
  const random = new Random(seed);
  const rows = [TOWN_HEADER];
  for (let context = 0; context < 3 * features; context++) {
    const time = Math.floor(context / 3) / features;
    for (let line = 0; line < linesEach; line++) {
      const isResidual = random.chance(0.05);
      const fabric = 1 + Math.floor((isResidual ? 0 : time * 8) + random.next() * 3);
      const count = 1 + random.below(6);
      const form = random.pick(['Bowl', 'Jar', 'Jug']);
      const weight = count * (5 + random.below(20));
      rows.push([
        `C${context + 1}`,
        `F${Math.floor(context / 3) + 1}`,
        `Fabric ${fabric}`,
        form,
        count,
        weight,
        isResidual ? 'yes' : '',
      ]);
    }
  }
  return rows;
}

/** Such rows as the importer reads them by the columns Context, Fabric and Count, with Feature as a field. */
export function listTable([columns, ...rows]) {
  const lines = rows.map((row) => row.map(String));
  const [object, feature, attribute, count] = ['Context', 'Feature', 'Fabric', 'Count'].map((name) =>
    columns.indexOf(name),
  );
  const complete = lines.filter((line) => line[object] && line[attribute]);
  const [objects, attributes] = [object, attribute].map((column) => [...new Set(complete.map((line) => line[column]))]);
  const sums = new Map();
  for (const line of complete) {
    const cell = `${objects.indexOf(line[object])} ${attributes.indexOf(line[attribute])}`;
    sums.set(cell, (sums.get(cell) ?? 0) + Number(line[count]));
  }
  return {
    fields: ['Feature'],
    objects: objects.map((label) => ({
      label,
      notes: '',
      fields: [lines.find((line) => line[object] === label)[feature]],
    })),
    attributes: attributes.map((label) => ({ label, category: '', notes: '', colour: null })),
    cells: Array.from(sums, ([cell, sum]) => [...cell.split(' ').map(Number), sum]),
    cellNotes: [],
    list: { columns, lines, objects: [object], attributes: [attribute], measure: [count], decimal: '.', meanings: [] },
  };
}

export const listProject = (rows = townRows()) => projectFromImport('Town', listTable(rows));

export const columnOf = ({ findList }, name) => findList.columns.find(({ label }) => label === name).id;

export const idOf = ({ objects, attributes, fields }, name) =>
  [...objects, ...attributes, ...fields].find(({ label }) => label === name).id;

/** The table by labels, as `{ object: { attribute: value } }`. */
export function cellsByLabel({ objects, attributes, cells }, grid = cells) {
  const rowOf = ({ id }) =>
    Object.fromEntries(
      attributes.flatMap((attribute) =>
        grid.get(id)?.has(attribute.id) ? [[attribute.label, grid.get(id).get(attribute.id)]] : [],
      ),
    );
  return Object.fromEntries(objects.filter(({ id }) => grid.has(id)).map((object) => [object.label, rowOf(object)]));
}
