import { beforeAll, expect, test } from 'vitest';
import { buildWriter, killAndExamine } from './kill';

beforeAll(buildWriter);

test.each([1, 2, 3, 4, 5, 6])(
  'a kill at a random moment leaves sound files with every saved edit (seed %i)',
  async (seed) => {
    expect(await killAndExamine(seed)).toMatchObject({ killed: true, intact: true, complete: true });
  },
);
