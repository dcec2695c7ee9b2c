// Guesses that could be wrong, and the options that settle them. A slash starts a new line.
import { describe, expect, test } from 'vitest';
import { projectFromImport } from '../../../core/edits/imports/importing';
import { gridEntries } from '../../../core/model/records/table';
import { say } from '../../support/english';
import { findsOf } from '../../support/habits';
import { readLines, remedied } from '../../support/importing';
import { COUNTS, PRESENCE, TABLE, finds } from '../../support/small-sheets';
import { updating } from '../../support/updating';

describe('a doubt names its cause, and its remedy settles it', () => {
  test.each([
    [
      'a code among counts',
      'Grave,Bowl,Jar,Pin/G1,3,1,999/G2,,2,1/G3,1,,4',
      '“999” (D2)',
      'Read “999” as absent',
      COUNTS,
    ],
    [
      '−1 among counts',
      'Grave,Bowl,Jar,Pin/G1,3,1,-1/G2,,2,1/G3,1,-1,4',
      'cannot be negative',
      'Read “-1” as absent',
      COUNTS,
    ],
    [
      '"n.d." among blanks',
      'Grave,Bowl,Jar,Pin/G1,3,1,n.d./G2,,2,1/G3,1,,4',
      'may mean "none"',
      'Read “n.d.” as absent',
      COUNTS,
    ],
    [
      'an error in German',
      'Grave,Bowl,Jar,Pin/G1,3,1,#WERT!/G2,,2,1/G3,1,,4',
      'error',
      'Read “#WERT!” as absent',
      COUNTS,
    ],
    [
      'a cross for yes and a ring for no',
      'Grave,Bowl,Jar,Pin/G1,×,×,○/G2,○,×,×/G3,×,○,×',
      '“×” is read as absent',
      'Read them the other way round',
      PRESENCE,
    ],
    [
      'doubtful types',
      'Grave,Type,n/G1,Bowl,3/G1,Jar,1/G2,cf. Jar,2/G2,Pin,1/G3,Bowl?,1/G3,Pin,4',
      '“Bowl” / “Bowl?”',
      'Merge them',
      COUNTS,
    ],
    [
      'a slip in a type',
      'Grave,Type,n/G1,Bowl,3/G1,Jar,1/G2,Jar.,2/G2,Pin,1/G3,Bowl,1/G3,Pin,4',
      'look alike',
      'Merge them',
      COUNTS,
    ],
    [
      'one cell with two types',
      'Grave,Type/G1,Bowl/G1,Jar/G2,Jar/G2,Pin/G3,Bowl + Pin',
      '“Bowl + Pin”',
      'Split them',
      PRESENCE,
    ],
    [
      'blank counts',
      'Grave,Type,n/G1,Bowl,3/G1,Jar,/G2,Jar,2/G2,Pin,/G3,Bowl,/G3,Pin,4',
      'count is blank',
      'Count each as one find',
      COUNTS,
    ],
    [
      'counts in two columns',
      'Grave,Type,Rims,Bases/G1,Bowl,2,1/G1,Jar,1,/G2,Jar,,2/G2,Pin,1,/G3,Bowl,1,/G3,Pin,2,2',
      'read otherwise',
      'Add up “Rims” (C) and “Bases” (D) as the count',
      COUNTS,
    ],
    [
      'a grave that runs over two rows',
      'Grave,Bowl,Jar,Pin/G1,3,1,/G2,,2,1/G3,1,,/,,,4',
      'no label',
      'Add each to the row above',
      COUNTS,
    ],
    [
      'a grave entered twice',
      'Grave,Bowl,Jar,Pin/G1,3,1,/G2,,2,1/G3,1,,/G3,,,4',
      'Duplicate',
      'Add up those with the same label',
      COUNTS,
    ],
    [
      'labels saved as dates',
      'Pit,Bowl,Jar/3-Apr,3,1/5,,2/Mar-74,1,',
      'dates',
      'Write “3-Apr” as “3-4”',
      '3-4: Bowl 3, Jar 1; 5: Jar 2; 3-74: Bowl 1',
    ],
    [
      'another table of finds below',
      `${TABLE}/,,,/Pit,Flint,Bone,/P1,4,3,/P2,,5,`,
      'another table in A6:C8',
      'Read A6:C8',
      'P1: Flint 4, Bone 3; P2: Bone 5',
    ],
    [
      'codes across and words down',
      ',K-12,K-17,M-3/Kaolo,3,,1/Mirun,1,2,/Tessek,,1,4',
      'transposed',
      'Read it as a transposed table',
      'K-12: Kaolo 3, Mirun 1; K-17: Mirun 2, Tessek 1; M-3: Kaolo 1, Tessek 4',
    ],
    [
      'a second measure of each type',
      'US,Bowl,,Jar,/,NISP,XYZ,NISP,XYZ/G1,3,1,1,1/G2,,,2,1/G3,1,1,,',
      'second measure',
      'Read them as finds',
      'G1: Bowl NISP 3, Bowl XYZ 1, Jar NISP 1, Jar XYZ 1; G2: Jar NISP 2, Jar XYZ 1; G3: Bowl NISP 1, Bowl XYZ 1',
    ],
    [
      'a fruit called Date',
      'Pit,Oat,Rye,Date,Fig/P1,3,1,,2/P2,,2,4,/P3,1,,,4',
      '“Date” (D)',
      'Do not read it as finds',
      'P1: Oat 3, Rye 1, Fig 2; P2: Rye 2; P3: Oat 1, Fig 4',
    ],
    [
      'a fruit called Date in a transposed table',
      'Taxon,Pit 1,Pit 2,Pit 3/Oat,3,,1/Rye,1,2,/Fig,2,,4/Date,,4,',
      '“Date” (row 5)',
      'Read it as data',
      'Pit 1: Oat 3, Rye 1, Fig 2; Pit 2: Rye 2, Date 4; Pit 3: Oat 1, Fig 4',
    ],
    [
      'a key to its own codes',
      'Grave,Lid (1=wood 2=stone),Bowl,Jar,Pin/G1,1,3,1,/G2,,,2,1/G3,,1,,4',
      'Lid',
      'Read it as finds',
      COUNTS.replace('G1: ', 'G1: Lid (1=wood 2=stone) 1, '),
    ],
    [
      'other types of the same graves, under the same title',
      'Cave,NISP,/Grave,Bowl,Jar/G1,3,1/G2,,2/G3,1,/,,/Cave,NISP,/Grave,Pin,Axe/G1,,/G2,1,/G3,4,',
      'another table',
      'Join them into one table',
      COUNTS,
    ],
    [
      'traits that share their words',
      'Pot,Rim,Base/P1,round,flat/P2,flat,pointed/P3,pointed,round',
      'whichever column',
      'Keep the words of each column apart',
      'P1: Rim=round 1, Base=flat 1; P2: Rim=flat 1, Base=pointed 1; P3: Rim=pointed 1, Base=round 1',
    ],
    [
      'type numbers, one for each grave',
      'Grave,Kaolo/G1,12/G2,45/G3,12',
      'Only one column',
      'Read its numbers as the attributes of a find list',
      'G1: 12 1; G2: 45 1; G3: 12 1',
    ],
    ['a line that has slipped', `${TABLE}/G4,1,2,3,4/G5,,,1`, 'row 5', 'Leave those lines out', `${COUNTS}; G5: Pin 1`],
    [
      'numbers that may be sizes',
      'Grave,Type,Kaolo/G1,Pin,12/G1,Pin,31/G1,Jar,20/G2,Jar,18/G2,Jar,22',
      'one find a line',
      'Take the counts from “Kaolo” (C)',
      'G1: Pin 43, Jar 20; G2: Jar 40',
    ],
    [
      'a figure after the total',
      'Grave,A,B,C,Total,Kaolo/G1,3,1,,4,2/G2,,2,1,3,/G3,1,,4,5,',
      '“Kaolo” (F)',
      'Read it as finds',
      'G1: A 3, B 1, Kaolo 2; G2: B 2, C 1; G3: A 1, C 4',
    ],
    [
      'a sample size among counts',
      'Grave,Bowl,Jar,Pin,N/G1,3,1,,2/G2,,2,1,/G3,1,,4,',
      '“N” (E)',
      'Read it as finds',
      COUNTS.replace('Jar 1', 'Jar 1, N 2'),
    ],
  ])('%s', async (_, lines, cause, label, expected) => {
    const reading = await readLines(lines);
    expect(reading.warned).toContain(cause);
    const mended = await remedied(reading, label);
    expect(findsOf(mended)).toEqual(finds(expected));
    expect(mended.warned).not.toContain(cause);
  });

  test('repeated labels that another column tells apart are not offered for adding up', async () => {
    const rows = Array.from({ length: 12 }, (_, row) => `G${Math.min(row, 10)},${['f', 'm'][row % 2]},1,${row % 3}`);
    const reading = await readLines(['Grave,Sex,Bowl,Jar', ...rows].join('/'));
    expect(reading.doubts.flatMap(({ remedies }) => remedies.map(({ label }) => say(label)))).toEqual([
      'Name the rows by “Sex” (B) too',
    ]);
  });

  test('percentages below, without a header of their own, are another table', async () => {
    const reading = await readLines(
      'Grave,A,B,C,D/G1,1,1,,/G2,,2,2,/G3,,,4,/G4,,,1,3/,,,,/G1,49.9,50.1,,/G2,,50.1,49.9,/G3,,,100,/G4,,,25.0,74.9',
    );
    expect(findsOf(reading)).toEqual(finds('G1: A 1, B 1; G2: B 2, C 2; G3: C 4; G4: C 1, D 3'));
    expect(reading.warned).toContain('another table in A7:E10');
  });

  test('a subtotal of columns that are not neighbours is left out', async () => {
    const reading = await readLines('Grave,Pin,Jar,Axe,Bowl,Metal/G1,3,1,2,7,5/G2,1,9,4,,5/G3,,2,6,1,6/G4,2,5,,3,2');
    expect(reading.attributes).toEqual(['Pin', 'Jar', 'Axe', 'Bowl']);
    expect(reading.warned).toContain('“Metal” (F)');
  });

  test('two columns of numbers name the rows together, with a doubt', async () => {
    const reading = await readLines('Kaolo,Mirun,Bowl,Jar/1,1,3,/1,2,,2/1,3,1,1/2,1,2,/2,2,,4/2,3,1,');
    expect(reading.objects).toEqual(['1 1', '1 2', '1 3', '2 1', '2 2', '2 3']);
    expect(reading.warned).toContain('“Mirun” (B) holds numbers');
  });

  test('percentages under a header of numbers that lacks its total are a second table', async () => {
    const table = (last, rows) => `Type,5,7,9,11,14,${last}/${rows}`;
    const counts = table('TOT', 'Bowl,3,1,,,2,6/Jar,1,2,1,,,4/Pin,,,2,4,,6/Axe,,,,1,1,2');
    const shares = table('', 'Bowl,75,33.3,,,66.7,/Jar,25,66.7,33.3,,,/Pin,,,66.7,80,,/Axe,,,,20,33.3,');
    expect((await readLines(`${counts}/,,,,,,/${shares}`)).plain).toEqual((await readLines(counts)).plain);
  });

  test('rare types with like names are no second measures', async () => {
    const rows = Array.from({ length: 40 }, (_, row) => `G${row},1,${['1', ',1', ',,1', ',,,1'][row] ?? ''}`);
    const names = ['Bowl', 'Clay vase', 'Glass vase', 'Clay bead', 'Glass bead'];
    expect((await readLines([`Grave,${names}`, ...rows].join('/'))).attributes).toEqual(names);
  });

  test('sums of groups before the total are left out', async () => {
    const reading = await readLines(
      'Layer,A,B,C,D,E,F,Trees,Herbs,Total/L1,3,1,,2,,5,5,6,11/L2,,2,4,,1,1,3,5,8/L3,1,,,4,7,2,8,6,14',
    );
    expect(reading.attributes).toEqual([...'ABCDEF']);
    expect(reading.warned).toContain('“Trees” (H) and “Herbs” (I)');
  });

  test('a rival reading comes with the counts of both', async () => {
    const [doubt] = (await readLines(',K-12,K-17/Kaolo,3,/Mirun,1,2/Tessek,,1')).doubts;
    const [read, rival] = [doubt, doubt.remedies[0]].map(({ outcome }) => Object.values(outcome).map(say));
    expect(read).toEqual([
      '3 assemblages × 2 types, 7 pieces in 4 filled cells',
      'Assemblages: “Kaolo”, “Mirun”, “Tessek”',
      'Types: “K-12”, “K-17”',
    ]);
    expect(rival).toEqual([
      '2 assemblages × 3 types, 7 pieces in 4 filled cells',
      'Assemblages: “K-12”, “K-17”',
      'Types: “Kaolo”, “Mirun”, “Tessek”',
    ]);
  });
});

describe('the options mean what they say', () => {
  const ONCE = 'Grave,Type/G1,Bowl/,Jar/G2,"Jar, Pin"/,Bowl';
  const long = { object: [0], attribute: [1], count: [] };

  test('a find list that is asked for is neither filled down nor split', async () => {
    expect(findsOf(await readLines(ONCE, { long }))).toEqual(['G1 × Bowl = 1', 'G2 × Jar, Pin = 1']);
  });

  test.each([
    [ONCE, '2 lines with an attribute but no object were skipped'],
    ['Grave,Type/G1,Bowl/,Jar/G2,Jar', '1 line with an attribute but no object was skipped'],
  ])('the lines that this loses are counted in a warning: %s', async (lines, words) => {
    expect((await readLines(lines, { long })).warned).toContain(words);
  });

  test('graves of two sites that are asked for by number alone are named as such', async () => {
    const lines = 'Grave,Type,Site/1,Bowl,Ash/1,Jar,Elm/2,Jar,Ash';
    const reading = await remedied(await readLines(lines, { long }), 'Name the objects by “Site” (C) too');
    expect(reading.objects).toEqual(['Ash 1', 'Elm 1', 'Ash 2']);
  });

  test('chosen rows run on through a second table', async () => {
    const reading = await readLines(`${TABLE}/,,,/Pit,Flint,Bone,Ash/P1,4,3,/P2,,5,`, { rows: [1, 2, 3, 6] });
    expect(reading.plain).toMatchObject({ objects: ['G1', 'G2', 'G3', 'P1'], attributes: ['Bowl', 'Jar', 'Pin'] });
  });

  test('a header row chooses its table', async () => {
    const reading = await readLines(`${TABLE}/,,,/Pit,Flint,Bone,/P1,4,3,/P2,,5,`, { headerRow: 5 });
    expect(reading.objects).toEqual(['P1', 'P2']);
  });
});

test('a corrected file brings the notes of its doubtful finds, but replaces none', async () => {
  const project = projectFromImport('Graves', (await readLines(TABLE.replace('G1,3', 'G1,3?'))).table);
  const { said, after } = updating(project, (await readLines('Grave,Bowl,Jar,Pin/G1,(3),1?,/G2,,2,1/G3,1,,4')).table);
  expect(said).toEqual({ 'New notes on cells': ['G1 × Jar: Written as “1?”'] });
  expect(gridEntries(after.cellNotes).map(([, , note]) => note)).toEqual(['Written as “3?”', 'Written as “1?”']);
});
