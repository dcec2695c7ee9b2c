// The tables that the rules are tried on, each with what is true of it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ROOT } from '../../build/paths';
import { changeSettings } from '../../core/edits/analyses/analysis';
import { edited } from '../../core/edits/apply';
import type { Project } from '../../core/model/project';
import { plantedProject } from '../../core/planted';
import { ProjectFile } from '../../projects/store/project-file';
import { FAMILIES, type Generated } from './families';

/** By the objects' labels. */
export type Truth = Partial<Record<'time' | 'stage' | 'strand', Record<string, number | string>>>;

export interface Trial {
  suite: string;
  name: string;
  seed: number;
  project: Project;
  truth: Truth;
}

/** An entry of a file of cases. Beside its table `x.csv` lies `x.truth.json`. */
interface Case {
  suite: string;
  name: string;
  verb: string;
  file: string;
  args?: string[];
}

function byLabel(values: number[] | undefined): Truth['time'] {
  return values && Object.fromEntries(values.map((value, row) => [`Grave ${row + 1}`, value]));
}

export function generatedTrials(seeds: number[]): Trial[] {
  return Object.entries(FAMILIES).flatMap(([name, generate]) =>
    seeds.map((seed) => {
      const table: Generated = generate(seed);
      const plain = plantedProject(table);
      const project = edited(plain, changeSettings(plain, table.settings ?? {}));
      const truth = { time: byLabel(table.dates), stage: byLabel(table.stageOf), strand: byLabel(table.strandOf) };
      return { suite: 'generated', name, seed, project, truth };
    }),
  );
}

/** The command reads each case into a project, so that its options mean here what they mean there. */
export function caseTrials(path: string, suites: string[], seeds: number[], scratch: string): Trial[] {
  const folder = resolve(dirname(path));
  const cases = JSON.parse(readFileSync(path, 'utf8')) as Case[];
  return cases
    .filter(({ verb, suite, args }) => verb === 'analyze' && suites.includes(suite) && !args?.includes('--certainty'))
    .flatMap(({ suite, name, file, args = [] }) => {
      const [table, saved] = [join(folder, file), join(scratch, `${suite}-${name}.petrie`)];
      const options = args.map((option) => option.replace('{cases}', folder));
      const command = [join(ROOT, 'dist/cli/petrie.cjs'), 'analyze', table, ...options, '--out', saved];
      execFileSync(process.execPath, command, { stdio: 'ignore' });
      const { project } = new ProjectFile(saved);
      const truth = JSON.parse(readFileSync(table.replace(/\.csv$/, '.truth.json'), 'utf8')) as Truth;
      return seeds.map((seed) => ({ suite, name, seed, project, truth }));
    });
}
