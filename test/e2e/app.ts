import AxeBuilder from '@axe-core/playwright';
import { _electron, test as base, expect } from '@playwright/test';
import { wordsIn } from '../../core/language/words';
import { Scratch } from '../support/files';
import { isCode, patternOf } from './names';

/** The compiler lets a message be put into the page without `say`. */
function watchForUnwordedMessages() {
  new MutationObserver((changes) => {
    const faulty = changes
      .map(({ target }) => target.outerHTML ?? target.data)
      .find((html) => html.includes('[object Object]'));
    if (faulty) console.error(`A message was not worded: ${/.{0,80}\[object /s.exec(faulty)}`);
  }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
}

/** The real app in real Electron. Only the native file dialogs are stubbed. */
export class App {
  errors = [];

  constructor(files, profile = 'profile') {
    this.files = files;
    this.profile = files.path(profile);
  }

  async launch({
    file,
    runtime = JSON.parse(process.env.PETRIE_RUNTIME),
    size = [1280, 720],
    env,
    language = 'en',
  } = {}) {
    this.language = language;
    const args = [...runtime.args, `--user-data-dir=${this.profile}`, ...(file ? [file] : [])];
    this.electron = await _electron.launch({
      executablePath: runtime.executable,
      args,
      colorScheme: null,
      env: { ...process.env, LANGUAGE: language, ...env },
    });
    this.page = await this.electron.firstWindow();
    this.page.on('pageerror', (error) => this.errors.push(error.stack));
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    if (size)
      await this.electron.evaluate(
        ({ BrowserWindow }, [width, height]) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
        size,
      );
    await this.page.locator('main').waitFor();
    await this.page.evaluate(watchForUnwordedMessages);
    return this;
  }

  async quit() {
    await this.electron?.close();
    this.electron = undefined;
  }

  /** A name is the id of a message, alone or as `[id, values]`, or else the user's own text or a pattern. */
  name(name) {
    if (Array.isArray(name)) return patternOf(this.language, ...name);
    return isCode(name) ? patternOf(this.language, name) : name;
  }

  role(role, name, within = this.page) {
    return within.getByRole(role, { name: this.name(name), exact: true });
  }

  button(name, within = this.page) {
    return this.role('button', name, within);
  }

  field(name) {
    return this.page.getByLabel(this.name(name), { exact: true });
  }

  text(name, within = this.page) {
    return within.getByText(this.name(name));
  }

  /** Picks an entry of a list. */
  async select(field, entry) {
    const list = typeof field === 'object' && 'locator' in field ? field : this.field(field);
    const option = list.getByRole('option', { name: this.name(entry), exact: true, includeHidden: true });
    await list.selectOption(await option.elementHandle());
  }

  async speak(language) {
    await this.menu(`language-${language}`);
    await expect(this.page.locator('html')).toHaveAttribute('lang', language);
    this.language = language;
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  get grid() {
    return this.page.getByRole('grid');
  }

  /** The cell under the cursor, as a screen reader is told it. */
  get cell() {
    return this.grid.getByRole('gridcell');
  }

  get size() {
    return this.page.getByTestId('table-size');
  }

  get stages() {
    return this.role('list', 'stages-list').getByRole('button');
  }

  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).blur();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  tab(name) {
    return this.role('tab', name).click();
  }

  async unfold(name) {
    const summary = this.page.locator('summary').filter({ hasText: this.name(name) });
    if (!(await summary.evaluate(({ parentElement }) => parentElement.open))) await summary.click();
  }

  menu(id) {
    return this.electron.evaluate(({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(), id);
  }

  /** Right-clicks a point of the page, and chooses an entry of the native menu that opens. Answers with all entries. */
  async rightClick({ x, y }, label) {
    await this.electron.evaluate(({ Menu }) => {
      const popup = (globalThis.realPopup ??= Menu.prototype.popup);
      globalThis.opened = new Promise((resolve) => {
        Menu.prototype.popup = function (options) {
          popup.call(this, options);
          resolve(this);
        };
      });
    });
    await this.page.mouse.click(x, y, { button: 'right' });
    return this.electron.evaluate(async ({ BrowserWindow }, wanted) => {
      const [menu, [window]] = [await globalThis.opened, BrowserWindow.getAllWindows()];
      // Closing a menu before it has been drawn crashes Electron, and no user is that quick.
      await new Promise((resolve) => setTimeout(resolve, 400));
      menu.closePopup();
      menu.items
        .find((item) => (wanted instanceof RegExp ? wanted.test(item.label) : item.label === wanted))
        ?.click(undefined, window, window.webContents);
      return menu.items.flatMap((item) => (item.enabled && item.label) || []);
    }, this.name(label));
  }

  /** The middle of the cell or label that Find leads to. */
  async pointAt(text) {
    await this.find(text);
    await expect(this.cell).toContainText(text);
    const { x, y, width, height } = await this.cell.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** The ids of the utility processes of a name, such as "Petrie saving". */
  processes(wanted) {
    return this.electron.evaluate(
      ({ app }, service) => app.getAppMetrics().flatMap(({ name, pid }) => (name === service ? pid : [])),
      wanted,
    );
  }

  async kill() {
    const closed = this.electron.waitForEvent('close');
    process.kill(await this.electron.evaluate(() => process.pid), 'SIGKILL');
    await closed;
  }

  /** The answer of the next native dialog; `null` cancels it. */
  choose(path) {
    return this.electron.evaluate(({ dialog }, chosen) => {
      dialog.showOpenDialog = async () => ({ canceled: !chosen, filePaths: chosen ? [chosen] : [] });
      dialog.showSaveDialog = async (_, { defaultPath }) => {
        globalThis.proposedPath = defaultPath;
        return { canceled: !chosen, filePath: chosen ?? '' };
      };
    }, path);
  }

  async drop(paths, { x, y } = { x: 600, y: 300 }) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [paths].flat(), dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x, y, data });
    await session.detach();
  }

  async import(path) {
    await this.drop(path);
    await this.button('preview-import', this.dialog).or(this.button('preview-import-as-new', this.dialog)).click();
    await expect(this.dialog).toBeHidden();
  }

  async openExample(name = 'Münsingen-Rain') {
    await this.button(name).click();
    await this.grid.waitFor();
  }

  /** Presses Analyze, or another button that runs an analysis, and waits for its end. */
  async analyze(button = this.button('shell-analyze')) {
    await button.click();
    await expect(this.undoButton('edit-analyze')).toBeVisible({ timeout: 90_000 });
    await expect(this.page.getByTestId('progress')).toBeHidden({ timeout: 90_000 });
  }

  async find(text) {
    await this.field('grid-find-label').fill(text);
  }

  async saveAs(name) {
    await this.choose(this.files.path(name));
    await this.menu('saveAs');
    await this.saved(name);
    return this.files.path(name);
  }

  /** For the edit with that label, or for any. */
  undoButton(edit, direction = 'shell-undo') {
    const forEdit = this.button(['labelled', { label: { code: direction }, ...(edit && { text: { code: edit } }) }]);
    return edit ? forEdit : forEdit.or(this.button(direction));
  }

  exportButton(format) {
    return this.button(['chart-export-as', { format }]);
  }

  /** The news of it, which may go on with warnings. */
  exported(file) {
    return this.page.getByText(wordsIn(this.language).t('chart-exported', { file }));
  }

  saved(name) {
    return expect(this.page.getByTestId('save-state')).toHaveText(this.name(['shell-saved-in', { file: name }]));
  }

  async export(name) {
    await this.choose(this.files.path(name));
    await this.tab('shell-view-chart');
    const format = name.split('.').at(-1);
    if (format === 'csv' || format === 'json') await this.unfold('figures-data');
    const names = { html: { code: 'figures-web-page' }, docx: 'Word', xlsx: 'Excel', gpkg: 'GeoPackage' };
    await this.exportButton(names[format] ?? format.toUpperCase()).click();
    await expect(this.exported(name)).toBeVisible({ timeout: 60_000 });
    return this.files.path(name);
  }

  /** From now on, notes every text that is written on a canvas. */
  recordCanvasTexts() {
    return this.page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.written = [];
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y, ...rest) {
        window.written.push({ text, y });
        fillText.call(this, text, x, y, ...rest);
      };
    });
  }

  canvasTexts() {
    return this.page.evaluate(() => window.written);
  }

  /** The serious faults of accessibility in what is shown. */
  async barriers() {
    const { violations } = await new AxeBuilder({ page: this.page })
      .setLegacyMode()
      .options({ preload: false })
      .analyze();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`);
  }

  async useTheme(theme) {
    await this.menu(theme);
    const isDark = () => this.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
    await expect.poll(isDark).toBe(theme === 'dark');
  }

  /** The labels of each stage's objects, as the inspector lists them. */
  async stageObjects() {
    const lists = [];
    for (const stage of await this.stages.all()) {
      if ((await stage.getAttribute('aria-pressed')) === 'false') await stage.click();
      const members = this.page.getByRole('list', { name: this.name('inspector-stage-members') });
      lists.push(await members.getByRole('button').allTextContents());
    }
    return lists;
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  files: async ({}, use) => {
    const files = new Scratch();
    await use(files);
    files.remove();
  },
  app: async ({ files }, use) => {
    const app = await new App(files).launch();
    await use(app);
    await app.quit();
    expect(app.errors).toEqual([]);
  },
});

export { expect };
