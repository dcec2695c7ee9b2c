import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assessCertainty } from '../../core/analysis/9-doubt/certainty';
import { datesByTypes } from '../../core/dates/type-dates';
import { leaveOut } from '../../core/edits/analyses/analysis';
import { mergeStages } from '../../core/edits/analyses/arrangement';
import { mergeAttributes } from '../../core/edits/choices/typology';
import { importTypeDates } from '../../core/edits/imports/import-type-dates';
import { changeCurve, dateTypes } from '../../core/edits/knowledge/dating';
import { addContemporaries, addRelations } from '../../core/edits/knowledge/relations';
import { setField } from '../../core/edits/records/fields';
import { contradictions } from '../../core/interpretation/calendar/contradictions';
import { directionStatement } from '../../core/interpretation/evidence/direction';
import { requireResult } from '../../core/interpretation/interpret';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { warningsFor } from '../../core/interpretation/words/statements';
import { lifeSpanOf } from '../../core/interpretation/year-spans';
import { mean } from '../../core/math/arrays';
import { Random } from '../../core/math/random';
import { quantile } from '../../core/math/statistics';
import { plantedProject } from '../../core/planted';
import { asAge, asRange, asYear, datedProject, datedTable, withDates } from '../support/dated';
import { english, say } from '../support/english';
import { analyzed, edited, indexOf, labelsOf, projectOf, resultOf, tauOf } from '../support/tables';

const QUICK = { method: 'permutation', generations: 0, strands: 1 };
const FIT = { ...QUICK, fitDates: true };
const table = datedTable();
const fitted = (changes = {}, ...edits) => analyzed(edited(datedProject({ ...table, ...changes }), ...edits), FIT);
const warningsOf = (project) =>
  warningsFor(project, requireResult(project))
    .map(({ text }) => say(text))
    .join(' ');
const yearsAt = (project, row) => requireResult(project).run.calendar.years[project.objects[row].id];
const holds = ([from, , to], year) => Number(from <= year && year <= to);
const byYear = [...table.years.keys()].sort((a, b) => table.years[a] - table.years[b]);

describe('estimated years', () => {
  const project = fitted();
  const result = requireResult(project);

  test('nine in ten intervals hold the true year, for objects, stages and attributes', () => {
    const held = { objects: [], stages: [], attributes: [] };
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 1000 }),
        fc.constantFrom(asYear, asRange, asAge),
        fc.integer({ min: 3, max: 6 }),
        (seed, spell, every) => {
          const planted = datedTable({ seed, spell, every, strays: 0.05 });
          const found = resultOf(datedProject(planted), FIT);
          const truth = found.objects.map((object) => planted.years[indexOf(object)]);
          const estimates = found.objects.map(({ id }) => found.run.calendar.years[id]);
          for (const [from, best, to] of estimates) expect(from <= best && best <= to).toBe(true);
          expect(mean(estimates.map(([, best], row) => Math.abs(best - truth[row])))).toBeLessThan(75);
          const ends = ({ start, end }, years) => [
            holds(start, quantile(years, 0.05)),
            holds(end, quantile(years, 0.95)),
          ];
          held.objects.push(
            ...estimates.flatMap((estimate, row) =>
              planted.texts[indexOf(found.objects[row])] ? [] : holds(estimate, truth[row]),
            ),
          );
          held.stages.push(...found.stages.flatMap(({ years, from, to }) => ends(years, truth.slice(from, to))));
          const { start, index } = found.matrix.columns;
          for (const column of found.attributes.keys())
            held.attributes.push(
              ...ends(
                lifeSpanOf(found, column),
                Array.from(index.subarray(start[column], start[column + 1]), (row) => truth[row]),
              ),
            );
        },
      ),
      { numRuns: 15 },
    );
    for (const shares of Object.values(held)) expect(mean(shares)).toBeGreaterThan(0.8);
    expect(mean(held.objects)).toBeLessThan(0.98);
  });

  test('the order runs by the years, and an exact date stays as it is', () => {
    const bests = result.objects.map(({ id }) => result.run.calendar.years[id][1]);
    expect(bests).toEqual([...bests].sort((a, b) => a - b));
    expect(yearsAt(project, 3)).toEqual([table.years[3], table.years[3], table.years[3]]);
    expect(methodsParagraph(project, result)).toMatch(
      /Before the dates informed it.*Gaussian process.*Each of the 20 dates was left out/,
    );
  });

  test('without fitting, the dates only turn the order', () => {
    const [plain, dated] = [plantedProject(table), datedProject(table)].map((one) => resultOf(one, QUICK));
    expect([labelsOf(plain.objects), labelsOf(plain.objects).reverse()]).toContainEqual(labelsOf(dated.objects));
    expect([dated.run.calendar, tauOf(dated, table.years) > 0.7]).toEqual([null, true]);
  });

  test('ages without a curve give the direction, and no years', () => {
    const ages = analyzed(edited(datedProject(datedTable({ spell: asAge })), changeCurve(null)), FIT);
    expect([requireResult(ages).run.calendar, tauOf(requireResult(ages), table.years) > 0.7]).toEqual([null, true]);
    expect(warningsOf(ages)).toContain('need a calibration curve');
  });

  test.each([
    ['one date', (text, row) => (row === 0 ? text : ''), 'both'],
    ['two dates', (text, row) => (row < 6 ? text : ''), undefined],
    ['seven dates', (text, row) => (row < 21 ? text : ''), undefined],
    ['“after” dates alone', (text, row) => text && `after ${asYear(table.years[row] - 10 - row)}`, 'to'],
  ])('%s: the intervals are wide enough, and say which end is open', (_, spell, open) => {
    const thin = fitted({ texts: table.texts.map(spell) });
    const { calendar } = requireResult(thin).run;
    expect(mean(table.years.map((year, row) => holds(yearsAt(thin, row), year)))).toBeGreaterThan(0.8);
    expect([calendar.check, calendar.informsOrder && open !== 'to', calendar.open[thin.objects[1].id]]).toEqual([
      null,
      false,
      open,
    ]);
    expect(warningsOf(thin)).toContain('could not be checked');
  });

  test('a wrong date is listed, and misleads neither its object nor the others', () => {
    const slip = fitted({ texts: table.texts.with(6, `AD ${-table.years[6]}`) });
    const found = requireResult(slip);
    expect(contradictions(slip, found).map(({ label, reason }) => ({ label, reason: say(reason) }))).toMatchObject([
      { label: 'Grave 7', reason: expect.stringContaining(`AD ${-table.years[6]}`) },
    ]);
    expect(Math.abs(yearsAt(slip, 6)[1] - table.years[6])).toBeLessThan(100);
    expect(found.run.calendar.check.error).toBeLessThan(1.5 * result.run.calendar.check.error);
    expect(contradictions(project, result)).toEqual([]);
  });

  test('dates that have nothing to do with the finds leave the order alone, and say so', () => {
    const random = new Random(1);
    const noise = fitted({ texts: table.texts.map((text) => text && asYear(-2200 + random.below(600))) });
    expect(warningsOf(noise)).toContain('hardly better than guessing');
    expect(Math.abs(tauOf(requireResult(noise), table.years))).toBeGreaterThan(0.8);
  });

  test('dates at one end only are carried on with a warning, and leave the order alone', () => {
    const early = fitted({ texts: table.years.map((year) => (year < -2050 ? asYear(year) : '')) });
    expect([warningsOf(early), warningsOf(project).includes('extrapolated')]).toEqual([
      expect.stringContaining('extrapolated'),
      false,
    ]);
    expect(labelsOf(requireResult(early).objects)).toEqual(labelsOf(resultOf(early, { fitDates: false }).objects));
    expect(mean(byYear.slice(-20).map((row) => holds(yearsAt(early, row), table.years[row])))).toBeGreaterThan(0.8);
  });

  test('a relation that the dates rule out is named, and blamed for the move', () => {
    const [oldest, ...others] = byYear.filter((row) => table.texts[row]).map((row) => `Grave ${row + 1}`);
    const wrong = fitted({}, (p) => addRelations(p, [[others.at(-1), oldest]]));
    expect(warningsOf(wrong)).toContain(`“${others.at(-1)}” is recorded as earlier than “${oldest}”`);
    expect(requireResult(wrong).run).toMatchObject({ contradicted: [wrong.relations[0].id], dragged: { length: 2 } });
  });

  test('a part that shares nothing with the dated objects is not dated closely', () => {
    const apart = [60, 61, 62].flatMap((row) => [40, 41].map((column) => [row, column, 1]));
    const [from, , to] = yearsAt(fitted({ objects: 63, attributes: 42, cells: [...table.cells, ...apart] }), 61);
    expect(to - from).toBeGreaterThan(400);
  });

  test('an “after” date, a dated type and the relations limit the years', () => {
    const [, best] = yearsAt(project, 1);
    expect(yearsAt(fitted({ texts: table.texts.with(1, `after ${asYear(best + 20)}`) }), 1)[0]).toBeGreaterThanOrEqual(
      best + 20,
    );
    const coin = fitted({ attributes: 41, cells: [...table.cells, [1, 40, 1]] }, (p) =>
      dateTypes(p, [[p.attributes[40].id, asYear(best + 20)]]),
    );
    expect(yearsAt(coin, 1)[0]).toBeGreaterThanOrEqual(best + 20);

    const [first, second, third, fourth] = byYear.filter((row) => !table.texts[row]).slice(10, 14);
    const label = (row) => `Grave ${row + 1}`;
    const related = fitted(
      {},
      (p) => addRelations(p, [[label(second), label(first)]]),
      (p) => addContemporaries(p, [label(third), label(fourth)]),
    );
    expect(yearsAt(related, second).every((year, at) => year <= yearsAt(related, first)[at])).toBe(true);
    expect(yearsAt(related, third)).toEqual(yearsAt(related, fourth));
  });

  test('a changed date puts a fitted result out of date, and no other', () => {
    const redated = (p) => requireResult(edited(p, setField([p.objects[0]], p.dating.field, '1900 BC'))).outOfDate;
    expect([result.outOfDate, redated(project), redated(analyzed(project, { fitDates: false }))]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('the years of stages follow changes by hand', () => {
    const [merged] = requireResult(edited(project, mergeStages(result, 0))).stages;
    expect(merged.years.end[1]).toBeGreaterThan(result.stages[0].years.end[2]);
  });

  test('the certainty of a fitted order keeps exactly dated objects closer', () => {
    const widths = assessCertainty(project).objects.map(({ low, high }) => high - low);
    const widthOf = (isDated) =>
      mean(widths.filter((_, row) => Boolean(table.texts[indexOf(result.objects[row])]) === isDated));
    expect(widthOf(true)).toBeLessThan(0.7 * widthOf(false));
  });
});

describe('dates of attributes', () => {
  const layers = projectOf(['310', '022', '00?']);
  const imported = (rows, era = null) => importTypeDates(layers, [{ name: 'Types', rows }], era, english);
  const dated = edited(
    layers,
    imported([
      ['Ware', 'Count', 'From', 'To'],
      ['Type 1', '4', '1760.0', '1,820'],
      ['Type 2', '9', '1780', '1840'],
      ['Type 3', '2', '1600', '1800'],
    ]).edit,
  );
  const [first, second, third] = layers.objects.map(({ id }) => id);

  test('give the mean ceramic date and the terminus post quem', () => {
    const byTypes = datesByTypes(dated);
    expect(byTypes.get(first)).toEqual({
      mean: (3 * 1790 + 1810) / 4,
      after: { year: 1780, attribute: layers.attributes[1].id },
    });
    expect([byTypes.get(second).mean, byTypes.has(third)]).toEqual([1755, false]);
    expect(datesByTypes(edited(dated, leaveOut(dated, [layers.attributes[1].id]))).get(first).after.year).toBe(1760);
  });

  test('merged types keep all their years', () => {
    const merged = edited(
      dated,
      mergeAttributes(
        dated,
        layers.attributes.map(({ id }) => id),
      ),
    );
    expect(datesByTypes(merged).get(first)).toMatchObject({ mean: 1720, after: { year: 1600 } });
  });

  test('falling numbers are asked about, and what is not read or matched is listed', () => {
    const rows = [
      ['Type', 'Date'],
      ['Type 1', '450-400'],
      ['Type 2', 'Roman'],
      ['Type 9', '300-200'],
    ];
    expect(imported(rows)).toMatchObject({ dated: [], bareNumbers: 'unknown' });
    const { dated: read, changes } = imported(rows, 'BC');
    expect(read).toMatchObject([{ range: { from: -450, to: -400 } }]);
    expect(changes.map(({ items }) => items.map(say))).toEqual([['Type 2: Roman'], ['Type 9']]);
  });

  test('set the direction when the objects have no dates', () => {
    for (const sign of [1, -1]) {
      const project = plantedProject(table);
      const texts = project.attributes.map(({ id }, column) => [
        id,
        `AD ${Math.round(1000 + sign * 300 * table.peaks[column])}`,
      ]);
      const turned = analyzed(edited(project, dateTypes(project, texts)), QUICK);
      expect(sign * tauOf(requireResult(turned), table.years)).toBeGreaterThan(0.7);
      expect(say(directionStatement(turned, requireResult(turned)))).toContain('oldest first');
    }
  });
});

test('words set no direction until their sequence is given', () => {
  const phases = table.years.map((year) => (year < -1900 ? 'older' : 'newer'));
  const unconfirmed = analyzed(withDates(plantedProject(table), phases), QUICK);
  expect([requireResult(unconfirmed).run.direction, warningsOf(unconfirmed)]).toEqual([
    'arbitrary',
    expect.stringContaining('until their sequence is confirmed'),
  ]);
});
