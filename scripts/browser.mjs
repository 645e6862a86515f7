// Finds a Chrome or Chromium for the browser tests. Run as a script, it installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

// Chromium without its windows and toolbars. It opens a page in half the time.
const SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];

const onPath = (names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** The tests would rather have a headless shell. The benchmark asks for the `whole` browser, as readers have it. */
export function findBrowser({ whole = false } = {}) {
  return [
    process.env.CHROME_BIN,
    ...onPath(whole ? NAMES : [...SHELLS, ...NAMES]),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

function install(what, command, wanted) {
  if (findBrowser(wanted)) return;
  console.log(`No Chrome or Chromium was found. Installing ${what}…`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}

if (import.meta.main) {
  const wanted = { whole: process.argv.includes('--whole') };
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    install('the system’s chromium package', 'apt-get update -qq && apt-get install -y -qq chromium', wanted);
  }
  install('Playwright’s Chromium', 'playwright install chromium', wanted);
  if (!findBrowser(wanted)) {
    console.error('No browser could be installed. Install Chrome or Chromium, or set CHROME_BIN to one.');
    process.exit(1);
  }
  console.log(`The browser is ${findBrowser(wanted)}.`);
}
