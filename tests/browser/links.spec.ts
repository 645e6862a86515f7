import { practice, solve } from '../../src/core/index.ts';
import { MODELS } from '../../src/core/models/index.ts';
import { ALL } from '../sweep.ts';
import { expect, holdBack, LESSONS, open, test } from './site.ts';

const LESSON = '/lessons/future-value/';
const bonus = (page) => page.locator('[data-example="bonus"]');
const answer = (page) => bonus(page).locator('[data-result="fv"]');
const other = LESSONS.find(({ path }) => path === LESSON).examples.find((id) => id !== 'bonus');

test('a link sets the fields and the sliders, and scrolls to its example', async ({ page }) => {
  await open(page, `${LESSON}?bonus.pv=1000&bonus.rate=5#bonus`);
  await expect(answer(page)).toHaveText('$1,647.01');
  await expect(bonus(page).locator('[data-for="rate"]')).toHaveValue('5');
  await expect(bonus(page).locator('.card-title')).toBeInViewport();
});

test('an input that only the link sets gets a field', async ({ page }) => {
  await open(page, `${LESSON}?bonus.pv=5000&bonus.rate=4&bonus.years=5&bonus.pmt=300#bonus`);
  await expect(answer(page)).toHaveText('$25,994.68');
  await expect(bonus(page).locator('[name="pmt"]')).toHaveValue('$300');
});

test('examples keep their own state through a reload, and Back is not flooded', async ({ page }) => {
  await open(page, LESSON);
  const entries = await page.evaluate(() => history.length);
  const second = page.locator(`[data-example="${other}"] [name="rate"]`);
  await second.fill('3');
  await bonus(page)
    .locator('[data-for="rate"]')
    .evaluate((slider) => {
      for (let move = 250; move >= 50; move--) {
        slider.value = String(move / 10);
        slider.dispatchEvent(new Event('input'));
      }
    });
  await expect(page).toHaveURL(/bonus\.rate=5&/);
  await expect(page).toHaveURL(new RegExp(`${other}\\.rate=3&`));
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.reload();
  await expect(answer(page)).toHaveText('$16,470.09');
  await expect(second).toHaveValue('3%');
});

test('a copied link carries every input of its example and no other', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, `${LESSON}?${other}.rate=3&utm_source=mail`);
  await bonus(page).locator('[name="years"]').fill('4 months');
  await bonus(page).getByRole('button', { name: 'Copy link' }).click();
  const { search, hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  expect(search + hash).toBe(
    '?bonus.pv=10000&bonus.rate=8&bonus.years=4m&bonus.n=12&bonus.pmt=0&bonus.m=same&bonus.timing=end&bonus.part=power#bonus',
  );
});

for (const tail of [
  '?bonus.pv=1000&amp;bonus.rate=5#bonus',
  '?bonus.pv=1000&bonus.rate=5%23bonus',
  '?bonus.pv=1000&bonus.rate=5#bonus).',
  '?utm_source=chat&Bonus.PV=1000&BONUS.rate=5&fbclid=x.y#bonus',
]) {
  test(`the mangled link ${tail} opens`, async ({ page }) => {
    await open(page, LESSON + tail);
    await expect(answer(page)).toHaveText('$1,647.01');
    await expect(bonus(page).locator('.card-title')).toBeInViewport();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a bad value is named, as text, while the rest of the link applies', async ({ page }) => {
  await open(page, '/calculator/future-value/?years=<img src=x>&pv=1000&rate=5');
  await expect(page.getByRole('alert')).toContainText('years=<img src=x>');
  await expect(page.locator('[data-result="fv"]')).toHaveText('$1,647.01');
});

test('the default answer is never shown as if it were the linked one', async ({ page }) => {
  const release = await holdBack(page, '**/card.*.js');
  await page.goto(`${LESSON}?bonus.rate=5#bonus`, { waitUntil: 'commit' });
  await expect(answer(page)).toHaveText('$22,196.40');
  await expect(answer(page)).toBeHidden();
  await release();
  await expect(answer(page)).toBeVisible();
  await expect(answer(page)).toHaveText('$16,470.09');
});

test('every kind of input takes its value from a link', async ({ page }) => {
  const kinds = (model) => Object.values(model.inputs).map(({ kind }) => kind);
  const firstWith = (kind) => MODELS.find((model) => kinds(model).includes(kind));
  for (const { id, inputs, results } of ALL ? MODELS : new Set(MODELS.flatMap(kinds).map(firstWith))) {
    const solved = solve(id, practice(id, 3).inputs);
    await open(page, `/calculator/${id}/?${new URLSearchParams(solved.inputs)}`);
    const [name] = Object.keys(results);
    const shown = await page.locator(`[data-result="${name}"]`).textContent();
    expect(
      Math.abs(parseFloat(shown.replace('−', '-').replace(/[$,]/g, '')) - solved.results[name]),
      id,
    ).toBeLessThanOrEqual(0.005);
    // A list of rows has an editor in place of fields.
    if (!inputs.flows) await expect(page.locator('.field')).toHaveCount(Object.keys(inputs).length);
  }
});
