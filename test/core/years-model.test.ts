import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changeFilter, makePassive } from '../../core/edits/analyses/analysis';
import { moveInResult } from '../../core/edits/analyses/arrangement';
import { changeDating, dateTypes, datingBy } from '../../core/edits/knowledge/dating';
import { addRelations } from '../../core/edits/knowledge/relations';
import { addSample, changeSample } from '../../core/edits/knowledge/samples';
import { requireResult } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/output/json';
import { mean, sum } from '../../core/math/arrays';
import { correlation } from '../../core/math/statistics';
import { LATEST_YEAR } from '../../core/model/results/calendar';
import { plantedProject } from '../../core/planted';
import { english } from '../support/english';
import { analyzed, edited, tauOf, withField } from '../support/tables';
import { plantTown } from '../support/town';

const FIT = { method: 'permutation', generations: 0, strands: 1, values: 'counts', fitDates: true };
const town = plantTown({ seed: 4, objects: 70 });
const label = (row) => `Grave ${row + 1}`;

const types =
  ({ ranges }) =>
  (project) =>
    dateTypes(
      project,
      ranges.flatMap((range, at) => (range ? [[project.attributes[at].id, `AD ${range.join('–')}`]] : [])),
    );
const sample = (row, method, year) => (project) =>
  addSample(project, project.objects[row].id, { method, date: `AD ${year}` });
const coins = (planted) => planted.coins.flatMap((year, row) => (year ? [sample(row, 'coin', year)] : []));
const relations = (pairs) => (project) =>
  addRelations(
    project,
    pairs.map((pair) => pair.map(label)),
  );
const everything = (planted) => [types(planted), ...coins(planted), relations(planted.relations)];

function fitted(planted, ...edits) {
  const project = analyzed(edited(plantedProject(planted), ...edits), FIT);
  const result = requireResult(project);
  const json = resultJson(project, result);
  const years = planted.years.map((_, row) => json.estimatedDates[label(row)]);
  const error = mean(years.map(([, best], row) => Math.abs(best - planted.years[row])));
  const held = mean(years.map(([from, , to], row) => Number(from <= planted.years[row] && planted.years[row] <= to)));
  return { project, result, json, years, error, held };
}

const byYear = [...town.years.keys()].sort((a, b) => town.years[a] - town.years[b]);
const sizeOf = (row) => sum(town.cells.flatMap(([own, , count]) => (own === row ? count : [])));
const width = ([from, , to]) => to - from;
const byTypes = fitted(town, types(town));

describe('a town', () => {
  test('is dated by the handbook alone', () => {
    expect(byTypes.error).toBeLessThan(40);
    expect(byTypes.held).toBeGreaterThan(0.8);
    expect(tauOf(byTypes.result, town.years)).toBeGreaterThan(0.85);
  });

  test('dates a layer of four sherds more vaguely than one of 260 in the same mix', () => {
    const wares = [10, 11, 12, 13];
    const twins = wares.flatMap((column) => [
      [70, column, 1],
      [71, column, 65],
    ]);
    const { json } = fitted({ ...town, objects: 72, cells: [...town.cells, ...twins] }, types(town));
    expect(width(json.estimatedDates[label(70)])).toBeGreaterThan(1.3 * width(json.estimatedDates[label(71)]));
  });

  test('is dated by its coins alone, though some are old, and its later end is called open', () => {
    const { error, held, json } = fitted(town, ...coins(town));
    expect([error < 60, held > 0.8]).toEqual([true, true]);
    expect(new Set(Object.values(json.openYears))).toEqual(new Set(['to']));
  });

  test('keeps its order, with open years, if only one ware is dated', () => {
    const one = town.ranges.findIndex((range, at) => range && at > 9);
    const { result, json } = fitted(
      town,
      types({ ranges: town.ranges.map((range, at) => (at === one ? range : null)) }),
    );
    expect([result.run.calendar.informsOrder, new Set(Object.values(json.openYears))]).toEqual([
      false,
      new Set(['both']),
    ]);
  });

  test('warns when a stage that was drawn by hand is out of the sequence of the years', () => {
    const { project, result } = byTypes;
    const latest = result.objects.slice(-30).map(({ id }) => id);
    const moved = edited(project, moveInResult(result, 'objects', latest, 1));
    expect(resultJson(moved, requireResult(moved)).remarks.map(({ code }) => code)).toContain('stages-against-years');
  });

  test('has its residual sherds found, and left out of the life spans', () => {
    const large = byYear.filter((row) => sizeOf(row) >= 30);
    const shares = [
      large.map((row) => byTypes.json.residualShares[label(row)]),
      large.map((row) => town.olderShares[row]),
    ];
    expect(correlation(...shares)).toBeGreaterThan(0.65);
    town.ranges.forEach((range, at) => {
      const life = byTypes.json.attributeYears[`Type ${at + 1}`];
      if (range && life) expect(life.end[1]).toBeLessThan(range[1] + 100);
    });
  });

  test('known phases narrow the years', () => {
    const phased = withField(plantedProject(town), 'Phase', (row) => String(Math.floor((town.years[row] - 800) / 100)));
    const project = analyzed(edited(phased, changeDating(datingBy(phased.fields[0].id)), types(town)), FIT);
    const years = project.objects.map(({ id }) => requireResult(project).run.calendar.years[id]);
    expect(mean(years.map(width))).toBeLessThan(0.9 * mean(byTypes.years.map(width)));
    expect(mean(years.map(([, best], row) => Math.abs(best - town.years[row])))).toBeLessThan(byTypes.error);
  });
});

test('no year lies in the future, before a coin or against a relation, even of a small or a passive layer', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1000 }), fc.constantFrom(0, 420), (seed, later) => {
      const old = plantTown({ seed, objects: 40, attributes: 16 });
      const shifted = (year) => year && year + later;
      const planted = {
        ...old,
        years: old.years.map(shifted),
        coins: old.coins.map(shifted),
        ranges: old.ranges.map((range) => range?.map(shifted)),
      };
      const passive = planted.coins.findIndex((coin) => !coin);
      const { years, json } = fitted(
        planted,
        ...everything(planted),
        (project) => changeFilter(project, { minCount: 15 }, english),
        (project) => makePassive(project, [project.objects[passive].id]),
      );
      const spans = json.stages.flatMap((stage) => [stage.years.start, stage.years.end]);
      for (const estimate of [...years, ...spans])
        expect([...estimate, LATEST_YEAR]).toEqual([...estimate, LATEST_YEAR].sort((a, b) => a - b));
      planted.coins.forEach((coin, row) => expect(years[row][0]).toBeGreaterThanOrEqual(coin ?? -Infinity));
      for (const [earlier, later] of planted.relations)
        expect(years[earlier].filter((year, at) => year > years[later][at])).toEqual([]);
    }),
    { seed: 1, numRuns: 6 },
  );
});

describe('one bad piece of evidence is named, and spoils nothing', () => {
  const sound = fitted(town, ...everything(town));
  const [early, middle, late] = [byYear[5], byYear[35], byYear[64]];
  const column = town.ranges.findIndex((range, at) => range && at > 3);

  test('where there is none, none is named', () => expect(sound.json.contradicted).toEqual([]));

  test.each([
    ['a date that is far too old', [sample(late, 'dendro', town.years[late] - 600)], 'date', label(late)],
    ['a coin of the future', [sample(middle, 'coin', 2060)], 'date', label(middle)],
    ['a modern coin', [sample(early, 'coin', 1950)], 'date', label(early)],
    [
      'a date that breaks a sound relation',
      [
        relations([[early, middle]]),
        sample(middle, 'dendro', town.years[middle]),
        sample(early, 'dendro', town.years[middle] + 30),
      ],
      'date',
      label(early),
    ],
    [
      'a range that is far too late',
      [types({ ranges: town.ranges.map((range, at) => (at === column ? range.map((year) => year + 600) : range)) })],
      'type',
      `Type ${column + 1}`,
    ],
  ])('%s', (_, edits, kind, named) => {
    const { json, error } = fitted(town, ...everything(town), ...edits);
    expect(json.contradicted).toMatchObject([{ kind, label: named }]);
    expect(error).toBeLessThan(sound.error + 5);
    expect(json.remarks.map(({ code }) => code)).not.toContain('relations-against-dates');
  });

  test('a coin that is too late for the layers above it', () => {
    const chain = byYear.filter((row) => sizeOf(row) >= 25).slice(0, 5);
    const links = relations(chain.slice(1).map((row, at) => [chain[at], row]));
    const { json, error } = fitted(town, types(town), links, sample(chain[0], 'coin', 1500));
    expect(json.contradicted).toMatchObject([{ kind: 'date', label: label(chain[0]) }]);
    expect(error).toBeLessThan(byTypes.error + 5);
  });

  test('a modern coin among coins alone', () => {
    const { json, error } = fitted(town, ...coins(town), sample(early, 'coin', 1950));
    expect([json.contradicted, error < 60]).toMatchObject([[{ kind: 'date', label: label(early) }], true]);
  });

  test('a relation against the finds makes the later layer late, and never the earlier one early', () => {
    const { json, years } = fitted(town, types(town), relations([[late, early]]));
    expect(Math.abs(years[late][1] - town.years[late])).toBeLessThan(100);
    expect(json.remarks.map(({ code }) => code)).toContain('moved-by-relations');
  });

  test('a relation that two sound dates rule out', () => {
    const dates = [early, late].map((row) => sample(row, 'dendro', town.years[row]));
    const { json, years } = fitted(town, types(town), ...dates, relations([[late, early]]));
    expect(json.contradicted).toMatchObject([{ kind: 'relation', label: `${label(late)} before ${label(early)}` }]);
    expect([years[early][1], years[late][1]]).toEqual([town.years[early], town.years[late]]);
  });

  test('a change to any coin or range puts the years out of date', () => {
    const { project } = sound;
    const changes = [
      changeSample(project, project.samples[0].id, { used: false }),
      dateTypes(project, [[project.attributes[column].id, `AD ${town.ranges[column][0]}–1900`]]),
    ];
    expect(changes.map((change) => requireResult(edited(project, change)).outOfDate)).toEqual([true, true]);
  });
});
