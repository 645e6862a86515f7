import { practice } from '../../src/core/index.ts';
import { violations } from './axe.ts';
import { layOutOn, printFaults } from './paper.ts';
import { expect, test } from './site.ts';

test('a review says which section to go back to, and keeps its place', async ({ page }) => {
  await page.goto('/review/how-money-grows/?seed=4&v=2');
  const exercise = page.locator('[data-exercise][data-ready]');
  const check = async (typed) => {
    await exercise.locator('[name="answer"]').fill(typed);
    await page.keyboard.press('Enter');
    await expect(exercise.locator('.feedback')).toBeVisible();
  };
  const [topic, seed] = await exercise.evaluate(({ dataset }) => [dataset.exercise, dataset.seed]);
  await check(practice(topic, seed, { version: 2, level: 1 }).parts[0].answer);
  await page.getByRole('button', { name: 'Next question' }).click();
  await check('987654');
  const section = await page.locator('.review-advice a').getAttribute('href');
  expect(section).toMatch(/\/lessons\/[a-z-]+\/#[a-z-]+$/);
  await page.getByRole('button', { name: 'Next question' }).click();
  await page.reload();
  await expect(exercise).toContainText('Question 3 of 9');

  await page.goto('/review/how-money-grows/?seed=4&done=rmrrrrrr&v=2');
  await exercise.getByRole('button', { name: 'Finish' }).click();
  await expect(page.locator('.review-summary h2')).toHaveText(/7 of 9 right/);
  await expect(page.locator('.review-summary a').first()).toHaveAttribute('href', section);
  expect(await violations(page)).toEqual([]);
});

test('a test’s versions have one total, which its mark scheme gives out', async ({ page }) => {
  await page.goto('/test/planning-with-it/?seed=2&versions=2');
  await page.locator('.worksheet[data-ready]').waitFor();
  const totals = await page
    .locator('[data-total]')
    .evaluateAll((all) => all.map(({ dataset }) => Number(dataset.total)));
  expect(totals).toEqual([totals[0], totals[0]]);
  for (const version of [1, 2])
    await expect(
      page.locator(`[data-paper="mark scheme"][data-version="${version}"] [data-mark]`),
    ).toHaveCount(totals[0]);
  expect(await violations(page)).toEqual([]);
  await layOutOn(page, 'Letter');
  expect(await printFaults(page, '[data-problem], [data-solution]')).toEqual([]);
});
