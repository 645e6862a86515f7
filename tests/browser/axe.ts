import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { ALL } from '../sweep.ts';

/** What axe finds on a page, or `within` one part of it, by every rule or by `only` some. */
export async function violations(page, { within, only } = {}) {
  // Naming each element that passes, and opening a second page to gather frames, take much of axe's time.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({
    resultTypes: ['violations'],
    ...(only ? { runOnly: only } : { rules: { 'target-size': { enabled: true } } }),
  });
  if (within) axe.include(within);
  // The preview in the share dialog is an embed, which has a test of its own.
  const { violations, passes } = await axe.exclude('.share-preview').analyze();
  expect(passes.length, 'rules that found something to check').toBeGreaterThan(0);
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 160)}`),
  );
}

/** A theme changes only colours, so outside `npm run test:all` the dark one meets only the rules on colour. */
export async function expectCleanInBothThemes(page) {
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await violations(page), 'light').toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  const only = ALL ? undefined : ['color-contrast', 'link-in-text-block'];
  expect(await violations(page, { only }), 'dark').toEqual([]);
}
