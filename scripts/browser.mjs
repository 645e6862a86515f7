// Finds a Chrome or Chromium for the browser tests. Run as a script, it installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function findBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [
    process.env.CHROME_BIN,
    ...onPath,
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

function install(what, command) {
  if (findBrowser()) return;
  console.log(`No Chrome or Chromium was found. Installing ${what}…`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}

if (import.meta.main) {
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    install('the system’s chromium package', 'apt-get update -qq && apt-get install -y -qq chromium');
  }
  install('Playwright’s Chromium', 'playwright install chromium');
  if (!findBrowser()) {
    console.error('No browser could be installed. Install Chrome or Chromium, or set CHROME_BIN to one.');
    process.exit(1);
  }
  console.log(`The browser tests use ${findBrowser()}.`);
}
