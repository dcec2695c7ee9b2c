import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { giveReason } from '../../core/edits/choices/change';
import { splitVariant } from '../../core/edits/choices/typology';
import { update } from '../../core/edits/edit';
import { describeRun } from '../../core/interpretation/words/run-words';
import { recordsOf, requireRun } from '../../core/model/project';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { createProjectFile } from '../../projects/store/project-file';
import { petrie } from '../support/command';
import { english } from '../support/english';
import { TOWN_HEADER, columnOf, idOf, townRows } from '../support/find-list';
import { files } from '../support/importing';
import { load } from '../support/stored';
import { edited } from '../support/tables';

const csv = (name, rows) => files.write(name, rows.map((row) => `${row}\n`).join(''));
const TOWN = [csv('town.csv', townRows()), '--long', 'A,C,E'];
const LINES = townRows()
  .slice(1)
  .map((row) => Object.fromEntries(TOWN_HEADER.map((name, at) => [name, row[at]])));
const QUICK = ['--method', 'ca', '--json'];
const GRAVES = csv('graves.csv', [
  'Grave,Plot,Sex,As,Bead,Pin,=Ring',
  'G1,North,f,1,1,,',
  'G2,North,m,1,1,1,',
  'G3,Middle,f,,1,1,',
  'G4,South,f,,,1,1',
  'G5,,m,,,1,1',
]);
const graves = (command, ...args) => petrie(command, GRAVES, '--labels', 'A', '--columns', 'D:G', ...args);

/** "object × attribute" → the sum of the lines. */
function sums(lines, object, attribute, amount = (line) => line.Count) {
  const cells = {};
  for (const line of lines) {
    const cell = `${object(line)} × ${attribute(line)}`;
    cells[cell] = (cells[cell] ?? 0) + amount(line);
  }
  return cells;
}
const [context, feature, fabric, form, weight] = ['Context', 'Feature', 'Fabric', 'Form', 'Weight'].map(
  (name) => (line) => line[name],
);
const coarse = (line) => (['Fabric 1', 'Fabric 2'].includes(line.Fabric) ? 'Coarse' : line.Fabric);
const TYPOLOGY = csv('types.csv', [
  'Attribute,AS,Reason',
  'Fabric 1,Coarse,one kiln',
  'Fabric 2,Coarse,',
  'Fabric 3,,',
]);

function cellsOf(run) {
  const { objects, attributes, cells } = run.json();
  return Object.fromEntries(cells.map(([row, column, value]) => [`${objects[row]} × ${attributes[column]}`, value]));
}
const inspected = (...args) => cellsOf(petrie('inspect', ...args, '--json'));
const warningsOf = ({ stderr }) => stderr.split('\n').filter((line) => line.startsWith('Warning:'));
const textOf = (name) => readFileSync(files.path(name), 'utf8');

function sheetOf(name, sheet) {
  return XLSX.utils.sheet_to_json(XLSX.read(readFileSync(files.path(name))).Sheets[sheet], { header: 1, defval: '' });
}

describe('the table is what the lines add up to', () => {
  test.each([
    [['--objects-by', 'Feature', '--measure', 'weight'], sums(LINES, feature, fabric, weight)],
    [
      ['--attributes-by', 'Fabric', '--attributes-by', 'Form', '--measure', 'lines'],
      sums(
        LINES,
        context,
        (line) => `${line.Fabric} ${line.Form}`,
        () => 1,
      ),
    ],
    [
      ['--skip-lines', 'Residual=yes', '--skip-lines', 'Form=Jug', '--attributes-by', 'Form'],
      sums(
        LINES.filter((line) => !line.Residual && line.Form !== 'Jug'),
        context,
        form,
      ),
    ],
    [
      ['--skip-lines', 'Residual='],
      sums(
        LINES.filter((line) => line.Residual),
        context,
        fabric,
      ),
    ],
    [['--typology', TYPOLOGY, '--objects-by', 'Feature'], sums(LINES, feature, coarse)],
  ])('with %j', (args, cells) => expect(inspected(...TOWN, ...args)).toEqual(cells));

  test('grouped by a field that is joined in the same command', () => {
    const areaOf = (line) => (Number(line.Feature.slice(1)) % 2 ? 'East' : 'West');
    const areas = csv('areas.csv', [
      'Feature,Area',
      ...new Set(LINES.map((line) => [line.Feature, areaOf(line)].join())),
    ]);
    expect(inspected(...TOWN, '--objects-by', 'Area', '--fields', areas)).toEqual(sums(LINES, areaOf, fabric));
  });

  test('without the finds that are ignored, by the analysis’s labels or by recorded ones', () => {
    const last = LINES.at(-1);
    const ignored = csv('ignored.csv', ['F1,Coarse', [last.Context, last.Fabric], 'F99,Coarse', 'F1,Fabric 9']);
    const run = petrie(
      'inspect',
      ...TOWN,
      '--objects-by',
      'Feature',
      '--typology',
      TYPOLOGY,
      '--ignore-finds',
      ignored,
      '--json',
    );
    const kept = LINES.filter(
      (line) =>
        !(line.Feature === 'F1' && coarse(line) === 'Coarse') &&
        !(line.Context === last.Context && line.Fabric === last.Fabric),
    );
    expect(cellsOf(run)).toEqual(sums(kept, feature, coarse));
    expect(warningsOf(run)).toEqual([
      'Warning: Not ignored, because the table has no such row or column: “F99 × Coarse”.',
      'Warning: Not ignored, because no find is counted there: “F1 × Fabric 9”.',
    ]);
  });

  test('with labels that contexts and features share read as those that the file has more of', () => {
    const numbered = [
      csv('numbered.csv', ['Context,Feature,Fabric', '1,1,A', '2,1,A', '3,2,A', '3,2,B']),
      '--long',
      'A,C',
    ];
    const ignoring = (...lines) =>
      petrie('inspect', ...numbered, '--objects-by', 'Feature', '--ignore-finds', csv('some.csv', lines), '--json');
    expect(cellsOf(ignoring('2,A', '3,B'))).toEqual({ '1 × A': 1, '2 × A': 1 });
    const unsure = ignoring('2,A');
    expect(cellsOf(unsure)).toEqual({ '1 × A': 2, '2 × B': 1 });
    expect(unsure.stderr).toContain('though other recorded rows have the same labels: “2”');
  });
});

describe('a typology file', () => {
  const MERGED = [{ name: 'Bronze', attributes: ['As', 'Pin'], reason: '' }];

  test.each([
    [['As,Bronze', 'Pin,Bronze']],
    [['Typ;Als', 'As;Bronze', 'pin;Bronze', 'Bead;']],
    [['Typologie de 2024,', 'comme,attribut', 'Bronze,As', 'Bronze,Pin', 'Bronze,Pin']],
  ])('is read from %j', (lines) => {
    const run = graves('inspect', '--typology', csv('read.csv', lines), '--json');
    expect([run.json().choices.merges, warningsOf(run)]).toEqual([MERGED, []]);
    expect(cellsOf(run)['G2 × Bronze']).toBe(1);
  });

  test('reads back as it was written, from a CSV file and from a workbook', () => {
    const given = csv('given.csv', [
      'attribute,as,reason',
      '=Ring,+Finery,"worn, not buried"',
      'Bead,+Finery,',
      'Sword,Arms,',
    ]);
    const first = graves(
      'analyze',
      '--typology',
      given,
      '--write-typology',
      'again.csv',
      '--out',
      'again.xlsx',
      '--language',
      'de',
      ...QUICK,
    );
    expect(first.stderr).toContain('Warning: In der Typologie, aber nicht unter den Merkmalen: „Sword“.');
    expect(textOf('again.csv')).toContain(`"'=Ring","'+Finery","worn, not buried"`);
    for (const file of ['again.csv', 'again.xlsx'])
      expect(graves('inspect', '--typology', file, '--json').json().choices.merges).toEqual([
        { name: '+Finery', attributes: ['Bead', '=Ring'], reason: 'worn, not buried' },
      ]);
  });

  test('is not needed to merge by category', () => {
    graves('analyze', '--out', 'plain.petrie', ...QUICK);
    const plain = load(files.path('plain.petrie'));
    const attributes = plain.attributes.map((line) => ({
      ...line,
      category: /As|Pin/.test(line.label) ? 'Bronze' : '',
    }));
    createProjectFile(files.path('classed.petrie'), { ...plain, attributes });
    expect(petrie('inspect', 'classed.petrie', '--attributes-by', 'category', '--json').json().choices.merges).toEqual(
      MERGED,
    );
  });
});

test.each([
  [['--objects-by', 'Pit'], /no column called “Pit”\. There are “Feature”, “Context”, .* and “Residual”/],
  [['--objects-by', 'Fabric'], /cannot give both/],
  [['--measure', 'Form'], /“Form” holds no amounts/],
  [['--skip-lines', 'Form=Cup'], /Its values are “Bowl”, “Jar” and “Jug”/],
  [['--skip-lines', 'Residual=', '--skip-lines', 'Residual=yes'], /leave no find/],
  [['--only', 'Form=Jar'], /--skip-lines leaves lines out by it/],
  [['--typology', csv('twice.csv', ['Fabric 1,A', 'Fabric 1,B'])], /“twice.csv”: “Fabric 1” is given as “A” and “B”/],
  [['--typology', csv('other.csv', ['attribute,as', 'Sword,Arms'])], /names none of this analysis’s/],
  [['--ignore-finds', csv('narrow.csv', ['C1', 'C2'])], /need the columns/],
  [['--typology', TYPOLOGY, '--out', TYPOLOGY], /is the input/],
  [['--write-typology', TOWN[0]], /is the input.*--write-typology/],
])('%j is refused', (args, reason) => {
  expect(petrie('analyze', ...TOWN, ...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
});

test('a plain table is grouped, and what does not carry over is a warning only if the result rests on it', () => {
  const grouped = (...args) => graves('analyze', '--objects-by', 'Plot', ...QUICK, ...args);
  const codes = (run) => run.json().remarks.map(({ code }) => code);
  const [all, women] = [grouped(), grouped('--only', 'Sex=f')];
  expect(all.stderr).toMatch(/Note: “Sex” varies within 1 object/);
  expect(codes(all)).toContain('ungrouped');
  expect(codes(all)).not.toContain('field-not-carried');
  expect(codes(women)).toContain('field-not-carried');
  expect(grouped('--only', 'Sex=f', '--set-aside', 'G2').json().objects.sort()).toEqual(['Middle', 'North', 'South']);
  grouped('--out', 'plots.petrie');
  expect(inspected('plots.petrie', '--objects-by', 'Grave')).toEqual(cellsOf(graves('inspect', '--json')));
  expect(graves('inspect', '--measure', 'lines').stderr).toContain('were read as a table');
});

describe('a project', () => {
  const HEIRLOOM = LINES[0];
  const isCounted = (line) =>
    !line.Residual && line.Context !== 'C5' && !(line.Context === HEIRLOOM.Context && line.Fabric === HEIRLOOM.Fabric);
  let features;

  beforeAll(() => {
    petrie(
      'analyze',
      ...TOWN,
      '--analysis',
      'Contexts',
      '--values',
      'counts',
      '--min-count',
      '15',
      ...QUICK,
      '--out',
      'one.petrie',
    );
    const heirloom = csv('heirloom.csv', [
      'object,attribute,reason',
      [HEIRLOOM.Context, HEIRLOOM.Fabric, 'an heirloom'],
    ]);
    features = petrie(
      ...['analyze', 'one.petrie', '--analysis', 'Features', '--objects-by', 'Feature', '--object-noun', 'pit'],
      ...['--measure', 'Weight', '--values', 'counts', '--skip-lines', 'Residual=yes', '--set-aside', 'C5'],
      ...['--typology', TYPOLOGY, '--ignore-finds', heirloom, '--compare', 'Contexts', ...QUICK],
      ...['--out', 'two.petrie', '--out', 'two.csv', '--out', 'two.svg', '--chart', 'concordance'],
    );
  });

  test('keeps each analysis’s choices and nouns to itself, and its files as sources', () => {
    const chosen = sums(LINES.filter(isCounted), feature, coarse, weight);
    expect(inspected('two.petrie')).toEqual(chosen);
    expect(inspected('two.csv')).toEqual(chosen);
    expect(inspected('two.petrie', '--analysis', 'Contexts')).toEqual(sums(LINES, context, fabric));
    expect(petrie('inspect', 'two.petrie').stdout).toMatch(/^12 pits × /);
    expect(petrie('inspect', 'two.petrie', '--analysis', 'Contexts').stdout).toMatch(/^36 objects × /);
    expect(petrie('export', 'two.petrie', '--json').stdout).toBe(features.stdout);
    expect(petrie('export', 'two.petrie', '--out', 'heirloom.csv').status).toBe(1);
    expect(load(files.path('two.petrie')).lastReading.headings).toEqual(TOWN_HEADER);
  });

  test('goes back to the imported columns when they are named', () => {
    const back = petrie('inspect', 'two.petrie', '--objects-by', 'Context', '--measure', 'recorded', '--json').json();
    expect([back.objects.length, back.choices.objectsBy, back.choices.measure]).toEqual([36, ['Context'], ['Count']]);
  });

  test('warns that a new measure lifts the threshold, unless that is set anew', () => {
    const weighed = (...args) => petrie('analyze', 'one.petrie', '--measure', 'Weight', ...QUICK, ...args);
    const [lifted, anew] = [weighed(), weighed('--min-count', '200', '--values', 'presence')];
    expect([lifted, anew].map((run) => run.json().filter.minCount)).toEqual([null, 200]);
    expect([lifted, anew].map(({ stderr }) => /Warning: The least sum of 15/.test(stderr))).toEqual([true, false]);
    expect([lifted, anew].map(({ stderr }) => /Note: The analysis is by presence/.test(stderr))).toEqual([false, true]);
  });

  test('names its choices in the JSON and in the list of runs', () => {
    expect(features.json().choices).toEqual({
      objectsBy: ['Feature'],
      attributesBy: ['Fabric'],
      measure: ['Weight'],
      skippedLines: [
        { column: 'Residual', values: ['yes'], lines: LINES.filter((line) => line.Residual).length, reason: '' },
      ],
      only: [],
      leftOut: [{ label: 'C5', kind: 'recorded row', reason: '' }],
      ignoredFinds: [{ object: 'C1', attribute: HEIRLOOM.Fabric, reason: 'an heirloom' }],
      variants: [],
      merges: [{ name: 'Coarse', attributes: expect.arrayContaining(['Fabric 1', 'Fabric 2']), reason: 'one kiln' }],
    });
    const project = load(files.path('two.petrie'));
    expect(english.say(describeRun(project, requireRun(project)))).toMatch(
      /^rows by Feature; measure: Weight; without Residual = yes; merged: “Coarse” \(2\); left out: C5; ignored: C1 × [^;]+; /,
    );
  });

  test('compares contexts with the features that hold them, each feature counting once', () => {
    const { objects: order, concordance } = features.json();
    const contexts = petrie('export', 'two.petrie', '--analysis', 'Contexts', '--json').json().objects;
    const featureOf = (label) => LINES.find((line) => line.Context === label).Feature;
    const paired = contexts.filter((label) => label !== 'C5');
    expect(concordance.objects.map(({ labels }) => labels.join()).sort()).toEqual(
      paired.map((label) => [featureOf(label), label].join()).sort(),
    );
    const means = order.map((label) => {
      const ranks = paired.filter((each) => featureOf(each) === label).map((each) => contexts.indexOf(each));
      return ranks.reduce((a, b) => a + b) / ranks.length;
    });
    const signs = means.flatMap((a, at) => means.slice(at + 1).map((b) => Math.sign(b - a))).filter(Boolean);
    expect(concordance.tau).toBeCloseTo(signs.reduce((a, b) => a + b) / signs.length, 4);
    expect(concordance.attributes.flatMap(({ labels }) => labels?.join() ?? []).sort()).toEqual([
      'Coarse,Fabric 1',
      'Coarse,Fabric 2',
    ]);
    expect(petrie('export', 'two.petrie').stdout).toMatch(
      /35 rows are paired with the group that holds each.* leaves 12 to compare/,
    );
    expect(textOf('two.svg')).toContain('>C36<');
  });

  test('compares crossed types with their parts where it shares no objects', () => {
    const half = (odd) => [1, 3, 5, 7, 9, 11].flatMap((number) => ['--only', `Feature=F${number + odd}`]);
    petrie('analyze', ...TOWN, '--analysis', 'Odd', ...half(0), ...QUICK, '--out', 'odd.petrie');
    const crossed = ['--analysis', 'Even', '--attributes-by', 'Fabric', '--attributes-by', 'Form', '--compare', 'Odd'];
    const { concordance } = petrie(
      'analyze',
      'odd.petrie',
      ...crossed,
      ...half(1),
      ...QUICK,
      '--out',
      'odd.html',
    ).json();
    expect([concordance.basis, concordance.clear]).toEqual(['attributes', true]);
    for (const { labels } of concordance.attributes)
      expect(labels[0]).toMatch(new RegExp(`^${labels[1]} (Bowl|Jar|Jug)$`));
    expect(textOf('odd.html')).toContain('paired with the one that holds their finds');
  });

  test('gives every reason and note to the report and the workbook', () => {
    let project = asAnalyzed(load(files.path('two.petrie')));
    const c5 = recordsOf(project).objects.find(({ label }) => label === 'C5');
    const [f9, fabric8] = ['F9', 'Fabric 8'].map((label) => idOf(project, label));
    project = edited(project, {
      commands: [update('objects', [{ ...c5, notes: 'cut by a drain' }])],
      isOfRecords: true,
    });
    project = edited(project, giveReason(project, [c5.id], '=disturbed'));
    project = edited(project, giveReason(project, [columnOf(project, 'Residual')], 'abraded'));
    project = edited(project, splitVariant(project, fabric8, [f9], 'Glazed', 'lead glaze'));
    project = edited(project, giveReason(project, [idOf(project, 'Feature')], 'off the plot'));
    createProjectFile(files.path('reasons.petrie'), recordsOf(project));
    const only = Array.from({ length: 11 }, (_, at) => ['--only', `Feature=F${at + 1}`]).flat();
    petrie('analyze', 'reasons.petrie', ...only, ...QUICK, '--out', 'reasons.xlsx', '--out', 'reasons.html');

    const aside = sheetOf('reasons.xlsx', 'Set aside');
    expect(aside).toContainEqual(['F12', 'pit', 'left out by a field', 'off the plot', '']);
    expect(aside).toContainEqual(['C5', 'recorded row', 'left out by hand', '=disturbed', 'cut by a drain']);
    expect(sheetOf('reasons.xlsx', 'Choices').map(([kind, , , reason]) => [kind, reason])).toEqual([
      ['Kind', 'Stated reason'],
      ['Lines left out', 'abraded'],
      ['Filter', 'off the plot'],
      ['Ignored find', 'an heirloom'],
      ['Variant', 'lead glaze'],
      ['Merge', 'one kiln'],
    ]);
    const report = textOf('reasons.html');
    for (const words of [
      ...['=disturbed', 'cut by a drain', 'abraded', 'off the plot', 'an heirloom', 'lead glaze', 'one kiln'],
      'a find list of 360 lines, with “Feature” as the pits, “Fabric” as the attributes, and the sum of “Weight” as the measure.',
      `${LINES.filter((line) => line.Residual).length} lines of the find list were left out (Residual = yes).`,
      '1 recorded row was left out by hand before grouping: “C5”. 1 find was ignored. 1 variant was split off. 2 attributes were merged into 1.',
    ])
      expect(report).toContain(words);
    expect(report).not.toMatch(/pieces|on counts/);
  });
});

test('imported grams are no pieces', () => {
  expect(petrie('analyze', TOWN[0], '--long', 'A,C,F', '--method', 'ca').stdout).toMatch(/filled cells, adding up to/);
});

test('a doubt about the list’s columns is dropped once the options settle it', () => {
  const doubts = (...args) => warningsOf(petrie('inspect', TOWN[0], ...args)).length;
  expect([doubts(), doubts('--objects-by', 'Context', '--attributes-by', 'Form')]).toEqual([1, 0]);
});
