import { once } from 'node:events';
import { expect } from '@playwright/test';
import { siteServer } from '../../bin/server.mjs';

/** Serves a built site on a port of its own. Stopping it is being offline, for service workers too. */
export async function host(folder) {
  const server = siteServer(folder).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    server,
    origin: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

export async function saveForOffline(page) {
  await page.locator('#contents').getByRole('button', { name: 'Save for offline' }).click();
  await expect(page.locator('#contents [data-offline]')).toContainText('Saved.', { timeout: 90_000 });
}

export async function searchFor(page, words) {
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill(words);
  return page.getByRole('dialog').getByRole('link').first();
}
