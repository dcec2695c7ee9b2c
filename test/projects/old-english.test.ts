import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renameAnalysis } from '../../core/edits/analyses/analyses';
import { changeSettings } from '../../core/edits/analyses/analysis';
import { readRun, unpacked } from '../../core/model/results/stored-run';
import { ProjectFile } from '../../projects/store/project-file';
import { english } from '../support/english';
import { ROOT } from '../support/files';
import { files } from '../support/importing';
import { load, withDatabase } from '../support/stored';

let serial = 0;

/** The fixture of an old format, changed by one statement. */
function oldProject(format, sql, ...values) {
  const path = files.path(`old-${++serial}.petrie`);
  copyFileSync(join(ROOT, 'test', 'fixtures', `format-${format}.petrie`), path);
  withDatabase(path, (db) => db.prepare(sql).run(...values));
  return path;
}

const pins = (list) => `The pins on ${list} were passed over, because their stage no longer exists.`;
const noYears = (cause, obstacle) => [`No calendar years were estimated. ${cause}`, { code: 'no-years', obstacle }];
const unknown = (text) => [text, { code: 'as-written', text }];

const WARNINGS = [
  [
    'The published BLOCKS fitness functions score one single block, and one block for every cell, better than any useful answer. Set bounds on the numbers of stages and attribute groups, or the search collapses to one of these.',
    { code: 'may-collapse' },
  ],
  [
    'The published order fitness seeks a tidy chart, and dates objects much worse than the default.',
    { code: 'published-fitness' },
  ],
  [
    'The compact order needs the permutation search with its default fitness, so it was not applied.',
    { code: 'compact-not-applied' },
  ],
  [
    'Alternation and simultaneous evolution apply only to the published order fitness, so they had no effect.',
    { code: 'alternation-not-applied' },
  ],
  [
    'Most attributes are present in most objects, so presence alone tells little. The table holds counts: analyze it by counts instead.',
    { code: 'unused-counts' },
  ],
  [
    'The relations say too little, or disagree too evenly, to be sure of the direction of time.',
    { code: 'weak-direction' },
  ],
  ['A disconnected part has no relation inside it, so its own direction is arbitrary.', { code: 'untouched-part' }],
  [
    'The finds do not bear out a stage that objects are pinned to, so the new order was cut like the earlier one.',
    { code: 'cut-as-before' },
  ],
  [pins('“Pit 1, north and south”'), { code: 'lost-pins', labels: ['Pit 1, north and south'], more: 0 }],
  [pins('“a”, “b “x”” and “3 more”'), { code: 'lost-pins', labels: ['a', 'b “x”', '3 more'], more: 0 }],
  [pins('“a”, “b”, “c”, “d”, “e”, “f” and 1,200 more'), { code: 'lost-pins', labels: [...'abcdef'], more: 1200 }],
  [
    'A stage has fewer than the 1000 objects asked for, to meet the pins, the relations or the number of stages.',
    { code: 'small-stage', least: 1000 },
  ],
  ['The finds do not part the objects into 3 strands.', { code: 'fewer-strands', asked: 3 }],
  noYears('No field of known dates is chosen.', { code: 'no-dates' }),
  noYears('The known dates are all the same.', { code: 'same-dates' }),
  noYears('The radiocarbon ages need a calibration curve.', { code: 'needs-curve' }),
  noYears('It is unclear whether the dates are BC, AD or BP.', { code: 'needs-era' }),
  noYears('The known dates are an order, and not years.', { code: 'not-years' }),
  noYears('There are too few dates: 1 object is dated in years, and 8 are needed.', {
    code: 'few-dates',
    dated: 1,
    needed: 8,
    hasOpenDates: false,
  }),
  noYears(
    'There are too few dates: 0 objects are dated in years, and 8 are needed. “After” and “before” dates do not count: give them an end too, as in AD 330–360.',
    { code: 'few-dates', dated: 0, needed: 8, hasOpenDates: true },
  ),
  unknown('No calendar years were estimated. Nobody knows why.'),
  unknown('A warning that another program added.'),
];

test.each([1, 2])('every warning of format %i becomes a remark, and any other text is kept', (format) => {
  const texts = JSON.stringify(WARNINGS.map(([text]) => text));
  const { runs } = load(oldProject(format, `UPDATE runs SET body = json_set(body, '$.warnings', json(?))`, texts));
  expect(runs.map((run) => unpacked(run).remarks)).toEqual(runs.map(() => WARNINGS.map(([, remark]) => remark)));
});

test('a damaged run that is not shown does not keep an old project shut', () => {
  const hidden = `id NOT IN (SELECT body ->> 'currentRun' FROM analyses)`;
  const { runs } = load(oldProject(2, `UPDATE runs SET body = json_set(body, '$.warnings', 7) WHERE ${hidden}`));
  expect(runs.map(readRun)).toContain(null);
});

test.each([
  [{ one: 'grave', many: 'graves' }, 'grave'],
  [{ one: 'taxon', many: 'taxa' }, 'taxon'],
  [{ one: 'closed find', many: 'closed finds' }, 'closed-find'],
  [{ one: 'taxon', many: 'taxons' }, undefined],
  [{ one: 'Grab', many: 'Gräber' }, undefined],
])('the noun %j stays as written, and is the usual %s', (noun, usual) => {
  const nouns = JSON.stringify({ objects: noun, attributes: noun });
  const { objects, attributes } = load(
    oldProject(2, `UPDATE properties SET value = ? WHERE key = 'nouns'`, nouns),
  ).nouns;
  expect([objects, attributes]).toEqual([
    { ...noun, usual },
    { ...noun, usual },
  ]);
});

const calledInFormat2 = (name) =>
  oldProject(2, `UPDATE analyses SET body = json_set(body, '$.name', ?) WHERE body ->> 'name' = 'Large samples'`, name);

test.each([
  ['All objects (2)', true],
  ['Gender = f or m', true],
  ['Phase = I or II, Gender = f or m (3)', true],
  ['Gender = f or m, rich', false],
  ['Large samples', false],
])('the name “%s” stays, and follows the filter: %s', (name, nameFollowsFilter) => {
  expect(load(calledInFormat2(name)).analyses[1]).toMatchObject({ name, nameFollowsFilter });
});

test('other programs still read “All objects” for an unnamed analysis, and a user may give that name', () => {
  const path = calledInFormat2('All objects');
  const file = new ProjectFile(path);
  const { id } = file.project.analyses[1];
  const names = () => [
    load(path).analyses[1].name,
    ...withDatabase(path, (db) => [
      db.prepare(`SELECT body ->> 'name' FROM analyses WHERE id = ?`).pluck().get(id),
      db.prepare(`SELECT analysis FROM seriations WHERE analysis LIKE 'All%'`).pluck().get(),
    ]),
  ];
  file.save(changeSettings({ ...file.project, currentAnalysis: id }, { seed: 7 }).commands);
  expect(names()).toEqual([null, 'All objects', 'All objects']);
  file.save(renameAnalysis(file.project, id, 'All objects', english).commands);
  expect(names()).toEqual(['All objects', 'All objects', 'All objects']);
});
