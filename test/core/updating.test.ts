import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { leaveOut } from '../../core/edits/analyses/analysis';
import { applyEdit } from '../../core/edits/apply';
import { chooseTable } from '../../core/edits/choices/table';
import { projectFromImport } from '../../core/edits/imports/importing';
import { dateTypes } from '../../core/edits/knowledge/dating';
import { markLines } from '../../core/edits/knowledge/hints';
import { addLinks } from '../../core/edits/knowledge/relations';
import { changeLines } from '../../core/edits/records/table';
import { revision } from '../../core/edits/revision/revise';
import { accepting, withVerdict } from '../../core/edits/updating/changes';
import { intentFor, outlineOf } from '../../core/edits/updating/intent';
import { getOrAdd } from '../../core/math/maps';
import { Random } from '../../core/math/random';
import { analysisOf, recordsOf } from '../../core/model/project';
import { textsOf } from '../../core/model/records/find-list';
import { pastedSource } from '../../projects/import/1-file/open';
import { readTable, requireTable } from '../../projects/import/read-table';
import { english, say } from '../support/english';
import { cellsByLabel, columnOf, idOf, townRows } from '../support/find-list';
import { edited, filtered, labelsOf, withField } from '../support/tables';
import { updating } from '../support/updating';

const rowsOf = (text) => text.split('/').map((line) => line.split(','));
const read = (rows, options) =>
  requireTable(
    readTable(pastedSource(rows.map((row) => row.join('\t')).join('\n'), english), { headerRow: 0, ...options }),
  );
const plain = (text) => read(rowsOf(text), { long: false, transpose: false, labels: [0] });
const list = (rows, names = ['Context', 'Fabric', 'Count']) => {
  const [object, attribute, count] = names.map((name) => [rows[0].indexOf(name)]);
  return read(rows, { long: { object, attribute, count } });
};
const imported = (table) => projectFromImport('Site', table);
const declining = (kind, key) => ({ accepts: accepting(withVerdict({}, kind, false, key)) });
const linesOf = ({ findList, findLines }) =>
  findLines.map((line) => findList.columns.map((_, place) => textsOf(line)[place] ?? '').join());

describe('a table', () => {
  const GRAVES = 'Grave,Sex,Pin,Bead,Ring,Axe/G1,woman,1,4,1,/G2,man,,,1,1/G3,woman,1,2,,/G4,man,1,,,1';
  const graves = imported(plain(GRAVES));
  const [g1, g2, g3, , pin] = [...graves.objects, ...graves.attributes].map(({ id }) => id);

  test('is matched by label, and a removal names all that goes with it', () => {
    const project = edited(
      graves,
      (p) => changeLines(p, 'objects', [g3], { notes: 'Robbed' }, ''),
      (p) => addLinks(p, [[g3, g2]], []),
      (p) => markLines(p, [g3], 'early'),
      (p) => leaveOut(p, [g3]),
      (p) => dateTypes(p, [[pin, '450–400 BC']]),
    );
    const { said, after } = updating(project, plain('Grave,Sex,Axe,Ring,Bead/G2,man,1,1,/G1,child,,1,5/G9,man,2,,'));
    expect(said).toEqual({
      'Removed objects': [
        'G3 – With it go: “earlier than G2”; the mark as early; the note “Robbed”; its exclusion',
        'G4',
      ],
      'Removed attributes': ['Pin – With it go: the date 450–400 BC'],
      'New objects': ['G9'],
      'Changed cells': ['G1 × Bead: 4 → 5'],
      'Changed fields': ['G1, Sex: woman → child'],
    });
    expect(cellsByLabel(after)).toEqual({ G1: { Bead: 5, Ring: 1 }, G2: { Ring: 1, Axe: 1 }, G9: { Axe: 2 } });
    expect([after.objects[0].id, after.relations]).toEqual([g1, []]);
  });

  test('renamings keep their ids, and one that is declined is a removal and an addition', () => {
    const file = plain(`${GRAVES.replace('Pin', 'Needle').replace('G2,man,,', 'G 02,man,,3')}/G5,man,1,,,`);
    const { said, after } = updating(graves, file);
    expect(said).toEqual({
      'Objects that seem renamed': ['G2 → G 02 – spelled alike, and 67% of the finds agree'],
      'Attributes that seem renamed': ['Pin → Needle – the same finds'],
      'New objects': ['G5'],
      'Changed cells': ['G 02 × Bead: blank → 3'],
    });
    expect([idOf(after, 'G 02'), idOf(after, 'Needle')]).toEqual([g2, pin]);
    const declined = updating(graves, file, declining('renamed-attributes', 'Pin'));
    expect(declined.said).toMatchObject({ 'Removed attributes': ['Pin'], 'New attributes': ['Needle'] });
    expect(cellsByLabel(declined.after)).toEqual(cellsByLabel(after));
  });

  test('a new grave is not taken for an old one that has the same two finds, nor a twin for its twin', () => {
    expect(Object.keys(updating(graves, plain('Grave,Pin,Bead,Ring,Axe/G5,,,1,1')).said)).toEqual([
      'Removed objects',
      'New objects',
    ]);
    const twins = (a, b) => plain(`Grave,Pin,Bead,Ring/${a},1,1,1/${b},1,1,1/G3,1,,`);
    expect(updating(imported(twins('A', 'B')), twins('X', 'Y')).said['Objects that seem renamed']).toBeUndefined();
    expect(updating(imported(twins('1', '2')), twins('Grave 2', 'Grave 1')).said).toEqual({
      'Objects that seem renamed': ['1 → Grave 1 – the same finds', '2 → Grave 2 – the same finds'],
    });
  });

  test('a filter and a group follow a value that is renamed in all its objects', () => {
    const file = plain(GRAVES.replaceAll('woman', 'female'));
    expect(analysisOf(updating(filtered(graves, { Sex: ['woman'] }), file).after).filter.fields[0].values).toEqual([
      'female',
    ]);
    const grouped = edited(graves, chooseTable(graves, { objectsBy: idOf(graves, 'Sex') }));
    expect(idOf(updating(grouped, file).after, 'female')).toBe(idOf(grouped, 'woman'));
  });

  test('adding removes and overwrites nothing, and says what it does with known objects', () => {
    const { said, notes, after } = updating(graves, plain('Grave,Sex,pin,Bead,Axe/G1,man,,9,2/G5,woman,1,1,'), {
      mode: 'add',
    });
    expect(notes).toEqual([
      'The project already has 1 object of this file: G1. Only blank cells and fields are filled in there.',
    ]);
    expect(said).toEqual({
      'New objects': ['G5'],
      'New attributes': ['pin – The project has “Pin”. If they are one, correct the file first.'],
      'Blank cells that are filled in': ['G1 × Axe: blank → 2'],
      'Values that differ, and stay as they are': ['G1 × Bead: 4 → 9', 'G1, Sex: woman → man'],
    });
    expect(cellsByLabel(after)).toEqual({
      ...cellsByLabel(graves),
      G1: { Pin: 1, Bead: 4, Ring: 1, Axe: 2 },
      G5: { pin: 1, Bead: 1 },
    });
  });

  test.each([
    ['update', GRAVES.replace('G4', 'G7')],
    ['add', 'Grave,Pin,Bead,Comb/G5,1,,1/G6,1,1,'],
    ['add', 'Grave,Pin,Bead/G1,1,/G6,1,1'],
    ['new', 'Grave,Jar,Bowl,Pin/G1,1,,1/G2,1,1,/G3,,1,'],
  ])('the default is “%s” for %s', (intent, text) => expect(intentFor(outlineOf(graves), plain(text))).toBe(intent));
});

describe('a list', () => {
  const TOWN =
    'Context,Feature,Fabric,Count,Weight/C1,F1,Grey,2,20/C1,F1,Grey,1,5/C1,F1,Red,3,30/C2,F1,Red,1,9/C2,F1,Buff,4,44/C3,F2,Buff,5,50/C3,F2,Grey,1,7';
  const town = imported(list(rowsOf(TOWN)));

  test('is compared line by line, whichever columns the file was read by', () => {
    const rows = rowsOf(
      `${TOWN.replace('1,5', '1,6').replace('/C2,F1,Red,1,9', '').replace('Buff,5', 'Red,5')}/C2,F1,Grey,8,80/C4,F2,Red,1,1`,
    );
    const { said, after } = updating(
      town,
      list(
        rows.map((row) => row.toReversed()),
        ['Feature', 'Fabric', 'Weight'],
      ),
    );
    expect(said).toEqual({
      'New objects': ['C4'],
      'Changed lines': ['C1 × Grey, Weight: 5 → 6', 'C3 × Buff, Fabric: Buff → Red'],
      'Added lines': ['C2 · F1 · Grey · 8 · 80'],
      'Removed lines': ['C2 · F1 · Red · 1 · 9'],
    });
    expect(cellsByLabel(after)).toEqual(cellsByLabel(imported(list(rows))));
  });

  test('a value that is renamed in all its lines keeps its id and the choices about it', () => {
    const grouped = edited(town, (p) => chooseTable(p, { objectsBy: columnOf(p, 'Feature') }));
    const project = edited(grouped, leaveOut(grouped, [idOf(grouped, 'F1'), idOf(grouped, 'Grey')]));
    const file = list(
      rowsOf(TOWN.replaceAll('F1', 'Well').replaceAll('Grey', 'Reduced').replace('/C2,Well,Red,1,9', '')),
    );
    const { said, after } = updating(project, file);
    expect(said).toEqual({
      'Attributes that seem renamed': ['Grey → Reduced – the same finds'],
      'Values renamed in all their lines': ['Feature: F1 → Well (5 lines)'],
      'Removed lines': ['C2 · Well · Red · 1 · 9'],
    });
    expect([idOf(after, 'Well'), idOf(after, 'Reduced')]).toEqual(analysisOf(project).excluded);
    expect(analysisOf(after)).toEqual(analysisOf(project));
    expect(analysisOf(updating(filtered(town, { Feature: ['F1'] }), file).after).filter.fields[0].values).toEqual([
      'Well',
    ]);
    expect(labelsOf(updating(project, file, declining('renamed-values')).after.objects)).toEqual(['F1', 'F2']);
  });

  test('new columns are appended, missing ones stay, and a typed field becomes the column of its name', () => {
    const project = withField(town, 'Area', (row) => ['North', 'North', 'East'][row]);
    const rows = rowsOf(TOWN).map(([context, , ...rest], at) => [
      context,
      ...rest,
      ...(at ? [context === 'C3' ? 'South' : 'North', `Box ${at}`] : ['Area', 'Box']),
    ]);
    const { said, notes, after } = updating(project, list([...rows, ['C3', 'Red', 1, 1, 'South', '']]));
    expect(notes).toEqual(['The file lacks “Feature”. The find list keeps that column.']);
    expect(said).toMatchObject({
      'New columns of the find list': ['Box'],
      'Values renamed in all their lines': ['Area: East → South (2 lines)'],
    });
    expect(linesOf(after).slice(-2)).toEqual(['C3,F2,Grey,1,7,South,Box 7', 'C3,F2,Red,1,1,South,']);
    expect(after.objects[2].fields).toEqual({ [idOf(project, 'Area')]: 'South', [idOf(project, 'Feature')]: 'F2' });
  });

  test('adding skips the lines that it has, and holds back what may be a correction', () => {
    const file = list(
      rowsOf(
        'Context,Feature,Fabric,Count,Weight/C1,F1,Red,3,30/C2,F1,Buff,5,44/C2,F1,Grey,1,1/C3,F9,Red,1,1/C4,F2,Red,2,2',
      ),
    );
    const { said, notes, after } = updating(town, file, { mode: 'add' });
    expect(said).toEqual({
      'New objects': ['C4'],
      'Added lines': ['C2 · F1 · Grey · 1 · 1'],
      'Lines that may be corrections': ['C3 · F9 · Red · 1 · 1', 'C2 · F1 · Buff · 5 · 44'],
    });
    expect(notes[1]).toBe('1 line of the file is in the find list already, and not added again.');
    expect(linesOf(after)).toEqual([...linesOf(town), 'C2,F1,Grey,1,1', 'C4,F2,Red,2,2']);
  });

  test('a plain file goes through the table, and names the sums that it cannot change', () => {
    const { said, after } = updating(town, plain('Context,Grey,Red,Buff/C1,4,2,/C2,,1,4/C3,1,,5'));
    expect(said).toEqual({
      'Changed cells': ['C1 × Red: 3 → 2'],
      'Cells that cannot be changed from a table': ['C1 × Grey: 3 → 4'],
    });
    expect(linesOf(after)).toEqual(linesOf(town).with(2, 'C1,F1,Red,2,30'));
  });

  test('a project without a list gets it, if its table is then the list’s', () => {
    const bare = imported({ ...list(rowsOf(TOWN)), list: undefined });
    const rows = rowsOf(TOWN.replace('Red,3', 'Red,4'));
    const { after } = updating(bare, list(rows));
    expect([linesOf(after), columnOf(after, 'Feature')]).toEqual([rows.slice(1).map(String), bare.fields[0].id]);
    const partly = updating(bare, list(rows), declining('cells'));
    expect([partly.after.findList, say(partly.edit.reading)]).toEqual([
      null,
      'The find list was not kept, because the table is not what its lines add up to.',
    ]);
  });
});

/** With lines dropped, changed and added, values renamed, and perhaps a new column. */
function corrected([header, ...body], random) {
  const renamed = new Map(
    [0, 1, 2]
      .filter(() => random.chance(0.5))
      .map((place) => random.pick(body)[place])
      .map((text) => [text, `${text}a`]),
  );
  const dropped = random.pick([null, random.pick(body)[0], random.pick(body)[2]]);
  const kept = body.filter((row) => !row.includes(dropped) && random.chance(0.9));
  const added = townRows({ features: 3, linesEach: 1, seed: random.below(1000) })
    .slice(1)
    .filter(() => random.chance(0.3));
  const rows = [...kept, ...added, body[0]].map((row) => {
    const place = 2 + random.below(4);
    return (random.chance(0.15) ? row.with(place, random.pick(body)[place]) : row).map(
      (text) => renamed.get(text) ?? text,
    );
  });
  return random.chance(0.3)
    ? [[...header, 'Box'], ...rows.map((row) => [...row, `B${random.pick([row[0], row[4]])}`])]
    : [header, ...rows];
}

describe.each([
  ['lists', (rows) => list(rows)],
  ['tables', (rows) => ({ ...list(rows), list: undefined })],
])('any correction of %s', (_, fileOf) => {
  const check = (property) =>
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = new Random(seed);
        const rows = townRows({ features: 2, linesEach: 1 + random.below(4), seed });
        const first = imported(fileOf(rows));
        const project = edited(first, (p) =>
          random.chance(0.5)
            ? chooseTable(p, { objectsBy: idOf(p, 'Feature') })
            : markLines(p, [p.objects[0].id], 'early'),
        );
        property({
          project,
          before: recordsOf(project),
          own: fileOf(rows),
          file: fileOf(corrected(rows, random)),
          random,
        });
      }),
      { seed: 28, numRuns: Number(process.env.PETRIE_RUNS ?? 60) },
    );
  const tableOf = (project, fields = project.fields) => ({
    labels: [project.objects, project.attributes].map((lines) => labelsOf(lines).sort()),
    cells: cellsByLabel(project),
    fields: Object.fromEntries(
      project.objects.map((object) => [object.label, fields.map(({ label }) => object.fields[idOf(project, label)])]),
    ),
  });

  test('its own table, or declining all, changes nothing', () =>
    check(({ project, own, file }) => {
      for (const mode of ['update', 'add']) {
        const { said, edit } = updating(project, own, { mode });
        expect([said, edit.commands]).toEqual([{}, []]);
        expect(updating(project, file, { mode, accepts: () => false }).edit.commands).toEqual([]);
      }
    }));

  test('accepting all gives the file’s table and list', () =>
    check(({ project, file }) => {
      const [after, wanted] = [recordsOf(updating(project, file).after), imported(file)];
      const fields = wanted.fields.filter(({ label }) => labelsOf(after.fields).includes(label));
      expect(tableOf(after, fields)).toEqual(tableOf(wanted, fields));
      if (file.list) expect(linesOf(after).sort()).toEqual(linesOf(wanted).sort());
      expect(after.analyses).toEqual(project.analyses);
    }));

  test('any subset gives a consistent project, and undoes exactly', () =>
    check(({ project, before, file, random }) => {
      const [verdicts, mode] = [new Map(), random.pick(['update', 'update', 'add'])];
      const accepts = (kind, key) => getOrAdd(verdicts, `${kind} ${key}`, () => random.chance(0.6));
      const { edit } = revision(project, updating(project, file, { mode, accepts }).edit);
      const { project: after, inverse } = applyEdit(before, edit);
      expect({ ...applyEdit(after, inverse).project, nextId: 0 }).toEqual({ ...before, nextId: 0 });

      const columns = after.findList?.columns.filter(({ id }) => !after.fields.some((field) => field.id === id)) ?? [];
      const ids = [after.objects, after.attributes, after.fields, after.findLines, after.derivedObjects, columns]
        .flat()
        .map(({ id }) => id);
      expect([new Set(ids).size, Math.max(...ids) < after.nextId]).toEqual([ids.length, true]);
      for (const lines of [after.objects, after.attributes]) expect(new Set(labelsOf(lines)).size).toBe(lines.length);
      const filled = ({ cells }) => [...cells.values()].flatMap((row) => [...row.keys()]).length;
      expect(Object.values(cellsByLabel(after)).flatMap(Object.keys)).toHaveLength(filled(after));
      if (mode === 'add' && file.list)
        expect(after.findLines.slice(0, before.findLines.length).map(({ id }) => id)).toEqual(
          before.findLines.map(({ id }) => id),
        );
      if (mode === 'add' && !file.list) expect(cellsByLabel(after)).toMatchObject(cellsByLabel(before));
      if (file.list && after.findLines.length > 0)
        expect(cellsByLabel(after)).toEqual(
          cellsByLabel(imported(list([labelsOf(after.findList.columns), ...after.findLines.map(textsOf)]))),
        );
    }));
});
