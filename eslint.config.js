import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const engineInsides = { regex: '(^|/)analysis/(?!engine$)', message: 'Use core/analysis/engine.ts.' };

/** Imports point one way: electron and cli → threads → projects → core, and renderer → core. */
function layer(folder, forbidden, extra = []) {
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'See docs/architecture.md.' },
    engineInsides,
    ...extra,
  ];
  return { files: [`${folder}/**`], rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

const noElectron = { regex: '^electron$', message: 'Only electron/ may use Electron.' };
const noNode = { regex: '^(node:|better-sqlite3$)', message: 'This folder runs without Node.' };
const bridgeTypes = { regex: '^(\\.\\./)+electron/', allowTypeImports: true, message: 'Only the types of the bridge.' };

export default defineConfig(
  globalIgnores(['dist', 'release', '.cache', 'test-results', 'core/language/generated']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    ignores: ['test/**', '*.config.*'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
    },
  },
  // Collections here are built once and never changed, so they need not be reactive.
  { rules: { 'svelte/prefer-svelte-reactivity': 'off' } },
  layer('core', ['projects', 'threads', 'electron', 'renderer', 'cli', 'build'], [noElectron, noNode]),
  layer('projects', ['threads', 'electron', 'renderer', 'cli', 'build'], [noElectron]),
  layer('threads', ['electron', 'renderer', 'cli', 'build'], [noElectron]),
  layer('cli', ['electron', 'renderer', 'build'], [noElectron]),
  layer('electron', ['renderer', 'cli', 'build']),
  layer('renderer', ['projects', 'threads', 'cli', 'build'], [noElectron, noNode, bridgeTypes]),
);
