import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { files } from '../support/importing';

const finds = files.write('finds.csv', 'SE,a,b,c,d\nSE 1,1,1,0,0\nSE 2,0,1,1,0\nSE 3,0,0,1,1\nSE 4,0,0,0,1\n');
const run = (sheet, ...roles) =>
  petrie(
    'analyze',
    finds,
    '--json',
    '--relations',
    files.write('sheet.csv', sheet),
    ...roles.flatMap((role) => ['--relation-column', role]),
  );
const FORWARDS = ['SE 1', 'SE 2', 'SE 3', 'SE 4'];

test('a sure heading is read, and the command says how', () => {
  const done = run('SE;Art;liegt über\n4;Grube;3, 2\n3;Grube;2\n2;Schicht;1\n');
  expect(done.json().objects).toEqual(FORWARDS);
  expect(done.stderr).toContain('Column “liegt über”: “4” is later than “3”. Not read as relations: “Art”.');
});

test('an unsure one is refused with the option to give, which settles it either way', () => {
  const sheet = 'SE,above\n1,2\n2,3\n3,4\n';
  expect(run(sheet)).toMatchObject({ status: 1, stderr: expect.stringContaining('--relation-column "above=later"') });
  expect(run(sheet, 'above=later').json().objects).toEqual(FORWARDS);
  expect(run(sheet, 'A=unit', 'B=earlier').json().objects).toEqual(FORWARDS.toReversed());
  expect(run(sheet, 'below=earlier').stderr).toContain('There is no column “below”');
});
