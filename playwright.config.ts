import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [
    { name: 'app', testDir: 'test/e2e' },
    { name: 'packaged', testDir: 'test/packaged', timeout: 900_000 },
  ],
  // One clipboard and one display are shared by all windows.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
