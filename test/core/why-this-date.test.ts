import { describe, expect, test } from 'vitest';
import { reasonsFor } from '../../core/chart/plots/date-reasons';
import { whyThisDate } from '../../core/chart/plots/why-this-date';
import { textsIn } from '../../core/chart/shapes/scene';
import { changeCurve, dateTypes } from '../../core/edits/knowledge/dating';
import { addSample } from '../../core/edits/knowledge/samples';
import { wordsIn } from '../../core/language/words';
import { overlapping, shapesOf, textsOf, type } from '../support/charts';
import { CURVE } from '../support/dated';
import { english, say } from '../support/english';
import { edited, projectOf } from '../support/tables';

const table = projectOf([
  Array.from({ length: 15 }, (_, at) => at + 1),
  ...[1, 2, 3, 4].map(() => new Array(15).fill(1)),
]);
const [layer, cut, below, lowest, above] = table.objects.map(({ id }) => id);
const types = table.attributes.map(({ id }) => id);
const dated = edited(
  table,
  changeCurve(CURVE),
  (project) =>
    dateTypes(project, [
      [types[0], 'AD 1190–1300'],
      [types[14], 'AD 800–950'],
    ]),
  (project) => addSample(project, layer, { method: 'coin', date: 'AD 1201' }),
  (project) => addSample(project, layer, { labCode: 'Lab-1', date: '700 ± 30 BP' }),
  (project) => addSample(project, layer, { labCode: 'Lab-2', date: '3000 ± 30 BP' }),
  (project) => addSample(project, layer, { method: 'coin', date: 'AD 1250', used: false }),
);
const project = {
  ...dated,
  relations: [
    [lowest, below],
    [below, cut],
    [cut, layer],
    [layer, above],
  ].map(([earlier, later], id) => ({ id, earlier, later })),
};

function reasonsWith(changes = {}, values = 'counts') {
  const calendar = {
    years: {
      [layer]: [1205, 1230, 1270],
      [below]: [1100, 1150, 1200],
      [lowest]: [900, 950, 1000],
      [above]: [1280, 1300, 1350],
    },
    open: {},
    doubted: [{ object: layer, sample: project.samples[2].id, attribute: null, by: 'finds', isLeftOut: true }],
    contradicted: [],
    strayDates: [],
    strayTypes: [],
    wrongTypes: [],
    ruledOut: [],
    residual: { [layer]: { share: 0.125, attributes: [types[14]] } },
    lives: Object.fromEntries(types.slice(2).map((id) => [id, id === types[14] ? [800, 950] : [1100, 1300]])),
    ...changes,
  };
  return reasonsFor(project, { run: { calendar, settings: { values } } }, layer, calendar.years[layer]);
}

const inWords = ({ reasons }) =>
  reasons.map(({ label, details }) => [say(label), say(details)].filter(Boolean).join(': '));
const sceneOf = (reasons, width, words = english) => whyThisDate({ reasons, title: '', width, type, words });

describe('the reasons for a date', () => {
  const [result, samples, relations, finds] = reasonsWith();

  test('coins are limits, ages are curves, and what played no part is marked', () => {
    expect(inWords(result)).toEqual(['Result: AD 1230 (AD 1205–1270)']);
    expect(samples.reasons.map(({ label, mark, tone }) => [say(label), mark.kind, tone])).toEqual([
      ['Coin', 'limit', undefined],
      ['Lab-1', 'curve', undefined],
      ['Lab-2', 'curve', 'left-out'],
      ['Coin', 'limit', 'left-out'],
    ]);
  });

  test('the nearest relations are found through objects without years, unless they are ruled out', () => {
    expect(inWords(relations)).toEqual([
      'Later than Grave 3: AD 1150 (AD 1100–1200)',
      'Earlier than Grave 5: AD 1300 (AD 1280–1350)',
    ]);
    expect(inWords(reasonsWith({ ruledOut: [[below, cut]] })[2])).toEqual([
      'Earlier than Grave 5: AD 1300 (AD 1280–1350)',
    ]);
  });

  test('a dozen types are shown, with the single piece that sets the earliest year', () => {
    const lines = inWords(finds);
    expect(lines.slice(0, 3)).toEqual([
      'All pieces: 13% residual',
      'Type 1: 1 ×, AD 1190–1300',
      'Type 14: 14 ×, AD 1100–1300, learnt',
    ]);
    expect(lines.slice(12)).toEqual(['Type 15: 15 ×, AD 800–950, residual', 'and 2 more', '1 attribute without years']);
    expect(inWords(reasonsWith({}, 'presence')[3])[0]).toBe(lines[1]);
  });
});

describe('their plot', () => {
  test.each(['en', 'de', 'fr'].flatMap((language) => [145, 240, 400, 640].map((width) => [language, width])))(
    'in %s and %i points, no texts overlap or stick out, and the axis has years',
    (language, width) => {
      const scene = sceneOf(reasonsWith({ open: { [layer]: 'both' } }), width, wordsIn(language));
      expect(overlapping(scene)).toEqual([]);
      const sticksOut = ({ x, width: length }) => x < scene.bounds.x || x + length > scene.bounds.x + width;
      expect(textsIn(scene).filter((shape) => sticksOut(type.textBox(shape)))).toEqual([]);
      expect(new Set(textsOf(scene, 'axes')).size).toBeGreaterThan(1);
    },
  );

  test('a date that was left out does not stretch the axis', () => {
    expect(textsOf(sceneOf(reasonsWith(), 640), 'axes').join()).not.toContain('BC');
  });

  test('an open end is dashed, and named', () => {
    const [closed, open] = [{}, { [layer]: 'to' }].map((ends) => sceneOf(reasonsWith({ open: ends }), 150));
    expect([closed, open].map((scene) => shapesOf(scene, 'marks').filter(({ dash }) => dash).length)).toEqual([0, 1]);
    expect(textsOf(open, 'labels')).toContain('after AD 1205');
  });
});
