// ESLint sees one file at a time. This follows imports from file to file, those of types and of components too.
import { cruise } from 'dependency-cruiser';
import { importsInCircles, type Import } from './folder-circles';

const { output } = await cruise(['.'], {
  exclude: '^(dist|release|test-results|\\.cache)/|node_modules',
  tsPreCompilationDeps: true,
});
if (typeof output === 'string') throw new Error(output);
const imports = output.modules.flatMap(({ source, dependencies }) =>
  dependencies.filter(({ followable }) => followable).map(({ resolved }): Import => [source, resolved]),
);
const circular = importsInCircles(imports);
for (const [from, to] of circular) console.error(`In a circle between folders or files: ${from} → ${to}`);
console.log(`${imports.length} imports, ${circular.length} in circles.`);
process.exitCode = circular.length > 0 ? 1 : 0;
