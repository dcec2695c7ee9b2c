// Start-up, opening and frame times of the packaged app. Run by `npm run bench`; it prints and asserts nothing.
import { addRun } from '../../core/edits/analyses/runs';
import { quantile } from '../../core/math/statistics';
import { currentRun } from '../../core/model/project';
import { plantCemetery, plantedProject } from '../../core/planted';
import { createProjectFile } from '../../projects/store/project-file';
import { App, expect } from '../e2e/app';
import { unpackedRuntime } from '../packaged/runtime';
import { ROOT, Scratch } from '../support/files';
import { analyzed, edited, withField } from '../support/tables';
import { shows, timeOpening, timed } from './waiting';

process.env.PETRIE_RESOURCES = `${ROOT}/dist/resources`;
const files = new Scratch();
const plant = (plan) => plantCemetery({ finds: 7.3, width: 0.04, seed: 1, ...plan });
const LARGE = { objects: 10_000, attributes: 2000 };
createProjectFile(files.path('medium.petrie'), analyzed(plantedProject(plant({ objects: 1000, attributes: 400 }))));
createProjectFile(files.path('large.petrie'), plantedProject(plant(LARGE)));
const ordered = withStrands(plant({ ...LARGE, strands: 2, shared: 0.4 }));
createProjectFile(files.path('ordered.petrie'), ordered);
createProjectFile(files.path('runs.petrie'), edited(ordered, ...Array(99).fill((p) => addRun(p, currentRun(p)))));

/** The costliest result to paint, by the quickest method. */
function withStrands(cemetery) {
  const project = withField(plantedProject(cemetery), 'Sex', (row) => 'fm'[cemetery.strandOf[row]]);
  return analyzed(project, { method: 'ca', strandField: project.fields[0].id });
}

const app = new App(files);
const open = (name, size) => timeOpening(app, files.path(name), size);

/** From one frame to the next, so the times include all that the browser does to show the step. */
async function frames(name, step) {
  const times = await app.page.evaluate(`(async () => {
    const grid = document.querySelector('[role=grid]');
    const times = [];
    for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 200; frame++) {
      ${step};
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    return times;
  })()`);
  console.log(
    `${name.padEnd(52)} median ${quantile(times, 0.5).toFixed(1)} ms, 95% ${quantile(times, 0.95).toFixed(1)} ms a frame`,
  );
}

async function overviewFrames(name) {
  await expect(app.button('grid-show-labels')).toBeVisible();
  await frames(
    `Move the cursor over the ${name}`,
    `grid.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }))`,
  );
  // Every find moves, so nothing of the frame before could be used again.
  await frames(`Resize the ${name}`, `grid.parentElement.style.marginRight = 1 + (frame % 20) + 'px'`);
}

const runtime = await unpackedRuntime(files);
await timed('Launch until the start screen is usable', () => app.launch({ runtime }));
await open('medium.petrie', '1,000 × 400');
await open('large.petrie', '10,000 × 2,000');
await frames('Scroll 10,000 × 2,000', 'grid.scrollBy(41, 307)');
await app.grid.focus();
await app.press('ArrowDown');
await timed('Toggle a cell of 10,000 × 2,000 until saved', async () => {
  await app.press('Space');
  await shows(app, 'save-state', 'Saved');
});
await app.button('grid-show-all').click();
await overviewFrames('whole-table overview');
await app.menu('close');
await app.button('start-new').waitFor();
await open('ordered.petrie', '10,000 × 2,000 with a result');
await overviewFrames('ordered overview');
await app.menu('close');
await app.button('start-new').waitFor();
await open('runs.petrie', '10,000 × 2,000 with 100 runs');
await app.quit();
files.remove();
