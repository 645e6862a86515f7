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
  await within.getByLabel(/^Your (answer|formula)/).fill(typed);
  await within.getByRole('button', { name: 'Check', exact: true }).click();
}

const press = (within, name) => within.getByRole('button', { name }).click();
const typesetSteps = (exercise) => exercise.locator('[data-step] .maths');

async function expectAccessible(page) {
  expect(await violations(page)).toEqual([]);
}

const V2 = { version: 2 };

/** Answers every part of the problem on show, from the library's key. */
async function solveShown(exercise, level) {
  const [topic, seed] = await exercise.evaluate(({ dataset }) => [dataset.exercise, dataset.seed]);
  const { parts } = practice(topic, seed, { ...V2, level });
  for (const [at, { answer: typed, choices }] of parts.entries()) {
    const part = exercise.locator(`[data-part="${at + 1}"]`);
    if (choices) await press(part, choices['ABCDEFGHIJKL'.indexOf(typed)]);
    else await answer(part, typed);
    await expect(part.locator('.feedback')).toHaveAttribute('data-verdict', 'right');
  }
}

test('a lesson’s practice fades to the whole problem, and then climbs the levels', async ({ page }) => {
  const exercise = await open(page, LESSON);
  expect(new URL(page.url()).search).toBe('');
  await expect(typesetSteps(exercise)).toHaveCount(4);

  for (const stage of [2, 3]) {
    await solveShown(exercise, 1);
    await press(exercise, 'Next problem');
    await expect(page).toHaveURL(
      new RegExp(`topic=future-value&stage=${stage}&level=1&seed=\\d+&v=2#lesson-practice$`),
    );
    await expect(exercise.locator('.step-blank').first()).toBeVisible({ visible: stage === 2 });
  }
  await expect(typesetSteps(exercise)).toHaveCount(0);
  await press(exercise, 'Hint');
  await expect(typesetSteps(exercise)).toHaveCount(1);
  for (const level of [1, 2]) {
    await solveShown(exercise, level);
    await press(exercise, 'Next problem');
    await expect(page.getByLabel('Level')).toHaveValue(String(level + 1));
  }
  await press(exercise, 'Full solution');
  await expect(exercise.getByRole('region', { name: 'Full solution' })).toContainText('Answer: ');
  await expectAccessible(page);

  const seed = await exercise.getAttribute('data-seed');
  await expect(await open(page, LESSON)).toHaveAttribute('data-seed', seed);
});

test('a lesson’s version 1 link opens its problem, whose solution is a live example', async ({ page }) => {
  const exercise = await open(page, `${LESSON}?topic=future-value&stage=3&seed=3#lesson-practice`);
  await expect(exercise).toContainText(practice('future-value', 3).text);
  await press(exercise, 'Full solution');
  const result = exercise.locator('[data-example][data-ready] [data-result="fv"]').first();
  expect((await result.textContent()).replace(/[$,]/g, '')).toBe(answers(3).right);
});

test('the spreadsheets lesson asks for a formula', async ({ page }) => {
  const exercise = await open(page, '/lessons/spreadsheets/');
  await expect(exercise).toContainText('One formula starts =FV(');
  await answer(exercise, '=FV(5,1,0,100)');
  await expect(exercise.locator('.feedback')).toContainText('Your formula gives');
  await solveShown(exercise, 'formulas');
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
    await expect(page.locator('.exercise-text'), slug).toHaveText(/\?/);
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
  await expect(page.getByRole('alert')).toContainText(['“<b>lone”', 'version 2']);
  await expect(exercise).toHaveAttribute('data-exercise', 'loan');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

const STORAGE_FAULTS = {
  'does not let the site store': `Object.defineProperty(window, 'localStorage', { get() { throw new Error('Blocked'); } })`,
  'storage is full': `Storage.prototype.setItem = () => { throw new Error('Full'); }`,
  'newer version': `localStorage.setItem('${KEY}', '{"version":3}')`,
  'kept in this browser': `localStorage.setItem('${KEY}', '{"version":1,"solved":')`,
};

for (const [words, script] of Object.entries(STORAGE_FAULTS)) {
  test(`practice works on faulty storage, and says “${words}”`, async ({ page }) => {
    await page.addInitScript(`if (location.host) { ${script} }`);
    await answer(await open(page, '/practice/?topics=future-value&seed=7'), answers(7).right);
    await expect(page.locator('.progress-note')).toContainText(new RegExp(`solved 1 problem.*${words}`));
  });
}
