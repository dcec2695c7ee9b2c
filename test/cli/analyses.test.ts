import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { changeFilter } from '../../core/edits/analyses/analysis';
import { inAnalysis } from '../../core/tabulation/as-analyzed';
import { createProjectFile } from '../../projects/store/project-file';
import { petrie } from '../support/command';
import { english } from '../support/english';
import { examplePath, exampleRows } from '../support/files';
import { files } from '../support/importing';
import { load, withDatabase } from '../support/stored';
import { edited } from '../support/tables';

const CEMETERY = examplePath('mixed-cemetery');
const QUICK = ['--method', 'ca', '--json'];
const [header, ...rows] = exampleRows('mixed-cemetery');
const gravesOf = (sex) => rows.filter((row) => row[header.indexOf('Sex')] === sex).map(([label]) => label);
const SMALL = files.write(
  'small.csv',
  'Pit,Area,a=b,Bowl,Jar,Cup\nP1,N,x,20,3,\nP2,n,x,4,,\nP3,S,y,9,9,1\nP4,,x,5,8,\nP5,S,x,2,9,\n',
);
const small = (...args) => petrie('analyze', SMALL, '--columns', 'D:F', ...QUICK, ...args);
let women, men;

beforeAll(() => {
  women = petrie('analyze', CEMETERY, '--analysis', 'Women', '--only', 'Sex=female', ...QUICK, '--out', 'one.petrie');
  men = petrie('analyze', 'one.petrie', '--analysis', 'Men', '--only', 'Sex=male', ...QUICK, '--out', 'two.petrie');
});

test('--analysis names, adds and exports analyses, which stay apart', () => {
  expect([women, men].map((run) => run.json().objects.sort())).toEqual([
    gravesOf('female').sort(),
    gravesOf('male').sort(),
  ]);
  expect(men.stderr).toContain('Note: “Men” is a new analysis, beside “Women”.');
  expect(petrie('export', 'two.petrie', '--json').stdout).toBe(men.stdout);
  expect(petrie('export', 'two.petrie', '--analysis', 'Women', '--json').stdout).toBe(women.stdout);
  expect(petrie('analyze', 'two.petrie', '--analysis', 'Women', '--json').json().objects).toEqual(women.json().objects);
  expect(petrie('inspect', 'two.petrie').stdout).toContain('Analyses: “Women” and “Men” (current)');
  expect(petrie('export', 'two.petrie', '--analysis', 'All')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There are “Women” and “Men”'),
  });
});

test('the file’s views give the current analysis, and every analysis by name', () => {
  withDatabase(files.path('two.petrie'), (db) => {
    const order = (source) => db.prepare(`SELECT object FROM ${source} ORDER BY rank`).pluck().all();
    expect([order('seriation'), order("seriations WHERE analysis = 'Women'")]).toEqual([
      men.json().objects,
      women.json().objects,
    ]);
  });
});

test('turning an analysis to other objects is warned of', () => {
  expect(petrie('analyze', 'one.petrie', '--only', 'Sex=male', ...QUICK).stderr).toMatch(
    /Warning: .*give --analysis a new name/,
  );
});

test.each([
  [
    ['--only', 'Area=S', '--only', 'Area='],
    ['P3', 'P4', 'P5'],
  ],
  [
    ['--only', 'Area=S', '--only', 'Area=N', '--only', 'a=b=x'],
    ['P1', 'P5'],
  ],
  [
    ['--min-count', '13'],
    ['P1', 'P3', 'P4'],
  ],
  [['--min-count', '19', '--min-finds', '1,1', '--set-aside', 'Cup'], ['P1']],
])('%j keeps %j', (args, objects) => {
  expect(
    small(...args)
      .json()
      .objects.sort(),
  ).toEqual(objects);
});

test('the filter is in the JSON, and --min-finds can spare the objects', () => {
  expect(small('--only', 'Area=S', '--min-count', '2.5').json()).toMatchObject({
    analysis: 'Area = S',
    filter: { only: [{ field: 'Area', values: ['S'] }], minPerObject: 1, minPerAttribute: 1, minCount: 2.5 },
  });
  expect(small('--min-finds', '1,2').json().setAside).toEqual({ objects: [], attributes: ['Cup'] });
});

test.each([
  [['--only', 'Area=N'], 0, /Warning: “Area” also holds “n”/],
  [['--only', 'Area=W'], 1, /No object has “W” in “Area”. Its values are/],
  [['--only', 'Zone=N'], 1, /no field called “Zone”/],
  [['--min-count', '99'], 1, /Every object is set aside/],
  [['--only', 'Area'], 2, /Sex=female/],
  [['--min-count', '-1'], 2, /--min-count/],
])('%j exits with %i and says %s', (args, status, message) => {
  expect(small(...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test('counts stay presence by default, with a note, and a Ford diagram of that order warns', () => {
  const { stderr, json } = small('--chart', 'ford', '--out', 'ford.svg');
  expect(json()).toMatchObject({ filledCells: 10, total: 70, settings: { values: 'presence' } });
  expect(stderr).toMatch(/Note: The table holds counts \(70 pieces in 10 filled cells\).*add --values counts/);
  expect(stderr).toContain('Note: 1 of 3 attributes occurs in one object only');
  expect(stderr).toContain('Warning: The bars show counts, but the order was found from presence alone.');
  expect(small('--values', 'counts', '--chart', 'ford', '--out', 'ford.svg').stderr).not.toContain('presence');
  expect(women.stderr).not.toContain('--values');
});

test('--compare adds the concordance to the JSON, the workbook, the report and a chart', () => {
  const outputs = ['both.xlsx', 'both.html', 'both.svg'].flatMap((name) => ['--out', name]);
  const { json } = petrie('export', 'two.petrie', '--compare', 'Women', '--chart', 'concordance', '--json', ...outputs);
  const { concordance, attributes } = json();
  expect(concordance).toMatchObject({ with: 'Women', basis: 'attributes', objects: [] });
  const recurs = (label, sex) =>
    rows.filter((row) => row[header.indexOf('Sex')] === sex && row[header.indexOf(label)] === 1).length > 1;
  const shared = attributes.filter((label) => recurs(label, 'female') && recurs(label, 'male')).sort();
  expect(concordance.attributes.map(({ label }) => label).sort()).toEqual(shared);
  const listed = XLSX.utils.sheet_to_json(XLSX.read(readFileSync(files.path('both.xlsx'))).Sheets['Shared attributes']);
  expect(listed.map(({ Attribute }) => Attribute).sort()).toEqual(shared);
  expect(readFileSync(files.path('both.html'), 'utf8')).toContain('</b> Stage by stage.</caption>');
  expect(readFileSync(files.path('both.svg'), 'utf8')).toContain(`>${shared[0]}</text>`);
  expect(petrie('export', 'two.petrie', '--compare', 'Men').stderr).toContain('cannot be compared with itself');
});

test('a concordance with a result that is out of date says so, in its figure too', () => {
  const project = load(files.path('two.petrie'));
  createProjectFile(
    files.path('stale.petrie'),
    edited(project, changeFilter(inAnalysis(project, project.analyses[0].id), { minPerObject: 5 }, english)),
  );
  const { stderr } = petrie(
    'export',
    'stale.petrie',
    '--compare',
    'Women',
    '--chart',
    'concordance',
    '--out',
    'stale.svg',
  );
  expect(stderr).toContain('Warning: The concordance is out of date. Analyze “Women” again.');
  expect(
    readFileSync(files.path('stale.svg'), 'utf8')
      .replace(/\s*<[^>]*>\s*/g, ' ')
      .replace(/ +/g, ' '),
  ).toContain('is out of date');
});

test('--fields joins a workbook, lists what did not match, and can be filtered on', () => {
  const soils = files.workbook('soils.xlsx', {
    Soils: [
      ['Soil', 'Pit'],
      ['loam', 'P1'],
      ['loam', 'P3'],
      ['sand', 'P4'],
      ['sand', 'P9'],
    ],
  });
  const { json, stderr } = small('--fields', soils, '--only', 'Soil=loam');
  expect(json().objects.sort()).toEqual(['P1', 'P3']);
  expect(stderr).toContain('Warning: Rows of the file that match no object: “P9”.');
  expect(stderr).toContain('Warning: Objects that the file lacks: “P2” and “P5”.');
  expect(small('--fields', soils, '--out', soils).stderr).toContain('is the input');
});
