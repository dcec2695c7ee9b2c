// Gathers the files of `languages` into a module, and derives from them the types that check every message's values.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths';
import { readCatalogues, variablesOf, type Catalogue } from './read';

const GENERATED = join(ROOT, 'core', 'language', 'generated');

function codesModule(catalogues: Catalogue[]): string {
  const lines = Array.from(catalogues[0].needs.keys(), (code) => {
    const variables = new Set(catalogues.flatMap((catalogue) => variablesOf(catalogue, code, 'variables')));
    return `  '${code}': ${Array.from(variables, (name) => `'${name}'`).join(' | ') || 'never'};\n`;
  });
  return `export interface Variables {\n${lines.join('')}}\n`;
}

function cataloguesModule(catalogues: Catalogue[]): string {
  const entries = catalogues.map(({ language, name, locale, grammar, messages }) => [
    language,
    { name, locale, grammar, messages },
  ]);
  const type = "Record<string, Record<'name' | 'locale' | 'grammar' | 'messages', string>>";
  return `export const CATALOGUES: ${type} = ${JSON.stringify(Object.fromEntries(entries))};\n`;
}

/** A watcher never sees half a file. */
function writeModule(name: string, source: string): void {
  const draft = join(GENERATED, `${name}.${process.pid}`);
  writeFileSync(draft, `// Written by the build, from the files in languages/.\n${source}`);
  renameSync(draft, join(GENERATED, name));
}

export function writeCatalogues(): void {
  const catalogues = readCatalogues();
  mkdirSync(GENERATED, { recursive: true });
  writeModule('codes.ts', codesModule(catalogues));
  writeModule('catalogues.ts', cataloguesModule(catalogues));
}
