import { describe, expect, test } from 'vitest';
import { layOutChart } from '../../core/chart/layout';
import { chartWarnings } from '../../core/chart/warnings';
import { changeCoordinates, coordinatesBy, likelyCoordinates } from '../../core/edits/records/coordinates';
import { deleteFields } from '../../core/edits/records/fields';
import { requireResult } from '../../core/interpretation/interpret';
import { neighbourTest } from '../../core/interpretation/site/neighbours';
import { siteOf } from '../../core/interpretation/site/places';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { Random } from '../../core/math/random';
import { cellValue, indexById } from '../../core/model/records/table';
import { plantCemetery, plantedProject } from '../../core/planted';
import { inputOf, overlapping, shapesOf, textsOf } from '../support/charts';
import { say } from '../support/english';
import { analyzed, edited, projectOf, withField } from '../support/tables';

const cemetery = analyzed(
  plantedProject(plantCemetery({ objects: 60, attributes: 40, finds: 6, width: 0.08, seed: 1 })),
  { strands: 1 },
);

/** `placeOf` is given an object's place in the order. */
function placed(placeOf, { project = cemetery, names = ['East (m)', 'North (m)'] } = {}) {
  const rankOf = indexById(requireResult(project).objects);
  const places = project.objects.map(({ id }, row) => placeOf(rankOf.get(id), row).map(String));
  const withBoth = withField(
    withField(project, names[1], (row) => places[row][1]),
    names[0],
    (row) => places[row][0],
  );
  return edited(withBoth, changeCoordinates(coordinatesBy(...likelyCoordinates(withBoth))));
}
const inRows = (rank) => [3 * Math.floor(rank / 5), 2 * (rank % 5)];
const planOf = (project, changes) => layOutChart(inputOf(project, { kind: 'plan', ...changes }));
const testOf = (project) => neighbourTest(project, requireResult(project));

describe('the plan', () => {
  test('has one scale for both axes and for its scale bar, and claims north only when told', () => {
    const plan = planOf(placed(inRows));
    const at = (rank) => plan.points.find(({ object }) => object === requireResult(cemetery).objects[rank].id);
    const scale = (at(5).x - at(0).x) / 3;
    expect((at(0).y - at(1).y) / 2).toBeCloseTo(scale);
    const [length] = textsOf(plan, 'scale');
    const halves = shapesOf(plan, 'scale').filter(({ kind }) => kind === 'rect');
    expect([length, halves[0].width + halves[1].width]).toEqual(['5 m', expect.closeTo(5 * scale)]);
    expect(overlapping(plan)).toEqual([]);
    expect(textsOf(plan, 'scale')[1]).toBe('Across: East (m). Up: North (m).');
    expect(textsOf(planOf(placed(inRows), { planNorth: true }), 'scale')[1]).toBe('N');
  });

  test('by stage has equal frames, each of which picks out its own objects before all the others', () => {
    const plan = planOf(placed(inRows), { planByStage: true });
    const { stages, objects } = requireResult(cemetery);
    const frames = shapesOf(plan, 'frames').filter(({ kind }) => kind === 'rect');
    const inside = ({ x, y, width, height }) =>
      plan.points.filter((point) => point.x > x && point.x < x + width && point.y > y && point.y < y + height);
    expect(frames.map((frame) => new Set(inside(frame).map(({ object }) => object)))).toEqual(
      stages.map(({ from, to }) => new Set(objects.slice(from, to).map(({ id }) => id))),
    );
    expect(new Set(frames.map(({ width, height }) => `${width} ${height}`)).size).toBe(1);
    expect([stages.length > 1, shapesOf(plan, 'other-objects').length]).toEqual([
      true,
      (stages.length - 1) * objects.length,
    ]);
  });

  test('shows where one attribute occurs', () => {
    const { id } = requireResult(cemetery).attributes[10];
    const holders = cemetery.objects.filter((object) => cellValue(cemetery, object.id, id)).map((object) => object.id);
    expect(planOf(placed(inRows), { planAttribute: id }).points.map(({ object }) => object)).toEqual(holders);
  });

  test('is coloured by the place in the order, in black and white from dark to light', () => {
    const plan = planOf(placed(inRows), { colourBy: 'order', monochrome: true });
    const fills = shapesOf(plan, 'objects')
      .sort((a, b) => a.x - b.x || b.y - a.y)
      .map(({ fill }) => fill);
    expect([new Set(fills).size, fills]).toEqual([5, [...fills].sort()]);
  });

  test('names the objects that it cannot show, and one that lies far off', () => {
    const project = placed(
      (rank) =>
        [
          ['', 4],
          ['see plan', 4],
          [3, 9000],
        ][rank] ?? inRows(rank),
    );
    const [first, second, third] = requireResult(project).objects.map(({ label }) => label);
    expect(chartWarnings(inputOf(project, { kind: 'plan' }), planOf(project)).map(say)).toEqual([
      `The plan leaves out 2 objects whose coordinates are blank or unreadable: “${first}” and “${second}”.`,
      `Check the coordinates of “${third}”, far from all the other objects.`,
    ]);
    expect(textsOf(planOf(project), 'legend')).toContain('Not shown: 2 objects without coordinates.');
  });
});

describe('coordinates', () => {
  const firstPlaces = (project) =>
    requireResult(project)
      .objects.slice(0, 2)
      .map(({ id }) => siteOf(project).places.get(id));

  test('may have decimal commas and minus signs', () => {
    expect(firstPlaces(placed((rank) => (rank ? ['12,5', '-3'] : ['12,345', '−0,5'])))).toEqual([
      [12.345, -0.5],
      [12.5, -3],
    ]);
  });

  test('in degrees become metres: at 60° north a degree east is half a degree north', () => {
    const [a, b] = firstPlaces(
      placed((rank) => (rank ? [10.001, 60.001] : [10, 60]), { names: ['Longitude', 'Latitude'] }),
    );
    expect([b[0] - a[0], b[1] - a[1]]).toEqual([expect.closeTo(55.6, 1), expect.closeTo(111.2, 1)]);
  });

  test.each([
    [
      ['Sex', 'layout_x', 'layout_y'],
      ['layout_x', 'layout_y'],
    ],
    [
      ['Northing (X)', 'Easting (Y)'],
      ['Easting (Y)', 'Northing (X)'],
    ],
    [
      ['Hochwert', 'Rechtswert'],
      ['Rechtswert', 'Hochwert'],
    ],
    [['Sex', 'Year'], undefined],
  ])('are recognised among %j', (labels, expected) => {
    const fields = labels.map((label, id) => ({ id, label }));
    expect(likelyCoordinates({ fields })?.map(({ label }) => label)).toEqual(expected);
  });

  test('go when one of their fields is deleted', () => {
    const project = placed(inRows);
    expect(edited(project, deleteFields(project, [project.coordinates.y])).coordinates).toBeNull();
  });
});

describe('the test of neighbours', () => {
  test('finds a cemetery that grew in one direction, and the methods paragraph says so', () => {
    const project = placed(inRows);
    // Two of n ranks drawn at random are (n + 1) / 3 apart.
    expect(testOf(project)).toMatchObject({ objects: 60, closer: true, p: 0.001, byChance: expect.closeTo(61 / 3, 0) });
    expect(methodsParagraph(project, requireResult(project))).toContain(
      'Neighbours are closer in the order than chance allows',
    );
  });

  test.each([
    ['scattered at random', (random) => [random.next(), random.next()]],
    ['known only by their grid square', (random) => [random.below(4), random.below(4)]],
  ])('raises about one false alarm in twenty on graves %s', (_, draw) => {
    const random = new Random(7);
    const alarms = Array.from({ length: 80 }, () => testOf(placed(() => draw(random))).closer).filter(Boolean);
    expect(alarms.length).toBeLessThanOrEqual(8);
  });

  test.each([
    ['share a point', 0],
    ['lie a hand apart', 0.002],
  ])('raises no more when the fills of a feature, which are alike in age, %s', (_, jitter) => {
    const random = new Random(7);
    const tests = Array.from({ length: 80 }, () => {
      const features = Array.from({ length: 20 }, () => [random.next(), random.next()]);
      return testOf(placed((rank) => features[Math.floor(rank / 3)].map((value) => value + jitter * random.next())));
    });
    expect(tests.filter(({ closer }) => closer).length).toBeLessThanOrEqual(8);
    expect(tests.filter(({ objects, places }) => objects !== 60 || places > 20)).toEqual([]);
  });

  test('still finds features that were dug one after the other', () => {
    expect(testOf(placed((rank) => [Math.floor(rank / 3), 0]))).toMatchObject({ places: 20, closer: true });
  });

  test('is not fooled by graves with the same finds, which keep the order of their numbers', () => {
    const project = analyzed(projectOf(Array.from({ length: 60 }, (_, row) => ['110', '011'][row % 2])), {
      method: 'ca',
    });
    expect(testOf(placed((_, row) => [row, 0], { project })).closer).toBe(false);
  });

  test('declines with fewer than ten places', () => {
    expect(testOf(placed((rank) => (rank < 9 ? inRows(rank) : ['', ''])))).toBeNull();
    expect(testOf(placed((rank) => inRows(Math.floor(rank / 7))))).toBeNull();
  });
});
