import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assessCertainty } from '../../core/analysis/9-doubt/certainty';
import { pinObjects } from '../../core/edits/analyses/analysis';
import { flipTime, moveBoundary, splitStage } from '../../core/edits/analyses/arrangement';
import { addCertainty } from '../../core/edits/analyses/runs';
import { set } from '../../core/edits/edit';
import { addRelations } from '../../core/edits/knowledge/relations';
import { addField, setField } from '../../core/edits/records/fields';
import { brokenRelations, knownDates } from '../../core/interpretation/evidence/against-order';
import { interpret, requireResult } from '../../core/interpretation/interpret';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { warningsFor } from '../../core/interpretation/words/statements';
import { message } from '../../core/language/message';
import { mean } from '../../core/math/arrays';
import { Random } from '../../core/math/random';
import { ranksOf } from '../../core/math/statistics';
import { currentRun } from '../../core/model/project';
import { remarkText } from '../../core/model/results/remarks';
import { plantBlocks, plantCemetery, plantedProject } from '../../core/planted';
import { anyRandom } from '../support/edits';
import { english, say } from '../support/english';
import {
  analyzed,
  anyRowsWithFinds,
  edited,
  exampleValues,
  indexOf,
  labelsOf,
  projectOf,
  resultOf,
  tauOf,
} from '../support/tables';

const table = plantCemetery({ objects: 50, attributes: 40, finds: 7, width: 0.08, seed: 3 });
const cemetery = plantedProject(table);
const byDate = labelsOf([...cemetery.objects].sort((a, b) => table.dates[indexOf(a)] - table.dates[indexOf(b)]));
const related = (project, pairs) => edited(project, addRelations(project, pairs));
const pinned = (project, object, stage) => edited(project, pinObjects(project, [object.id], stage.id));
const stageOf = (result, { id }) =>
  result.stages[result.stageOfRow[result.objects.findIndex((object) => object.id === id)]];

describe('stratigraphy', () => {
  test('random acyclic relations are never broken, even through objects that are set aside', () => {
    const planted = fc.nat(99).chain((seed) =>
      fc.constantFrom(
        plantedProject(plantCemetery({ objects: 24, attributes: 16, finds: 6, width: 0.1, seed })),
        plantedProject(
          plantBlocks({
            objects: 24,
            attributes: 18,
            stages: 3,
            groups: 3,
            inside: 0.9,
            outside: (seed % 2) * 0.05,
            seed,
          }),
        ),
      ),
    );
    const settings = fc.constantFrom(
      {},
      {},
      { order: 'compact' },
      { method: 'ca' },
      { method: 'blocks' },
      { values: 'counts' },
    );
    fc.assert(
      fc.property(
        fc.oneof(anyRowsWithFinds().map(projectOf), planted),
        settings,
        anyRandom(),
        (project, chosen, random) => {
          const hidden = random.shuffle(labelsOf(project.objects));
          const draws = Array.from({ length: random.below(30) }, () => [
            random.below(hidden.length),
            random.below(hidden.length),
          ]).filter(([a, b]) => a < b);
          const order = labelsOf(
            resultOf(
              related(
                project,
                draws.map((pair) => pair.map((at) => hidden[at])),
              ),
              { ...chosen, generations: 0 },
            ).objects,
          );
          const implied = [
            ...draws,
            ...draws.flatMap(([a, b]) => draws.filter(([c]) => c === b).map(([, d]) => [a, d])),
          ];
          const places = implied.map((pair) => pair.map((at) => order.indexOf(hidden[at])));
          expect(places.filter(([earlier, later]) => later >= 0 && earlier > later)).toEqual([]);
        },
      ),
      { numRuns: 40 },
    );
  });

  test('sets the direction, and shows what the finds alone contradict', () => {
    const sound = [0, 5, 10, 15].map((at) => [byDate[at], byDate[at + 25]]);
    const project = analyzed(related(cemetery, [...sound, [byDate[32], byDate[18]]]));
    const result = requireResult(project);
    expect(tauOf(result, table.dates)).toBeGreaterThan(0.7);
    expect([result.run.contradicted, brokenRelations(project, result)]).toEqual([[project.relations[4].id], []]);
    expect(methodsParagraph(project, result)).toContain(
      '5 stratigraphic relations, of which the finds alone contradict 1',
    );
    expect(
      tauOf(
        resultOf(
          related(
            cemetery,
            sound.map(([a, b]) => [b, a]),
          ),
        ),
        table.dates,
      ),
    ).toBeLessThan(-0.7);

    const turned = edited(project, flipTime(result));
    const broken = warningsFor(turned, requireResult(turned)).find(({ code }) => code === 'broken-relations');
    expect(say(broken.text)).toContain('breaks 5 stratigraphic relations');
  });

  test('evenly split relations leave the direction in doubt', () => {
    expect(
      resultOf(
        related(cemetery, [
          [byDate[2], byDate[20]],
          [byDate[45], byDate[27]],
        ]),
      ).run.remarks,
    ).toContainEqual({ code: 'weak-direction' });
  });

  test('a cycle is spelled out, and an unknown label is named', () => {
    const chain = [
      [1, 2],
      [2, 3],
      [3, 4],
      [4, 2],
    ].map((pair) => pair.map((n) => `Grave ${n}`));
    expect(() => addRelations(cemetery, chain)).toThrow('Grave 2 → Grave 3 → Grave 4 → Grave 2');
    expect(() => addRelations(cemetery, [['Grave 1', 'Grave 1']])).toThrow('Grave 1 → Grave 1');
    expect(() => addRelations(cemetery, [['Grave 1', 'Tomb 9']])).toThrow('“Tomb 9”');
  });
});

describe('pins and dates', () => {
  const first = analyzed(cemetery);
  const result = requireResult(first);
  const [top, last] = [result.objects[0], result.stages.at(-1)];

  test('a pinned object ends in its stage', () => {
    expect(stageOf(resultOf(pinned(first, top, last)), top).id).toBe(last.id);
  });

  test('a pin keeps a stage that was split off by hand', () => {
    const split = edited(first, splitStage(first, result, 2));
    const [upper, lower] = requireResult(split).stages;
    const again = resultOf(pinned(pinned(split, top, upper), result.objects[3], lower));
    expect([stageOf(again, top).id, stageOf(again, result.objects[3]).id]).toEqual([upper.id, lower.id]);
  });

  test('pins that contradict the relations are refused by name', () => {
    const sound = [1, 2, 3].map((at) => labelsOf([result.objects[at], result.objects.at(-at)]));
    const conflict = pinned(
      pinned(related(first, [...sound, labelsOf([top, result.objects[5]])]), top, last),
      result.objects[5],
      result.stages[0],
    );
    expect(() => resultOf(conflict)).toThrow(`“${top.label}”`);
  });

  test.each([
    ['years AD', (date) => String(Math.round(400 + 200 * date)), { sequence: null, largerIsOlder: false }],
    ['years BP', (date) => String(Math.round(3000 - 200 * date)), { sequence: null, largerIsOlder: true }],
    ['phases', (date) => (date < 0.5 ? 'older' : 'newer'), { sequence: ['older', 'newer'], largerIsOlder: false }],
  ])('%s set the direction', (_, spell, dating) => {
    const values = cemetery.objects
      .slice(0, 20)
      .map((object, row) => (p) => setField([object], p.fields[0].id, spell(table.dates[row])));
    const project = analyzed(
      edited(
        cemetery,
        (p) => addField(p, english),
        ...values,
        (p) => ({
          label: message('done'),
          commands: [set({ dating: { ...dating, field: p.fields[0].id } })],
        }),
      ),
    );
    expect(tauOf(requireResult(project), table.dates)).toBeGreaterThan(0.7);
    expect(knownDates(project, requireResult(project))).toMatchObject({ dated: 20, clear: true });
  });
});

describe('counts', () => {
  const assemblages = plantCemetery({
    objects: 40,
    attributes: 10,
    finds: 300,
    width: 0.25,
    strays: 0.15,
    counts: true,
    seed: 2,
  });

  test('order a table that is too full for presence, and are suggested for it', () => {
    const [byPresence, byCounts] = ['presence', 'counts'].map((values) =>
      resultOf(plantedProject(assemblages), { values }),
    );
    expect(byPresence.run.remarks.map(remarkText).map(say).join()).toContain('by counts');
    expect(Math.abs(tauOf(byPresence, assemblages.dates))).toBeLessThan(0.6);
    expect(Math.abs(tauOf(byCounts, assemblages.dates))).toBeGreaterThan(0.9);
    expect(byCounts.run.structure).toBe('gradient');
    expect(byCounts.stages.length).toBeGreaterThan(1);
    expect(byCounts.stages.every(({ characteristic }) => characteristic.length > 0)).toBe(true);
  });

  test('tell distinct groups', () => {
    const random = new Random(1);
    const mixes = [
      [9, 5, 1, 1, 2],
      [1, 2, 9, 6, 1],
      [3, 1, 1, 5, 9],
    ];
    const rows = Array.from({ length: 30 }, (_, row) =>
      mixes[row % 3].map((share) => Math.round(random.gamma(10 * share))),
    );
    const result = resultOf(projectOf(rows), { values: 'counts' });
    expect([result.run.structure, result.stages.length]).toEqual(['groups', 3]);
  });

  test('allow for sample size: large and small samples of one mix are one stage', () => {
    const random = new Random(1);
    const rows = Array.from({ length: 30 }, (_, row) => {
      const counts = Array(8).fill(0);
      for (let piece = 0; piece < (row % 2 ? 20 : 900); piece++) counts[random.weighted([20, 10, 8, 5, 3, 2, 1, 1])]++;
      return counts;
    });
    expect(resultOf(projectOf(rows), { values: 'counts' }).stages).toHaveLength(1);
  });
});

describe('certainty', () => {
  const assessed = (project) =>
    edited(project, addCertainty(project, currentRun(project).id, assessCertainty(project)));

  test('90% intervals cover the true rank 80–97% of the time, and are narrow enough to tell something', () => {
    const intervals = [1, 2, 3].flatMap((seed) => {
      const planted = plantCemetery({ objects: 70, attributes: 50, finds: 7, width: 0.07, strays: 0.03, seed });
      const result = requireResult(assessed(analyzed(plantedProject(planted))));
      const sign = Math.sign(tauOf(result, planted.dates));
      const truth = ranksOf(result.objects.map((object) => sign * planted.dates[indexOf(object)]));
      return result.certainty.objects.map(({ low, high }, row) => ({
        covers: Number(truth[row] + 1 >= low && truth[row] + 1 <= high),
        width: high - low,
      }));
    });
    expect(mean(intervals.map(({ covers }) => covers))).toBeGreaterThanOrEqual(0.8);
    expect(mean(intervals.map(({ covers }) => covers))).toBeLessThanOrEqual(0.97);
    expect(mean(intervals.map(({ width }) => width))).toBeLessThan(70 / 4);
  });

  test('a real boundary has support and an invented one has none; a flip keeps the figures and a move hides them', () => {
    const found = analyzed(
      plantedProject(
        plantBlocks({ objects: 40, attributes: 30, stages: 2, groups: 2, inside: 0.7, outside: 0.05, seed: 1 }),
      ),
    );
    const project = assessed(edited(found, splitStage(found, requireResult(found), 10)));
    const result = requireResult(project);
    expect(result.certainty.boundaries.map(Math.round)).toEqual([0, 1]);
    expect(requireResult(edited(project, flipTime(result))).certainty.objects.at(-1).high).toBe(
      41 - result.certainty.objects[0].low,
    );
    expect(requireResult(edited(project, moveBoundary(result, 1, 5))).certainty).toBeNull();
  });

  test.each([-2, -1, 1, 2])('a boundary moved by %i holds no more often than the graves beside it stay', (by) => {
    const found = analyzed(projectOf(exampleValues('munsingen')));
    const place = requireResult(found).stages[1].from + by;
    const project = assessed(edited(found, moveBoundary(requireResult(found), 1, place)));
    const { objects, boundaries, roughBoundaries } = requireResult(project).certainty;
    const beside = Math.min(objects[place - 1].firmness, objects[place].firmness);
    expect(boundaries[0]).toBeLessThanOrEqual(beside);
    expect(boundaries[0]).toBeLessThanOrEqual(roughBoundaries[0]);
    expect(boundaries[0]).toBeLessThan(0.6);

    const run = currentRun(project);
    const ofFormat2 = { ...run, certainty: { ...run.certainty, boundaries: roughBoundaries, roughBoundaries: null } };
    expect(interpret(project, ofFormat2).certainty.boundaries[0]).toBe(Math.min(beside, roughBoundaries[0]));
  });
});
