import { sample } from '../sweep.ts';
import { expectCleanInBothThemes } from './axe.ts';
import { addReach } from './reach.ts';
import { expect, LESSONS, open, PAGES, samplePages, test } from './site.ts';

const UPRIGHT = { width: 390, height: 664 };
const SCREENS = {
  upright: UPRIGHT,
  'with the keyboard open': { width: 390, height: 370 },
  'on its side': { width: 750, height: 342 },
};
test.use({ viewport: UPRIGHT, hasTouch: true, isMobile: true });

/** Runs in the page. Lists each line of working that cannot be seen together with a slider and the answer. */
function outOfReach() {
  const { isSeen, partsOf, scrollTo, nameOf } = window.reach;
  return [...document.querySelectorAll('[data-example]')].flatMap((example) => {
    const { lines, sliders, answer } = partsOf(example);
    if (lines.length < 2 || sliders.length === 0) return [`${example.id} has no steps or no slider`];
    const together = (line) =>
      [2, 56, 100, 150, 200, 250, 300].some((y) => {
        scrollTo(line, y);
        return isSeen(line) && isSeen(answer) && sliders.some(isSeen);
      });
    return lines.filter((line) => !together(line)).map((line) => `${example.id}: ${nameOf(line)}`);
  });
}

const OTHERS = PAGES.filter((each) => !LESSONS.includes(each) && each.examples.length > 0);
for (const { path } of [...sample(LESSONS, 5), ...samplePages(OTHERS, 1)]) {
  test(`on a phone, every step of ${path} can be seen with a slider and the answer`, async ({ page }) => {
    await page.addInitScript(addReach);
    await open(page, path);
    for (const [name, size] of Object.entries(SCREENS)) {
      await page.setViewportSize(size);
      await expect.poll(() => page.evaluate(outOfReach), { message: name, timeout: 5000 }).toEqual([]);
    }
  });
}

test('the dock’s chips, tabs and menu do all that a laptop’s card does', async ({ page }) => {
  await open(page, '/calculator/annuity/?pmt=200&rate=8&years=30&n=12');
  const [years, answer] = [page.locator('[name="years"]'), page.locator('[data-result="fv"]')];
  const slider = page.locator('[data-for]:visible');
  await page.locator('.card').evaluate((card) => card.scrollIntoView());
  await expect(slider).toHaveAttribute('data-for', 'rate');

  await years.tap();
  await expect(slider).toHaveAttribute('data-for', 'years');
  await expect(years).not.toBeFocused();
  const scrolled = await page.evaluate(() => scrollY);
  await years.tap();
  await page.keyboard.type('20');
  await page.keyboard.press('Enter');
  await expect(years).toHaveValue('20 years');
  await expect(answer).toHaveText('$117,804.08');
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);

  await years.fill('soon');
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await years.fill('20');
  await page.getByRole('tab', { name: 'Chart' }).tap();
  await expect(page.locator('[data-chart] svg')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('[data-step="1"]')).toBeHidden();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.data-table td').last()).toHaveText('$117,804.08');

  await page.getByRole('button', { name: 'more', exact: true }).tap();
  await expect(slider).toHaveCount(3);
  await page.getByRole('button', { name: 'Menu' }).tap();
  await expectCleanInBothThemes(page);
  await page.getByRole('button', { name: 'Reset' }).tap();
  await expect(years).not.toHaveValue('20 years');
  await expect(page.getByRole('button', { name: 'Reset' })).toBeHidden();

  await page.emulateMedia({ media: 'print' });
  for (const part of ['[data-step="1"]', '[data-chart]', '[name="timing"]'])
    await expect(page.locator(part)).toBeVisible();
});

test('the dock has a slider that works when a link locks the usual one, and stays above a keyboard', async ({
  page,
}) => {
  await open(page, '/embed/annuity/?lock=rate');
  const slider = page.locator('[data-for]:visible');
  await expect(slider).toBeEnabled();
  // As iOS opens its keyboard: the page keeps its height, and less of it is seen.
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 370 });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  const { y, height } = await slider.boundingBox();
  expect(y + height).toBeLessThanOrEqual(370);
});

test('a finger drags a number in a sentence, and a swipe up from it scrolls', async ({ page }) => {
  await open(page, '/lessons/future-value/#bonus');
  const rate = page.locator('#bonus [data-value="rate"]').first();
  const touch = await page.context().newCDPSession(page);
  async function swipe(across, down) {
    const { x, y } = await rate.boundingBox();
    for (const [step, type] of ['touchStart', ...Array(6).fill('touchMove')].entries()) {
      const touchPoints = [{ x: x + 10 + across * step, y: y + 10 + down * step }];
      await touch.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  await swipe(-12, 0);
  await expect(rate).toHaveText(/^[0-7](\.\d+)?%$/);
  const [dragged, scrolled] = [await rate.textContent(), await page.evaluate(() => scrollY)];
  await expect(page.locator('#bonus [name="rate"]')).toHaveValue(dragged);
  await swipe(1, -10);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
  await expect(rate).toHaveText(dragged);
});
