// Redoes the experiments and writes their tables and plots between the markers in docs/experiments.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RESOURCES, ROOT } from '../build/paths';
import { baselines, classCounts, rates } from './blocks';
import { fitnessDistance } from './distance';
import { evolutionGain } from './evolution';
import { alternationSweep, sawTooth } from './permutations';

process.env.PETRIE_RESOURCES = RESOURCES;
const path = join(ROOT, 'docs', 'experiments.md');
let page = readFileSync(path, 'utf8');

for (const [name, experiment] of Object.entries({
  fitnessDistance,
  alternationSweep,
  sawTooth,
  classCounts,
  rates,
  baselines,
  evolutionGain,
})) {
  const section = new RegExp(`(?<=<!-- ${name} -->\\n)[^]*?(?=<!-- end -->)`);
  if (!section.test(page)) throw new Error(`docs/experiments.md has no place for ${name}.`);
  const result = experiment();
  console.log(`${name}\n${result}\n`);
  page = page.replace(section, () => `${result}\n`);
}
writeFileSync(path, page);
