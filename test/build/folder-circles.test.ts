import { expect, test } from 'vitest';
import { importsInCircles } from '../../build/imports/folder-circles';

test('folders that use each other are a circle, even if no two files do', () => {
  const circle = [
    ['core/a/deep/one.ts', 'core/b/two.ts'],
    ['core/b/three.ts', 'core/loose.ts'],
    ['core/loose.ts', 'core/a/other/four.ts'],
  ];
  const bystander = ['cli/main.ts', 'core/a/deep/one.ts'];
  expect(importsInCircles([...circle, bystander])).toEqual(circle);
  expect(importsInCircles([...circle.slice(1), bystander])).toEqual([]);
});

test('two files of one folder that use each other are a circle', () => {
  const circle = [
    ['core/a.ts', 'core/b.ts'],
    ['core/b.ts', 'core/a.ts'],
  ];
  expect(importsInCircles(circle)).toEqual(circle);
});
