import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { examplePath } from '../support/files';
import { files } from '../support/importing';

test('the types of a plate are chosen by name', () => {
  petrie('analyze', examplePath('munsingen'), '--method', 'ca', '--out', 'plate.petrie');
  const plate = (...labels) =>
    petrie(
      'export',
      'plate.petrie',
      '--chart',
      'plate',
      '--out',
      'plate.svg',
      ...labels.flatMap((label) => ['--plate-type', label]),
    );
  expect(plate('Type 5', 'Type 1').status).toBe(0);
  expect(readFileSync(files.path('plate.svg'), 'utf8').match(/Type \d+/g)).toEqual(['Type 5', 'Type 1']);
  expect(plate('Type 99')).toMatchObject({ status: 1, stderr: expect.stringContaining('Type 99') });
});
