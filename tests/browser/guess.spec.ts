import { practice } from '../../src/core/index.ts';
import { sample } from '../sweep.ts';
import { expect, LESSONS, open, test } from './site.ts';

/** Presses Tab until the focus is on `target`, as a reader with no pointer must. */
async function tabTo(page, target) {
  for (let presses = 0; presses < 300; presses++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error('Tab never reaches it.');
}

async function enter(page, text) {
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

test('by keyboard alone: a guess, a wrong answer, its slip, the right answer, and a reload', async ({
  page,
}) => {
  await open(page, '/lessons/future-value/');
  const guess = page.locator('[data-guess]');
  await expect(guess.getByRole('slider')).toBeVisible();
  await tabTo(page, guess.getByRole('slider'));
  for (const key of ['Home', ...Array(7).fill('PageUp'), 'ArrowUp', 'ArrowUp', 'Enter'])
    await page.keyboard.press(key);
  await expect(guess.locator('.guess-verdict')).toHaveText(
    'The answer is $22,196.40. You guessed $18,000, which is $4,196.40 too low.',
  );
  await expect(guess.locator('.guess-verdict')).toBeFocused();
  await expect(guess.locator('[data-chart]')).toContainText(/Straight.*Your.?guess.*Answer/s);

  const exercise = page.locator('[data-exercise]');
  await tabTo(page, exercise.getByLabel(/^Your answer/));
  await expect(exercise).toHaveAttribute('data-ready');
  const { pv, rate, years, n } = practice('future-value', 0, { version: 2 }).inputs;
  await enter(page, (pv * (1 + (rate / 100) * years)).toFixed(2));
  await expect(exercise.locator('[data-mistake="simple-interest"]')).toBeVisible();
  await enter(page, (pv * (1 + rate / 100 / n) ** (n * years)).toFixed(2));
  await expect(exercise.locator('.feedback')).toHaveAttribute('data-verdict', 'right');

  await page.reload();
  await expect(page.getByRole('img', { name: 'Practice: 1 of 3 stages finished' })).toBeVisible();
});

test('the end of the curve can be dragged', async ({ page }) => {
  await open(page, '/lessons/future-value/');
  const track = page.locator('[data-guess]').getByRole('slider');
  await track.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await track.boundingBox();
  await page.mouse.move(x + width / 2, y + height * 0.7);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 4);
  await page.mouse.up();
  await expect(page.getByLabel('Your guess')).toHaveValue('$30,000');
});

test('a guess that cannot be read is named and kept', async ({ page }) => {
  await open(page, '/lessons/future-value/');
  await expect(page.locator('[data-guess="open"]')).toBeVisible();
  await page.getByLabel('Your guess').fill('a lot');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('“a lot”');
  await expect(page.getByLabel('Your guess')).toHaveValue('a lot');
});

for (const { path } of sample(LESSONS, 3, 2)) {
  test(`${path} opens with a guess that can be skipped, and has concept questions`, async ({ page }) => {
    await open(page, path);
    await page.locator('[data-guess="open"]').getByRole('button', { name: 'Skip to the answer' }).click();
    await expect(page.locator('.guess-verdict')).toHaveText(/^The answer is \S*\d\S*\.\s*$/);
    expect([2, 3]).toContain(await page.locator('.concept').count());
  });
}
