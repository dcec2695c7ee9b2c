import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changeFilter, leaveOut, makePassive } from '../../core/edits/analyses/analysis';
import { flipTime } from '../../core/edits/analyses/arrangement';
import { insert } from '../../core/edits/edit';
import { requireResult } from '../../core/interpretation/interpret';
import { placeFinds } from '../../core/interpretation/placing/place';
import { placedAttributes, placedObjects } from '../../core/interpretation/placing/placed';
import { placingText } from '../../core/interpretation/placing/words';
import { warningsFor } from '../../core/interpretation/words/statements';
import { mean, sum } from '../../core/math/arrays';
import { plantBlocks, plantCemetery, plantedProject } from '../../core/planted';
import { cemetery, drawn, firstAnswer, ofResult, typesOf, withObject } from '../support/chronology';
import { english, say } from '../support/english';
import { analyzed, edited, indexOf, labelsOf, tauOf, withField } from '../support/tables';

const ones = (ids) => ids.map((id) => [id, 1]);
const shown = requireResult(drawn);

/** Every fourth object is passive. */
function heldBack(table, settings) {
  const project = plantedProject(table);
  const ids = project.objects.filter((_, row) => row % 4 === 0).map(({ id }) => id);
  const done = analyzed(edited(project, makePassive(project, ids)), settings);
  const result = requireResult(done);
  return { project: done, result, placed: placedObjects(done, result).filter(({ placing }) => placing) };
}

describe('passive objects', () => {
  test.each([
    ['graves with strays', { finds: 6, strays: 0.08 }, {}, 0.3],
    ['two sexes', { finds: 7, strands: 2, shared: 0.3 }, {}, 0.35],
    ['sherd counts', { finds: 80, counts: true, width: 0.15 }, { values: 'counts' }, 0.2],
  ])('%s: the intervals hold the true ranks, and are narrow', (_, plan, settings, widest) => {
    const table = plantCemetery({ objects: 200, attributes: 70, width: 0.08, seed: 5, ...plan });
    const { project, result, placed } = heldBack(table, settings);
    const way = Math.sign(tauOf(result, table.dates));
    const dateOf = (object) => way * table.dates[indexOf(object)];
    const held = placed.map(({ object, placing: { rank } }) => {
      const truth = 0.5 + result.objects.filter((other) => dateOf(other) < dateOf(object)).length;
      return Number(rank[0] - 0.5 <= truth && truth <= rank[2] + 0.5);
    });
    expect(placed).toHaveLength(50);
    expect(mean(held)).toBeGreaterThanOrEqual(0.85);
    expect(mean(placed.map(({ placing: { rank } }) => rank[2] - rank[0])) / 150).toBeLessThan(widest);
    if (plan.counts) expect(placed.filter(({ placing }) => placing.strays.length > 0).length).toBeLessThanOrEqual(5);
    if (!plan.strands) return;
    const { object: first } = placed.find(({ placing }) => placing.strand === result.strands[0] && placing.known > 5);
    const fitsAs = (strand) => placeFinds(project, result, project.cells.get(first.id), { strand }).fits;
    expect([fitsAs(0), fitsAs(1)]).toEqual([true, false]);
    const sexOf = ({ rows }) => Math.round(mean(rows.map((row) => table.strandOf[indexOf(result.objects[row])])));
    const right = placed.filter(
      ({ object, placing: { strand } }) => strand && sexOf(strand) === table.strandOf[indexOf(object)],
    );
    expect(right.length).toBeGreaterThanOrEqual(45);
  });

  test('go to their own group, where the table has groups', () => {
    const table = plantBlocks({
      objects: 80,
      attributes: 40,
      stages: 4,
      groups: 4,
      inside: 0.7,
      outside: 0.03,
      seed: 2,
    });
    const { result, placed } = heldBack(table);
    expect(result.run.structure).toBe('groups');
    for (const { object, placing } of placed) {
      const member = result.objects[result.stages[placing.likeliest].from];
      expect(table.stageOf[indexOf(member)]).toBe(table.stageOf[indexOf(object)]);
    }
  });

  test('change nothing in the result, whether chosen by a field or by hand, or just left out', () => {
    const project = withField(plantedProject(cemetery), 'Role', (row) => (row < 9 ? 'new' : ''));
    const ids = project.objects.slice(0, 9).map(({ id }) => id);
    const passive = [{ id: project.fields[0].id, values: ['new'] }];
    const [byField, byHand, leftOut] = [
      changeFilter(project, { passive }, english),
      makePassive(project, ids),
      leaveOut(project, ids),
    ]
      .map((edit) => analyzed(edited(project, edit)))
      .map((done) => ({
        order: labelsOf(requireResult(done).objects),
        placed: placedObjects(done, requireResult(done)),
      }));
    expect(byField).toEqual(byHand);
    expect(byHand.order).toHaveLength(51);
    expect(leftOut).toEqual({ ...byHand, placed: byHand.placed.map((placed) => ({ ...placed, why: 'hand' })) });
  });

  test('are not placed without a known type, and the user is told', () => {
    const grown = withObject(drawn, 'Bare', []);
    const project = edited(grown, makePassive(grown, [grown.objects.at(-1).id]));
    const result = requireResult(project);
    expect(result.outOfDate).toBe(false);
    expect(placedObjects(project, result)).toMatchObject([{ why: 'passive', placing: null }]);
    expect(say(warningsFor(project, result).find(({ code }) => code === 'not-placed').text)).toContain('“Bare”');
  });

  test.each([
    ['oldest', drawn],
    ['youngest', edited(drawn, ofResult(flipTime))],
  ])('stand later than what they lie over, with the %s first', (_, start) => {
    const grown = withObject(start, 'Fill', typesOf(shown, 0));
    const relation = { id: grown.nextId, earlier: shown.objects[40].id, later: grown.objects.at(-1).id };
    const project = edited(grown, { label: '', commands: [insert('relations', [relation], 0)] });
    const [{ placing }] = placedObjects(project, requireResult(project));
    if (start === drawn) expect(placing.rank[0]).toBeGreaterThanOrEqual(41);
    else expect(placing.rank[2]).toBeLessThanOrEqual(20);
    expect(placing.heirlooms).toHaveLength(3);
  });
});

describe('finds of different times', () => {
  const [[early], [late]] = [typesOf(shown, 0, 1), typesOf(shown, 3, 1)];
  const labelOf = (id) => drawn.attributes.find((attribute) => attribute.id === id).label;

  test.each([
    ['oldest', drawn],
    ['youngest', edited(drawn, ofResult(flipTime))],
  ])('one early and one late type make a late grave with an heirloom, with the %s first', (_, project) => {
    const result = requireResult(project);
    const placing = placeFinds(project, result, ones([early, late]));
    expect(result.stages[placing.likeliest].name).toBe('IV');
    expect([labelsOf(placing.heirlooms), placing.strays, placing.fits]).toEqual([[labelOf(early)], [], true]);
  });

  test('without a direction they fit no stage, and are not put in the middle', () => {
    const result = requireResult(firstAnswer);
    const placing = placeFinds(firstAnswer, result, ones([early, late]));
    expect(say(placingText(result, placing))).toBe('fits no stage');
    expect([placing.heirlooms, placing.stages]).toEqual([[], [0, 2]]);
    expect(placing.likeliest).not.toBe(1);
  });

  test('one late type among many early ones is never passed over', () => {
    const placing = placeFinds(drawn, shown, ones([...typesOf(shown, 0, 5), late]));
    expect([placing.fits, labelsOf(placing.strays)]).toEqual([false, [labelOf(late)]]);
    expect(placing.stages[1]).toBeGreaterThan(0);
  });

  test('types of all times are no late grave with many heirlooms', () => {
    expect(placeFinds(drawn, shown, ones(shown.attributes.map(({ id }) => id))).fits).toBe(false);
  });

  test('the words name the range and the likeliest stage', () => {
    const [last, first] = [shown.objects[shown.stages[0].to - 1], shown.objects[0]];
    const words = ({ id }) => say(placingText(shown, placeFinds(drawn, shown, drawn.cells.get(id))));
    expect(words(first)).toBe('I');
    expect(words(last)).toMatch(/^I to III?, most likely II?$/);
  });

  test('any finds get chances that add up, and ranks in order', () => {
    const ids = shown.attributes.map(({ id }) => id);
    fc.assert(
      fc.property(fc.subarray(ids, { minLength: 1 }), fc.constantFrom(drawn, firstAnswer), (some, project) => {
        const { rank, chances, stages, likeliest } = placeFinds(project, requireResult(project), ones(some));
        expect(sum(chances)).toBeCloseTo(1, 9);
        expect([1, ...rank, 60]).toEqual([1, ...rank, 60].sort((a, b) => a - b));
        expect(sum(chances.slice(stages[0], stages[1] + 1))).toBeGreaterThan(0.9 - 1e-9);
        expect(stages[0] <= likeliest && likeliest <= stages[1]).toBe(true);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

test('a passive attribute gets the span of its finds', () => {
  const ids = [typesOf(shown, 0, 1)[0], typesOf(shown, 3, 1)[0]];
  const project = analyzed(edited(firstAnswer, makePassive(firstAnswer, ids)));
  const spans = placedAttributes(project, requireResult(project)).filter(({ why }) => why === 'passive');
  const stageOf = (id) => spans.find(({ attribute }) => attribute.id === id).span.likeliest;
  expect(ids.map(stageOf)).toEqual([0, 2]);
});
