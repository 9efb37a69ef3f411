import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  // Software WebGL takes every core it can get.
  workers: 1,
  timeout: 150_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1280, height: 720 },
    // Storing the whole app on every test's first visit would only slow them. The offline tests allow it.
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
  // The product's own server, on any free port.
  webServer: {
    command: 'node dist/cli/overfly.js --port 0',
    wait: { stdout: /(?<overfly_address>http:\S+)/ },
    gracefulShutdown: { signal: 'SIGTERM', timeout: 1000 },
  },
});
