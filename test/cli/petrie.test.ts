import { readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { petrie } from '../support/command';
import { examplePath, exampleRows } from '../support/files';
import { files } from '../support/importing';

const FIGURE = examplePath('paper-figure-2');
const dated = files.write(
  'dated.csv',
  exampleRows('paper-figure-2')
    .map((row, at) => [...row, at ? 'I II'.split(' ')[Number([1, 3, 8].includes(at))] : 'Phase'].join())
    .join('\n'),
);

test('inspect prints the table, and sends warnings elsewhere', () => {
  const run = petrie(
    'inspect',
    files.write('small.csv', 'x,Grave,Fibula,Bead\n9,Grave 1,2,?\n9,Grave 2,,frag.\n'),
    '--labels',
    'b',
    '--columns',
    'C:D',
    '--json',
  );
  expect(run.json()).toEqual({
    objects: ['Grave 1', 'Grave 2'],
    attributes: ['Fibula', 'Bead'],
    cells: [
      [0, 0, 2],
      [0, 1, null],
      [1, 1, 1],
    ],
  });
  expect(run.stderr).toContain('“frag.”');
});

test('analyze keeps the contract, and gives the same bytes from anywhere', () => {
  const run = petrie('analyze', FIGURE, '--json', '--stages', '3', '--groups', '3', '--certainty');
  const result = run.json();
  expect(result.stages.flatMap(({ objects }) => objects)).toEqual(result.objects);
  expect(result.attributeGroups.flatMap(({ attributes }) => attributes)).toEqual(result.attributes);
  expect(result.kernel.map(({ length }) => length)).toEqual([3, 3, 3]);
  expect([result.setAside, Object.keys(result.rankIntervals)]).toEqual([
    { objects: [], attributes: [] },
    result.objects,
  ]);
  expect(
    petrie(
      'analyze',
      files.write('copy.csv', readFileSync(FIGURE)),
      '--json',
      '--stages',
      '3',
      '--groups',
      '3',
      '--certainty',
    ).stdout,
  ).toBe(run.stdout);
});

test('a project is written, exported in every format, and replaced only with --force', () => {
  const analysis = petrie('analyze', FIGURE, '--json', '--out', 'dig.petrie');
  const outputs = ['svg', 'pdf', 'png', 'xlsx', 'csv', 'json', 'html', 'docx'].map((format) => `dig.${format}`);
  expect(petrie('export', 'dig.petrie', '--json', ...outputs.flatMap((name) => ['--out', name])).stdout).toBe(
    analysis.stdout,
  );
  expect(outputs.filter((name) => statSync(files.path(name)).size < 200)).toEqual([]);
  expect(readFileSync(files.path('dig.json'), 'utf8')).toBe(analysis.stdout);

  expect(petrie('analyze', FIGURE, '--out', 'dig.petrie')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(petrie('analyze', FIGURE, '--out', 'dig.petrie', '--force').status).toBe(0);
  expect(petrie('analyze', 'dig.petrie', '--out', './dig.petrie', '--force')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('never replaced'),
  });
});

test('evidence options reach the result', () => {
  const relations = files.write('relations.csv', 'Later;Earlier\nObj4;Obj3\n');
  const obeyed = petrie('analyze', FIGURE, '--json', '--relations', relations, '--set-aside', 'Obj9').json();
  expect(obeyed.objects.indexOf('Obj3')).toBeLessThan(obeyed.objects.indexOf('Obj4'));
  expect([obeyed.direction, obeyed.setAside.objects]).toEqual(['relations', ['Obj9']]);

  const first = petrie(
    'analyze',
    dated,
    '--json',
    '--dates',
    'Phase',
    '--date-order',
    'I,II',
    '--stages',
    '2',
    '--out',
    'dated.petrie',
  ).json();
  expect([first.direction, first.knownDates.tau]).toEqual(['dates', 1]);
  expect(
    petrie('analyze', 'dated.petrie', '--json', '--pin', `${first.objects[0]}=B`).json().stages[1].objects,
  ).toContain(first.objects[0]);
});

test("the paper's variants can be chosen", () => {
  const options =
    '--blocks-fitness early --min-stages 3 --max-stages 4 --min-groups 3 --max-groups 4 --halt-percent 34 --order-mutations --order-fitness f1 --simultaneous --generations 20 --kernel-rule majority --periods';
  const { settings, periods, stages } = petrie('analyze', FIGURE, '--json', ...options.split(' ')).json();
  expect(settings).toMatchObject({
    blocksFitness: 'early',
    haltPercent: 34,
    orderFitness: 'f1',
    simultaneous: true,
    kernelRule: 'majority',
  });
  expect(periods.flatMap((period) => period.stages)).toEqual(stages.map(({ name }) => name));
});

describe('failures', () => {
  test.each([
    [1, 'no such file', ['analyze', 'absent.csv']],
    [1, 'no finds', ['analyze', files.write('zeros.csv', 'Grave,A,B\nG1,0,0\nG2,0,0\n')]],
    [1, 'no column ZZ', ['inspect', FIGURE, '--labels', 'ZZ']],
    [
      1,
      'not a Petrie project',
      ['export', files.write('text.petrie', 'Some text that is long enough to hold a database header. '.repeat(20))],
    ],
    [
      1,
      'Obj1 → Obj2 → Obj1',
      ['analyze', FIGURE, '--relations', files.write('cycle.csv', 'earlier,later\nObj1,Obj2\nObj2,Obj1\n')],
    ],
    [1, '"earlier" and "later"', ['analyze', FIGURE, '--relations', FIGURE]],
    [2, 'unknown option', ['analyze', FIGURE, '--colour']],
    [2, 'must be a number', ['analyze', FIGURE, '--seed', 'one']],
    [2, '--stages', ['analyze', FIGURE, '--stages', '0']],
    [2, 'spreadsheet letters', ['inspect', FIGURE, '--columns', '3:5']],
    [2, 'extension picks the format', ['analyze', FIGURE, '--out', 'chart.rtf']],
    [2, 'Usage', []],
  ])('exit %i: %s', (status, cause, args) => {
    const run = petrie(...args);
    expect(run).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
    expect(run.stderr).not.toMatch(/\n\s+at /);
  });
});

test('strands are found or given, and reach the text, the project and the charts', () => {
  const mixed = examplePath('mixed-cemetery');
  const found = petrie('analyze', mixed, '--out', 'mixed.petrie');
  expect(found.stdout).toMatch(/^The order is firm \(stability 0\.\d\d out of 1\)/m);
  expect(found.stdout).toMatch(/In series I, \d+ of \d+ objects with a known “Sex” are “male”/);

  const given = petrie('analyze', 'mixed.petrie', '--strand-field', 'Sex', '--json', '--out', 'sexed.petrie').json();
  expect([given.strands.map(({ name }) => name), given.settings.strandField]).toEqual([['female', 'male'], 'Sex']);
  expect(given.strands[1].attributes.join()).toMatch(/Sword/);
  expect(given.strands[1].attributes.join()).not.toMatch(/Bead/);
  expect(petrie('analyze', 'sexed.petrie', '--strands', '1', '--json').json().strands).toEqual([]);

  const chart = (...options) => {
    petrie('export', 'sexed.petrie', '--out', 'strands.svg', ...options);
    return readFileSync(files.path('strands.svg'), 'utf8');
  };
  expect(chart('--show-strand', 'male')).toContain(`Series male only: ${given.strands[1].objects.length} of 110`);
  expect(chart('--chart', 'ca', '--colour-by', 'Sex')).toContain('Not known');
  const unknown = petrie('analyze', mixed, '--strand-field', 'Gender');
  expect([unknown.status, unknown.stderr]).toEqual([1, expect.stringContaining('There is no field called “Gender”')]);
});
