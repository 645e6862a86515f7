import { practice, solve } from '../../src/core/index.ts';
import { expect, open, test } from './site.ts';

async function worksheet(page, query) {
  await page.goto(`/worksheet/?${query}`);
  await page.locator('.worksheet[data-ready]').waitFor();
}

test('its problems are the practice problems, and the key links to each live solution', async ({ page }) => {
  await worksheet(page, 'topics=loan,apy&count=3&seed=7&versions=2');
  await expect(page.locator('[data-problem]')).toHaveCount(6);
  await expect(page.locator('[data-solution] .qr-code')).toHaveCount(6);
  const problems = await page
    .locator('[data-problem]')
    .evaluateAll((all) => all.map(({ dataset }) => ({ ...dataset })));
  for (const [index, { topic, seed }] of problems.entries())
    await expect(page.locator('[data-problem]').nth(index)).toContainText(practice(topic, seed).text);

  const index = problems.findIndex(({ topic }) => topic === 'loan');
  const entry = page.locator('[data-solution]').nth(index);
  const answer = await entry.locator('[data-result]').textContent();
  expect(answer.replace(/[$,]/g, '')).toBe(
    solve('loan', practice('loan', problems[index].seed).inputs).results.pmt,
  );
  await expect(entry.locator('[data-step]').last()).toContainText(answer.slice(1));
  await open(page, await entry.getByRole('link').getAttribute('href'));
  await expect(page.locator('[data-result="pmt"]')).toHaveText(answer);
});

test('too many problems or versions are refused, and what was typed stays', async ({ page }) => {
  await page.goto('/worksheet/?count=51&versions=41');
  await expect(page.getByRole('alert')).toContainText(['at most 50 problems', 'at most 40 versions']);
  await expect(page.getByLabel('Problems', { exact: true })).toHaveValue('51');
  await expect(page.locator('[data-problem]')).toHaveCount(0);
});

test('the largest set is made, and a title stays text', async ({ page }) => {
  await worksheet(page, 'count=50&versions=40&key=none&title=<i>Year 10</i>&v=1');
  await expect(page.locator('[data-problem]')).toHaveCount(2000);
  await expect(page.locator('.paper h2').first()).toHaveText('<i>Year 10</i>');
});
