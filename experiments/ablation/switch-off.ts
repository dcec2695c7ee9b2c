// A rule is switched off in a bundle of the source, so that the product carries no switches.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../build/paths';
import type { Rule } from './rules';

function sources(): Map<string, string> {
  const folder = join(ROOT, 'core');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
  return new Map(paths.map((path) => [join(folder, path), readFileSync(join(folder, path), 'utf8')]));
}

/** The source of `core`, by path, without the rule. */
export function sourcesWithout({ name, patches }: Rule): Map<string, string> {
  const texts = sources();
  for (const [from, to] of patches) {
    const found = [...texts].flatMap(([path, text]) =>
      text
        .split(from)
        .slice(1)
        .map(() => ({ path, text })),
    );
    if (found.length !== 1) throw new Error(`The rule “${name}” names text that occurs ${found.length} times: ${from}`);
    const [{ path, text }] = found;
    texts.set(path, text.split(from).join(to));
  }
  return texts;
}

export async function bundleWithout(rule: Rule, outfile: string): Promise<void> {
  const texts = sourcesWithout(rule);
  await build({
    entryPoints: [join(ROOT, 'experiments/ablation/measure.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    logLevel: 'error',
    plugins: [
      {
        name: 'switch-off',
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.ts$/ }, ({ path }) =>
            texts.has(path) ? { contents: texts.get(path), loader: 'ts' } : null,
          ),
      },
    ],
  });
}
