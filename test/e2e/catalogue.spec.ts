import { expect, test } from './app';
import { clippedTexts } from './clipping';

const summaryOf = (app) => app.dialog.getByRole('status');
const letterOf = (app, letter) => app.button(['preview-letter', { letter }]);
const roleOf = (app, letter) => app.field(['preview-column', { letter }]);
const pickedOf = (app) => app.dialog.getByRole('table').getByRole('button', { pressed: true });
const menuOf = (app, role) => app.field(`preview-menu-${role}`);
const chosenIn = (app, role) => menuOf(app, role).locator('option:checked');
const cardsOf = (app) => app.role('group', 'preview-question').getByRole('button');
const headingOf = (app, name) => app.role('cell', name, app.dialog);

/** 240 finds from 12 pits, which are named in column C. Columns BL and BM, far to the right, come after 60 of remarks. */
function catalogue(headings, cellsOf) {
  const remarks = Array.from({ length: 60 }, (_, at) => `Remark ${at + 1}`);
  const lines = Array.from({ length: 240 }, (_, find) => {
    const pit = Math.floor(find / 20);
    return [`F${find + 1}`, 'Ashby', `Pit ${pit + 1}`, ...remarks.map(() => 'none'), ...cellsOf(pit, find)];
  });
  return [['Id', 'Site', 'Pit', ...remarks, ...headings], ...lines].join('\n');
}

const bowlOf = (pit, find) => `Bowl ${pit + (find % 4) + 1}`;
const CLEAR = catalogue(['Type', 'Weight (g)'], (pit, find) => [bowlOf(pit, find), 10.5 + (find % 8)]);
const TWO_TYPOLOGIES = catalogue(['Rim type', 'Base type'], (pit, find) => [
  bowlOf(pit, find),
  `Foot ${pit + (Math.floor(find / 4) % 5) + 1}`,
]);

test('a clear catalogue asks nothing, and its chosen columns stay in view', async ({ app, files }) => {
  await app.drop(files.write('finds.csv', CLEAR));
  await expect(summaryOf(app)).toHaveText('12 pits × 15 types, 240 pieces in 48 filled cells');
  await expect(cardsOf(app)).toHaveCount(0);
  await expect(app.button('preview-import')).toBeFocused();
  const expectInView = async (...names) => {
    for (const name of names) await expect(headingOf(app, name)).toBeInViewport({ ratio: 0.9 });
  };
  await expectInView('Id', 'Pit', 'Type');

  await app.select(menuOf(app, 'count'), '“Weight (g)” (BM) → 3,360 in all');
  await expect(summaryOf(app)).toContainText('3,360');
  await expectInView('Id', 'Pit', 'Type', 'Weight (g)');
  await app.dialog.locator('.sheet').evaluate((sheet) => sheet.scrollTo(sheet.scrollWidth / 2, 0));
  await expectInView('Remark 35', 'Pit', 'Type', 'Weight (g)');
  await app.button('preview-import').click();
  await expect(app.size).toContainText('12 pits × 15 types');
});

test('rival readings stand side by side, and can be tried one after another', async ({ app, files }) => {
  await app.drop(files.write('finds.csv', TWO_TYPOLOGIES));
  const cardOf = (size) => cardsOf(app).filter({ hasText: `12 pits × ${size} types, counting lines` });
  const first = app.button('preview-first-reading');
  await expect(first).toHaveAttribute('aria-pressed', 'true');
  const summary = await summaryOf(app).textContent();
  await expect(cardOf(15)).toContainText('“Bowl 1”, “Bowl 2”');
  await expect(cardOf(16)).toContainText('“Foot 1”, “Foot 2”');
  await expect(app.text('preview-warnings')).toBeHidden();
  for (const [size, column] of [
    [16, '“Base type” (BM)'],
    [15, '“Rim type” (BL)'],
  ]) {
    await cardOf(size).click();
    await expect(cardOf(size)).toHaveAttribute('aria-pressed', 'true');
    await expect(cardOf(size)).toBeFocused();
    await expect(chosenIn(app, 'attribute')).toHaveText(`${column} → 12 × ${size}`);
  }
  await cardsOf(app).nth(1).click();
  await expect(first).toHaveAttribute('aria-pressed', 'false');
  await app.button('preview-take-back').click();
  await expect(first).toHaveAttribute('aria-pressed', 'true');
  await expect(summaryOf(app)).toHaveText(summary);
  await expect(app.button('preview-take-back')).toBeDisabled();
  expect(await app.barriers()).toEqual([]);
});

test('the keyboard does not lead under the chosen columns', async ({ app, files }) => {
  await app.drop(files.write('finds.csv', CLEAR));
  await expect(app.button('preview-import')).toBeFocused();
  await letterOf(app, 'G').focus();
  const isUncovered = () => {
    const { x, y, width, height } = document.activeElement.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) === document.activeElement;
  };
  for (const key of [...Array(12).fill('Tab'), ...Array(18).fill('Shift+Tab')]) {
    await app.press(key);
    await expect.poll(() => app.page.evaluate(isUncovered)).toBe(true);
  }
  await expect(letterOf(app, 'D')).toBeFocused();
});

test('cards, menus and sheet fit a small window in German', async ({ app, files }) => {
  await app.speak('de');
  await app.drop(files.write('finds.csv', TWO_TYPOLOGIES));
  const firstFind = app.role('cell', 'F1', app.dialog);
  for (const part of [cardsOf(app).last(), menuOf(app, 'count'), firstFind, app.text('preview-key-spread')])
    await expect(part).toBeInViewport({ ratio: 0.9 });
  expect(await app.page.evaluate(clippedTexts)).toEqual([]);
});

test('menus and column letters build on each other, however fast they are used', async ({ app, files }) => {
  await app.drop(files.write('finds.csv', CLEAR));
  await letterOf(app, 'B').click();
  await letterOf(app, 'C').click({ modifiers: ['Shift'] });
  await app.select(roleOf(app, 'B'), 'preview-column-object');
  await expect(chosenIn(app, 'object')).toHaveText('“Site” (B) and “Pit” (C) → 12 × 15');

  const entries = [
    app.role('option', '“Id” (A) → 240 × 15', menuOf(app, 'object')),
    app.role('option', '“Weight (g)” (BM) → 3,360 in all', menuOf(app, 'count')),
  ];
  await app.page.evaluate(
    (options) => {
      for (const option of options) {
        option.selected = true;
        option.closest('select').dispatchEvent(new Event('change', { bubbles: true }));
      }
    },
    await Promise.all(entries.map((entry) => entry.elementHandle())),
  );
  await expect(summaryOf(app)).toContainText(/^240 .* × 15 types, .*3,360/);
});

test('a corrected catalogue is read as the last one was, in the nouns of the project', async ({ app, files }) => {
  await app.drop(files.write('finds.csv', TWO_TYPOLOGIES));
  await app.select(menuOf(app, 'attribute'), '“Base type” (BM) → 12 × 16');
  await app.select('wording-objects', 'deposits');
  await app.button('preview-import').click();
  await expect(app.size).toContainText('12 deposits × 16 types');

  await app.drop(files.write('corrected.csv', `${TWO_TYPOLOGIES}1`));
  await expect(app.field('Types from column').locator('option:checked')).toHaveText('“Base type” (BM) → 12 × 17');
  await expect(app.field('Deposits from column')).toBeVisible();
  await expect(cardsOf(app)).toHaveCount(0);
  await app.button('preview-update').click();
  await app.button('preview-changes-apply').click();
  await expect(app.size).toContainText('12 deposits × 17 types');
});

const TABLE = 'Grave,Bowl,Jar,Pin,Axe,Bead\nG1,3,1,,1,\nG2,,2,1,,1\nG3,1,,4,2,2\n';

test('column letters are selected as in a spreadsheet, and take a role together', async ({ app, files }) => {
  await app.drop(files.write('plain.csv', TABLE));
  const colours = () =>
    app.dialog
      .getByRole('row')
      .last()
      .getByRole('cell')
      .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell).backgroundColor));
  await letterOf(app, 'C').waitFor();
  const before = await colours();
  await letterOf(app, 'C').click();
  await letterOf(app, 'F').click({ modifiers: ['Shift'] });
  await expect(pickedOf(app)).toHaveText(['C', 'D', 'E', 'F']);
  await letterOf(app, 'B').click({ modifiers: ['Shift'] });
  await letterOf(app, 'E').click({ modifiers: ['ControlOrMeta'] });
  await expect(pickedOf(app)).toHaveText(['B', 'C', 'E']);
  expect((await colours()).map((colour, at) => colour !== before[at])).toEqual([false, true, true, false, true, false]);
  await expect(roleOf(app, 'C')).toHaveAccessibleDescription(app.name(['preview-picked', { count: 3 }]));
  for (const theme of ['dark', 'light']) {
    await app.useTheme(theme);
    expect(await app.barriers()).toEqual([]);
  }
  await app.select(roleOf(app, 'C'), 'preview-column-ignore');
  await expect(summaryOf(app)).toHaveText('3 graves × 2 types, 8 pieces in 4 filled cells');
  await expect(pickedOf(app)).toHaveCount(0);
});

test('the keyboard selects columns too, and Escape ends the selection before the dialog', async ({ app, files }) => {
  await app.drop(files.write('plain.csv', TABLE));
  await expect(app.button('preview-import')).toBeFocused();
  await letterOf(app, 'B').focus();
  await app.press('Space', 'Tab', 'Tab', 'Tab', 'Tab', 'Shift+Space');
  await expect(pickedOf(app)).toHaveText(['B', 'C', 'D']);
  await app.press('Escape');
  await expect(pickedOf(app)).toHaveCount(0);
  await expect(app.dialog).toBeVisible();
  await app.press('Escape');
  await expect(app.dialog).toBeHidden();
});
