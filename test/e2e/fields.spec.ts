import { expect, test } from './app';

const GRAVES = [
  ['Grave', 'Sex', 'Age', 'Pin', 'Bead', 'Ring'],
  ['G1', 'f', 'adult', 1, '', 1],
  ['G2', 'm', 'adult', '', 2, ''],
  ['G3', 'f', 'child', 1, '', 1],
  ['G4', 'm', 'child', '', 1, 1],
];

test('fields are typed, filled, pasted, sorted, hidden and filtered on in the table', async ({ app, files }) => {
  await app.import(files.workbook('graves.xlsx', { Graves: GRAVES }));
  await app.button('table-add-field').click();
  await app.page.keyboard.type('Row\nnorth\n');
  await app.press('ArrowUp', 'Shift+ArrowDown', 'ControlOrMeta+d');
  await expect(app.cell).toHaveText('G2, Row: north');
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('east\t5\r\nwest\t\r\n'));
  await app.press('ArrowDown', 'ControlOrMeta+v');
  await expect(app.cell).toHaveText('G3, Row: east');
  await app.press('ArrowRight');
  await expect(app.cell).toHaveText('G3, Pin: 5');
  await expect(app.page.getByRole('alert')).toContainText('ran past the fields');

  await app.button('table-row').click();
  await app.button('inspector-sort').click();
  await app.field(['table-field-show', { field: 'Sex' }]).uncheck();
  await app.grid.focus();
  await app.press('ControlOrMeta+Home');
  await expect(app.cell).toHaveText('G3, Age: child');

  for (const [field, value] of [
    ['Sex', 'f'],
    ['Row', 'north'],
  ]) {
    await app.select(field === 'Sex' ? 'table-filter-first' : 'table-filter-another', field);
    await app.button(['table-filter-only-value', { value }]).click();
  }
  await expect(app.page.getByTestId('analyzed')).toContainText('1 of 4 graves');
  await expect(app.button(['analyses-current', { name: 'Sex = f, Row = north' }])).toBeVisible();
});

test('an attribute becomes a field and back, and more fields are joined from a workbook', async ({ app, files }) => {
  await app.import(files.workbook('graves.xlsx', { Graves: GRAVES }));
  await app.find('Bead');
  await app.button(['inspector-make-fields', { count: 1 }]).click();
  await expect(app.size).toHaveText('4 graves × 2 types · 5 filled cells');
  await app.button('inspector-make-attribute').click();
  await expect(app.size).toHaveText('4 graves × 3 types · 8 pieces in 7 filled cells');

  const bones = files.workbook('bones.xlsx', {
    Bones: [
      ['Burial', 'Stature', 'Side'],
      ['g 2', 171, 'left'],
      ['G7', 150, 'right'],
    ],
  });
  await app.choose(bones);
  await app.button('table-fields-join').click();
  await expect(app.dialog).toContainText(/match no grave \(1\)\s*G7[^]*file lacks \(3\)[^]*g 2 as G2/);
  await app.field('Side').uncheck();
  await app.button(['preview-join-apply', { count: 1 }]).click();
  await app.find('171');
  await expect(app.cell).toHaveText('G2');
  await expect(app.field(['table-field-show', { field: 'Side' }])).toBeHidden();

  await app.drop(bones);
  await app.button('preview-join').click();
  await app.button(['preview-join-apply', { count: 2 }]).click();
  await expect(app.field(['table-field-show', { field: 'Side' }])).toBeChecked();
});

test('sherds are analyzed by counts, which shows beside Analyze, and thresholds are offered', async ({
  app,
  files,
}) => {
  const sherds = [
    ['Layer', 'Grey', 'Red', 'Black', 'Glazed'],
    ['L1', 90, 10, '', ''],
    ['L2', 40, 35, 2, ''],
    ['L3', 5, 60, 20, ''],
    ['L4', '', 12, 70, 1],
    ['L5', '', 1, 2, ''],
  ];
  await app.drop(files.workbook('sherds.xlsx', { Sherds: sherds }));
  await expect(app.field('settings-by')).toHaveValue('counts');
  await app.button('preview-import').click();
  await expect(app.size).toHaveText('5 layers × 4 types · 348 pieces in 13 filled cells');
  await app.button(['table-singletons-aside', { count: 1 }]).click();
  await app.type('table-least-pieces', '30');
  await expect(app.page.getByTestId('analyzed')).toHaveText(/4 of 5\s+layers\s*3 of 4\s+types/);
  await app.analyze();
  await expect(app.page.getByRole('contentinfo')).toContainText('by counts');
  await app.select('settings-by', 'settings-by-presence');
  await expect(app.page.getByRole('contentinfo')).toContainText('press Analyze to order by presence');
  await app.analyze();
  await app.tab('shell-view-chart');
  await app.select('chart-choose-kind', 'chart-kind-ford');
  await expect(app.page.getByText('the order was found from presence alone')).toBeVisible();
});
