import { expect, open, test } from './site.ts';

const BONUS = '/lessons/future-value/?bonus.rate=5#bonus';
const FIGURE = '16,470.09';

async function share(page) {
  await open(page, BONUS);
  await page.locator('#bonus').getByRole('button', { name: 'Share' }).click();
  return page.getByRole('dialog', { name: 'Share this example' });
}

test('the dialog gives a link, a code and a frame that carry its options', async ({ page }) => {
  const dialog = await share(page);
  const link = dialog.getByLabel('Link', { exact: true });
  await expect(link).toHaveValue(/future-value\/\?bonus\.pv=10000&bonus\.rate=5&.*#bonus$/);
  await expect(dialog.getByRole('img', { name: /QR code/ })).toBeVisible();
  await expect(dialog.frameLocator('iframe').locator('[data-result="fv"]')).toContainText(FIGURE);

  await dialog.getByRole('checkbox', { name: 'Time' }).check();
  await dialog.getByRole('checkbox', { name: 'Answer' }).check();
  await expect(dialog.getByLabel('Frame for a course page')).toHaveValue(
    /^<iframe src="http[^"]*\/embed\/future-value\/\?pv=10000&amp;rate=5&amp;.*lock=years&amp;hide=answer"/,
  );

  await open(page, await link.inputValue());
  await expect(page.locator('input[name="years"]')).not.toBeEditable();
  await expect(page.locator('[data-for="years"]')).toBeDisabled();
  expect(await page.content()).not.toContain(FIGURE);
  await page.getByRole('button', { name: 'Reveal the answer' }).click();
  await expect(page.locator('[data-result="fv"]')).toContainText(FIGURE);
  await expect(page.locator('[data-chart] svg')).toBeVisible();
});

test('on a lesson, a hidden answer is absent from the prose, chart and table until revealed', async ({
  page,
}) => {
  await open(page, '/lessons/future-value/?hide=answer#bonus');
  await expect(page.locator('#bonus :is([data-chart], table)')).toHaveCount(0);
  await expect(page.locator('main')).not.toContainText('22,196');
  await expect(page.locator('[aria-label*="22196"]')).toHaveCount(0);
  await expect(page.locator('.withheld')).not.toHaveCount(0);
  await page.locator('#bonus').getByRole('button', { name: 'Reveal the answer' }).click();
  await expect(page.locator('[aria-label*="22196"]')).not.toHaveCount(0);
  await expect(page.locator('#bonus .example-sentence')).toContainText('$22,196.40');
  await expect(page.locator('.withheld')).toHaveCount(0);
});

test('steps, chart and table can be hidden while the answer shows', async ({ page }) => {
  await open(page, '/calculator/future-value/?pv=10000&rate=5&years=10&n=12&pmt=0&hide=steps,chart,table');
  await expect(page.locator('[data-result="fv"]')).toContainText(FIGURE);
  await expect(page.locator('[data-step], [data-chart], table')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Year by year' })).toHaveCount(0);
});

test('where the clipboard refuses, the text is shown selected', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'clipboard', {
      value: { writeText: () => Promise.reject(new Error('Refused')) },
    }),
  );
  const dialog = await share(page);
  await dialog.getByRole('button', { name: 'Copy link' }).click();
  const box = dialog.locator('textarea');
  await expect(box).toBeFocused();
  expect(
    await box.evaluate(({ value, selectionStart, selectionEnd }) =>
      value.slice(selectionStart, selectionEnd),
    ),
  ).toMatch(/^http.*#bonus$/);
});

test('a presentation reveals its steps by key, stays live, and pins a pinnedScene', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, '/calculator/future-value/?pv=10000&rate=5&years=10&n=12&pmt=0&view=present');
  const stage = page.locator('dialog.present');
  await expect(stage).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  for (const [key, steps] of [
    ['ArrowRight', 1],
    ['PageDown', 2],
    ['ArrowLeft', 1],
    ['End', 5],
  ]) {
    await page.keyboard.press(key);
    await expect(stage.locator('[data-step]')).toHaveCount(steps);
  }
  await stage.getByRole('button', { name: 'Pin' }).click();
  await stage.locator('[data-for="rate"]').fill('8');
  await expect(stage.locator('[data-result="fv"]')).toHaveText('$22,196.40');
  await expect(stage.locator('[data-step]').last()).toContainText('22,196.40');
  await expect(stage.locator('[data-pinned]')).toHaveText(`Pinned: $${FIGURE} (5%). Now $5,726.31 more.`);
  await expect(stage.locator('[data-chart]')).toContainText('Pinned');

  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Present' })).toBeFocused();
  await expect(page).not.toHaveURL(/view=/);
});

test('the text that a card could not copy is shown whole, on a phone too', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, '/lessons/future-value/#bonus');
  await page.locator('#bonus').getByRole('button', { name: 'Menu' }).click();
  await page.locator('#bonus').getByRole('button', { name: 'Copy link' }).click();
  await expect(page.locator('#bonus textarea')).toBeFocused();
  await expect(page.locator('.copy-by-hand')).toBeInViewport({ ratio: 1 });
  expect((await page.locator('#bonus').boundingBox()).y).toBeGreaterThan(0);
});
