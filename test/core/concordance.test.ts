import { describe, expect, test } from 'vitest';
import { addAnalysis } from '../../core/edits/analyses/analyses';
import { compareWith } from '../../core/edits/analyses/analysis';
import { flipTime } from '../../core/edits/analyses/arrangement';
import { setCells } from '../../core/edits/records/table';
import { compare, concordanceOf, isOpposed } from '../../core/interpretation/concordance/concordance';
import { uncrossed } from '../../core/interpretation/concordance/stage-links';
import { concordanceStatements, concordanceWarnings, sharedTable } from '../../core/interpretation/concordance/summary';
import { requireResult } from '../../core/interpretation/interpret';
import { Random } from '../../core/math/random';
import { quantile } from '../../core/math/statistics';
import { plantCemetery, plantedProject } from '../../core/planted';
import { english, say } from '../support/english';
import { analyzed, edited, filtered, indexOf, projectOf, withField } from '../support/tables';

const QUICK = { method: 'ca', strands: 1 };
const concordance = (project) => concordanceOf(project, requireResult(project));

/** The second selection is current, and compared with the first. */
function pair(table, first, second, settings = {}) {
  const one = analyzed(filtered(table, first), { ...QUICK, ...settings });
  const two = analyzed(filtered(edited(one, addAnalysis(one, english, 'Second')), second), { ...QUICK, ...settings });
  return edited(two, compareWith(two, one.currentAnalysis));
}

describe('with shared objects', () => {
  const band = (row) => Array.from({ length: 12 }, (_, column) => Number(Math.abs(column - (row * 11) / 17) <= 1.6));
  const table = withField(projectOf(Array.from({ length: 18 }, (_, row) => band(row))), 'Sex', (row) => 'fm'[row % 2]);
  const project = pair(table, {}, { Sex: ['f'] }, { stages: 3 });

  test('gives their ranks, and the stages that hold the same ones', () => {
    const found = concordance(project);
    expect(found).toMatchObject({ basis: 'objects', tau: 1, clear: true });
    expect(found.links.map(({ stages }) => stages)).toEqual([
      [0, 0],
      [1, 1],
      [2, 2],
    ]);
    expect(found.strengths.flat().reduce((a, b) => a + b)).toBe(9);
    const [header, ...rows] = sharedTable(found, 'objects', english);
    expect(header).toEqual([
      'Object',
      'Rank in Second',
      'Stage in Second',
      'Rank in All objects',
      'Stage in All objects',
    ]);
    for (const [label, , , rank] of rows) expect(found.sides[1].result.objects[rank - 1].label).toBe(label);
  });

  test('says when they run opposite ways, or one is out of date', () => {
    const turned = concordance(edited(project, flipTime(requireResult(project))));
    expect([isOpposed(turned), turned.links.map(({ stages }) => stages[1])]).toEqual([true, [2, 1, 0]]);
    const dated = (run) => ({ ...run, direction: 'dates', computed: run.edited ?? run.computed, edited: null });
    const sides = turned.sides.map((side) => ({ ...side, result: { ...side.result, run: dated(side.result.run) } }));
    expect(concordanceWarnings(compare(sides)).map(say).join()).toContain('and yet they are opposed');
    const changed = edited(project, setCells([[project.objects[1].id, project.attributes[11].id, 1]]));
    expect(concordanceWarnings(concordance(changed)).map(say).join()).toContain('Analyze “All objects” again');
  });
});

describe('with shared attributes only', () => {
  const plant = (seed) => plantCemetery({ objects: 160, attributes: 50, finds: 6, width: 0.1, seed });
  const halves = (planted) =>
    concordance(
      pair(
        withField(plantedProject(planted), 'Sex', (row) => 'fm'[row % 2]),
        { Sex: ['f'] },
        { Sex: ['m'] },
      ),
    );

  test.each([1, 2, 3])('stages are linked to those of the same time (seed %i)', (seed) => {
    const planted = plant(seed);
    const { basis, objects, links, sides } = halves(planted);
    const datesOf = (side, stage) => {
      const { result } = sides[side];
      return result.objects
        .slice(result.stages[stage].from, result.stages[stage].to)
        .map((object) => planted.dates[indexOf(object)]);
    };
    expect([basis, objects]).toEqual(['attributes', []]);
    expect(new Set(links.map(({ stages }) => stages[0])).size).toBe(sides[0].result.stages.length);
    for (const { stages, attributes } of links) {
      const [from, to] = [0.1, 0.9].map((share) => stages.map((stage, side) => quantile(datesOf(side, stage), share)));
      expect(Math.max(...from)).toBeLessThan(Math.min(...to));
      expect(attributes.length).toBeGreaterThan(0);
    }
  });

  test.each([1, 2, 3])('none is if the types follow one another differently in the two (seed %i)', (seed) => {
    const planted = plant(seed);
    const other = new Random(seed).shuffle([...Array(planted.attributes).keys()]);
    const found = halves({
      ...planted,
      cells: planted.cells.map(([row, column, value]) => [row, row % 2 ? other[column] : column, value]),
    });
    expect(found.links).toEqual([]);
    expect(say(concordanceStatements(found)[1])).toContain('no stages are equated');
  });

  test('none is if either order has no structure, however well the two agree', () => {
    const [first, second] = halves(plant(1)).sides;
    const orderless = { ...second.result, run: { ...second.result.run, structure: 'none' } };
    const found = compare([first, { ...second, result: orderless }]);
    expect([found.links, concordanceStatements(found).slice(1).map(say)]).toEqual([
      [],
      ['No structure was found in “Sex = f”, so no stages are equated.'],
    ]);
  });

  test('a type found once on either side is passed over', () => {
    const table = withField(projectOf(['110', '101', '110', '111']), 'Sex', (row) => 'fm'[row % 2]);
    const found = concordance(pair(table, { Sex: ['f'] }, { Sex: ['m'] }));
    expect([found.attributes.map(({ label }) => label), found.passedOver]).toEqual([['Type 1'], 1]);
  });

  test('links that cross are dropped', () => {
    const links = [
      [0, 1],
      [1, 0],
      [2, 2],
    ].map((stages) => ({ stages, attributes: [] }));
    expect([uncrossed(links, 1), uncrossed(links.slice(0, 2), -1)]).toEqual([[links[2]], links.slice(0, 2)]);
  });

  test('two with nothing in common get no figure', () => {
    const table = withField(projectOf(['1100', '0011', '1000', '0001']), 'Sex', (row) => 'fm'[row % 2]);
    const found = concordance(pair(table, { Sex: ['f'] }, { Sex: ['m'] }));
    expect([found.tau, found.links, concordanceStatements(found).map(say)]).toEqual([
      null,
      [],
      ['“Second” and “Sex = f” share no attribute and no object.', 'That is too little to line them up.'],
    ]);
  });
});
