// A project made from a find list of 200,000 lines, in the built app. Run by `npm run bench`; it prints and asserts nothing.
import { RESOURCES } from '../../build/paths';
import { createProjectFile } from '../../projects/store/project-file';
import { App } from '../e2e/app';
import { Scratch } from '../support/files';
import { importTown, writeTown } from './large-list';
import { painted, shows, timeOpening, timed } from './waiting';

process.env.PETRIE_RESOURCES = RESOURCES;
const files = new Scratch();
const path = files.path('town.petrie');
createProjectFile(path, await importTown(writeTown(files)));
const app = await new App(files).launch();

const change = (name, act) =>
  timed(`${name} until saved`, async () => {
    await act();
    await painted(app);
    await shows(app, 'save-state', 'Saved');
  });

await timeOpening(app, path, '10,002 contexts of 200,000 lines');
await change('Weigh instead of counting', () => app.select('choose-measure', 'Weight'));
await change('Cross fabric with form', () => app.select('choose-cross', 'Form'));
await change('Group contexts by feature', () => app.select('choose-objects', 'Feature'));
await app.select('choose-skip', 'Residual');
await change('Leave out residual lines', () => app.role('checkbox', /^yes/).click());
await timed('Show the find list', async () => {
  await app.tab('list-title');
  await painted(app);
});
await app.menu('close');
await app.button('start-new').waitFor();
await timeOpening(app, path, '3,334 features of those lines');
await app.quit();
files.remove();
