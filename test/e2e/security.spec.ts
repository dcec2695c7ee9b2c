import { createServer } from 'node:http';
import { expect, test } from './app';

const MARKUP = '<img src=x onerror="document.title=1"><script>document.title=1</script></text>';

test('labels that hold markup stay text in every view', async ({ app, files }) => {
  const rows = ['1100', '1100', '1110', '0011', '0011', '0111'].map((row, at) => [
    `${MARKUP}${at}`,
    MARKUP + 'x'.repeat(at),
    ...[...row].map(Number),
  ]);
  await app.import(
    files.workbook('markup.xlsx', {
      [MARKUP.slice(0, 11)]: [['Grave', 'Notes', ...[1, 2, 3, 4].map((n) => `${MARKUP}${n}`)], ...rows],
    }),
  );
  await app.analyze();
  await app.find(`${MARKUP}0`);
  await expect(app.page.getByRole('heading', { name: `${MARKUP}0` })).toBeVisible();
  for (const tab of [
    'shell-view-table',
    'shell-view-dating',
    'tab-stratigraphy',
    'shell-view-checks',
    'tab-ca',
    'shell-view-chart',
  ]) {
    await app.tab(tab);
    await expect(app.page.locator('body img, body script')).toHaveCount(0);
  }
  await expect(app.page.locator('#object-labels')).toContainText(`${MARKUP}0`);
  await expect(app.page).toHaveTitle('markup – Petrie');
});

test('names that every JavaScript object has are labels like any other', async ({ app, files }) => {
  const names = ['__proto__', 'constructor', 'toString', 'valueOf', 'hasOwnProperty', 'length'];
  const rows = ['1100', '1100', '1110', '0011', '0011', '0111'].map((row, at) =>
    [names[at], names[at % 2], ...row].join(),
  );
  await app.import(files.write('names.csv', [['Grave', 'Phase', ...names.slice(0, 4)].join(), ...rows, ''].join('\n')));
  await app.analyze();
  expect((await app.stageObjects()).flat().sort()).toEqual([...names].sort());
  for (const tab of [
    'shell-view-table',
    'shell-view-dating',
    'tab-stratigraphy',
    'tab-dates',
    'tab-types',
    'shell-view-checks',
    'tab-ca',
    'shell-view-chart',
  ]) {
    await app.tab(tab);
    await expect(app.page.locator('body')).not.toContainText(/native code|\[object|undefined/);
  }
});

test('the window has no Node, no network, no other pages and no permissions', async ({ app }) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });

  const outcome = await app.page.evaluate(async (target) => {
    const script = Object.assign(document.createElement('script'), { textContent: 'window.ran = true' });
    document.head.append(script);
    const result = {
      node: typeof require + typeof process,
      inline: window.ran ?? false,
      fetched: await fetch(target).then(
        () => true,
        () => false,
      ),
      popup: window.open(target) !== null,
      notifications: await Notification.requestPermission(),
    };
    location.href = target;
    return result;
  }, url);
  expect(outcome).toEqual({
    node: 'undefinedundefined',
    inline: false,
    fetched: false,
    popup: false,
    notifications: 'denied',
  });
  const fromMain = await app.electron.evaluate(async ({ BrowserWindow, net }, target) => {
    const status = (address) =>
      net.fetch(address).then(
        (response) => response.status,
        () => 'blocked',
      );
    const statuses = [
      await status(target),
      await status('petrie://app/fonts/..%2f..%2felectron%2fmain.cjs'),
      await status('petrie://app/index.html'),
    ];
    return [...statuses, ...BrowserWindow.getAllWindows().map(({ webContents }) => webContents.getURL())];
  }, url);
  expect([fromMain, requests]).toEqual([['blocked', 404, 200, 'petrie://app/index.html'], 0]);
  server.close();
  // The policy reports what it blocked.
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});

test('requests with wrong arguments, or from another window, are refused', async ({ app, files }) => {
  await app.openExample();
  const outcomes = await app.page.evaluate(
    (path) =>
      Promise.all([
        window.petrie.openExample('../fonts/metrics'),
        window.petrie.openKnown(path),
        window.petrie.previewImport({}),
        window.petrie.exportFile('exe'),
        window.petrie.saveEdit(
          {
            label: '',
            commands: [{ type: 'remove', list: 'objects; DROP TABLE cells', ids: [1] }],
          },
          { serial: 1, edits: 0 },
        ),
      ]),
    files.write('private.csv', 'Grave,Pin\nG1,1\n'),
  );
  expect(outcomes.map(({ ok }) => ok)).toEqual([false, false, false, false, false]);

  const fromStranger = await app.electron.evaluate(async ({ BrowserWindow }, preload) => {
    const stranger = new BrowserWindow({ show: false, webPreferences: { preload } });
    await stranger.loadURL('petrie://app/LICENSES.md').catch(() => undefined);
    const outcome = await stranger.webContents.executeJavaScript('window.petrie.closeProject()');
    stranger.destroy();
    return outcome;
  }, `${process.cwd()}/dist/electron/preload.cjs`);
  expect(fromStranger).toEqual({ ok: false, message: { code: 'app-foreign-request' } });
  await expect(app.size).toContainText('273 filled cells');
});
