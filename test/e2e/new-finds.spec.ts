import { readFileSync } from 'node:fs';
import { RESOURCES } from '../../build/paths';
import { finish } from '../../core/edits/analyses/finish';
import { plantCemetery, plantedProject } from '../../core/planted';
import { createProjectFile } from '../../projects/store/project-file';
import { analyzed, edited } from '../support/tables';
import { expect, test } from './app';

process.env.PETRIE_RESOURCES = RESOURCES;

test('new finds are dated by ticks and from a file, and change the project only when kept', async ({ app, files }) => {
  await app.openExample();
  await app.analyze();
  const [stages, saved] = [await app.stageObjects(), await app.saveAs('chronology.petrie')];
  const before = readFileSync(saved);

  await app.menu('newFinds');
  const boxes = app.dialog.getByRole('checkbox');
  const names = await app.dialog.getByRole('listitem').allInnerTexts();
  const [first, last] = [names[0].trim(), names.at(-1).trim()];
  const placing = app.page.getByTestId('placing');
  await boxes.first().check();
  const early = await placing.innerText();
  await boxes.first().uncheck();
  await app.field('typology-search').fill(last);
  await app.press('Enter');
  await expect(boxes.last()).toBeChecked();
  await expect(placing).not.toHaveText(early, { useInnerText: true });
  expect(await app.barriers()).toEqual([]);

  await app.choose(files.write('new.csv', `Grave,"${first}",Sword\nN1,x,\nN2,,x\nN3,x,x`));
  await app.button('new-finds-choose').click();
  await expect(app.button('new-finds-date')).toBeFocused();
  await app.press('Enter');
  const placings = app.role('table', 'new-finds-placings');
  await expect(placings.getByRole('row').nth(2)).toContainText('not placed');
  await app.role('combobox', ['new-finds-match', { name: 'Sword' }]).fill(last);
  await app.press('Tab');
  await expect(placings.getByRole('row').nth(2)).toContainText('1 of 1 type');
  expect(await app.barriers()).toEqual([]);
  await app.choose(files.path('list.csv'));
  await app.button('new-finds-export-csv').click();
  await expect(app.text(['chart-exported', { file: 'list.csv' }])).toBeVisible();
  expect(readFileSync(files.path('list.csv'), 'utf8')).not.toContain('not placed');
  expect(readFileSync(saved)).toEqual(before);

  await app.button('new-finds-keep').click();
  await expect(app.dialog).toHaveCount(0);
  await app.menu('newFinds');
  await boxes.first().check();
  await app.field('new-finds-name').fill('N1');
  await expect(app.button('new-finds-keep-one')).toBeDisabled();
  await app.field('new-finds-name').fill('N4');
  await app.press('Enter');
  await expect(app.size).toContainText('63 graves');
  expect(await app.stageObjects()).toEqual(stages);
});

test('a file that is dropped on a finished chronology is dated first, and can be kept', async ({ app, files }) => {
  const project = analyzed(
    plantedProject(plantCemetery({ objects: 30, attributes: 12, finds: 5, width: 0.1, seed: 1 })),
  );
  const path = files.path('colleague.petrie');
  createProjectFile(path, edited(project, finish(project, new Date())));
  await app.drop(path);
  await app.grid.waitFor();
  await app.drop(files.write('new.csv', 'Grave,Type 1,Type 2\nN1,x,\nGrave 1,,x'));
  await expect(app.button('new-finds-date')).toBeFocused();
  await app.press('Enter');
  await app.button('new-finds-keep').click();
  await expect(app.text('new-finds-renamed')).toContainText('“Grave 1 (2)”');
  await expect(app.size).toContainText('30 objects');
  await app.menu('table');
  await expect(app.size).toContainText('32 objects');
});
