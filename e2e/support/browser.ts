import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** A setting, then the machine's own browser, then Playwright's. */
function executablePath() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found =
    process.env.OVERFLY_BROWSER ?? [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
  if (found) return found;
  throw new Error(
    'The browser tests need Chrome or Chromium. Install one, or set OVERFLY_BROWSER to its path.',
  );
}

export function launchOptions(): { executablePath: string; args: string[] } {
  return {
    executablePath: executablePath(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  };
}
