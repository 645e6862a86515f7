import { practice } from '../../src/core/index.ts';
import { violations } from './axe.ts';
import { expect, test } from './site.ts';

const KEY = 'compound-notebook.progress';
const LESSON = '/lessons/future-value/';

/** The right answer and the simple-interest one to a future-value problem, in floats. */
function answers(seed) {
  const { pv, rate, years, n } = practice('future-value', seed).inputs;
  return {
    right: (pv * (1 + rate / 100 / n) ** (n * years)).toFixed(2),
    simple: (pv * (1 + (rate / 100) * years)).toFixed(2),
  };
}

async function open(page, address) {
  await page.goto(address);
  await page.locator('.fading, .mixed').scrollIntoViewIfNeeded();
  return ready(page);
}

async function ready(page) {
  const exercise = page.locator('[data-exercise][data-ready]');
  await exercise.waitFor();
  return exercise;
}

async function answer(within, typed) {
  await within.getByLabel(/^Your (answer|figure)/).fill(typed);
  await within.getByRole('button', { name: 'Check', exact: true }).click();
}

const press = (within, name) => within.getByRole('button', { name }).click();
const typesetSteps = (exercise) => exercise.locator('[data-step] .maths');

async function expectAccessible(page) {
  expect(await violations(page)).toEqual([]);
}

test('an example explains a different answer, and checks the steps where no slip fits', async ({ page }) => {
  await page.goto('/calculator/future-value/?pv=10000&rate=8&years=10&n=12');
  await press(page.locator('[data-example][data-ready]'), 'I got a different answer');
  const panel = page.locator('.different-answer');

  await answer(panel, '22,284.77');
  await expect(panel.locator('[data-mistake="rounded-early"]')).toContainText('rounded to 0.0067');
  await expect(panel.locator('[data-step="1"]')).toContainText('Rate for one month');
  await answer(panel, 'lots');
  await expect(panel.getByRole('alert')).toContainText('“lots”');

  await answer(panel, '21589.25');
  await expect(panel.locator('[data-mistake="ignored-frequency"]')).toBeVisible();
  await page.locator('select[name="n"]').selectOption('1');
  await expect(panel.locator('.feedback')).toHaveAttribute('data-verdict', 'right');

  await answer(panel, '30451.24');
  await press(panel, 'Check my working step by step');
  await expect(panel.getByLabel('Growth in one year')).toBeFocused();
  for (const key of [...'1.08', 'Tab', ...'3.045', 'Enter']) await page.keyboard.press(key);
  await expect(panel.locator('[data-step="1"]')).toHaveAttribute('data-verdict', 'right');
  await expect(panel.locator('[data-step="2"]')).toHaveAttribute('data-verdict', 'wrong');
  await expectAccessible(page);
});

test('a lesson’s practice fades from the last step to the whole problem', async ({ page }) => {
  const exercise = await open(page, LESSON);
  expect(new URL(page.url()).search).toBe('');
  await expect(typesetSteps(exercise)).toHaveCount(4);

  for (const seed of [1, 2]) {
    await answer(exercise, answers(seed).right);
    await press(exercise, 'Next problem');
    await expect(exercise).toContainText(practice('future-value', seed + 1).text);
    await expect(exercise.locator('.step-blank').first()).toBeVisible({ visible: seed === 1 });
  }
  await expect(page).toHaveURL(/topic=future-value&stage=3&seed=3&v=1#lesson-practice$/);
  await expect(typesetSteps(exercise)).toHaveCount(0);
  await press(exercise, 'Hint');
  await expect(typesetSteps(exercise)).toHaveCount(1);

  await press(exercise, 'Full solution');
  const result = exercise.locator('[data-example][data-ready] [data-result="fv"]');
  const shown = async () => (await result.textContent()).replace(/[$,]/g, '');
  expect(await shown()).toBe(answers(3).right);
  await expectAccessible(page);
  await exercise.locator('input[name="rate"]').fill('0');
  await expect.poll(shown).toBe(`${practice('future-value', 3).inputs.pv}.00`);

  await expect(await open(page, LESSON)).toHaveAttribute('data-seed', '3');
  await expect(page.getByRole('img', { name: 'Practice: 2 of 3 stages finished' })).toBeVisible();
});

test('every lesson ends with a problem, which reads without scripts', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(LESSON);
  const slugs = await page
    .locator('[data-progress]')
    .evaluateAll((marks) => marks.map((mark) => mark.dataset.progress));
  expect(slugs.length).toBeGreaterThan(10);
  for (const slug of slugs) {
    await page.goto(`/lessons/${slug}/`);
    await expect(page.locator('.exercise-text'), slug).toHaveText(/\?$/);
  }
  await page.close();
});

test('mixed practice keeps its seed, brings back a missed problem, and can be cleared', async ({ page }) => {
  const exercise = await open(page, '/practice/?topics=future-value&seed=7&v=1');
  await expect(exercise).toContainText(practice('future-value', 7).text);
  await answer(exercise, answers(7).simple);
  await expect(exercise.locator('[data-mistake="simple-interest"]')).toBeVisible();
  await expectAccessible(page);

  for (const seed of ['8', '9', '7']) {
    await press(exercise, 'Next problem');
    await expect(exercise).toHaveAttribute('data-seed', seed);
  }
  await expect(exercise).toContainText('You missed this one before');
  await answer(exercise, answers(7).right);
  await expect(page.locator('.progress-note')).toContainText('solved 1 problem. Progress');

  await page.getByRole('checkbox', { name: 'Loan payment' }).check();
  await press(exercise, 'Next problem');
  await expect(page).toHaveURL(/\?topics=future-value,loan&seed=10&v=1$/);
  const text = await page.locator('.exercise-text').textContent();
  await page.reload();
  await expect(await ready(page)).toContainText(text);

  await press(page, 'Clear my progress');
  await press(page, 'Yes, clear it');
  await expect(page.locator('.progress-note')).toContainText('Nothing yet');
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBeNull();
});

test('a practice link’s bad values are named, and the page fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const exercise = await open(page, '/practice/?topics=loan,<b>lone&seed=7&v=9');
  await expect(page.getByRole('alert')).toContainText(['“<b>lone”', 'version 1']);
  await expect(exercise).toHaveAttribute('data-exercise', 'loan');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

const STORAGE_FAULTS = {
  'does not let the site store': `Object.defineProperty(window, 'localStorage', { get() { throw new Error('Blocked'); } })`,
  'storage is full': `Storage.prototype.setItem = () => { throw new Error('Full'); }`,
  'newer version': `localStorage.setItem('${KEY}', '{"version":2}')`,
  'kept in this browser': `localStorage.setItem('${KEY}', '{"version":1,"solved":')`,
};

for (const [words, script] of Object.entries(STORAGE_FAULTS)) {
  test(`practice works on faulty storage, and says “${words}”`, async ({ page }) => {
    await page.addInitScript(`if (location.host) { ${script} }`);
    await answer(await open(page, '/practice/?topics=future-value&seed=7'), answers(7).right);
    await expect(page.locator('.progress-note')).toContainText(new RegExp(`solved 1 problem.*${words}`));
  });
}
