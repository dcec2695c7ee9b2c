import { exampleRows } from '../support/files';
import { expect, test } from './app';

/** Münsingen with one more field, analyzed. */
async function analyzeWith(app, field, valueOf) {
  const rows = exampleRows('munsingen').map((row, at) => [...row, at ? valueOf(at) : field]);
  await app.import(app.files.workbook('graves.xlsx', { Graves: rows }));
  await app.analyze();
}

test('two warnings stand open, and more are folded behind the first', async ({ app }) => {
  const warnings = app.page.getByRole('note');
  const [outOfDate, broken, ruledOut] = [/changed since this result/, /breaks 1 stratigraphic/, /dates rule out 1/];
  await analyzeWith(app, 'Date BC', (grave) => 500 - 5 * grave);
  await expect(warnings).toHaveCount(0);

  await app.tab('shell-view-dating');
  await app.tab('tab-stratigraphy');
  await app.field('stratigraphy-earlier-object').fill('Grave 55');
  await app.field('stratigraphy-later-object').fill('Grave 5');
  await app.button('stratigraphy-add').click();
  await expect(warnings).toHaveText([outOfDate, broken]);
  await expect(warnings.getByRole('button')).toHaveCount(0);

  await app.tab('tab-dates');
  await app.select('dating-field', 'Date BC');
  await app.tab('shell-view-stages');
  await expect(warnings).toHaveText([outOfDate]);
  await app.button(['result-more-warnings', { count: 2 }]).click();
  await expect(warnings).toHaveText([outOfDate, broken, ruledOut]);
  await expect(app.button('result-fewer-warnings')).toHaveAttribute('aria-expanded', 'true');
  // The button keeps the focus, so the keyboard can fold them again.
  await app.press('Enter');
  await expect(warnings).toHaveText([outOfDate]);

  await app.menu('undo');
  await expect(warnings).toHaveText([outOfDate, broken]);
});

test('a doubtful order says why and what to try, in every view and as it is exported', async ({ app }) => {
  await analyzeWith(app, 'Area', (grave) => (grave < 30 ? 'north' : 'south'));
  const verdict = app.page.getByTestId('reliability');
  const doubts = verdict.getByRole('list', { name: app.name('result-doubts') });
  await expect(verdict).toContainText(/The order is doubtful.*follows the field “Area”/s);
  await expect(doubts).toBeHidden();
  await app.button('result-what-to-try').click();
  await expect(verdict).toContainText('Do not publish it');
  await expect(doubts).toContainText('Choose “Area” as the field for parallel series');
  await app.button('result-show-less').click();
  await expect(doubts).toBeHidden();

  await app.tab('shell-view-checks');
  await app.tab('tab-diagnostics');
  await expect(app.text('diagnostics-answer-doubtful')).toBeVisible();
  await app.export('chart.svg');
  await expect(verdict).toContainText('The order is doubtful');
  await expect(app.page.getByText(/Exported chart\.svg\. The order is doubtful/)).toBeVisible();
});
