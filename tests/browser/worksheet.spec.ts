import { practice, solve } from '../../src/core/index.ts';
import { violations } from './axe.ts';
import { layOutOn, pageCount, printFaults } from './paper.ts';
import { expect, open, test } from './site.ts';

async function worksheet(page, query) {
  await page.goto(`/worksheet/?${query}`);
  await page.locator('.worksheet[data-ready]').waitFor();
}

test('in version 1, its problems are the practice problems, and the key links to each live solution', async ({
  page,
}) => {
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

const seeds = (page) =>
  page.locator('[data-problem]').evaluateAll((all) => all.map(({ dataset }) => dataset.seed));

test('a lesson’s sheet has a one-page answer list, and a problem can be swapped or removed', async ({
  page,
}) => {
  await worksheet(page, 'lesson=loans&versions=2&v=2');
  await expect(page.locator('.paper h2').first()).toHaveText(/^Loans/);
  const { topic, seed, level } = await page
    .locator('[data-problem="10"]')
    .first()
    .evaluate(({ dataset }) => ({ ...dataset }));
  const { parts } = practice(topic, seed, { version: 2, level });
  await expect(page.locator('[data-solution="10"]').first().locator('strong')).toHaveText(
    parts.map(({ shown }) => shown),
  );
  expect(await violations(page)).toEqual([]);

  const before = await seeds(page);
  await page.getByRole('button', { name: 'Swap problem 2' }).click();
  await page.getByRole('button', { name: 'Remove problem 1', exact: true }).click();
  await expect(page).toHaveURL(/swap=2&drop=1&/);
  await page.reload();
  await page.locator('.worksheet[data-ready]').waitFor();
  const after = await seeds(page);
  expect(after).toHaveLength(18);
  expect(after[0]).not.toBe(before[1]);
  expect(after.slice(1, 9)).toEqual(before.slice(2, 10));

  await page.addStyleTag({
    content: '[data-paper="worksheet"] { display: none } .paper { break-before: auto !important }',
  });
  expect(await pageCount(page, 'A4')).toBe(1);
});

test('on paper, no problem or solution of any kind is cut or split', async ({ page }) => {
  await worksheet(page, 'topics=apy,loan,timeline,annuity,compare&count=12&key=steps&v=2');
  await layOutOn(page, 'A4');
  expect(await printFaults(page, '[data-problem], [data-solution]')).toEqual([]);
});
