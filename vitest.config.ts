import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    env: { PETRIE_RESOURCES: fileURLToPath(new URL('dist/resources', import.meta.url)) },
  },
});
