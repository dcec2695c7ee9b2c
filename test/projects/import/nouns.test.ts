import { expect, test } from 'vitest';
import { openSource } from '../../../projects/import/1-file/open';
import { previewOf } from '../../../projects/import/preview';
import { readTable } from '../../../projects/import/read-table';
import { files } from '../../support/importing';

test.each([
  ['a heading', 'Grabnummer,Fibel,Perle\n1,1,0\n2,1,1\n3,0,1', 'graves', 'types'],
  ['the labels', 'No,Bowl,Jar\nLayer1,4,0\nLayer2,9,3\nLayer3,0,8', 'layers', 'types'],
  [
    'the headings of a find list',
    'Context,Ware,Count\n101,Samian,4\n101,Grey,2\n102,Grey,7\n103,Samian,1',
    'contexts',
    'wares',
  ],
  [
    'the corner of a transposed table',
    'Taxon,Sample 1,Sample 2,Sample 3\nQuercus,4,0,1\nPinus,9,3,0\nAlnus,0,8,2',
    'samples',
    'taxa',
  ],
  ['nothing', 'No,Bowl,Jar\nA,4,0\nB,9,3\nC,0,8', 'assemblages', 'types'],
])('the names of rows and columns are suggested by %s', async (_, text, objects, attributes) => {
  const source = await openSource(files.write('table.csv', text));
  const { nouns } = previewOf(source, readTable(source, {}));
  expect([nouns.objects.many, nouns.attributes.many]).toEqual([objects, attributes]);
});
