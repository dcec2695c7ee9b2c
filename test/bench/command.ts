// Whole-process time and peak memory of the built command. Run by `npm run bench`; it prints and asserts nothing.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { kendallTau, quantile } from '../../core/math/statistics';
import { plantBlocks, plantCemetery } from '../../core/planted';
import { ROOT, Scratch, examplePath } from '../support/files';
import { longCsv, wideCsv } from '../support/planted-files';

const files = new Scratch();
const probe = files.write(
  'peak.cjs',
  `process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`,
);

function measure(name, verb, path, { repeats = 1, dates = undefined } = {}, ...options) {
  const runs = Array.from({ length: repeats }, () => {
    const start = performance.now();
    const run = spawnSync(
      process.execPath,
      ['-r', probe, join(ROOT, 'dist/cli/petrie.cjs'), verb, path, '--json', ...options],
      { encoding: 'utf8', maxBuffer: 1e9 },
    );
    if (run.status !== 0) throw new Error(run.stderr);
    return {
      seconds: (performance.now() - start) / 1000,
      peak: Number(/peak (\d+)/.exec(run.stderr)[1]) / 1024,
      output: run.stdout,
    };
  });
  const order = JSON.parse(runs[0].output).objects;
  const tau = dates
    ? `  τ ${Math.abs(kendallTau(order.map((label) => dates[Number(label.split(' ')[1]) - 1]))).toFixed(3)}`
    : '';
  console.log(
    `${name.padEnd(52)}${quantile(
      runs.map(({ seconds }) => seconds),
      0.5,
    )
      .toFixed(2)
      .padStart(7)} s${runs[0].peak.toFixed(0).padStart(6)} MB${tau}`,
  );
}

function cemetery(objects, attributes, finds, width, write, repeats, ...options) {
  const table = plantCemetery({ objects, attributes, finds, width, strays: 0.02, seed: 1 });
  const name = `Cemetery ${objects} × ${attributes}, ${table.cells.length} finds${write === longCsv ? ', find list' : ''} ${options.join(' ')}`;
  measure(name, 'analyze', files.write('cemetery.csv', write(table)), { repeats, dates: table.dates }, ...options);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}; medians where repeated`);
measure('Münsingen 59 × 70', 'analyze', examplePath('munsingen'), { repeats: 5 });
const blocks = plantBlocks({
  objects: 100,
  attributes: 100,
  stages: 5,
  groups: 5,
  inside: 0.8,
  outside: 0.15,
  seed: 1,
});
measure(`Blocks 100 × 100, ${blocks.cells.length} finds`, 'analyze', files.write('blocks.csv', wideCsv(blocks)), {
  repeats: 5,
});
cemetery(100, 100, 7, 0.06, wideCsv, 5);
cemetery(1000, 400, 7.7, 0.05, wideCsv, 3);
cemetery(1000, 200, 7.7, 0.03, longCsv, 3);
cemetery(10_000, 2000, 7.1, 0.03, longCsv, 1);
cemetery(10_000, 2000, 7.1, 0.03, wideCsv, 1);
const list = plantCemetery({ objects: 20_000, attributes: 500, finds: 10.6, width: 0.1, seed: 1 });
measure(`Import of a find list, ${list.cells.length} lines`, 'inspect', files.write('list.csv', longCsv(list)));
files.remove();
