import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assessCertainty } from '../../core/analysis/engine';
import { leaveOut } from '../../core/edits/analyses/analysis';
import { flipTime } from '../../core/edits/analyses/arrangement';
import { mergeAttributes, takeBack } from '../../core/edits/choices/typology';
import { markLines, useMark } from '../../core/edits/knowledge/hints';
import { addRelations } from '../../core/edits/knowledge/relations';
import { directionOf } from '../../core/interpretation/evidence/direction';
import { requireResult } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/output/json';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { mean } from '../../core/math/arrays';
import { Random } from '../../core/math/random';
import { plantBlocks, plantCemetery, plantedProject } from '../../core/planted';
import { columnsByDate, earlyAndLate, marked, phased, regionalTable } from '../support/knowledge';
import { analyzed, anyRowsWithFinds, edited, indexOf, projectOf, resultOf, stageRows, tauOf } from '../support/tables';

const jsonOf = (project) => resultJson(project, requireResult(project));
const eitherWay = (order) => [order, order.toReversed()];

const graves = plantCemetery({ objects: 80, attributes: 60, finds: 6, width: 0.07, strays: 0.02, seed: 1 });
const plain = plantedProject(graves);
const unguided = jsonOf(analyzed(plain));
const [early, late] = earlyAndLate(columnsByDate(graves), 3);

describe('an order that is time', () => {
  test('is unchecked, and has no direction, while nothing is known', () => {
    expect(unguided).toMatchObject({ timeCheck: 'unchecked', contradicted: [], direction: 'arbitrary' });
  });

  test.each([
    ['attributes', [early[0]], [late[0]]],
    ['objects', [graves.dates.findIndex((date) => date < 0.2)], [graves.dates.findIndex((date) => date > 0.8)]],
  ])('takes its direction from one early and one late mark on %s, which are too few to check it', (axis, a, b) => {
    for (const [ends, sign] of [
      [[a, b], 1],
      [[b, a], -1],
    ]) {
      const project = analyzed(marked(plain, ends, axis));
      expect(jsonOf(project)).toMatchObject({ timeCheck: 'unchecked', direction: 'hints' });
      expect(eitherWay(unguided.objects)).toContainEqual(jsonOf(project).objects);
      expect(sign * tauOf(requireResult(project), graves.dates)).toBeGreaterThan(0.85);
      expect(directionOf(project, requireResult(project)).sign).toBe(1);
      const flipped = edited(project, flipTime(requireResult(project)));
      expect(directionOf(flipped, requireResult(flipped)).sign).toBe(-1);
    }
  });

  test.each([
    ['marks', () => analyzed(marked(plain, [early, late]))],
    ['phases', () => analyzed(phased(plain, graves.dates), { fitDates: true })],
    ['phases that do not guide it', () => analyzed(phased(plain, graves.dates))],
  ])('stays as it is under right %s, and is borne out', (_, run) => {
    const project = run();
    expect(jsonOf(project)).toMatchObject({ timeCheck: 'borne out', contradicted: [], warnings: unguided.warnings });
    expect(eitherWay(unguided.objects)).toContainEqual(jsonOf(project).objects);
    expect(tauOf(requireResult(project), graves.dates)).toBeGreaterThan(0.85);
  });

  test.each([0, 1, 2])('is not spoilt by one wrong mark, which is named (%i)', (wrong) => {
    const project = analyzed(marked(plain, [[...early, late[wrong]], late.toSpliced(wrong, 1)]));
    const label = `Type ${late[wrong] + 1}`;
    expect(jsonOf(project).contradicted).toEqual([{ kind: 'early', label }]);
    expect(jsonOf(project).warnings.join()).toContain(`speak against “${label}” being early`);
    expect(eitherWay(unguided.objects)).toContainEqual(jsonOf(project).objects);
    expect(tauOf(requireResult(project), graves.dates)).toBeGreaterThan(0.85);
  });

  test('is not coarsened by hundreds of phases, of which a tenth are wrong', () => {
    const table = plantCemetery({ objects: 1200, attributes: 200, finds: 7, width: 0.04, strays: 0.02, seed: 1 });
    const random = new Random(1);
    const told = table.dates.map((date) => (random.chance(0.1) ? random.next() : date));
    const result = resultOf(phased(plantedProject(table), told, 1), { fitDates: true });
    expect(result.run.guidance.moved).toBe(false);
    expect(tauOf(result, table.dates)).toBeGreaterThan(0.93);
  });

  test('is not changed by phases that are dealt out at random, and seldom borne out by them or by random marks', () => {
    const checks = Array.from({ length: 20 }, (_, seed) => {
      const random = new Random(seed);
      const byPhases = jsonOf(analyzed(phased(plain, random.shuffle([...graves.dates]), 3), { fitDates: true }));
      expect(eitherWay(unguided.objects)).toContainEqual(byPhases.objects);
      const columns = random.shuffle(columnsByDate(graves));
      return [byPhases, jsonOf(analyzed(marked(plain, [columns.slice(0, 3), columns.slice(3, 6)])))];
    });
    expect(checks.flat().filter(({ timeCheck }) => timeCheck !== 'not borne out').length).toBeLessThanOrEqual(2);
  });

  test('keeps the direction of its marks against a relation between neighbours', () => {
    const { objects } = jsonOf(analyzed(marked(plain, [early, late])));
    const related = edited(plain, addRelations(plain, [[objects[41], objects[40]]]));
    expect(tauOf(resultOf(marked(related, [early, late])), graves.dates)).toBeGreaterThan(0.85);
  });
});

describe('where the finds follow the region', () => {
  const related = (project, { dates }) => {
    const pairs = Array.from({ length: 40 }, (_, at) => [3 * at, 3 * at + 1].sort((a, b) => dates[a] - dates[b]));
    const labels = pairs.map((pair) => pair.map((row) => `Grave ${row + 1}`));
    return edited(project, addRelations(project, labels));
  };
  const tables = [1, 2, 3].map(regionalTable);

  test('they alone miss the time', () => {
    expect(mean(tables.map((table) => Math.abs(tauOf(resultOf(plantedProject(table)), table.dates))))).toBeLessThan(
      0.2,
    );
  });

  test.each([
    ['early and late types', (project, table) => marked(project, earlyAndLate(columnsByDate(table), 4))],
    ['known phases', (project, table) => phased(project, table.dates)],
    ['relations', related],
  ])('%s choose the dimension that is time', (_, inform) => {
    const taus = tables.map((table) =>
      tauOf(resultOf(inform(plantedProject(table), table), { fitDates: true }), table.dates),
    );
    expect(mean(taus)).toBeGreaterThan(0.5);
  });

  test('the stability, the certainty and the methods describe the guided order', () => {
    const [table] = tables;
    const project = analyzed(phased(plantedProject(table), table.dates, 3), { fitDates: true });
    const result = requireResult(project);
    expect(result.run.stability).toBeGreaterThan(0.6);
    expect(jsonOf(project).timeCheck).toBe('borne out');
    expect(methodsParagraph(project, result)).toMatch(/relative dates of 40 objects.*knowledge changed the order/);
    const dates = result.objects.map((object) => table.dates[indexOf(object)]);
    const intervals = assessCertainty(project).objects;
    const held = intervals.filter(({ low, high }, row) => {
      const rank = 1 + dates.filter((date) => date < dates[row]).length;
      return rank >= low && rank <= high;
    });
    expect(held.length / dates.length).toBeGreaterThan(0.8);
    expect(mean(intervals.map(({ low, high }) => high - low))).toBeLessThan(0.65 * dates.length);
  });

  test('the order of correspondence analysis is only turned, since that is what was asked for', () => {
    const [table] = tables;
    const project = plantedProject(table);
    const guided = jsonOf(analyzed(phased(project, table.dates), { method: 'ca', fitDates: true }));
    expect(eitherWay(jsonOf(analyzed(project, { method: 'ca' })).objects)).toContainEqual(guided.objects);
    expect(guided.timeCheck).toBe('not borne out');
  });
});

test('strands stay side by side even if the early types are all of one and the late types of the other', () => {
  const plan = { objects: 160, attributes: 90, finds: 8, width: 0.08, strays: 0.02, strands: 2, shared: 0.2, seed: 2 };
  const table = plantCemetery(plan);
  const ownedBy = (strand) => columnsByDate(table).filter((column) => table.ownerOf[column] === strand);
  const result = resultOf(marked(plantedProject(table), [ownedBy(0).slice(0, 3), ownedBy(1).slice(-3)]));
  expect(result.strands).toHaveLength(2);
  expect(tauOf(result, table.dates)).toBeGreaterThan(0.85);
});

test('known phases put distinct groups in order, and leave them whole', () => {
  const table = plantBlocks({
    objects: 80,
    attributes: 60,
    stages: 4,
    groups: 4,
    inside: 0.75,
    outside: 0.08,
    seed: 1,
  });
  const dates = table.stageOf.map((stage) => stage / 4);
  const result = resultOf(phased(plantedProject(table), dates, 3), { fitDates: true });
  expect(tauOf(result, dates)).toBe(1);
  expect(stageRows(result)).toEqual(stageRows(resultOf(plantedProject(table))));
});

test('marks order parts that share no attribute', () => {
  const project = projectOf(['110000', '111000', '011000', '001000', '000110', '000111', '000011']);
  const firstOf = (ends) => indexOf(resultOf(marked(project, ends)).objects[0]);
  expect([firstOf([[0], [5]]) < 4, firstOf([[5], [0]]) < 4]).toEqual([true, false]);
});

describe('a mark', () => {
  const project = analyzed(marked(plain, [early, late]));
  const [first, last] = [early[0], late[0]].map((column) => plain.attributes[column].id);

  test('puts the result out of date when it changes or is switched off, and so does a phase that guides it', () => {
    for (const edit of [
      markLines(project, [first], 'late'),
      markLines(project, [first], null),
      useMark(project, first, false),
    ])
      expect(requireResult(edited(project, edit)).outOfDate).toBe(true);
    const byPhases = analyzed(phased(plain, graves.dates), { fitDates: true });
    const reversed = { ...byPhases.dating, sequence: byPhases.dating.sequence.toReversed() };
    expect([byPhases, { ...byPhases, dating: reversed }].map((p) => requireResult(p).outOfDate)).toEqual([false, true]);
  });

  test('is named in the methods, unless it is switched off', () => {
    const paragraph = (p) => methodsParagraph(p, requireResult(p));
    expect(paragraph(project)).toMatch(new RegExp(`Known from outside: that .*“Type ${early[0] + 1}”.* are early`));
    const known = paragraph(analyzed(edited(project, useMark(project, first, false)))).match(/Known from outside[^.]*/);
    expect(known[0]).not.toContain(`“Type ${early[0] + 1}”`);
  });

  test('on a line that is set aside is said to play no part', () => {
    const { warnings } = jsonOf(analyzed(edited(project, leaveOut(project, [first]))));
    expect(warnings.join()).toContain(`“Type ${early[0] + 1}” is marked as early or late but set aside`);
  });

  test('passes to a merge only if all its members have it, and is there again when that is taken back', () => {
    const unmarked = plain.attributes.find(({ id }) => !(id in project.hints)).id;
    const alike = plain.attributes.find(({ id }) => id !== first && project.hints[id]?.end === 'early').id;
    const merged = (ids) => edited(project, mergeAttributes(project, ids));
    const ends = [alike, unmarked, last].map((other) => merged([first, other]).hints[project.nextId]?.end);
    expect(ends).toEqual(['early', undefined, undefined]);
    expect(edited(merged([first, last]), (current) => takeBack(current, [project.nextId])).hints).toEqual(
      project.hints,
    );
  });
});

test('any small table takes any marks, and its certainty can be assessed', () => {
  const anyEnds = fc.array(fc.constantFrom('early', 'late', null), { minLength: 18, maxLength: 18 });
  fc.assert(
    fc.property(anyRowsWithFinds(), anyEnds, fc.constantFrom('presence', 'counts'), (rows, ends, values) => {
      const table = projectOf(rows);
      const lines = [...table.objects, ...table.attributes];
      const marks = lines.map(
        ({ id }, at) =>
          (p) =>
            markLines(p, [id], ends[at]),
      );
      const project = analyzed(edited(table, ...marks), { values });
      const { objects, stability } = jsonOf(project);
      expect(objects.toSorted()).toEqual(jsonOf(analyzed(table, { values })).objects.toSorted());
      expect(stability).toBeLessThanOrEqual(1);
      expect(methodsParagraph(project, requireResult(project))).not.toMatch(/NaN|undefined/);
      expect(assessCertainty(project).objects).toHaveLength(objects.length);
    }),
    { numRuns: 30 },
  );
});
