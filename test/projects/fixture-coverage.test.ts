import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { LIST_SCHEMAS, propertiesSchema } from '../../core/model/project';
import { runSchema } from '../../core/model/results/result';
import { MIGRATIONS } from '../../projects/store/migrations';
import { ROOT } from '../support/files';

/** The paths in a JSON schema at which none of the values says anything: all are blank, or the default. */
function unused(schema, values, path) {
  const blanks = 'default' in schema ? [schema.default] : [null, '', [], {}, false];
  const used = values.filter(
    (value) => value !== undefined && !blanks.some((blank) => isDeepStrictEqual(value, blank)),
  );
  if (used.length === 0 && schema.type !== 'null') return [path];
  const kinds = (schema.anyOf ?? schema.oneOf ?? []).flatMap((option) => {
    const kind = option.properties?.kind?.const;
    return kind
      ? unused(
          option,
          used.filter((value) => value.kind === kind),
          `${path}(${kind})`,
        )
      : unused(option, used, path);
  });
  const keys = Object.entries(schema.properties ?? {}).flatMap(([key, inner]) =>
    unused(
      inner,
      used.map((value) => value?.[key]),
      `${path}.${key}`,
    ),
  );
  return [
    ...kinds,
    ...keys,
    ...(schema.items?.properties || schema.items?.oneOf ? unused(schema.items, used.flat(), path) : []),
  ];
}

test('the fixture of the newest format gives a value of its own to everything that a project can hold', () => {
  const contents = JSON.parse(readFileSync(join(ROOT, 'test', 'fixtures', `format-${MIGRATIONS.length}.json`), 'utf8'));
  const lists = Object.entries({ ...LIST_SCHEMAS, runs: runSchema }).map(([name, schema]) => [name, z.array(schema)]);
  const project = propertiesSchema.extend(Object.fromEntries(lists));
  expect(unused(z.toJSONSchema(project), [contents], 'project')).toEqual([]);
});
