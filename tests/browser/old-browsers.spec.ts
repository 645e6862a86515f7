import { floorFaults } from '../../src/build/floor/check.ts';
import { expect, test } from './site.ts';

test('the built scripts and CSS use nothing that the oldest browsers lack', () => {
  expect(floorFaults('dist', 'src')).toEqual([]);
});

test('an older browser is told so, and can still read a linked lesson', async ({ page }) => {
  await page.addInitScript(() => delete AbortSignal.prototype.throwIfAborted);
  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.route(/\/(\?.*)?$/, async (route) => {
    const body = (await (await route.fetch()).text()).replace(/<script type="module">.*?<\/script>/gs, '');
    await route.fulfill({ contentType: 'text/html', body });
  });
  for (const path of ['/lessons/future-value/?bonus.pv=250', '/embed/loan/']) {
    await page.goto(path);
    await expect(page.getByRole('alert').first()).toContainText(/too old.*Safari 15\.4, Chrome 100/);
    expect(await page.locator('[data-result]').first().isVisible()).toBe(true);
  }
});
