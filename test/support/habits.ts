// Random tables, and the ways in which people write them down.
import fc from 'fast-check';
import { sum } from '../../core/math/arrays';
import { Random } from '../../core/math/random';

const TYPE_NAMES = [
  ['Bowl', 'Jar', 'Pin', 'Bead', 'Axe', 'Ring', 'Comb', 'Sword', 'Brooch', 'Whorl'],
  ['Schale', 'Töpfchen', 'Nadel', 'Perle', 'Beil', 'Armring', 'Kamm', 'Schwert', 'Fibel', 'Wirtel'],
  ['Kaolo', 'Mirun', 'Tessek', 'Olvar', 'Brisk', 'Undo', 'Parfa', 'Lemmo', 'Sivet', 'Quor'],
];
const LABELS = [(n) => `G${n}`, (n) => `Grave ${n}`, (n) => String(100 + 3 * n), (n) => `${n}/74`];

const columnSums = (rows) => rows[0].map((_, column) => sum(rows.map((row) => row[column])));

/** Every object has two finds or more, and every type is in two objects or more. */
export const anyTable = fc
  .record({
    seed: fc.noShrink(fc.nat()),
    objects: fc.integer({ min: 8, max: 20 }),
    attributes: fc.integer({ min: 6, max: 10 }),
    names: fc.constantFrom(...TYPE_NAMES),
    label: fc.nat(LABELS.length - 1),
    highest: fc.constantFrom(6, 1, 40),
  })
  .map(({ seed, objects, attributes, names, label, highest }) => {
    const random = new Random(seed);
    const values = Array.from({ length: objects }, (_, row) =>
      Array.from({ length: attributes }, (_, column) => {
        const start = Math.floor((row * attributes) / objects);
        const sure = [0, 1].includes((column - start + attributes) % attributes);
        return sure || random.next() < 0.2 ? 1 + Math.floor(random.next() * highest) : 0;
      }),
    );
    return { objects: values.map((_, row) => LABELS[label](row + 1)), attributes: names.slice(0, attributes), values };
  });

/** A few of the habits at a time. */
export const someOf = (...habits) =>
  fc
    .uniqueArray(fc.constantFrom(...habits), { maxLength: 4 })
    .map((chosen) => Object.assign((habit) => chosen.includes(habit), { toString: () => chosen.join(' + ') }));

export const SITES = ['Northfield', 'Southfield'];

/** The table as two sites, on each of which the graves are numbered from 1. */
export function onTwoSites(table) {
  const half = Math.ceil(table.objects.length / 2);
  const keys = table.objects.map((_, row) => [SITES[Number(row >= half)], String((row % half) + 1)]);
  return { keys, table: { ...table, objects: keys.map((key) => key.join(' ')) } };
}

export const presenceOf = (table) => ({ ...table, values: table.values.map((row) => row.map(Math.sign)) });

/** A table as its finds by label, in which the order of rows and columns plays no part. */
export const findsOf = ({ objects, attributes, values }) =>
  objects
    .flatMap((object, row) =>
      attributes.flatMap((attribute, column) =>
        values[row][column] === 0 ? [] : [`${object} × ${attribute} = ${values[row][column]}`],
      ),
    )
    .sort();

const SPELLINGS = [
  (count) => `${count}?`,
  (count) => `(${count})`,
  (count) => `>${count}`,
  (count) => `${count} (75%)`,
  (count) => `ca. ${count}`,
  (count) => String(count).replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))),
];

/** Every fifth find is written in another way. */
export const respelled = (count, place) =>
  count && place % 5 === 0 ? SPELLINGS[(place / 5) % SPELLINGS.length](count) : count;

export const TABLE_HABITS = [
  'title',
  'footnote',
  'row numbers',
  'fields',
  'total column',
  'total row',
  'summary rows',
  'subtotals',
  'sections',
  'type numbers',
  'weights',
  'parent column',
  'repeated header',
  'second table',
  'two sites',
  'odd spellings',
];

/** The rows of a sheet that holds the table with the habits that `has` tells, and the table that they mean. */
export function writeTable(plain, has, absent = '') {
  const { keys, table } = has('two sites')
    ? onTwoSites(plain)
    : { keys: plain.objects.map((label) => [label]), table: plain };
  const { attributes, values } = table;
  const before = [has('row numbers') && '', ...(has('two sites') ? ['Site', 'Grave'] : ['Grave'])].filter(
    (name) => name !== false,
  );
  const fields = has('fields') ? ['Sex', 'Depth (cm)'] : [];
  const spread = (cells, weigh, parent, total) => [
    ...(has('parent column') ? [parent] : []),
    ...cells.flatMap((cell, column) => (has('weights') ? [cell, weigh(column)] : [cell])),
    ...(has('total column') ? [total] : []),
  ];
  const numbers = (counts, spell = (count) => count) =>
    spread(
      counts.map((count, column) => spell(count, column) || absent),
      (column) => counts[column] * 12.5 || absent,
      sum(counts.slice(0, 3)) || absent,
      sum(counts),
    );
  const named = (label, cells) => [...before.slice(1).map(() => ''), label, ...fields.map(() => ''), ...cells];
  const header = [
    ...before,
    ...fields,
    ...spread(attributes, (column) => `${attributes[column]} wt (g)`, 'Early wares', 'Total'),
  ];
  const line = (row, cells) => [
    ...(has('row numbers') ? [row + 1] : []),
    ...keys[row],
    ...(has('fields') ? [['f', 'm', '?'][row % 3], 40 + ((row * 37) % 90)] : []),
    ...cells,
  ];
  const half = Math.ceil(values.length / 2);
  const body = [0, 1].flatMap((part) => {
    const rows = [...values.keys()].filter((row) => Number(row >= half) === part);
    const stale = columnSums(rows.map((row) => values[row])).map((total, column) => total + Number(column === 4));
    return [
      ...(has('sections') ? [[['Northern group', 'Southern group'][part]]] : []),
      ...(has('repeated header') && part === 1 ? [header] : []),
      ...rows.map((row) =>
        line(
          row,
          numbers(values[row], (count, column) => (has('odd spellings') ? respelled(count, row + column) : count)),
        ),
      ),
      ...(has('subtotals') ? [named(['Phase I', 'Phase II'][part], numbers(stale))] : []),
    ];
  });
  const shares = (counts) => numbers(counts.map((count) => Math.round((1000 * count) / sum(counts)) / 10));
  const rows = [
    ...(has('title') ? [['Finds from the cemetery'], []] : []),
    header,
    ...(has('type numbers')
      ? [
          named(
            'Type no.',
            spread(
              attributes.map((_, column) => 11 + column),
              () => '',
              '',
              '',
            ),
          ),
        ]
      : []),
    ...body,
    ...(has('total row') || has('summary rows') ? [named('Total', numbers(columnSums(values)))] : []),
    ...(has('summary rows') ? [named('Graves with the type', numbers(columnSums(presenceOf(table).values)))] : []),
    ...(has('footnote') ? [[], ['Source: the diary of the excavation']] : []),
    ...(has('second table')
      ? [[], ['Percentages'], header, ...values.map((counts, row) => line(row, shares(counts)))]
      : []),
  ];
  return { rows, table };
}

export const TURNED_HABITS = ['title', 'total row', 'total column', 'field rows', 'classes', 'odd spellings'];

export function writeTurned(table, has, absent = '') {
  const { objects, attributes, values } = table;
  const row = (group, label, cells, total) => [
    ...(has('classes') ? [group] : []),
    label,
    ...cells,
    ...(has('total column') ? [total] : []),
  ];
  const rows = [
    ...(has('title') ? [['Finds from the cemetery'], []] : []),
    row('Class', 'Type', objects, 'Total'),
    ...(has('field rows')
      ? [
          row(
            '',
            'Sex',
            objects.map((_, at) => ['female', 'male'][at % 2]),
            '',
          ),
        ]
      : []),
    ...attributes.map((attribute, column) => {
      const counts = values.map((cells) => cells[column]);
      const cells = counts.map((count, at) => (has('odd spellings') ? respelled(count, at + column) : count) || absent);
      return row({ 0: 'Clay', 3: 'Metal' }[column] ?? '', attribute, cells, sum(counts));
    }),
    ...(has('total row') ? [row('', 'Total', values.map(sum), sum(values.flat()))] : []),
  ];
  return { rows, table };
}

export const LIST_HABITS = [
  'title',
  'two-row header',
  'index',
  'measurements',
  'steady column',
  'two sites',
  'subtypes',
  'totals',
  'repeated header',
  'gaps',
  'odd spellings',
];

/** `naming` is how the grave is given: on 'each line', 'once', by 'ditto' marks or as a 'heading'. */
export function writeList(plain, has, naming) {
  const sited = has('two sites') && naming !== 'heading';
  const { keys, table } = sited ? onTwoSites(plain) : { keys: plain.objects.map((label) => [label]), table: plain };
  const types = table.attributes.map((name, column) =>
    has('subtypes') ? [table.attributes[column - (column % 2)], 'AB'[column % 2]] : [name],
  );
  const cells = (index, key, steady, type, measures, count) => [
    ...(has('index') && naming !== 'heading' ? [index] : []),
    ...(naming === 'heading' ? [] : key),
    ...type,
    ...(has('steady column') ? [steady] : []),
    ...(has('measurements') ? measures : []),
    count,
  ];
  const header = cells(
    'ID',
    sited ? ['Site', 'Grave'] : ['Grave'],
    'Soil',
    has('subtypes') ? ['Type', 'Subtype'] : ['Type'],
    ['Mass (g)', 'Length mm'],
    'Count',
  );
  let index = 0;
  const body = table.values.flatMap((counts, row) => [
    ...(has('gaps') && row > 0 ? [[]] : []),
    ...(has('repeated header') && row === 4 ? [header] : []),
    ...(naming === 'heading' ? [keys[row]] : []),
    ...counts.flatMap((count, column) => {
      const isFirst = counts.findIndex(Boolean) === column;
      const key = isFirst || naming === 'each line' ? keys[row] : keys[row].map(() => (naming === 'ditto' ? '"' : ''));
      const written = has('odd spellings') ? respelled(count, row + column) : count;
      return count
        ? [
            cells(
              ++index,
              key,
              ['loam', 'sand', 'clay'][row % 3],
              types[column],
              [count * 2.5, 20 + (index % 17)],
              written,
            ),
          ]
        : [];
    }),
    ...(has('totals')
      ? [
          cells(
            '',
            keys[row].map(() => ''),
            '',
            types[0].map((_, at) => (at ? '' : 'Total')),
            ['', ''],
            sum(counts),
          ),
        ]
      : []),
  ]);
  const upper = header.map((_, at) => (at === 0 ? 'Details' : at === header.length - 1 ? 'Values' : ''));
  const rows = [
    ...(has('title') ? [['Finds from the cemetery'], []] : []),
    ...(has('two-row header') ? [upper] : []),
    header,
    ...body,
  ];
  return { rows, table: { ...table, attributes: types.map((type) => type.join(' ')) } };
}

export const LISTED_HABITS = ['title', 'fields', 'two sites', 'no header'];

/** `separator` stands between the types in one cell. Without one, each has a column. */
export function writeListed(plain, has, separator) {
  const headed = !has('no header');
  const { keys, table } =
    has('two sites') && headed ? onTwoSites(plain) : { keys: plain.objects.map((label) => [label]), table: plain };
  const lists = table.values.map((counts) => table.attributes.filter((_, column) => counts[column]));
  const widest = Math.max(...lists.map(({ length }) => length));
  const fields = (cells) => (has('fields') && headed ? cells : []);
  const header = [
    ...(keys[0].length > 1 ? ['Site', 'Grave'] : ['Grave']),
    ...fields(['Sex', 'Depth']),
    ...(separator ? ['Grave goods'] : Array.from({ length: widest }, (_, at) => `Find ${at + 1}`)),
  ];
  const body = lists.map((list, row) => [
    ...keys[row],
    ...fields([['f', 'm'][row % 2], 40 + row]),
    ...(separator ? [list.join(separator)] : list),
  ]);
  return {
    rows: [...(has('title') ? [['Finds from the cemetery'], []] : []), ...(headed ? [header] : []), ...body],
    table: presenceOf(table),
  };
}
