// Whole-process time and peak memory of the built command. Run by `npm run bench`; it prints and asserts nothing.
import { cpus } from 'node:os';
import { join } from 'node:path';
import { kendallTau } from '../../core/math/statistics';
import { plantBlocks, plantCemetery } from '../../core/planted';
import { ROOT, examplePath } from '../support/files';
import { longCsv, wideCsv } from '../support/planted-files';
import { files, inMegabytes, inSeconds, medianRuns, printRow, ratio, runCommand } from './measure';
import { RELEASE, hasSeriation, releasedBuild, runQap } from './rivals';

const cemetery = (objects, attributes, finds, width) =>
  plantCemetery({ objects, attributes, finds, width, strays: 0.02, seed: 1 });

/** The table of this name in the folder that `PETRIE_TABLES` names, if it is set. */
const ownTable = (name) => process.env.PETRIE_TABLES && join(process.env.PETRIE_TABLES, name);
const tableFile = (name, planted) => ownTable(name) ?? files.write(name, wideCsv(planted));

function againstRivals() {
  const released = releasedBuild();
  const graves = tableFile('cemetery-1000.csv', cemetery(1000, 400, 7.7, 0.05));
  const blocks = tableFile(
    'blocks-1000.csv',
    plantBlocks({ objects: 1000, attributes: 500, stages: 12, groups: 12, inside: 0.7, outside: 0.2, seed: 1 }),
  );
  printRow('', 'Now', 'Memory', 'One thread', RELEASE, 'Faster by');
  for (const [name, repeats, ...args] of [
    ['Münsingen, 59 × 70', 11, ownTable('munsingen.csv') ?? examplePath('munsingen')],
    ['Cemetery of 1,000', 7, graves],
    ['12 blocks, 1,000 × 500', 5, blocks],
    ['Cemetery of 1,000, with its certainty', 3, graves, '--certainty'],
  ]) {
    const job =
      (root, ...more) =>
      () =>
        runCommand(root, ['analyze', ...args, ...more]);
    const [now, alone, before] = medianRuns([job(ROOT), job(ROOT, '--threads', '1'), job(released)], repeats);
    printRow(name, inSeconds(now), inMegabytes(now), inSeconds(alone), inSeconds(before), ratio(before, now));
  }

  if (!hasSeriation()) return console.log('QAP_2SUM is not timed: R with its package seriation is not installed.');
  const [now, qap] = medianRuns([() => runCommand(ROOT, ['analyze', graves]), () => runQap(graves)], 3);
  printRow('', 'Now', 'QAP_2SUM', 'Faster by');
  printRow('Cemetery of 1,000', inSeconds(now), inSeconds(qap), ratio(qap, now));
}

function timeCemetery(table, write, repeats) {
  const path = files.write('cemetery.csv', write(table));
  const [run] = medianRuns([() => runCommand(ROOT, ['analyze', path])], repeats);
  const trueDates = JSON.parse(run.stdout).objects.map((label) => table.dates[Number(label.split(' ')[1]) - 1]);
  const name = `${write === longCsv ? 'Find list' : 'Table'} of ${table.objects} × ${table.attributes}, ${table.cells.length} finds`;
  printRow(name, inSeconds(run), inMegabytes(run), Math.abs(kendallTau(trueDates)).toFixed(3));
  return run;
}

function withSize() {
  printRow('', 'Now', 'Memory', 'τ');
  const [small, large] = [cemetery(1000, 200, 7.7, 0.03), cemetery(10_000, 2000, 7.1, 0.03)];
  const smallRun = timeCemetery(small, longCsv, 5);
  const largeRun = timeCemetery(large, longCsv, 3);
  printRow(`${(large.cells.length / small.cells.length).toFixed(1)} times the finds take`, ratio(largeRun, smallRun));
  timeCemetery(large, wideCsv, 1);
  const list = plantCemetery({ objects: 20_000, attributes: 500, finds: 10.6, width: 0.1, seed: 1 });
  const imported = runCommand(ROOT, ['inspect', files.write('list.csv', longCsv(list))]);
  printRow(`Import of a find list, ${list.cells.length} lines`, inSeconds(imported), inMegabytes(imported));
}

function pdfExports() {
  printRow('', 'Analysis', 'PDF', 'Pages');
  for (const [objects, attributes] of [
    [1000, 400],
    [2500, 500],
  ]) {
    const table = files.write('tiled.csv', longCsv(cemetery(objects, attributes, 7.5, 0.04)));
    const [project, pdf] = ['tiled.petrie', 'tiled.pdf'].map((name) => files.path(name));
    runCommand(ROOT, ['analyze', table, '--out', project, '--force']);
    const runs = medianRuns(
      [
        ['analyze', table],
        ['export', project, '--out', pdf],
      ].map((args) => () => runCommand(ROOT, args)),
      7,
    );
    printRow(
      `Cemetery of ${objects} × ${attributes}`,
      ...runs.map(inSeconds),
      /over (\d+) of A4/.exec(runs[1].stderr)[1],
    );
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}; medians where repeated`);
const PARTS = { rivals: againstRivals, size: withSize, pdf: pdfExports };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) PARTS[name]();
files.remove();
