import { sample } from '../sweep.ts';
import { eachOf, expect, LESSONS, open, PAGES, samplePages, test } from './site.ts';

/** Runs in the page. Lists what a reader would see as broken in one example. */
function faultsIn(example) {
  const faults = [...example.querySelectorAll('[role="alert"]')].map(
    (alert) => `alert: ${alert.textContent}`,
  );
  const bad = /NaN|undefined|Infinity|\[object|−\D?0\.00(?!\d)/.exec(
    example.innerHTML.replace(/<(script|style)[^]*?<\/\1>/g, ''),
  );
  if (bad) faults.push(`shows ${bad[0]}`);
  const sticksOut = (inner, outer) => {
    const [a, b] = [inner.getBoundingClientRect(), outer.getBoundingClientRect()];
    return a.width > 0 && (a.left < b.left - 1 || a.right > b.right + 1);
  };
  for (const piece of example.querySelectorAll('.maths .katex-base')) {
    if (sticksOut(piece, piece.closest('.maths-box'))) faults.push(`clipped formula: ${piece.textContent}`);
  }
  for (const bracket of example.querySelectorAll('.delimsizing svg')) {
    if (sticksOut(bracket, bracket.closest('.delimsizing'))) faults.push('a tall bracket is out of place');
  }
  for (const box of example.querySelectorAll('input[type="text"]')) {
    if (box.scrollWidth > box.clientWidth + 1) faults.push(`clipped field: ${box.value}`);
  }
  for (const text of example.querySelectorAll('[data-chart] text')) {
    if (sticksOut(text, text.closest('[data-chart]'))) faults.push(`clipped label: ${text.textContent}`);
  }
  if (document.documentElement.scrollWidth > innerWidth) faults.push('the page scrolls sideways');
  return faults;
}

const working = (example) =>
  example.evaluate((element) =>
    [...element.querySelectorAll('.step, [data-result]')].map((part) => part.textContent).join(),
  );

async function settled(example) {
  await expect(example.locator('.maths:not(:has(.katex)), [data-outdated]')).toHaveCount(0);
  return example.evaluate(faultsIn);
}

/** On a phone the chart is behind a tab, where its labels have no size until it is opened. */
async function expectWholeChart(example) {
  const tab = example.getByRole('tab', { name: 'Chart' });
  if (!(await tab.isVisible())) return;
  await tab.click();
  await expect.poll(() => settled(example)).toEqual([]);
  await example.getByRole('tab', { name: 'Steps' }).click();
}

// Formulas clip on a phone first, so more pages are tried there. Embeds hold the calculators' own cards.
const LIVE = PAGES.filter(({ examples }) => examples.length > 0);
const WIDE = LIVE.filter(({ path }) => !path.startsWith('/embed/'));
for (const [width, pages] of [
  [360, samplePages(LIVE, 2, 2)],
  [1366, samplePages(WIDE, 1, 5)],
]) {
  for (const { path, examples } of pages) {
    test(`every slider on ${path} works at both ends, ${width} px wide`, async ({ page }) => {
      await page.setViewportSize({ width, height: 768 });
      await open(page, path);
      for (const id of examples) {
        const example = page.locator(`[data-example="${id}"]`);
        await example.scrollIntoViewIfNeeded();
        expect(await settled(example), id).toEqual([]);
        // A phone shows one slider at a time, for the field that has the focus.
        const bringUp = (name) => example.locator(`.field [name="${name}"]`).focus();
        for (const slider of await eachOf(example.locator('.field:visible input[type="range"][data-for]'))) {
          const [name, start] = [await slider.getAttribute('data-for'), await slider.inputValue()];
          await bringUp(name);
          const seen = [];
          for (const key of ['Home', 'End']) {
            await slider.press(key);
            expect(await settled(example), `${id}: ${name} at ${key}`).toEqual([]);
            await expectWholeChart(example);
            seen.push(await working(example));
          }
          expect(seen[0], `${id}: ${name} changes the working`).not.toBe(seen[1]);
          await slider.fill(start);
        }
      }
    });
  }
}

const EXTREMES = [
  'future-value/?pv=1000000000000&rate=9&years=100&n=365&pmt=999999.99&m=52&timing=begin',
  'future-value/?pv=1000000000000&rate=1000&years=1000&n=continuous',
  'future-value/?pv=0.01&rate=-99&years=1000&n=100000000&pmt=5',
  'annuity/?pmt=100&rate=0.0000000000012&years=30.5&n=4&m=12',
  'present-value/?fv=1000&rate=0&years=0',
  'time-to-goal/?pv=987654321098.76&fv=1000000000000&pmt=100&n=12',
  'inflation/?pv=10000&rate=-50&inflation=900&years=90d&n=12',
  'tax-drag/?pv=123456789.12&rate=14.392&tax=36&years=41.94&n=365',
];
for (const link of EXTREMES) {
  test(`nothing is clipped on a phone at ${link}`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 768 });
    await open(page, `/calculator/${link}`);
    expect(await settled(page.locator('[data-example]'))).toEqual([]);
    await expectWholeChart(page.locator('[data-example]'));
  });
}

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 768 } });

  for (const { path, examples } of sample(LESSONS, 3, 3)) {
    test(`${path} still shows its formulas, steps and figures`, async ({ page }) => {
      await page.goto(path);
      expect(examples.length).toBeGreaterThanOrEqual(2);
      for (const id of examples) {
        const example = page.locator(`[data-example="${id}"]`);
        await expect(example.locator('.formula .katex').first()).toBeVisible();
        await expect(example.locator('[data-step] .katex').last()).toContainText(/[1-9]/);
        await expect(example.locator('[data-result]').first()).toContainText(/\d/);
        await expect(example.locator('[data-chart] svg')).toBeVisible();
        expect(
          await example.locator('[data-chart] :is([d*="L"], [d*="v"], [points*=" "])').count(),
        ).toBeGreaterThan(0);
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  }
});
