// `npm run screenshots`: redraws the pictures of the README and the walk-through from the real app.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Scratch, exampleRows } from '../support/files';
import { App } from './app';

const files = new Scratch();
const app = await new App(files).launch();
const picture = (name) => join(ROOT, 'docs', 'images', `${name}.png`);
async function shoot(name) {
  await app.page.mouse.move(640, 715);
  await app.page.screenshot({ path: picture(name), caret: 'hide' });
}

await app.menu('light');
await app.drop(
  files.workbook('Münsingen-Rain.xlsx', {
    Graves: [
      ['Münsingen-Rain'],
      [],
      ...exampleRows('munsingen').map((row, at) => [...row, at ? row.filter((cell) => cell === 1).length : 'Total']),
    ],
  }),
);
await app.dialog.getByText('273 filled cells').waitFor();
await shoot('import');
await app.button('Import').click();
await app.analyze();
await app.saveAs('Münsingen-Rain.petrie');
await app.stages.nth(2).click();
await shoot('stages');

await app.tab('Evidence');
await app.tab('Certainty');
await app.button('Assess certainty').click();
await app.page.getByRole('table', { name: 'Certainty' }).waitFor({ timeout: 90_000 });
await app.tab('Chart');
await app.type('Title', 'Münsingen-Rain');
await app.type('Caption', 'Graves against artefact types, after Hodson (1968) and Kendall (1971).');
await app.find('Grave 48');
await app.field('Note for the chart').fill('Holds both an early and a late type');
await app.button('Add').click();
await app.button('Highlight').click();
await shoot('chart');
await app.type('PNG dpi', '110');
copyFileSync(await app.export('figure.png'), picture('figure'));

await app.menu('close');
await app.openExample('A mixed cemetery (invented)');
await app.analyze();
await shoot('strands');
await app.button('Mark them').click();
for (const [end, labels] of Object.entries({
  Late: ['Sword 5', 'Pot 4', 'Bead 7'],
  Early: ['Sword 1', 'Pot 1', 'Bead 1'],
}))
  for (const name of labels) await app.button(end, app.dialog.getByRole('group', { name, exact: true })).click();
await app.analyze(app.button('Analyze with these'));
await app.button('Early and late').click();
await shoot('early-and-late');
await app.button('Close').click();
await app.button(/^Analysis: /).click();
await app.field('Add one for each value of').selectOption({ label: 'Sex: female and male' });
await app.analyze(app.button(/^Analyze the 2/));
await app.button(/^Analysis: /).click();
await app.button('Compare…').click();
await app.field('Compare with').selectOption({ label: 'Sex = male' });
await shoot('concordance');
await app.quit();
files.remove();
