import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addAnalysis, runLeftBehind } from '../../core/edits/analyses/analyses';
import { changeFilter, changeSettings, leaveOut } from '../../core/edits/analyses/analysis';
import { showRun } from '../../core/edits/analyses/runs';
import { giveReason } from '../../core/edits/choices/change';
import { heedFinds, ignoreFinds, ignoredIn } from '../../core/edits/choices/ignoring';
import { chooseTable } from '../../core/edits/choices/table';
import {
  copyTypology,
  mergeAttributes,
  mergeByCategory,
  splitVariant,
  takeBack,
} from '../../core/edits/choices/typology';
import { importIgnored } from '../../core/edits/imports/import-ignored';
import { importTypology } from '../../core/edits/imports/import-typology';
import { changeDating, dateTypes, datingBy } from '../../core/edits/knowledge/dating';
import { markLines } from '../../core/edits/knowledge/hints';
import { addLinks } from '../../core/edits/knowledge/relations';
import { changeCoordinates } from '../../core/edits/records/coordinates';
import { changeLines } from '../../core/edits/records/table';
import { offersFrom } from '../../core/edits/updating/update';
import { requireResult } from '../../core/interpretation/interpret';
import { analysisOf, currentRun, recordsOf } from '../../core/model/project';
import { precedenceOf } from '../../core/model/relations';
import { inAnalysis } from '../../core/tabulation/as-analyzed';
import { describeLoss } from '../../core/tabulation/losses';
import { english, say } from '../support/english';
import { TOWN_HEADER, cellsByLabel, columnOf, idOf, listProject, listTable, townRows } from '../support/find-list';
import { analyzed, edited, labelsOf, projectOf, withField } from '../support/tables';

const choosing = (project, changes) => edited(project, chooseTable(project, changes));
const lossesOf = (project) => project.derivation.losses.map((loss) => say(describeLoss(project, loss)));
const relationsOf = (project) => {
  const labelOf = (id) => project.objects.find((object) => object.id === id).label;
  return project.relations.map(({ earlier, later }) => `${labelOf(earlier)} < ${labelOf(later)}`);
};

describe('a find list', () => {
  const rows = townRows();
  const town = listProject(rows);
  const column = (name) => columnOf(town, name);

  test('gives, under any choices, what a pivot table would', () => {
    const anyChoices = fc.record({
      objects: fc.constantFrom('Context', 'Feature'),
      attributes: fc.shuffledSubarray(['Fabric', 'Form'], { minLength: 1 }),
      measure: fc.constantFrom('Count', 'Weight', 'lines'),
      skips: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(anyChoices, { minLength: 1, maxLength: 3 }), (tries) => {
        const asked = ({ objects, attributes, measure, skips }) => ({
          objectsBy: column(objects),
          attributesBy: attributes.map(column),
          measure: measure === 'lines' ? measure : column(measure),
          skipped: skips ? [{ id: column('Residual'), values: ['yes'] }] : [],
        });
        const project = tries.map(asked).reduce(choosing, town);
        const { objects, attributes, measure, skips } = tries.at(-1);
        const pivot = {};
        for (const row of rows.slice(1)) {
          const at = (name) => row[TOWN_HEADER.indexOf(name)];
          if (skips && at('Residual')) continue;
          const [sums, type] = [(pivot[at(objects)] ??= {}), attributes.map(at).join(' ')];
          sums[type] = (sums[type] ?? 0) + (measure === 'lines' ? 1 : at(measure));
        }
        expect(cellsByLabel(project)).toEqual(pivot);
        expect(recordsOf(project)).toMatchObject({ cells: town.cells, findLines: town.findLines });
      }),
    );
  });

  test('keeps a result current through other choices and back, and brings its choices back with it', () => {
    const byFeature = analyzed(choosing(town, { objectsBy: column('Feature') }), { values: 'counts' });
    const byContext = choosing(byFeature, { objectsBy: null });
    expect([runLeftBehind(byContext), byContext.objects.length]).toEqual([currentRun(byFeature), 36]);
    for (const back of [
      choosing(byContext, { objectsBy: column('Feature') }),
      edited(byContext, showRun(byContext, currentRun(byFeature), english)),
    ])
      expect(requireResult(back)).toMatchObject({ outOfDate: false, objects: { length: 12 } });
    expect([byFeature.nouns.objects.many, byContext.nouns.objects.many]).toEqual(['features', 'objects']);
  });

  test('lifts a threshold of sherds when it turns to grams, and calls those no pieces', () => {
    const strict = edited(town, changeFilter(town, { minCount: 15 }, english));
    expect(analysisOf(choosing(strict, { objectsBy: column('Feature') })).filter.minCount).toBe(15);
    const edit = chooseTable(strict, { measure: column('Weight') });
    expect([say(edit.reading), analysisOf(edited(strict, edit)).filter.minCount]).toEqual([
      expect.stringContaining('15'),
      null,
    ]);
    expect(requireResult(analyzed(edited(strict, edit))).contents.kind).toBe('amounts');
  });

  test('gives a crossed type the years that its parts share', () => {
    const crossed = choosing(town, { attributesBy: [column('Fabric'), column('Form')] });
    const form = (name) => crossed.derivedAttributes.find(({ label }) => label === name).id;
    const years = [
      [idOf(town, 'Fabric 2'), 'AD 1100–1300'],
      [form('Jug'), 'AD 1250–1500'],
      [form('Jar'), 'AD 1400–1500'],
    ];
    const dated = edited(crossed, dateTypes(crossed, years));
    const dateOf = (label) => dated.typeDates[idOf(dated, label)];
    expect(['Fabric 2 Bowl', 'Fabric 2 Jug', 'Fabric 3 Jug', 'Fabric 2 Jar'].map(dateOf)).toEqual([
      'AD 1100–1300',
      'AD 1250–1300',
      'AD 1250–1500',
      undefined,
    ]);
    expect(lossesOf(dated)).toEqual([expect.stringContaining('“Fabric 2 Jar”')]);
  });

  test('gives a mark to the commonest of its type’s crossings alone, so that it counts once', () => {
    const marked = edited(town, markLines(town, [idOf(town, 'Fabric 2')], 'early'));
    const crossed = choosing(marked, { attributesBy: [column('Fabric'), column('Form')] });
    const holders = (label) => Object.values(cellsByLabel(crossed)).filter((row) => label in row).length;
    const most = Math.max(...['Bowl', 'Jar', 'Jug'].map((form) => holders(`Fabric 2 ${form}`)));
    const heirs = labelsOf(crossed.attributes.filter(({ id }) => id in crossed.hints));
    expect(heirs.map((label) => [label.startsWith('Fabric 2'), holders(label)])).toEqual([[true, most]]);
    const source = idOf(marked, 'Fabric 2');
    const split = edited(
      marked,
      splitVariant(
        marked,
        source,
        marked.objects.slice(0, 3).map(({ id }) => id),
        'Thin',
      ),
    );
    expect(Object.keys(split.hints)).toEqual([String(source)]);
  });

  test('names the decisions that another table has no place for, and has them again on the way back', () => {
    const [first, second, third] = town.attributes.map(({ id }) => id);
    const byFeature = choosing(town, { objectsBy: column('Feature') });
    const decided = edited(
      byFeature,
      ignoreFinds(byFeature, [[idOf(byFeature, 'F1'), first]]),
      (project) => mergeAttributes(project, [first, second], 'Early'),
      (project) => leaveOut(project, [third]),
    );
    const edit = chooseTable(decided, { attributesBy: [column('Form')] });
    expect(say(edit.reading)).toMatch(
      new RegExp(`${town.attributes[2].label}.*left out.*merges do not apply.*“Early”`),
    );
    expect(say(chooseTable(decided, { objectsBy: null }).reading)).toContain(
      `ignored “F1 × ${town.attributes[0].label}”`,
    );
    expect(chooseTable(decided, { measure: 'lines' }).reading).toBeUndefined();
    expect(cellsByLabel(choosing(edited(decided, edit), { attributesBy: [] }))).toEqual(cellsByLabel(decided));

    const table = listTable(rows.map((row) => row.map((text) => (text === 'F1' ? 'F2' : text))));
    const { edit: update } = offersFrom(decided, { table, reading: null }, 'update')(() => true);
    expect(say(update(() => true).reading)).toContain('ignored “F1 × ');
  });

  test('warns of lines that a column leaves without a type, and of a typology that reaches only those', () => {
    const project = listProject([
      TOWN_HEADER,
      ['C1', 'F1', 'A', '', 1],
      ['C1', 'F1', 'A', 'Jar', 2],
      ['C2', 'F1', 'B', '', 3],
    ]);
    const by = (...names) => choosing(project, { attributesBy: names.map((name) => columnOf(project, name)) });
    expect(lossesOf(by('Form'))).toEqual(['2 lines of the find list are blank in “Form”, and take no part.']);
    const sheet = {
      name: '',
      rows: [
        ['attribute', 'as'],
        ['A', 'Early'],
        ['B', 'Early'],
      ],
    };
    expect(importTypology(by('Fabric', 'Form'), [sheet]).changes).toEqual([
      { heading: { code: 'decision-typology-crossed' }, items: ['A'] },
    ]);
  });

  test('takes the heading of a file of ignored finds for whether its numbers are contexts or features', () => {
    const project = listProject([TOWN_HEADER, ['1', '2', 'A', '', 1], ['2', '1', 'A', '', 5]]);
    const grouped = choosing(project, { objectsBy: columnOf(project, 'Feature') });
    const left = (heading) =>
      cellsByLabel(
        edited(
          grouped,
          importIgnored(grouped, [
            {
              name: '',
              rows: [
                [heading, 'Fabric'],
                ['1', 'A'],
              ],
            },
          ]).edit,
        ),
      );
    expect(['Context', 'Feature'].map(left)).toEqual([{ 1: { A: 5 } }, { 2: { A: 1 } }]);
  });

  test('counts the lines that have no object or no amount, and finds the fields of finer objects', () => {
    const project = listProject([
      [...TOWN_HEADER, 'Spit', 'Depth'],
      ['C1', 'F1', 'A', 'Jar', 1, 10, '', 'C1a', '20'],
      ['C1', 'F1', 'B', 'Jar', 2, '', '', 'C1a', '20'],
      ['C1', 'F1', 'B', 'Jug', 3, 'lost', '', 'C1b', '40'],
      ['C2', 'F1', 'B', 'Jug', 4, 50, '', '?', ''],
    ]);
    const chosen = choosing(project, { objectsBy: columnOf(project, 'Spit'), measure: columnOf(project, 'Weight') });
    expect(cellsByLabel(chosen)).toEqual({ C1a: { A: 10 }, C1b: { B: null } });
    expect(lossesOf(chosen)).toEqual([
      '1 line of the find list has no known value in “Spit”, and takes no part.',
      '2 lines of the find list have no amount in “Weight”, and add nothing.',
    ]);
    expect(
      chosen.objects.map(({ fields }) => [fields[idOf(chosen, 'Feature')], fields[idOf(chosen, 'Depth')]]),
    ).toEqual([
      ['F1', '20'],
      ['F1', '40'],
    ]);
  });
});

describe('a plain table grouped by a field', () => {
  const columns = {
    Pit: ['P1', 'P1', 'P2', 'P2', '', 'P3'],
    Area: ['N', 'N', 'N', 'S', 'S', 'S'],
    Remark: ['burnt', '', '', '', '', ''],
    Date: ['AD 100–150', 'AD 120–200', '', 'AD 300', '', ''],
    X: ['1,5', '2,5', '10', '', '0', '7'],
  };
  const fielded = Object.entries(columns).reduce(
    (project, [label, values]) => withField(project, label, (row) => values[row]),
    projectOf(['110', '100', '011', '001', '111', '001']),
  );
  const field = (name) => idOf(fielded, name);
  const plain = edited(
    fielded,
    changeDating(datingBy(field('Date'))),
    changeCoordinates({ x: field('X'), y: field('X'), unit: null }),
  );
  const grouped = (project = plain) => choosing(project, { objectsBy: field('Pit') });
  const grave = (number) => plain.objects[number - 1].id;

  test('keeps presences as presences, and counts them only when asked', () => {
    expect(cellsByLabel(grouped()).P1).toEqual({ 'Type 1': 1, 'Type 2': 1 });
    const byCounts = edited(grouped(), (project) => changeSettings(project, { values: 'counts' }));
    expect(cellsByLabel(byCounts).P1).toEqual({ 'Type 1': 2, 'Type 2': 1 });
  });

  test('carries over what still makes sense, and names the rest', () => {
    const project = grouped();
    const values = (name) => project.objects.map(({ fields }) => fields[field(name)] ?? '');
    expect(['Area', 'Remark', 'Date', 'X'].map(values)).toEqual([
      ['N', '', 'S'],
      ['', '', ''],
      ['AD 100–150 | AD 120–200', 'AD 300', ''],
      ['2', '10', '7'],
    ]);
    expect(lossesOf(project).toSorted()).toEqual([
      '1 recorded row has no known value in “Pit”, and takes no part: “Grave 5”.',
      '“Area” varies within 1 object, and is blank there: “P2”.',
      '“Remark” varies within 1 object, and is blank there: “P1”.',
    ]);
  });

  test('leaves out of a group what was left out before', () => {
    expect(cellsByLabel(grouped(edited(plain, leaveOut(plain, [grave(1)])))).P1).toEqual({ 'Type 1': 1 });
  });

  test('lifts a filter that the groups cannot answer', () => {
    const north = edited(plain, changeFilter(plain, { fields: [{ id: field('Area'), values: ['N'] }] }, english));
    const edit = chooseTable(north, { objectsBy: field('Pit') });
    expect([say(edit.reading), analysisOf(edited(north, edit)).filter.fields]).toEqual([
      expect.stringContaining('“Area”'),
      [],
    ]);
  });

  test('carries relations up, also through a row in no group, but not those that lie both ways', () => {
    const linked = (pairs, sets = []) =>
      grouped(
        edited(
          plain,
          addLinks(
            plain,
            pairs.map((pair) => pair.map(grave)),
            sets.map((set) => set.map(grave)),
          ),
        ),
      );
    expect(
      relationsOf(
        linked([
          [1, 2],
          [2, 3],
          [4, 5],
          [5, 6],
        ]),
      ),
    ).toEqual(['P1 < P2', 'P2 < P3']);
    const tangled = linked([
      [1, 3],
      [4, 2],
      [3, 6],
    ]);
    expect(relationsOf(tangled)).toEqual(['P2 < P3']);
    expect(lossesOf(tangled)).toContainEqual(
      expect.stringMatching(/^2 stratigraphic relations.*“P1 → P2” and “P2 → P1”/),
    );
    expect(lossesOf(linked([], [[1, 6]]))).toContainEqual(expect.stringContaining('“Grave 1 = Grave 6”'));
  });

  test('has no circle, whatever the relations of its members', () => {
    const anyPairs = fc.array(fc.subarray([1, 3, 6, 5, 2, 4], { minLength: 2, maxLength: 2 }));
    fc.assert(
      fc.property(anyPairs, (pairs) => {
        const project = grouped(
          edited(
            plain,
            addLinks(
              plain,
              pairs.map((pair) => pair.map(grave)),
              [],
            ),
          ),
        );
        expect(precedenceOf(project).cycle()).toBeNull();
        expect(new Set(project.relations.map(({ id }) => id)).size).toBe(project.relations.length);
      }),
    );
  });

  test('keeps a relation between groups from the analysis of their members', () => {
    const related = edited(grouped(), (project) => addLinks(project, [[idOf(project, 'P1'), idOf(project, 'P3')]], []));
    expect([relationsOf(related), relationsOf(choosing(related, { objectsBy: null }))]).toEqual([['P1 < P3'], []]);
  });
});

describe('a typology', () => {
  const graves = projectOf(['110', '011', '100']);
  const [pin, bead, pot] = graves.attributes.map(({ id }) => id);
  const [first, second, third] = graves.objects.map(({ id }) => id);
  const merged = edited(graves, mergeAttributes(graves, [pin, bead], 'Jewel', 'One workshop'));
  const jewel = idOf(merged, 'Jewel');

  test('merges presences into presences, and counts into sums', () => {
    expect(cellsByLabel(merged)).toEqual({
      'Grave 1': { Jewel: 1 },
      'Grave 2': { Jewel: 1, 'Type 3': 1 },
      'Grave 3': { Jewel: 1 },
    });
    expect(cellsByLabel(edited(merged, changeSettings(merged, { values: 'counts' })))['Grave 1']).toEqual({ Jewel: 1 });
    const sherds = projectOf(['117', '03?']);
    const sums = (ids, values) =>
      cellsByLabel(
        edited(sherds, mergeAttributes(sherds, ids, 'All'), (project) => changeSettings(project, { values })),
      );
    expect(
      sums(
        sherds.attributes.slice(1).map(({ id }) => id),
        'presence',
      ),
    ).toMatchObject({ 'Grave 1': { All: 8 }, 'Grave 2': { All: 3 } });
  });

  test('is its analysis’s alone until it is copied, and can be taken back', () => {
    const two = edited(merged, addAnalysis(merged, english));
    expect(cellsByLabel(two)).toEqual(cellsByLabel(graves));
    const copied = edited(inAnalysis(two, merged.currentAnalysis), (project) =>
      copyTypology(project, two.currentAnalysis),
    );
    const other = inAnalysis(copied, two.currentAnalysis);
    expect([cellsByLabel(other), analysisOf(other).reasons]).toEqual([
      cellsByLabel(merged),
      { [jewel]: 'One workshop' },
    ]);
    expect(cellsByLabel(edited(merged, takeBack(merged, [jewel])))).toEqual(cellsByLabel(graves));
  });

  test('takes a merge into a larger one, and refuses a name that is in use', () => {
    const all = edited(merged, mergeAttributes(merged, [jewel, pot], 'Goods'));
    expect(analysisOf(all).choices.merges).toMatchObject([{ label: 'Goods', members: [pin, bead, pot] }]);
    expect(() => mergeAttributes(graves, [pin, bead], 'Type 3')).toThrow('already called');
  });

  test('moves chosen finds to a variant, which has the dates of its source', () => {
    const dated = edited(graves, dateTypes(graves, [[pin, '450–400 BC']]));
    const split = edited(dated, splitVariant(dated, pin, [second, third], 'Long pin'));
    expect(labelsOf(split.attributes)).toEqual(['Type 1', 'Long pin', 'Type 2', 'Type 3']);
    expect([cellsByLabel(split)['Grave 3'], split.typeDates[idOf(split, 'Long pin')]]).toEqual([
      { 'Long pin': 1 },
      '450–400 BC',
    ]);
    expect(cellsByLabel(edited(split, splitVariant(split, idOf(split, 'Long pin'), [third], 'Type 1')))).toEqual(
      cellsByLabel(graves),
    );
    expect(() => splitVariant(graves, pin, [second], 'None')).toThrow('holds a find');
  });

  test('can be that of the categories', () => {
    const sorted = edited(
      graves,
      changeLines(graves, 'attributes', [pin, pot], { category: 'Metal' }, ''),
      mergeByCategory,
    );
    expect(labelsOf(sorted.attributes)).toEqual(['Metal', 'Type 2']);
  });

  test('shows in a result at once, which is then out of date; a reason changes no result', () => {
    const before = analyzed(graves);
    const after = edited(before, mergeAttributes(before, [pin, bead], 'Jewel'));
    expect([labelsOf(requireResult(after).attributes).toSorted(), requireResult(after).outOfDate]).toEqual([
      ['Jewel', 'Type 3'],
      true,
    ]);
    const again = edited(analyzed(after), (project) => giveReason(project, [idOf(after, 'Jewel')], 'Alike'));
    expect(requireResult(again).outOfDate).toBe(false);
    expect(requireResult(edited(again, takeBack(again, [idOf(after, 'Jewel')]))).attributes).toHaveLength(3);
  });

  test('an ignored find is kept apart, through a merge and out of it', () => {
    const ignoring = edited(merged, ignoreFinds(merged, [[first, jewel]], 'Heirloom'));
    expect([cellsByLabel(ignoring)['Grave 1'], cellsByLabel(ignoring, ignoring.derivation.ignored)]).toEqual([
      undefined,
      { 'Grave 1': { Jewel: 1 } },
    ]);
    const apart = edited(ignoring, takeBack(ignoring, [jewel]));
    expect(cellsByLabel(apart, apart.derivation.ignored)).toEqual({ 'Grave 1': { 'Type 1': 1, 'Type 2': 1 } });
    expect(recordsOf(apart).cells).toBe(graves.cells);
    expect(cellsByLabel(edited(ignoring, heedFinds(ignoring, ignoredIn(ignoring, [first, jewel]))))).toEqual(
      cellsByLabel(merged),
    );
  });
});
