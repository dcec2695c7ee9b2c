// Saves an edit to a project of an older format, and kills itself just before its n-th write to a file or database.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import Database from 'better-sqlite3';
import { set } from '../../core/edits/edit';
import { ProjectFile } from '../../projects/store/project-file';
import { connect } from '../../projects/store/sqlite';

const [path, fatal] = process.argv.slice(2);
const file = new ProjectFile(path);
const statements = Object.getPrototypeOf(connect(':memory:', {}).prepare('SELECT 1'));

let step = 0;
function counting(owner, name, before = () => undefined) {
  const real = owner[name];
  owner[name] = function (...args) {
    if (++step === Number(fatal)) process.kill(process.pid, 'SIGKILL');
    before(this);
    return real.apply(this, args);
  };
}

// With so small a cache, half-made changes reach the file before the commit, as they do in a large project.
counting(Database.prototype, 'exec', (db) => db.pragma('cache_size = 1'));
counting(statements, 'run');
for (const name of ['writeFileSync', 'fsyncSync', 'renameSync']) counting(fs, name);
syncBuiltinESMExports();

file.save([set({ title: 'Edited' })]);
