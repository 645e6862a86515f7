// `npm run test:firefox`: the main flows in an installed Firefox, driven by WebDriver BiDi. See docs/access.md.
import { defineConfig } from '@playwright/test';
import usual from './playwright.config.mjs';

export default defineConfig({
  ...usual,
  testMatch:
    /\/(calculator|card|currency|embed|examples|export|guess|links|navigation|practice|share|sheet|worksheet)\.spec/,
  // Over BiDi, Playwright can neither touch the screen nor see a download. The sweeps of every page are left to Chromium.
  grepInvert: /a touch moves|downloads as CSV|workbook is made|every slider on|with scripts off/,
  use: {
    ...usual.use,
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath: process.env.FIREFOX_BIN ?? '/usr/bin/firefox-esr' },
  },
});
