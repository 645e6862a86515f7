import { addReach } from './reach.ts';
import { expect, open, PAGES, samplePages, test } from './site.ts';

test.use({ viewport: { width: 1280, height: 720 } });

const CALCULATORS = PAGES.filter(({ path }) => /^\/calculator\/./.test(path));
// The savings plan has the most fields and the longest formula.
const PATHS = new Set(['/calculator/savings-plan/', ...samplePages(CALCULATORS, 1).map(({ path }) => path)]);
for (const path of PATHS) {
  test(`presenting ${path} keeps the formula in view, and the answer comes with the last step`, async ({
    page,
  }) => {
    await page.addInitScript(addReach);
    await open(page, `${path}?view=present`);
    const stage = page.locator('dialog.present');
    const seen = (part) => part.evaluate((element) => window.reach.isSeen(element));
    const total = Number(/of (\d+)/.exec(await stage.locator('.present-stepper').textContent())[1]);
    expect(total).toBeGreaterThan(0);
    for (let step = 1; step <= total; step++) {
      await expect(stage.locator('[data-result]')).toHaveCount(0);
      await page.keyboard.press('PageDown');
      await expect.poll(() => seen(stage.locator(`[data-step="${step}"]`)), `step ${step}`).toBe(true);
      expect(await seen(stage.locator('.formula-lines'))).toBe(true);
    }
    expect(await seen(stage.locator('[data-result]').first())).toBe(true);
    await page.keyboard.press('PageUp');
    await expect(stage.locator('[data-result]')).toHaveCount(0);
  });
}
