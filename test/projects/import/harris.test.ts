import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { importRelations } from '../../../core/edits/imports/import-relations';
import { matrixOf } from '../../../core/edits/imports/relation-table';
import { addContemporaries, addRelations } from '../../../core/edits/knowledge/relations';
import { diagnose } from '../../../core/interpretation/misfits/diagnostics';
import { plantCemetery, plantedProject } from '../../../core/planted';
import { readHarris } from '../../../projects/import/harris/read-harris';
import { say } from '../../support/english';
import { files } from '../../support/importing';
import { edited, labelsOf, projectOf, resultOf } from '../../support/tables';

const graves = projectOf(['1100', '0110', '0011', '1001', '1010']);

/** Each writes pairs of earlier and later units, and pairs of the same time, as its program does. */
const WRITERS = {
  'a.lst': (pairs, same) =>
    '   Stratigraphic Dataset x\r\n\r\n  Name\r\n' +
    records(pairs, same)
      .map(
        ({ unit, earlier, later, equal }) =>
          `${unit}\r\n   above: ${later.join(', ') || '+'}\r\n   equal to: ${equal.join(', ')}\r\n   below: ${earlier.join(', ') || '-'}\r\n`,
      )
      .join(''),
  'composer.csv': (pairs, same) =>
    'HEADER;NAME;SITE\nPROJECT;"x";""\nHEADER;ID;TYPE;NAME;ABOVE;BELOW;EARLIER;LATER;CONTEMPORARY\n' +
    records(pairs, same)
      .map(({ unit, earlier, later, equal }) => `UNIT;"${unit}";DEPOSIT;"";"${earlier}";"${later}";"";"";"${equal}"\n`)
      .join(''),
  'field.csv': (pairs, same) =>
    sheetOf('identifier,relations.isAbove,relations.isCutBy,relations.isSameAs', pairs, same),
  'walls.csv': (pairs, same) =>
    sheetOf('identifier,relations.fills,relations.isAbuttedBy,relations.bondsWith', pairs, same),
  'sheet.csv': (pairs, same) => sheetOf('SE,liegt über,wird geschnitten von,gleich', pairs, same),
  'lines.csv': (pairs, same) =>
    [
      ...pairs.flatMap(([a, b]) => [`${a},coperto da,${b}`, `${b},copre,${a}`]),
      ...same.map(([a, b]) => `${a},uguale a,${b}`),
    ].join('\n'),
  'a.hmcx': (pairs, same) =>
    zipSync({
      'matrix.xml': strToU8(
        graphMl([
          ...pairs.map(([earlier, later]) => edge(later, earlier, 'ABOVE')),
          ...same.map(([a, b]) => edge(a, b, 'CONTEMPORARY')),
        ]),
      ),
    }),
};

function records(pairs, same) {
  const others = (links, unit, side) => links.filter((link) => link[side] === unit).map((link) => link[1 - side]);
  return [...new Set([...pairs, ...same].flat())].map((unit) => ({
    unit,
    later: others(pairs, unit, 0),
    earlier: others(pairs, unit, 1),
    equal: others(same, unit, 0),
  }));
}

function sheetOf(header, pairs, same) {
  const lines = records(pairs, same).map(({ unit, earlier, later, equal }) =>
    [[unit], earlier, later, equal].map((list) => `"${list.join(';')}"`),
  );
  return [header, ...lines].join('\n');
}

const edge = (source, target, type) =>
  `<edge source="${source}" target="${target}"><data><hmcedge type="${type}"/></data></edge>`;
const graphMl = (parts) => `<?xml version="1.0"?><graphml><graph>${parts.join('')}</graph></graphml>`;

async function imported(name, content, project = graves) {
  const file = await readHarris(files.write(name, content));
  return importRelations(project, file.tables ? matrixOf(project, file.tables[0], file.tables[0].preset) : file);
}

function linksIn({ edit }, project = graves) {
  const { objects, relations, contemporaries } = edited(project, edit);
  const number = (id) => objects.findIndex((object) => object.id === id) + 1;
  return [
    ...relations.map(({ earlier, later }) => `${number(earlier)}<${number(later)}`).sort(),
    ...contemporaries.map((set) => set.map(number).join('=')),
  ];
}

describe.each(Object.entries(WRITERS))('%s', (name, write) => {
  test('chains run through units without finds, and through equal ones', async () => {
    const pairs = [
      ['Grave 1', 'Cut::1'],
      ['Cut::1', 'Grave 2'],
      ['Grave 2', 'Layer 7'],
      ['Layer 8', 'Grave 3'],
      ['Grave 3', 'Topsoil'],
    ];
    const read = await imported(
      name,
      write(pairs, [
        ['Layer 7', 'Layer 8'],
        ['Grave 4', 'Grave 3'],
      ]),
    );
    expect(linksIn(read)).toEqual(['1<2', '2<3', '3=4']);
    expect(read).toMatchObject({ linking: ['Cut::1', 'Layer 7', 'Layer 8'], unused: ['Topsoil'] });
  });

  test('any relations come back as they were written', async () => {
    const pair = fc.subarray([1, 2, 3, 4, 5], { minLength: 2, maxLength: 2 });
    await fc.assert(
      fc.asyncProperty(fc.array(pair, { minLength: 1, maxLength: 6 }), async (pairs) => {
        const read = await imported(
          name,
          write(
            pairs.map((ends) => ends.map((n) => `Grave ${n}`)),
            [],
          ),
        );
        expect(linksIn(read)).toEqual([...new Set(pairs.map((ends) => ends.join('<')))].sort());
        const [, older, younger] = /“Grave (\d)” is older than “Grave (\d)”/.exec(say(read.example));
        expect(pairs).toContainEqual([Number(older), Number(younger)]);
      }),
      { numRuns: 20 },
    );
  });
});

test.each(['younger,older\nGrave 2,Grave 1', 'älter;jünger\ngrave 01;Grave 2'])(
  'two columns go by their header',
  async (text) => {
    expect(linksIn(await imported('pairs.csv', text))).toEqual(['1<2']);
  },
);

describe('any table', () => {
  const numbered = { ...graves, objects: graves.objects.map((object, at) => ({ ...object, label: `${at + 1}` })) };
  const links = async (text, name = 'any.csv') => linksIn(await imported(name, text, numbered), numbered);
  const tableOf = async (text) => (await readHarris(files.write('any.csv', text))).tables[0];

  test.each([
    [
      'earlier',
      'liegt über|SE liegt über SE-Nr.|Schneidet|copre|Si appoggia a|sur|s’appuie sur|CUTS|isAbove|fill of|se apoya en|jünger als',
    ],
    [
      'later',
      'liegt unter|wird überlagert|überlagert von|sous|Coupé(e) par|filled by|cut_by|tagliata da|gli si appoggia|starsza od',
    ],
    ['same', 'same as|=|uguale a|gleichzeitig mit|Équivalent à'],
    [null, 'above|Below|über|darunter|contexts above|sopra|Coupe|Fills|earlier|ist verfüllt'],
    ['ignore', 'Beschreibung|Cut|Height above sea level|Phase'],
  ])('the units are %s under some headings', async (sense, headings) => {
    for (const heading of headings.split('|'))
      expect([heading, (await tableOf(`US;${heading}\n1;2\n`)).preset]).toEqual([
        heading,
        { unit: 0, senses: ['ignore', sense] },
      ]);
  });

  test.each(['2, 3', '2,3', '2 3', '2/3', '2 und 3', '"2;3"', '"2\n3"', '(2), [3]', 'SE 2, SE 03'])(
    'a cell may hold several units: %j',
    async (cell) => expect(await links(`SE;Art;liegt unter\n1;Grube;${cell}\n`)).toEqual(['1<2', '1<3']),
  );

  test('a title, running numbers and dashes are no units, and a label with a slash stays whole', async () => {
    const sheet = 'Grabung 2019;;;\nNr;Befund;liegt über;liegt unter\n1;4;-;2/3\n2;2/3;4;5\n3;5;keine;-\n4;1;-;?\n';
    expect(await links(sheet)).toEqual(['4<5']);
  });

  test('gives nothing while a direction or the column of units is open', async () => {
    const table = await tableOf('Context,Earlier,Later\n2,1,3\n4,3,\n');
    expect(matrixOf(numbered, table, table.preset)).toBeNull();
    const chosen = matrixOf(numbered, table, { unit: 0, senses: ['ignore', 'earlier', 'later'] });
    expect(linksIn(importRelations(numbered, chosen), numbered)).toEqual(['1<2', '2<3', '3<4']);
    expect((await tableOf('Row,Thing,cuts\n1,2,1\n2,1,\n')).preset.unit).toBeNull();
  });

  test('an empty column, or a remark, does not upset the headings', async () => {
    expect(await links('US;taglia;copre\n2;;1\n')).toEqual(['1<2']);
    expect((await tableOf('This,That,Remark\n1,2,\n3,4,over pit\n')).headings).toEqual(['This', 'That', 'Remark']);
  });

  test('without headings keeps its first line', async () => {
    expect((await tableOf('1,2\n3,4\n')).rows).toHaveLength(2);
  });

  test('site codes match bare labels, unless two sites have the number', async () => {
    const list = 'TST::1\n  above: TST::2\nTST::2\n  above: TST::3\nABC::3\n  above: ABC::9\n';
    expect(await links(list, 'sites.lst')).toEqual(['1<2']);
  });
});

test('a relation of a group holds for its members, and a unit may go by its name', async () => {
  const node = (id, name, inner = '') =>
    `<node id="${id}">${inner}<data><hmcnode id="${id}" name="${name}"/></data></node>`;
  const xml = graphMl([
    node('House', '', `<graph>${node('a', 'Grave 1')}${node('Grave 2', '')}</graph>`),
    edge('Grave 3', 'House', 'LATER'),
  ]);
  expect(linksIn(await imported('matrix.xml', xml))).toEqual(['1<3', '2<3']);
});

test.each([
  ['holds no relation', 'empty.lst', 'Stratigraphic Dataset\n\nName\n1\n   above: +\n'],
  ['holds no relation', 'header.csv', 'earlier,later\n'],
  ['EARLIER and LATER', 'composer.csv', 'HEADER;ID;ABOVE;EARLIER;LATER\nUNIT;"Grave 1";"";"Grave 2";""\n'],
  ['needs two columns', 'one.csv', 'Grave 1\nGrave 2\n'],
  ['The labels must match', 'other.csv', 'earlier,later\nTomb 1,Tomb 2\n'],
  ['Grave 1 → Cut → Grave 1', 'circle.csv', 'earlier,later\nGrave 1,Cut\nCut,Grave 1\n'],
  ['holds no matrix', 'broken.hmcx', 'no archive'],
])('a file is refused: %s', async (cause, name, content) => {
  await expect(imported(name, content)).rejects.toThrow(cause);
});

describe('in the analysis', () => {
  const cemetery = plantedProject(plantCemetery({ objects: 50, attributes: 40, finds: 9, width: 0.07, seed: 3 }));
  const order = labelsOf(resultOf(cemetery).objects);
  const sound = [0, 3, 6, 9, 12].map((at) => [order[at], order[at + 30]]);

  test('contemporaries stand together, and share their relations', () => {
    const project = edited(
      cemetery,
      (p) => addRelations(p, sound),
      (p) => addContemporaries(p, [order[20], order[26]]),
    );
    const result = resultOf(edited(project, addRelations(project, [[order[26], order[18]]])));
    const place = (at) => labelsOf(result.objects).indexOf(order[at]);
    expect([Math.abs(place(20) - place(26)), place(20) < place(18)]).toEqual([1, true]);
    expect(result.stageOfRow[place(20)]).toBe(result.stageOfRow[place(26)]);
    expect(() => addRelations(project, [[order[20], order[26]]])).toThrow(`${order[20]} = ${order[26]}`);
  });

  test('the diagnostics blame a relation that drags an object from its finds', () => {
    const blamed = (pairs) =>
      diagnose(resultOf(edited(cemetery, addRelations(cemetery, pairs)))).objects.filter(({ reason }) =>
        say(reason).includes('relation'),
      );
    const dragged = blamed([...sound, [order[45], order[5]]]);
    expect([order[45], order[5]]).toContain(dragged[0].label);
    expect(say(dragged[0].reason)).toContain(`“${dragged[0].label === order[5] ? order[45] : order[5]}”`);
    expect(blamed(sound)).toEqual([]);
  });
});
