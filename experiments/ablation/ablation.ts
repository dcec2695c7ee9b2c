// Switches each rule of the engine off in turn, and prints what changes beyond the seeds' own differences.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { serialize } from 'node:v8';
import { RESOURCES } from '../../build/paths';
import { differences } from './compare';
import type { Outcome } from './measure';
import { RULES, type Rule } from './rules';
import { bundleWithout } from './switch-off';
import { caseTrials, generatedTrials } from './trials';

const WHOLE_ENGINE: Rule = { name: 'whole engine', patches: [] };
/** Added to the seeds for each run of the whole engine. */
const SEED_OFFSETS = [0, 100, 200, 300];

const { values: options, positionals: caseFiles } = parseArgs({
  allowPositionals: true,
  options: {
    suites: { type: 'string', default: 'real,further,strands' },
    seeds: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    keep: { type: 'string' },
  },
});
process.env.PETRIE_RESOURCES = RESOURCES;
const scratch = mkdtempSync(join(tmpdir(), 'petrie-ablation-'));
const seeds = Array.from({ length: Number(options.seeds) }, (_, index) => index + 1);
const trials = [
  ...caseFiles.flatMap((path) => caseTrials(path, options.suites.split(','), seeds, scratch)),
  ...generatedTrials(seeds),
];
const trialsFile = join(scratch, 'trials');
writeFileSync(trialsFile, serialize(trials));

async function outcomesWithout(rule: Rule, offset = 0): Promise<Outcome[]> {
  const name = `${rule.name.replace(/\W+/g, '-')}-${offset}`;
  const bundle = join(scratch, `${name}.cjs`);
  await bundleWithout(rule, bundle);
  const { stdout } = await promisify(execFile)(process.execPath, [bundle, trialsFile, String(offset)]);
  const outcomes = JSON.parse(stdout) as Outcome[];
  if (options.keep) {
    const named = outcomes.map((outcome, trial) => ({
      ...trials[trial],
      project: undefined,
      truth: undefined,
      ...outcome,
    }));
    writeFileSync(join(options.keep, `${name}.json`), JSON.stringify(named));
  }
  return outcomes;
}

const baselines = await Promise.all(SEED_OFFSETS.map((offset) => outcomesWithout(WHOLE_ENGINE, offset)));
console.log(`${trials.length / seeds.length} tables and kinds of table, with ${seeds.length} seeds each.\n`);
console.log('| Without | What changes |\n|---|---|');
const waiting = RULES.filter(({ name }) => new RegExp(options.only).test(name));
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (let rule = waiting.shift(); rule; rule = waiting.shift())
      console.log(`| ${rule.name} | ${differences(trials, baselines, await outcomesWithout(rule))} |`);
  }),
);
rmSync(scratch, { recursive: true });
