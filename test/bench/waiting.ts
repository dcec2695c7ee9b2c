// Timing the window.

export async function timed(name, work) {
  const start = performance.now();
  await work();
  console.log(`${name.padEnd(52)}${((performance.now() - start) / 1000).toFixed(2).padStart(7)} s`);
}

export const painted = ({ page }) =>
  page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');

// Polled by frame inside the page: Playwright's own waits either poll too coarsely or need eval, which the page forbids.
export const shows = ({ page }, testId, text) =>
  page.evaluate(`(async () => {
    while (!document.querySelector('[data-testid=${testId}]')?.textContent.includes('${text}'))
      await new Promise(requestAnimationFrame);
  })()`);

/** `size` begins with the number of objects. */
export async function timeOpening(app, path, size) {
  await app.choose(path);
  await timed(`Open ${size} until painted`, async () => {
    await app.menu('open');
    await shows(app, 'table-size', `${size.split(' ')[0]} `);
    await painted(app);
  });
}
