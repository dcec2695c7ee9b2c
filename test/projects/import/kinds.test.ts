// One small sheet for each habit that the random tables do not write. A slash starts a new line.
import { describe, expect, test } from 'vitest';
import { findsOf } from '../../support/habits';
import { readLines } from '../../support/importing';
import { COUNTS, PRESENCE, TABLE, finds } from '../../support/small-sheets';

describe('read right, and without a warning', () => {
  test.each([
    ['counted items in a cell', 'Grave,Finds/G1,3 x Bowl; Jar/G2,Jar (2); Pin/G3,Bowl; 4 Pins', COUNTS],
    [
      '"and" before the last type',
      'Grave,Finds/G1,"Bowl, Jar"/G2,Jar and Pin/G3,"Bowl, Pin"/G4,"Bowl, Jar and Pin"',
      `${PRESENCE}; G4: Bowl 1, Jar 1, Pin 1`,
    ],
    [
      'commas inside brackets',
      'Grave,Finds/G1,"Bead (glass,blue), Jar"/G2,"Jar, Pin"/G3,"Pin, Jar"',
      'G1: Bead (glass,blue) 1, Jar 1; G2: Jar 1, Pin 1; G3: Pin 1, Jar 1',
    ],
    [
      'type codes divided by spaces',
      'Grave,Types/G1,B1 J2/G2,J2 P7/G3,B1 P7',
      'G1: B1 1, J2 1; G2: J2 1, P7 1; G3: B1 1, P7 1',
    ],
    [
      'type numbers in a cell',
      'Grave;Types/G1;12, 45/G2;45, 7/G3;12, 7',
      'G1: 12 1, 45 1; G2: 45 1, 7 1; G3: 12 1, 7 1',
    ],
    [
      'type numbers across',
      'Grave,Find 1,Find 2/G1,12,45/G2,45,7/G3,7,12/G4,45,',
      'G1: 12 1, 45 1; G2: 45 1, 7 1; G3: 12 1, 7 1; G4: 45 1',
    ],
    [
      'types across, each with its count',
      'Grave,Find 1,Count 1,Find 2,Count 2/G1,Bowl,3,Jar,1/G2,Jar,2,Pin,1/G3,Pin,4,Bowl,1',
      COUNTS,
    ],
    ['types across under one heading', 'Grab,Beigaben,/G1,Bowl,Jar/G2,Jar,Pin/G3,Pin,Bowl', PRESENCE],
    [
      'ditto marks that no program quoted',
      'Grave,Type,Count/G1,Bowl,3/",Jar,1/G2,Jar,2/",Pin,1/G3,Bowl,1/",Pin,4',
      COUNTS,
    ],
    ['"do." for ditto', 'Grave,Type,Count/G1,Bowl,3/do.,Jar,1/G2,Jar,2/do.,Pin,1/G3,Bowl,1/do.,Pin,4', COUNTS],
    [
      'a heading with a column to itself',
      'Grave,Type,Count/G1,,/,Bowl,3/,Jar,1/G2,,/,Jar,2/,Pin,1/G3,,/,Bowl,1/,Pin,4',
      COUNTS,
    ],
    [
      'headings in a single column',
      'Grave 1/Bowl/Jar/Grave 2/Jar/Pin/Grave 3/Bowl/Pin',
      PRESENCE.replaceAll('G', 'Grave '),
    ],
    [
      'a first heading that is named otherwise',
      'Type,Count/Stray,/Bowl,3/Grave 2,/Jar,2/Pin,1/Grave 3,/Bowl,1/Pin,4',
      'Stray: Bowl 3; Grave 2: Jar 2, Pin 1; Grave 3: Bowl 1, Pin 4',
    ],
    [
      'headings without a header',
      'Grave 1,/Bowl,3/Jar,1/Grave 2,/Jar,2/Pin,1/Grave 3,/Bowl,1/Pin,4',
      COUNTS.replaceAll('G', 'Grave '),
    ],
    [
      'a header under each heading',
      'Grave 1,/Type,Count/Bowl,3/Jar,1//Grave 2,/Type,Count/Jar,2/Pin,1//Grave 3,/Type,Count/Bowl,1/Pin,4',
      COUNTS.replaceAll('G', 'Grave '),
    ],
    ['an unnamed index', ',grave,type,n/0,G1,Bowl,3/1,G1,Jar,1/2,G2,Jar,2/3,G2,Pin,1/4,G3,Bowl,1/5,G3,Pin,4', COUNTS],
    [
      'find numbers',
      'Find no.,Context,Object,Qty/F17,G1,Bowl,3/F18,G1,Jar,1/F20,G2,Jar,2/F21,G2,Pin,1/F30,G3,Bowl,1/F31,G3,Pin,4',
      COUNTS,
    ],
    ['a list sorted by type', 'Type,Grave,Count/Bowl,G1,3/Bowl,G3,1/Jar,G1,1/Jar,G2,2/Pin,G2,1/Pin,G3,4', COUNTS],
    [
      'a row of units',
      'Grave,Type,Weight,Count/,,g,pieces/G1,Bowl,20,3/G1,Jar,31,1/G2,Jar,44,2/G2,Pin,2,1/G3,Bowl,9,1/G3,Pin,7,4',
      COUNTS,
    ],
    ['a list in unknown words', 'Sír;Lelet;Darab/G1;Bowl;3/G1;Jar;1/G2;Jar;2/G2;Pin;1/G3;Bowl;1/G3;Pin;4', COUNTS],
    [
      'a class beside types that need none',
      'Grave,Class,Type,n/G1,Pot,Bowl,3/G1,Pot,Jar,1/G2,Pot,Jar,2/G2,Metal,Pin,1/G3,Pot,Bowl,1/G3,Metal,Pin,4',
      COUNTS,
    ],
    [
      'a class and a numbered type',
      'Grave,Class,Type/G1,Pot,1/G1,Pin,1/G2,Pot,2/G2,Pin,1/G3,Pot,1/G3,Pin,2',
      'G1: Pot 1 1, Pin 1 1; G2: Pot 2 1, Pin 1 1; G3: Pot 1 1, Pin 2 1',
    ],
    [
      'a subtype that is often blank',
      'Grave,Type,Variant/G1,Pot,a/G1,Pin,/G2,Pot,b/G2,Pin,/G3,Pot,a/G3,Axe,',
      'G1: Pot a 1, Pin 1; G2: Pot b 1, Pin 1; G3: Pot a 1, Axe 1',
    ],
    [
      'spits of two trenches',
      'Trench,Spit,Taxon,NISP/A,1,Pig,3/A,1,Cow,1/A,2,Pig,2/B,1,Cow,1/B,1,Dog,2/B,2,Pig,5',
      'A 1: Pig 3, Cow 1; A 2: Pig 2; B 1: Cow 1, Dog 2; B 2: Pig 5',
    ],
    [
      'a site that is written once',
      'Site,Grave,Bowl,Jar/Ash,1,3,1/,2,,2/,3,1,/Elm,1,2,/,2,1,1',
      'Ash 1: Bowl 3, Jar 1; Ash 2: Jar 2; Ash 3: Bowl 1; Elm 1: Bowl 2; Elm 2: Bowl 1, Jar 1',
    ],
    [
      'sections that number their graves anew',
      'Grave,Bowl,Jar/Ash,,/1,3,1/2,,2/Elm,,/1,2,/2,1,1',
      'Ash 1: Bowl 3, Jar 1; Ash 2: Jar 2; Elm 1: Bowl 2; Elm 2: Bowl 1, Jar 1',
    ],
    [
      'a titled table for each site',
      'Ash,,/Grave,Bowl,Jar/1,3,1/2,,2/,,/Elm,,/Grave,Bowl,Jar/1,2,/2,1,1',
      'Ash 1: Bowl 3, Jar 1; Ash 2: Jar 2; Elm 1: Bowl 2; Elm 2: Bowl 1, Jar 1',
    ],
    [
      'a table that goes on at the right',
      'Grave,Bowl,Jar,Pin,,Grave,Bowl,Jar,Pin/G1,3,1,,,G3,1,,4/G2,,2,1,,G4,,,2',
      `${COUNTS}; G4: Pin 2`,
    ],
    ['a table of dates below', `${TABLE}/,,,/Sample,Age,Error,/S1,4100,30,/S2,3900,45,`, COUNTS],
    ['a blank column between groups of types', 'Grave,Bowl,Jar,,Pin/G1,3,1,,/G2,,2,,1/G3,1,,,4', COUNTS],
    [
      'percentages beside counts',
      'Grave,Bowl n,Bowl %,Jar n,Jar %,Pin n,Pin %/G1,3,75,1,25,,/G2,,,2,67,1,33/G3,1,20,,,4,80',
      COUNTS.replace(/(Bowl|Jar|Pin)/g, '$1 n'),
    ],
    ['a bare % after each type', 'Grave,Bowl,%,Jar,%,Pin,%/G1,3,75,1,25,,/G2,,,2,67,1,33/G3,1,20,,,4,80', COUNTS],
    [
      'weights under a two-row header',
      ',Bowl,,Jar,,Pin,/Grave,n,g,n,g,n,g/G1,3,40,1,9,,/G2,,,2,31,1,2/G3,1,12,,,4,7',
      COUNTS,
    ],
    [
      'all counts, then all weights',
      ',Count,,,Weight,,/Grave,Bowl,Jar,Pin,Bowl,Jar,Pin/G1,3,1,,40,9,/G2,,2,1,,31,2/G3,1,,4,12,,7',
      COUNTS,
    ],
    [
      'finds that were only weighed',
      'Pit,Bone (g),Flint (g)/P1,12.5,3/P2,,40.5/P3,7,',
      'P1: Bone (g) 12.5, Flint (g) 3; P2: Flint (g) 40.5; P3: Bone (g) 7',
    ],
    [
      'a sample size before percentages',
      'Layer,n,A,B/L1,120,80,20/L2,55,30,70/L3,310,,100',
      'L1: A 80, B 20; L2: A 30, B 70; L3: B 100',
    ],
    [
      'a type that outweighs all others',
      'Layer,Pine,Oak,Elm,Ash/L1,95.5,2,1.5,1/L2,90,6.5,3.5,/L3,97,,1.5,1.5/L4,88.5,9,,2.5',
      'L1: Pine 95.5, Oak 2, Elm 1.5, Ash 1; L2: Pine 90, Oak 6.5, Elm 3.5; L3: Pine 97, Elm 1.5, Ash 1.5; L4: Pine 88.5, Oak 9, Ash 2.5',
    ],
    [
      'a sample size under another name',
      'Layer,A,B,C,Sherds/L1,80,20,,120/L2,30,60,10,55/L3,,15,85,310',
      'L1: A 80, B 20; L2: A 30, B 60, C 10; L3: B 15, C 85',
    ],
    ['loom weights', TABLE.replace('Bowl', 'Loom weight'), COUNTS.replaceAll('Bowl', 'Loom weight')],
    ['a deer called Axis', 'Taxon,1,2/Sus,2,/Axis axis,4,3/Bos,,1', '1: Sus 2, Axis axis 4; 2: Axis axis 3, Bos 1'],
    [
      'a site called Mean Moor',
      'Site,Bowl,Jar/Ash,3,1/Mean Moor,,2/Elm,1,',
      'Ash: Bowl 3, Jar 1; Mean Moor: Jar 2; Elm: Bowl 1',
    ],
    [
      'graves without finds, in words',
      'Tombe,Mobilier/G1,Bowl; Jar/G2,Jar; Pin/G3,Bowl; Pin/G4,sans mobilier',
      PRESENCE,
    ],
    ['−1 for yes', 'Grave,Bowl,Jar,Pin/G1,-1,-1,0/G2,0,-1,-1/G3,-1,0,-1', PRESENCE],
    [
      'a mound that is roughly two pits',
      'Unit,Plain,Red/TU 1,100,9/TU 2,87,4/Mound B,170,20/TU 3,15,/TU 4,9,1',
      'TU 1: Plain 100, Red 9; TU 2: Plain 87, Red 4; Mound B: Plain 170, Red 20; TU 3: Plain 15; TU 4: Plain 9, Red 1',
    ],
    [
      'counts under numbered finds',
      'Grave,Find 1,Find 2,Find 3/G1,3,1,/G2,,2,1/G3,1,,4',
      COUNTS.replaceAll('Bowl', 'Find 1').replaceAll('Jar', 'Find 2').replaceAll('Pin', 'Find 3'),
    ],
    [
      'types that end in G and M',
      'Phase,TypeA,TypeG,TypeM/G1,3,1,/G2,,2,1/G3,1,,4',
      COUNTS.replaceAll('Bowl', 'TypeA').replaceAll('Jar', 'TypeG').replaceAll('Pin', 'TypeM'),
    ],
    [
      'a count after every listed type',
      'Grave,Finds/G1,Bowl (3); Jar (1)/G2,Jar (2); Pin (1)/G3,Bowl (1); Pin (4)',
      COUNTS,
    ],
    [
      'variants in brackets',
      'Grave,Finds/G1,Pin (1); Pin (2)/G2,Pin (2); Jar/G3,Jar; Pin (1)',
      'G1: Pin (1) 1, Pin (2) 1; G2: Pin (2) 1, Jar 1; G3: Jar 1, Pin (1) 1',
    ],
    [
      'a weight after each count',
      'Grave,Bowl,Jar,Pin/G1,3 (51g),1 (9 g),/G2,,2 (30g),1 (2g)/G3,1 (12g),,4 (7g)',
      COUNTS,
    ],
    [
      'sums in a list',
      'Grave,Type,n/G1,Bowl,3/G1,Jar,1/G1,Sum,4/G2,Jar,2/G2,Pin,1/G2,Sum,3/G3,Bowl,1/G3,Pin,4',
      COUNTS,
    ],
    ['types in rows, after their numbers', 'Type no.,Name,G1,G2,G3/4,Bowl,3,,1/9,Jar,1,2,/11,Pin,,1,4', COUNTS],
    ['types lettered up to N', 'Grave,L,M,N/G1,3,1,/G2,,2,1/G3,1,,4', 'G1: L 3, M 1; G2: M 2, N 1; G3: L 1, N 4'],
    ['numbers over the names', ',1,2,3/Grave,Bowl,Jar,Pin/G1,3,1,/G2,,2,1/G3,1,,4', COUNTS],
    [
      'numbered graves across',
      ',1,2,3/Fibula,1,1,/Bead,,1,1/Urn,,,1',
      '1: Fibula 1; 2: Fibula 1, Bead 1; 3: Bead 1, Urn 1',
    ],
    [
      'types in rows, under their classes',
      'Class,Type,Grave 1,Grave 2/Pot,A,3,/,B,1,2/Pin,A,,1/,B,4,',
      'Grave 1: Pot A 3, Pot B 1, Pin B 4; Grave 2: Pot B 2, Pin A 1',
    ],
    [
      'artefacts as the objects',
      'Artefact,Spiral,Catch,Bow/Fibula 1,1,1,/Fibula 2,,1,1/Fibula 3,1,,1',
      'Fibula 1: Spiral 1, Catch 1; Fibula 2: Catch 1, Bow 1; Fibula 3: Spiral 1, Bow 1',
    ],
    ['a grave that was added under the total', `${TABLE}/Total,4,3,5/G4,,,2`, `${COUNTS}; G4: Pin 2`],
    ['a remark that begins like a total', 'Grave,Note,Bowl,Jar,Pin/G1,total loss,3,1,/G2,,,2,1/G3,,1,,4', COUNTS],
    ['shares after counts', 'Grave,Bowl,Jar,Pin/G1,3 (75%),1 (25%),/G2,,2 (67%),1 (33%)/G3,1 (20%),,4 (80%)', COUNTS],
    ['rings among blanks', 'Grave,Bowl,Jar,Pin/G1,○,○,/G2,,○,○/G3,○,,○', PRESENCE],
  ])('%s', async (_, lines, expected) => {
    const reading = await readLines(lines);
    expect(findsOf(reading)).toEqual(finds(expected));
    expect(reading.warnings).toEqual([]);
  });
});

test('a doubtful find keeps its doubt as a note', async () => {
  const { table } = await readLines('Grave,Bowl,Jar,Pin/G1,3?,1,/G2,,2 (67%),(1)/G3,1,,>4');
  expect(table.cellNotes).toEqual([
    [0, 0, 'Written as “3?”'],
    [1, 2, 'Written as “(1)”'],
    [2, 2, 'Written as “>4”'],
  ]);
  const merged = await readLines('Grave,Type/G1,Pin/G1,Jar/G2,cf. Pin/G2,Jar', { mergeDoubtful: true });
  expect(merged.table.cellNotes).toEqual([[1, 0, 'Written as “cf. Pin”']]);
});

test('section headings become a field, and classes become categories', async () => {
  const { table } = await readLines('Grave,Bowl,Jar/North,,/G1,3,1/G2,,2/South,,/G3,2,');
  expect([table.fields, table.objects.map(({ fields }) => fields[0])]).toEqual([
    ['Section'],
    ['North', 'North', 'South'],
  ]);
  const turned = await readLines('Class,Type,Grave 1,Grave 2/Pot,Bowl,3,/,Jar,1,2/Metal,Pin,,1');
  expect(turned.table.attributes.map(({ category }) => category)).toEqual(['Pot', 'Pot', 'Metal']);
  const list = await readLines('Grave,Class,Type/G1,Pot,Bowl/G1,Metal,Pin/G2,Pot,Jar/G2,Metal,Pin');
  expect(list.table.attributes.map(({ category }) => category)).toEqual(['Pot', 'Metal', 'Pot']);
});
