// `npm run test:kill [-- COUNT]`: the long form of the kill test.
import { ROOT } from '../support/files';
import { buildWriter, killAndExamine } from './kill';

process.env.PETRIE_RESOURCES = `${ROOT}/dist/resources`;
buildWriter();
const outcomes = [];
for (let seed = 1; seed <= Number(process.argv[2] ?? 200); seed++)
  outcomes.push({ seed, ...(await killAndExamine(seed)) });
const failures = outcomes.filter(({ killed, intact, complete }) => !(killed && intact && complete));
console.log(
  `${outcomes.length} kills, ${outcomes.filter(({ midWrite }) => midWrite).length} in the middle of a write; ${failures.length} lost an edit or damaged a file.`,
  failures,
);
process.exitCode = failures.length > 0 ? 1 : 0;
