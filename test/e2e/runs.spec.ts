import { readFileSync, writeFileSync } from 'node:fs';
import { examplePath } from '../support/files';
import { expect, test } from './app';

/** Münsingen, whose graves are numbered in Hodson’s order, with phases that put one of them in the wrong place. */
function withPhases(path) {
  const [header, ...graves] = readFileSync(examplePath('munsingen'), 'utf8').trim().split(/\r?\n/);
  const phaseOf = (row) => (row === 2 || row >= 48 ? 'late' : row < 24 ? 'early' : 'middle');
  const lines = [
    header.replace(',', ',Published,'),
    ...graves.map((line, row) => line.replace(',', `,${phaseOf(row)},`)),
  ];
  writeFileSync(path, lines.join('\n'));
  return path;
}

test('a second run says what changed, and the first is named and compared; published phases are crossed', async ({
  app,
}) => {
  const change = app.role('region', 'since-heading');
  await app.import(withPhases(app.files.path('graves.csv')));
  await app.analyze();
  await expect(change).toBeHidden();

  await app.tab('shell-view-checks');
  await app.tab('tab-compare');
  await app.select('phases-field', 'Published');
  await expect(app.button('Grave 3', app.role('table', 'phases-list'))).toBeVisible();
  await app
    .role('table', 'phases-crossing')
    .getByRole('button', { name: /late: 1 grave$/ })
    .first()
    .click();
  await app.field('inspector-leave-out').click();
  await app.tab('shell-view-stages');
  await app.analyze();
  await expect(change).toContainText('Taken out: Grave');
  await app.button('since-details').click();
  await expect(change.getByRole('list').first().getByRole('button')).toHaveCount(1);

  await app.tab('runs-heading');
  await app.button(['runs-annotate', { number: 1 }]).click();
  await app.type('runs-name', 'Every grave');
  await app.field('runs-note').pressSequentially('Too wide');
  await app.press('Escape');
  await expect(app.role('table', 'runs-heading')).toContainText('Every grave Too wide');
  expect(await app.barriers()).toEqual([]);
  await app.button('since-dismiss').click();

  await app.button(['runs-compare', { number: 1 }]).click();
  await expect(app.page.getByTestId('concordance')).toContainText('“Run 2” and “Every grave” share 58 graves.');
  expect(await app.barriers()).toEqual([]);
  await app.tab('shell-view-stages');
  await expect(change).toBeHidden();
});
