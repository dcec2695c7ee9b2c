import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stageCutter } from '../../core/analysis/7-stages/cut';
import { assessCertainty } from '../../core/analysis/9-doubt/certainty';
import { untwisted } from '../../core/analysis/date-model/sorting';
import { unknownStrands } from '../../core/analysis/date-model/strands';
import { nameStrand } from '../../core/edits/analyses/annotate';
import { addCertainty } from '../../core/edits/analyses/runs';
import { addRelations } from '../../core/edits/knowledge/relations';
import { deleteFields, setField } from '../../core/edits/records/fields';
import { requireResult } from '../../core/interpretation/interpret';
import { gapInWhole, withOneStrand } from '../../core/interpretation/narrowing/one-strand';
import { resultJson } from '../../core/interpretation/output/json';
import { rowValues } from '../../core/interpretation/output/tables';
import { verdictOf } from '../../core/interpretation/verdict';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { warningsFor } from '../../core/interpretation/words/statements';
import { fieldMatches } from '../../core/interpretation/words/strand-fields';
import { mean, orderBy, sequence, sum } from '../../core/math/arrays';
import { ranksOf } from '../../core/math/statistics';
import { analysisOf, currentRun } from '../../core/model/project';
import { plantCemetery, plantedProject } from '../../core/planted';
import { createMatrix } from '../../core/sparse/matrix';
import { say } from '../support/english';
import { ROOT } from '../support/files';
import { mixedCemeteryCsv } from '../support/mixed-cemetery';
import {
  analyzed,
  anyRowsWithFinds,
  edited,
  indexOf,
  matrixOf,
  projectOf,
  resultOf,
  tauOf,
  withField,
} from '../support/tables';

const MIXED = { objects: 160, attributes: 90, finds: 8, width: 0.08, strays: 0.02, strands: 2, shared: 0.2 };

const warningsOf = (project) =>
  warningsFor(project, requireResult(project))
    .map(({ text }) => say(text))
    .join();

/** The share of objects that are in the strand where most of their true strand is. */
function purity({ strands, objects }, strandOf) {
  const majorities = strands.map(({ rows }) => {
    const truths = rows.map((row) => strandOf[indexOf(objects[row])]);
    return Math.max(...[...new Set(truths)].map((truth) => truths.filter((other) => other === truth).length));
  });
  return sum(majorities) / objects.length;
}

describe('strands are found', () => {
  test('in any mixed cemetery, with one chronology across them', () => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(0.15, 0.3), (seed, shared) => {
        const table = plantCemetery({ ...MIXED, shared, seed });
        const result = resultOf(plantedProject(table));
        expect([result.run.structure, result.strands.length]).toEqual(['gradient', 2]);
        expect(purity(result, table.strandOf)).toBeGreaterThan(0.9);
        expect(Math.abs(tauOf(result, table.dates))).toBeGreaterThan(0.83);
      }),
      { numRuns: 6 },
    );
  });

  test('in three towns', () => {
    const table = plantCemetery({ ...MIXED, objects: 240, attributes: 150, strands: 3, seed: 1 });
    const result = resultOf(plantedProject(table));
    expect(result.strands).toHaveLength(3);
    expect(purity(result, table.strandOf)).toBeGreaterThan(0.9);
  });

  test('where they take up the first axis of CA', () => {
    const table = plantCemetery({ ...MIXED, shared: 0.08, strays: 0, width: 0.12, seed: 3 });
    const tau = (settings) => Math.abs(tauOf(resultOf(plantedProject(table), settings), table.dates));
    expect(tau({ method: 'ca' })).toBeLessThan(0.6);
    expect(tau({})).toBeGreaterThan(0.8);
  });

  test('in no cemetery of one strand, whatever its size, fashions and strays', () => {
    const plans = fc.record({
      seed: fc.nat(),
      objects: fc.integer({ min: 30, max: 160 }),
      attributes: fc.integer({ min: 30, max: 120 }),
      finds: fc.integer({ min: 4, max: 14 }),
      width: fc.constantFrom(0.03, 0.06, 0.12, 0.25),
      strays: fc.constantFrom(0, 0.05, 0.2),
    });
    fc.assert(
      fc.property(plans, (plan) => {
        expect(resultOf(plantedProject(plantCemetery(plan))).strands).toEqual([]);
      }),
      { numRuns: 12 },
    );
  });

  test('again after early women were put with late men', () => {
    const { objects, attributes, cells, dates, strandOf } = plantCemetery({ ...MIXED, seed: 1 });
    const twisted = Int32Array.from(strandOf, (strand, row) => (dates[row] < 0.4 ? 1 - strand : strand));
    const strands = { ...unknownStrands(objects, 2), strandOf: twisted };
    const mended = untwisted(createMatrix(objects, attributes, cells), orderBy(dates), strands).strandOf;
    expect(mean(strandOf.map((strand, row) => Number(mended[row] === strand)))).toBeGreaterThan(0.97);
  });
});

const table = plantCemetery({ ...MIXED, seed: 2 });
const SPELLINGS = [
  ['female', 'Female', '', '?'],
  ['male', 'male', 'indet.', 'male?'],
];
const sexed = withField(plantedProject(table), 'Sex', (row) => SPELLINGS[table.strandOf[row]][row % 4]);
const strandField = sexed.fields[0].id;

describe('a mixed cemetery', () => {
  const project = analyzed(sexed);
  const result = requireResult(project);

  test('has strands with attributes of their own', () => {
    for (const { rows, own } of result.strands) {
      const owners = own.map(({ column }) => table.ownerOf[indexOf(result.attributes[column])]);
      const truth = Math.round(mean(rows.map((row) => table.strandOf[indexOf(result.objects[row])])));
      expect(owners.length).toBeGreaterThan(10);
      expect(mean(owners.map((owner) => Number(owner === truth)))).toBeGreaterThan(0.9);
    }
  });

  test('compares them with the fields, counting only objects with a known value', () => {
    const matches = result.strands.map((strand) => fieldMatches(project, result, strand)[0]);
    expect(matches.map(({ value }) => value.toLowerCase()).sort()).toEqual(['female', 'male']);
    expect(sum(matches.map(({ known }) => known))).toBe(80);
    expect(sum(matches.map(({ matching }) => matching))).toBeGreaterThan(76);
    expect(methodsParagraph(project, result)).toContain(
      `In series I, ${matches[0].matching} of ${matches[0].known} objects with a known “Sex” are`,
    );
  });

  test('keeps a strand’s name through a new analysis', () => {
    const named = analyzed(edited(project, nameStrand(project, result.strands[1], 'Women')), { seed: 2 });
    const json = resultJson(named, requireResult(named));
    // The two are of nearly one size, so either may come first.
    const women = json.strands.find(({ name }) => name === 'Women').objects;
    const kept = result.strands[1].rows.filter((row) => women.includes(result.objects[row].label));
    expect(kept.length / women.length).toBeGreaterThan(0.9);
    expect(json.strands.flatMap(({ objects }) => objects).sort()).toEqual([...json.objects].sort());
    expect(json.annotations).toEqual([{ kind: 'strand', on: 'Series Women', text: 'Women', attached: true }]);
  });

  test('has intervals that hold the true rank, and always the one shown', () => {
    const { certainty, objects } = requireResult(
      edited(project, addCertainty(project, currentRun(project).id, assessCertainty(project))),
    );
    const sign = Math.sign(tauOf(result, table.dates));
    const truth = ranksOf(objects.map((object) => sign * table.dates[indexOf(object)]));
    const holds = (rankOf) =>
      mean(certainty.objects.map(({ low, high }, row) => Number(low <= rankOf(row) && rankOf(row) <= high)));
    expect(holds((row) => truth[row] + 1)).toBeGreaterThanOrEqual(0.8);
    expect(holds((row) => truth[row] + 1)).toBeLessThanOrEqual(0.97);
    expect(holds((row) => row + 1)).toBe(1);
  });

  test('is not folded by stratigraphy', () => {
    const byDate = Array.from(orderBy(table.dates), (row) => `Grave ${row + 1}`);
    const related = edited(
      sexed,
      addRelations(
        sexed,
        [5, 30, 60].map((at) => [byDate[at], byDate[at + 70]]),
      ),
    );
    expect(tauOf(resultOf(related), table.dates)).toBeGreaterThan(0.83);
  });

  test('can be shown one strand at a time', () => {
    const [strand] = result.strands;
    const shown = withOneStrand(result, strand.id);
    const cells = (of, row) =>
      rowValues(of, row).flatMap((value, column) => [`${of.attributes[column].label} ${value}`]);
    strand.rows.forEach((row, at) => {
      expect(cells(shown, at)).toEqual(cells(result, row));
      expect(shown.stages[shown.stageOfRow[at]].id).toBe(result.stages[result.stageOfRow[row]].id);
    });
    expect(shown.attributes.length).toBeLessThan(result.attributes.length);
    expect(shown.stages.at(-1).to).toBe(strand.rows.length);
    expect([true, false].map((downwards) => gapInWhole(result.objects, shown.objects, 10, downwards))).toEqual([
      strand.rows[9] + 1,
      strand.rows[10],
    ]);
  });

  test('gets none, or more, if their number is fixed', () => {
    expect([1, 3].map((strands) => resultOf(sexed, { strands }).strands.length)).toEqual([0, 3]);
  });
});

describe('a strand field', () => {
  const project = analyzed(sexed, { strandField });
  const result = requireResult(project);

  test('names the strands, and leaves blanks and doubtful values to the finds', () => {
    expect(result.strands.map(({ name }) => name)).toEqual(['female', 'male']);
    expect(purity(result, table.strandOf)).toBeGreaterThan(0.97);
    expect(Math.abs(tauOf(result, table.dates))).toBeGreaterThan(0.85);
    expect(methodsParagraph(project, result)).toMatch(/series field = Sex.*80 objects without a value joined a series/);
  });

  test('is obeyed against the finds, and outdates the result when it changes', () => {
    const woman = result.objects[result.strands[0].rows[0]];
    const changed = edited(project, setField([woman], strandField, 'male'));
    expect(requireResult(changed).outOfDate).toBe(true);
    const again = resultOf(changed);
    expect(again.strands[again.strandOfRow[again.objects.findIndex(({ id }) => id === woman.id)]].name).toBe('male');
  });

  test('is forgotten when it is deleted', () => {
    expect(analysisOf(edited(project, deleteFields(project, [strandField]))).settings.strandField).toBeNull();
  });

  test('that has nothing to do with the finds does the order no harm', () => {
    const plain = plantCemetery({ ...MIXED, strands: 1, seed: 4 });
    const marked = withField(plantedProject(plain), 'Trench', (row) => `T${row % 3}`);
    expect(Math.abs(tauOf(resultOf(marked, { strandField: marked.fields[0].id }), plain.dates))).toBeGreaterThan(0.87);
  });

  test.each([
    ['one value', () => 'female', {}, 'parallel series need two'],
    ['a value for each object', String, {}, 'too many for parallel series'],
    ['more values than strands', (row) => 'abc'[row % 3], { strands: 2 }, 'more than the 2 parallel series'],
  ])('with %s is refused', (_, valueOf, settings, message) => {
    const marked = withField(plantedProject(table), 'Kind', valueOf);
    expect(() => resultOf(marked, { ...settings, strandField: marked.fields[0].id })).toThrow(message);
  });
});

test.each([
  ['known', 0.03, true],
  ['known, without even strays', 0, true],
  ['not known', 0.03, false],
])('strands that share nothing cannot be aligned, and the result says so (%s)', (_, strays, known) => {
  const apart = plantCemetery({ ...MIXED, shared: 0, strays, seed: 1 });
  const marked = withField(plantedProject(apart), 'Town', (row) => ['North', 'South'][apart.strandOf[row]]);
  const project = analyzed(marked, { strandField: known ? marked.fields[0].id : null });
  expect(verdictOf(project, requireResult(project)).reliability).toBe('doubtful');
  expect(warningsOf(project)).toMatch(/shares? too little.* to be aligned/);
});

test('any table takes any strands that it has objects for', () => {
  const wishes = fc.record({
    values: fc.constantFrom('presence', 'counts'),
    strands: fc.constantFrom(2, 3),
    given: fc.boolean(),
  });
  fc.assert(
    fc.property(anyRowsWithFinds(), wishes, (rows, { values, strands, given }) => {
      fc.pre(rows.filter((row) => row.some(Boolean)).length >= strands);
      const marked = withField(projectOf(rows), 'Sex', (row) => ['f', 'm', ''][row % 3]);
      const project = analyzed(marked, { values, strands, strandField: given ? marked.fields[0].id : null });
      const json = resultJson(project, requireResult(project));
      const members = json.strands.flatMap(({ objects }) => objects);
      expect(json.strands.length).not.toBe(1);
      expect(new Set(members).size).toBe(members.length);
      expect(json.stability >= 0 && json.stability <= 1).toBe(true);
      expect(warningsOf(project)).not.toMatch(/NaN|undefined/);
    }),
    { numRuns: 60 },
  );
});

test('the invented example is what its generator writes', () => {
  expect(readFileSync(join(ROOT, 'projects', 'examples', 'mixed-cemetery.csv'), 'utf8')).toBe(mixedCemeteryCsv());
});

test('a run of men among their contemporaries is no stage', () => {
  const rows = Array.from({ length: 40 }, (_, row) => (row >= 15 && row < 25 ? '0001111' : '1111000'));
  const [matrix, order, bounds] = [matrixOf(rows), sequence(40), { min: 1, max: 5 }];
  const strandOf = Int32Array.from(rows, (finds) => Number(finds[0] === '0'));
  expect(stageCutter(matrix, order, { fewest: 1 })(bounds)).toEqual([0, 15, 25, 40]);
  expect(stageCutter(matrix, order, { fewest: 1, strandOf })(bounds)).toEqual([0, 40]);
});
