import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { quantile } from '../../core/math/statistics';
import { Scratch } from '../support/files';

export const files = new Scratch();

const PEAK_PROBE = files.write(
  'peak.cjs',
  `if (require('node:worker_threads').isMainThread)
     process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`,
);

/** One whole process of the command that is built in `root`. */
export function runCommand(root, args) {
  const command = ['-r', PEAK_PROBE, join(root, 'dist/cli/petrie.cjs'), ...args, '--json'];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1e9 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr);
  return { seconds, megabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1024, stdout, stderr };
}

/** The run of median time for each of the jobs. They take turns, so that a slow spell of the machine hits all alike. */
export function medianRuns(jobs, repeats) {
  const rounds = Array.from({ length: repeats }, () => jobs.map((job) => job()));
  return jobs.map((_, index) => {
    const runs = rounds.map((round) => round[index]);
    const median = quantile(
      runs.map(({ seconds }) => seconds),
      0.5,
    );
    return runs.find(({ seconds }) => seconds === median);
  });
}

export const inSeconds = ({ seconds }) => `${seconds.toFixed(2)} s`;
export const inMegabytes = ({ megabytes }) => `${megabytes.toFixed(0)} MB`;
export const ratio = (slow, quick) => `${(slow.seconds / quick.seconds).toFixed(2)} ×`;

export function printRow(name, ...cells) {
  console.log(name.padEnd(58) + cells.map((cell) => cell.padStart(12)).join(''));
}

export async function timed(name, work) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(usage);
  const times = [(performance.now() - start) / 1e3, (user + system) / 1e6];
  printRow(name, ...times.map((seconds) => inSeconds({ seconds })));
  return value;
}
