// Plain JavaScript, because it runs where the command is installed, without the build tools. A checkout has no
// bundle yet, and prepares SQLite in `npm run build`. A failure here is not final: the command tries again.
const { spawnSync } = process.getBuiltinModule('node:child_process');
const { existsSync } = process.getBuiltinModule('node:fs');

const script = `${__dirname}/../../dist/resources/sqlite/prepare.cjs`;
if (existsSync(script)) spawnSync(process.execPath, [script], { stdio: 'inherit' });
