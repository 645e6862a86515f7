import { expectCleanInBothThemes } from './axe.ts';
import { expect, open, PAGES, samplePages, test } from './site.ts';

const LESSON = '/lessons/future-value/';

for (const path of [...samplePages(PAGES, 1).map((page) => page.path), '/404.html']) {
  test(`axe finds nothing on ${path}`, async ({ page }) => {
    await open(page, path);
    await expectCleanInBothThemes(page);
  });
}

for (const name of ['Search', 'Currency and number style', 'Share', 'Present']) {
  test(`axe finds nothing with “${name}” open, and Escape gives the focus back`, async ({ page }) => {
    await open(page, '/calculator/loan/');
    const button = page.getByRole('button', { name, exact: true });
    await button.press('Enter');
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectCleanInBothThemes(page);
    await page.keyboard.press('Escape');
    await expect(button).toBeFocused();
  });
}

test('axe finds nothing in an example’s panels, its messages or a phone’s menu', async ({ page }) => {
  await open(page, '/calculator/future-value/?cur=ZZZ&lock=pv');
  for (const name of ['Year by year', 'In a spreadsheet', 'On a calculator', 'I got a different answer']) {
    await page.getByRole('button', { name }).click();
    await expect(page.locator('.card-drawer')).not.toContainText('Loading');
    await expectCleanInBothThemes(page);
  }
  await page.locator('input[name="rate"]').fill('eight');
  await expectCleanInBothThemes(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole('button', { name: 'Contents' }).click();
  await expectCleanInBothThemes(page);
});

test('a slider says “8 percent”, and a drag announces its answer once, at the end', async ({ page }) => {
  await open(page, `${LESSON}#bonus`);
  const slider = page.locator('#bonus [data-for="rate"]');
  await expect(slider).toHaveAttribute('aria-valuetext', '8 percent');
  await page.locator('#bonus .card > [role="status"]').evaluate((status) => {
    window.said = [];
    new MutationObserver(() => window.said.push(status.textContent)).observe(status, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width * 0.4, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.8, y + height / 2, { steps: 8 });
  await page.waitForTimeout(600);
  await page.mouse.move(x - 20, y + height / 2, { steps: 8 });
  await page.mouse.up();
  await expect.poll(() => page.evaluate(() => window.said)).toEqual(['Future value: $10,000.00']);
});

test('every formula has a spoken form, and a step’s follows the sliders', async ({ page }) => {
  await open(page, LESSON);
  await expect(page.locator('.katex:not([role="img"][aria-label] *)')).toHaveCount(0);
  await page.locator('#bonus [data-for="rate"]').fill('6');
  await expect(page.locator('#bonus [data-step="1"]').getByRole('img')).toHaveAccessibleName(
    '0.06 divided by 12 equals 0.005',
  );
});

for (const [label, viewport] of [
  ['on a laptop', { width: 1366, height: 768 }],
  ['at 400% zoom', { width: 320, height: 256 }],
]) {
  test(`${label}, every stop of the Tab key shows a ring and is not covered`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await open(page, LESSON);
    const faults = [];
    let stops = 0;
    for (; stops < 300; stops++) {
      await page.keyboard.press('Tab');
      const fault = await page.evaluate(() => {
        const focused = document.activeElement;
        if (focused === document.body) return 'done';
        const { left, right, top, bottom } = focused.getClientRects()[0];
        const middle = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
        const seen = focused.contains(document.elementFromPoint((left + right) / 2, middle));
        const ringed = [focused, ...focused.children].some(
          (each) => getComputedStyle(each).outlineStyle !== 'none',
        );
        return seen && ringed ? '' : `${seen ? 'no ring' : 'covered'}: ${focused.outerHTML.slice(0, 120)}`;
      });
      if (fault === 'done') break;
      if (fault) faults.push(fault);
    }
    expect(faults).toEqual([]);
    expect(stops).toBeGreaterThan(50);
    expect(stops, 'the focus leaves the page in the end').toBeLessThan(300);
  });
}

test('at 400% zoom no page scrolls sideways', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  const pages = PAGES.filter((each) => !/^\/(embed|calculator)\/./.test(each.path));
  for (const { path } of samplePages(pages, 3, 1)) {
    await open(page, path);
    const tooWide = await page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('.passage, .example, .guess')]
        .filter((each) => each.scrollWidth > each.clientWidth)
        .map((each) => each.textContent.slice(0, 40)),
    );
    expect(tooWide, path).toEqual([]);
  }
});

test('in forced colours the sliders are the system’s own, and nothing on a page moves by itself', async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  await open(page, LESSON);
  await expect(page.locator('#bonus [data-for="rate"]')).toHaveCSS('appearance', 'auto');
  const moving = await page.evaluate(() =>
    [...document.querySelectorAll('*')].filter((element) => {
      const { transitionDuration, animationName, scrollBehavior } = getComputedStyle(element);
      return transitionDuration !== '0s' || animationName !== 'none' || scrollBehavior === 'smooth';
    }),
  );
  expect(moving).toEqual([]);
});
