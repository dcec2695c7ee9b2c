import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { nameStage, styleStage } from '../../core/edits/analyses/annotate';
import { divideStage, markTransitional } from '../../core/edits/analyses/arrangement';
import { changeCoordinates, coordinatesBy } from '../../core/edits/records/coordinates';
import { setField } from '../../core/edits/records/fields';
import { addLines, deleteLines, rename, setCells } from '../../core/edits/records/table';
import { revision } from '../../core/edits/revision/revise';
import { requireResult } from '../../core/interpretation/interpret';
import { sum } from '../../core/math/arrays';
import { asStored } from '../../core/model/project';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { createProjectFile } from '../../projects/store/project-file';
import { petrie } from '../support/command';
import { english } from '../support/english';
import { exampleRows } from '../support/files';
import { files } from '../support/importing';
import { load } from '../support/stored';
import { edited } from '../support/tables';

const QUICK = ['--method', 'ca', '--strands', '1'];
const [[, ...types], ...graves] = exampleRows('munsingen');
const NEW = ['Grave 20', '__proto__'];

/** The example is in its published order, so the phases follow the rows, but for Grave 3. Only a mark says "new". */
const GRAVES = files.workbook('graves.xlsx', {
  Graves: [
    ['Grave', 'Published', 'Date', 'X', 'Y', 'New', ...types],
    ...graves.map(([label, ...cells], at) => [
      at === 44 ? '__proto__' : label,
      at === 2 ? 'late' : ['early', 'middle', 'late'][Math.floor(at / 20)],
      at % 4 === 3 ? `${450 - 4 * at} BC` : '',
      100.5 + 2 * at,
      50.5 + ((7 * at) % 11),
      at === 19 || at === 44 ? 'x' : '',
      ...cells,
    ]),
    ['Robbed', '', '', '', '', 'x', ...types.map(() => 0)],
  ],
});

const text = (name) => readFileSync(files.path(name), 'utf8');
const outs = (...names) => names.flatMap((name) => ['--out', name]);
const sheets = (name) =>
  Object.fromEntries(
    Object.entries(XLSX.read(readFileSync(files.path(name))).Sheets).map(([title, sheet]) => [
      title,
      XLSX.utils.sheet_to_json(sheet),
    ]),
  );
const members = ({ stages }) => stages.map(({ name, objects }) => [name, objects.toSorted()]);
const onResult = (build) => (project) => build(project, requireResult(project));

let first, drawn;

beforeAll(() => {
  first = petrie(
    ...[
      'analyze',
      GRAVES,
      ...QUICK,
      '--object-noun',
      'grave',
      '--stages',
      '3',
      '--passive',
      'New=x',
      '--make-passive',
      'Type 30',
    ],
    ...['--dates', 'Date', '--fit-dates', '--run-name', '=First', '--run-note', 'All but <the new>', '--json'],
    ...outs('first.petrie', 'first.xlsx'),
  );
  const byHand = edited(
    asAnalyzed(load(files.path('first.petrie'))),
    onResult((project, result) => nameStage(project, result, result.stages[1], 'B1')),
    onResult((project, { stages }) => styleStage(project, stages[1], { dates: '380–320 BC' })),
    onResult((project, result) => divideStage(project, result, result.stages[1].from + 6)),
    onResult((_, result) => markTransitional(result, [result.stages[1].from], 0)),
  );
  createProjectFile(files.path('drawn.petrie'), byHand);
  drawn = petrie('export', 'drawn.petrie', '--json', ...outs('drawn.xlsx', 'drawn.html', 'drawn.oxcal')).json();
});

describe('passive rows and columns', () => {
  test('are placed, and neither analyzed nor set aside', () => {
    const { objects, attributes, setAside, passive, placed, placedAttributes, filter, estimatedDates } = first.json();
    expect(first.stderr).toContain('Note: “New” is read as a field and not as finds');
    expect(first.stderr).toMatch(/Warning: .* not placed: “Robbed”/);
    expect([objects.length, attributes.length]).toEqual([graves.length - 2, types.length - 2]);
    // Only a passive grave has this type.
    expect(setAside).toEqual({ objects: [], attributes: ['Type 59'] });
    expect(passive).toEqual({ objects: ['__proto__', 'Grave 20', 'Robbed'], attributes: ['Type 30'] });
    expect(filter.passive).toEqual([{ field: 'New', values: ['x'] }]);
    expect([Object.keys(placed), Object.keys(placedAttributes)]).toEqual([NEW, ['Type 30']]);
    for (const label of NEW) {
      const { rank, stages, why } = placed[label];
      expect([why, Object.keys(stages), rank]).toEqual(['passive', ['A', 'B', 'C'], rank.toSorted((a, b) => a - b)]);
      expect(sum(Object.values(stages))).toBeCloseTo(1, 3);
    }
    expect(estimatedDates[NEW[0]][1]).toBeLessThan(estimatedDates[NEW[1]][1]);
  });

  test('have their sheets, with the chances as numbers', () => {
    const book = sheets('first.xlsx');
    const { words, stages, rank } = first.json().placed['Grave 20'];
    expect(book['Placed graves'][0]).toMatchObject({
      Grave: 'Grave 20',
      'Placed in': words,
      'Chance of A': expect.closeTo(stages.A, 2),
      Rank: rank[1],
      Year: first.json().estimatedDates['Grave 20'][1],
    });
    expect(book['Placed graves'][2]['Placed in']).toMatch(/^not placed/);
    expect(book['Set aside'].map(({ Label }) => Label)).toEqual(['Type 59']);
    expect(petrie('export', 'first.petrie').stdout).toMatch(/^ {2}Grave 20 \(passive\): A.*; ranks \d+–\d+; \d+ BC/m);
  });

  test('leave no trace in a plain result', () => {
    const plain = petrie('analyze', GRAVES, ...QUICK, '--json', ...outs('plain.xlsx', 'plain.html')).json();
    expect(plain.placed).toEqual({});
    const keys = ['passive', 'placedAttributes', 'mainStages', 'transitional', 'keptStages', 'since', 'finished'];
    expect(keys.filter((key) => key in plain)).toEqual([]);
    expect(Object.keys(sheets('plain.xlsx')).join() + text('plain.html')).not.toMatch(/Placed|Choices|Transitional/);
  });
});

describe('the user’s stages', () => {
  test('reach every export with their sub-stages and transitions', () => {
    const [between] = drawn.stages[1].objects;
    expect(drawn.stages.map(({ name, within }) => [name, within])).toEqual([
      ['A', undefined],
      ['B1a', 'B1'],
      ['B1b', 'B1'],
      ['C', undefined],
    ]);
    expect(drawn.mainStages).toMatchObject([{ name: 'B1', dates: '380–320 BC', stages: ['B1a', 'B1b'] }]);
    expect(drawn.transitional).toEqual({ [between]: ['A', 'B1a'] });
    expect(sheets('drawn.xlsx').Stages.find(({ Grave }) => Grave === between)).toMatchObject({
      Stage: 'B1a',
      'Part of': 'B1',
      'Dates of the whole': '380–320 BC',
      Transitional: 'A/B1a',
    });
    for (const said of [text('drawn.html'), petrie('export', 'drawn.petrie').stdout])
      for (const part of ['Stage B1, 380–320 BC', 'Divided into B1a and B1b.', `${between} (A/B1a)`])
        expect(said).toContain(part);
    expect(text('drawn.oxcal')).toContain('Phase("Stage B1b (in B1)")');
    expect(text('drawn.oxcal')).toContain('The dates of Grave 20 are not in the model');
  });

  test('stay with --keep-stages, and give way with a warning without it', () => {
    const kept = petrie('analyze', 'drawn.petrie', '--keep-stages', '--json');
    expect(members(kept.json())).toEqual(members(drawn));
    expect(kept.json()).toMatchObject({ keptStages: true, transitional: drawn.transitional });
    expect(kept.stderr).toMatch(/^Note: Since the last run: .*your stages kept/m);
    expect(kept.stderr).not.toContain('--keep-stages');
    const fresh = petrie('analyze', 'drawn.petrie', '--json');
    expect(fresh.json().stages).toHaveLength(3);
    expect(fresh.stderr).toMatch(/^Warning: .*add --keep-stages/m);
    expect(petrie('analyze', 'first.petrie').stderr).not.toContain('--keep-stages');
  });

  test('are not said to be kept where the rows are others', () => {
    const grouped = petrie('analyze', 'drawn.petrie', '--keep-stages', '--objects-by', 'Y', '--no-fit-dates', '--json');
    expect(grouped.stderr).toContain('Warning: The stages could not be kept');
    expect(grouped.json()).not.toHaveProperty('keptStages');
  });
});

describe('the record of decisions', () => {
  test('says what a run changed, and compares it with another by name or number', () => {
    const second = ['analyze', 'first.petrie', '--set-aside', 'Grave 30', '--compare', '=First', '--json'];
    const { since, concordance } = petrie(...second, ...outs('second.petrie', 'second.html')).json();
    expect([since.takenOut, concordance.withRun]).toEqual([['Grave 30'], '=First']);
    expect(petrie('export', 'second.petrie', '--compare', '1', '--json').json().concordance).toEqual(concordance);
    expect(text('second.html')).toMatch(/<td>Run<\/td><td>=First<\/td>.*<td>All but &lt;the new&gt;<\/td>/);
    expect(first.json()).toMatchObject({ runName: '=First', runNote: 'All but <the new>' });
  });

  test('holds the stages against published phases', () => {
    const asked = ['export', 'first.petrie', '--phases', 'Published'];
    const { phases } = petrie(...asked, '--json', ...outs('phases.xlsx', 'phases.html')).json();
    expect(phases).toMatchObject({ field: 'Published', values: ['early', 'middle', 'late'], compared: 57 });
    expect(sum(phases.counts.flat())).toBe(57);
    expect(phases.disagreeing[0]).toMatchObject({ object: 'Grave 3', stage: 'A', phase: 'late' });
    expect(sheets('phases.xlsx').Disagreements[0]).toMatchObject({ Grave: 'Grave 3', Stage: 'A', Published: 'late' });
    expect(text('phases.html')).toContain('<tr><td>Grave 3</td><td>A</td><td>late</td>');
    expect(petrie(...asked).stdout).toMatch(/^ {2}Stage +early +middle +late$/m);
  });
});

describe('a finished chronology', () => {
  const PUBLISHED = ['html', 'xlsx', 'svg', 'csv', 'oxcal'];
  const publish = (name) =>
    petrie('export', `${name}.petrie`, '--json', ...outs(...PUBLISHED.map((kind) => `${name}.${kind}`)));
  let later;

  beforeAll(() => {
    petrie('export', 'drawn.petrie', '--phases', 'Published', '--finish', '--out', 'finished.petrie');
    const field = ({ fields }, name) => fields.find(({ label }) => label === name);
    const corrections = [
      (table) => addLines(table, 'objects', 0, english, 2),
      ({ objects, attributes }) => setCells([0, 5].map((row) => [objects[row].id, attributes[60].id, 1])),
      (table) => deleteLines(table, 'objects', [table.objects[10].id]),
      (table) => rename(table, 'attributes', table.attributes[0].id, 'Fibula'),
      (table) => setField(table.objects.slice(0, 9), field(table, 'Published').id, 'middle'),
      (table) => changeCoordinates(coordinatesBy(field(table, 'X'), field(table, 'Y'))),
    ];
    const today = corrections.reduce(
      (table, edit) => revision(table, edit(table)).records,
      asStored(load(files.path('finished.petrie'))),
    );
    createProjectFile(files.path('later.petrie'), today);
    publish('finished');
    later = publish('later');
  });

  test('exports the same after the records have changed', () => {
    for (const kind of PUBLISHED.filter((each) => each !== 'xlsx'))
      expect(text(`later.${kind}`)).toBe(text(`finished.${kind}`));
    expect(sheets('later.xlsx')).toEqual(sheets('finished.xlsx'));
    expect(text('later.html')).toContain(`<td>Chronology finished</td><td>${later.json().finished.on}</td>`);
  });

  test('says what has changed, and places what has come since', () => {
    const { finished, placed, outOfDate } = later.json();
    expect(later.stderr).toMatch(/^Note: Finished on .* 2 graves added, 1 grave removed/m);
    expect(finished.changes.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['objects-added', 'finds']));
    expect([outOfDate, Object.values(placed).map(({ why }) => why)]).toEqual([false, ['new', 'passive', 'passive']]);
  });

  test('is drawn in any way and language', () => {
    const wording = ['--language', 'de', '--object-noun', 'Hort', '--stage-noun', 'Phase', '--era-names', 'common'];
    const chart = ['--chart', 'plan', '--x', 'X', '--y', 'Y', '--placed', 'none', '--monochrome'];
    const { status } = petrie('export', 'later.petrie', ...wording, ...chart, ...outs('plan.svg', 'de.html'));
    expect(status).toBe(0);
    expect(text('plan.svg')).toContain('A/B1a: Übergang');
    expect(text('de.html')).toContain('Eingeordnete Horte');
  });

  test('is analyzed again only when reopened, or under a new name', () => {
    const reopened = petrie('analyze', 'later.petrie', '--reopen', '--keep-stages', '--json').json();
    expect(reopened.stages.map(({ name }) => name)).toEqual(['A', 'B1a', 'B1b', 'C']);
    expect(reopened.attributes).toContain('Fibula');
    expect(reopened).not.toHaveProperty('finished');
    expect(petrie('analyze', 'later.petrie', '--analysis', 'Again', ...QUICK).stdout).toContain('Fibula');
  });

  test.each([
    [['analyze', 'later.petrie'], /add --reopen .* --analysis and a new name/],
    [['analyze', GRAVES, '--keep-stages'], /a spreadsheet has none/],
    [['analyze', 'first.petrie', '--analysis', 'Other', '--keep-stages'], /“Other” has no result yet/],
    [['export', 'first.petrie', '--finish'], /Add --out with the name of a .petrie file/],
    [['export', 'first.petrie', '--reopen'], /is not finished/],
    [['export', 'later.petrie', '--reopen', '--finish', '--out', 'never.petrie'], /out of date.*--keep-stages/],
    [['export', 'first.petrie', '--compare', '2'], /no analysis or run called “2”.*“=First”, and run 1\./],
    [['export', 'first.petrie', '--compare', '1'], /is the run that is shown now/],
    [['export', 'first.petrie', '--phases', 'Period'], /no field called “Period”/],
  ])('%j is refused', (args, reason) => {
    expect(petrie(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(reason) });
  });
});
