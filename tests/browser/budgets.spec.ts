import { gzipSync } from 'node:zlib';
import { sample } from '../sweep.ts';
import { eachOf, expect, holdBack, LESSONS, open, test } from './site.ts';

const MOST_KILOBYTES = { firstMove: 200, all: 350, scripts: 250 };
const HEADER_BYTES = 200;
const MOST_SHIFT = 0.02;

/** Runs in the page, and lists the files that have come by the time that the first example responds. */
function noteFirstReady() {
  new MutationObserver(() => {
    if (document.querySelector('[data-example]').hasAttribute('data-ready'))
      window.arrivedEarly ??= performance.getEntriesByType('resource').map(({ name }) => name);
  }).observe(document, { subtree: true, attributeFilter: ['data-ready'] });
}

async function readToTheEnd(page) {
  for (const part of await eachOf(page.locator('.example, .guess, .sheet, [data-exercise]'))) {
    await part.scrollIntoViewIfNeeded();
    await expect(part.locator('.maths:not(:has(.katex))')).toHaveCount(0);
  }
  await page.locator('[data-exercise][data-ready]').waitFor();
  await page.waitForLoadState('networkidle');
}

for (const { path } of LESSONS) {
  test(`${path}, read to the end, keeps to its byte budgets`, async ({ page }, { annotations }) => {
    const files = [];
    page.on('response', (response) =>
      files.push(
        response.body().then((body) => ({ url: response.url(), size: gzipSync(body).length + HEADER_BYTES })),
      ),
    );
    await page.addInitScript(noteFirstReady);
    await open(page, path);
    const early = await page.evaluate(() => window.arrivedEarly);
    await readToTheEnd(page);
    const fetched = await Promise.all(files);
    const firstMove = fetched.filter(({ url }, index) => index === 0 || early.includes(url));
    const kilobytes = (some) => Math.ceil(some.reduce((sum, { size }) => sum + size, 0) / 1000);
    const [all, scripts] = [fetched, fetched.filter(({ url }) => url.endsWith('.js'))].map(kilobytes);
    annotations.push({ type: 'kB', description: `${all} in all, ${scripts} of scripts` });
    expect(fetched.some(({ url }) => url.includes('/draw.'))).toBe(true);
    annotations.push({ type: 'kB before a slider responds', description: `${kilobytes(firstMove)}` });
    expect(early.filter((url) => /\/(card|draw)\./.test(url))).toEqual([expect.stringContaining('/card.')]);
    expect(kilobytes(firstMove)).toBeLessThanOrEqual(MOST_KILOBYTES.firstMove);
    expect(all).toBeLessThanOrEqual(MOST_KILOBYTES.all);
    expect(scripts).toBeLessThanOrEqual(MOST_KILOBYTES.scripts);
  });
}

const addresses = (turn) => [
  '/',
  '/calculator/',
  '/practice/',
  '/worksheet/',
  ...sample(LESSONS, 1, turn).map(({ path }) => path),
  '/lessons/future-value/?bonus.pv=250&bonus.n=continuous&bonus.pmt=40#bonus',
  '/lessons/loans/?payoff.pmt=300&cur=EUR&locale=de-DE#payoff',
  '/calculator/?kind=borrowing&find=rate&pv=1200&pmt=60&years=2',
  '/calculator/annuity/?pmt=50&rate=3&years=2.5&n=4&m=12&timing=begin',
];

for (const [turn, width] of [360, 1366].entries()) {
  test(`no page shifts as it loads, ${width} px wide`, async ({ browser, baseURL }, { annotations }) => {
    const shifts = {};
    for (const address of addresses(turn)) {
      const page = await browser.newPage({ baseURL, viewport: { width, height: 768 } });
      await open(page, address);
      await page.waitForLoadState('networkidle');
      shifts[address] = await page.evaluate(() => {
        if (!PerformanceObserver.supportedEntryTypes.includes('layout-shift'))
          throw new Error('This browser does not report layout shifts.');
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
      });
      await page.close();
    }
    annotations.push({ type: 'worst shift', description: Math.max(...Object.values(shifts)).toFixed(4) });
    expect(Object.entries(shifts).filter(([, shift]) => shift >= MOST_SHIFT)).toEqual([]);
  });
}

test('a move touches nothing in the other examples, nor in a table that is off screen', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 500 });
  await open(page, '/lessons/compounding-frequency/#stairs');
  await page.waitForLoadState('networkidle');
  const touched = await page.locator('#stairs').evaluate(async (example) => {
    const slider = example.querySelector('[data-for="rate"]');
    const places = new Set();
    const placeOf = (element) =>
      element.closest('table') ? 'table' : (element.closest('[data-example]')?.id ?? 'page');
    const observer = new MutationObserver((changes) =>
      changes.forEach(({ target }) => places.add(placeOf(target.parentElement))),
    );
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    // Held, as by a finger, so that no pause ends the drag.
    slider.dispatchEvent(new PointerEvent('pointerdown'));
    for (const rate of ['5', '6', '7']) {
      slider.value = rate;
      slider.dispatchEvent(new Event('input'));
      await new Promise(requestAnimationFrame);
    }
    return [...places];
  });
  expect(touched).toEqual(['stairs']);
});

test('sliders and numbers respond before KaTeX or Plot have arrived', async ({ page }) => {
  const release = await holdBack(page, /\/(draw|typeset)\.[^/]*js$/);
  await open(page, '/lessons/future-value/#bonus');
  await page.locator('#bonus [data-for="rate"]').fill('5');
  await expect(page.locator('#bonus [data-result="fv"]')).toHaveText('$16,470.09');
  await expect(page.locator('#bonus [data-step] .katex').last()).toContainText('16,470.09');
  await release();
});
