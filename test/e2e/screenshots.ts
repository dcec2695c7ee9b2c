// `npm run screenshots`: redraws the pictures of the README and the walk-throughs from the real app.
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Scratch, exampleRows } from '../support/files';
import { plantTown } from '../support/town';
import { App } from './app';

const files = new Scratch();
const app = await new App(files).launch();

function picture(name) {
  const folder = join(ROOT, 'docs', app.language === 'en' ? '' : app.language, 'images');
  mkdirSync(folder, { recursive: true });
  return join(folder, `${name}.png`);
}

async function shoot(name) {
  await app.page.mouse.move(640, 715);
  await app.page.screenshot({ path: picture(name), caret: 'hide' });
}

/** What the user of each walk-through has typed. */
const TYPED = {
  de: {
    grave: 'Grab',
    type: 'Typ',
    total: 'Summe',
    caption: 'Gräber und Typen, nach Hodson (1968) und Kendall (1971).',
    note: 'Enthält einen frühen und einen späten Typ',
  },
  fr: {
    grave: 'Tombe',
    type: 'Type',
    total: 'Total',
    caption: 'Tombes et types, d’après Hodson (1968) et Kendall (1971).',
    note: 'Contient un type ancien et un type récent',
  },
  en: {
    grave: 'Grave',
    type: 'Type',
    total: 'Total',
    caption: 'Graves against artefact types, after Hodson (1968) and Kendall (1971).',
    note: 'Holds both an early and a late type',
  },
};

async function walkThrough({ grave, type, total, caption, note }) {
  const rows = exampleRows('munsingen').map((row, at) => [
    ...row.map((cell) => (typeof cell === 'string' ? cell.replace('Grave', grave).replace('Type', type) : cell)),
    at ? row.filter((cell) => cell === 1).length : total,
  ]);
  await app.drop(files.workbook('Münsingen-Rain.xlsx', { Sheet: [['Münsingen-Rain'], [], ...rows] }));
  await app.dialog.getByRole('status').getByText('273').waitFor();
  await shoot('import');
  await app.button('preview-import').click();
  await app.analyze();
  rmSync(files.path('Münsingen-Rain.petrie'), { force: true });
  await app.saveAs('Münsingen-Rain.petrie');
  await app.stages.nth(2).click();
  await shoot('stages');

  await app.tab('shell-view-checks');
  await app.tab('tab-certainty');
  await app.button('certainty-assess').click();
  await app.role('table', 'tab-certainty').waitFor({ timeout: 90_000 });
  await app.tab('shell-view-chart');
  await app.type('chart-title', 'Münsingen-Rain');
  await app.type('chart-caption', caption);
  await app.find(`${grave} 48`);
  await app.field('annotate-note').fill(note);
  await app.button('add').click();
  await app.button('annotate-highlight').click();
  await shoot('chart');
  await app.unfold('figures-size');
  await app.type('page-dpi', '110');
  copyFileSync(await app.export(`figure-${app.language}.png`), picture('figure'));
  await app.menu('close');
}

await app.menu('light');
for (const [language, typed] of Object.entries(TYPED)) {
  await app.speak(language);
  await walkThrough(typed);
}

await app.openExample();
await app.analyze();
const computed = await app.stageObjects();
for (const label of [computed[0][2], computed[2][4], computed[4][1]]) {
  await app.find(label);
  await app.field('passive-check').check();
}
for (const [at, dates] of ['450–400 BC', '400–350 BC', '350–300 BC', '300–250 BC', '250–180 BC'].entries()) {
  await app.stages.nth(at).click();
  await app.type('annotate-stage-name', ['I', 'II', 'III', 'IV', 'V'][at]);
  await app.type('annotate-dates', dates);
}
await app.rightClick(await app.pointAt(computed[1][5]), 'own-divide');
await app.analyze();
await app.find(computed[2][4]);
await shoot('chronology');
await app.menu('newFinds');
for (const at of [12, 16, 19]) await app.dialog.getByRole('checkbox').nth(at).check();
await shoot('new-finds');
await app.press('Escape');
await app.saveAs('Phases.petrie');
await app.menu('close');

await app.openExample('example-mixed');
await app.analyze();
await shoot('strands');
await app.button('result-mark').click();
for (const [end, labels] of Object.entries({
  'hints-end-late': ['Sword 5', 'Pot 4', 'Bead 7'],
  'hints-end-early': ['Sword 1', 'Pot 1', 'Bead 1'],
}))
  for (const name of labels) await app.button(end, app.page.getByRole('group', { name, exact: true })).click();
await app.analyze(app.button('hints-analyze'));
await app.button('hints-title').click();
await shoot('early-and-late');
await app.tab('shell-view-chart');
await app.select('chart-choose-kind', 'chart-kind-plate');
await shoot('plate');
await app.tab('shell-view-stages');
await app.button('analyses-current').click();
await app.select('analyses-add-by-field', 'Sex: female and male');
await app.analyze(app.button(['analyses-analyze-waiting', { count: 2 }]));
await app.button('analyses-current').click();
await app.button('analyses-compare').click();
await app.select('analyses-compare-with', 'Sex = male');
await shoot('concordance');
await app.saveAs('Mixed.petrie');
await app.menu('close');

const town = plantTown({ objects: 40, attributes: 16 });
const FORMS = ['Jar', 'Jug', 'Bowl', 'Lid', 'Pipkin', 'Dish', 'Mug', 'Skillet', 'Costrel'];
const lines = town.cells.map(([context, fabric, sherds], at) => [
  at + 1,
  101 + context,
  `Fabric ${fabric + 1}`,
  FORMS[(at + fabric) % FORMS.length],
  sherds,
]);
await app.drop(files.workbook('Pottery.xlsx', { Finds: [['ID', 'Context', 'Fabric', 'Form', 'Sherds'], ...lines] }));
await app.role('group', 'preview-question').waitFor();
await shoot('readings');
await app.button('preview-import').click();
await app.tab('shell-view-dating');
await app.tab('tab-types');
const ranges = town.ranges.flatMap((range, at) =>
  range ? [[`Fabric ${at + 1}`, ...range.map((year) => `AD ${year}`)]] : [],
);
await app.choose(files.workbook('Handbook.xlsx', { Dates: [['Type', 'From', 'To'], ...ranges] }));
await app.button('dating-types-import').click();
await app.button(['dating-types-apply', { count: ranges.length }]).click();
await app.tab('tab-years');
await app.analyze(app.button('years-panel-estimate'));
await app.button('104', app.role('table', 'years-panel-objects')).click();
await shoot('dating');
await app.saveAs('Town.petrie');
await app.quit();
files.remove();
