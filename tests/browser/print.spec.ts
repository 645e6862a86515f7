import { STORIED } from '../core/storied.ts';
import { sample } from '../sweep.ts';
import { layOutOn, pageCount, PAPERS, printFaults } from './paper.ts';
import { expect, LESSONS, open, test } from './site.ts';

for (const [turn, paper] of Object.keys(PAPERS).entries()) {
  test(`on ${paper}, no problem or solution of any topic is cut or split`, async ({ page }) => {
    await page.goto(`/worksheet/?topics=${STORIED}&count=${STORIED.length}&seed=7`);
    await page.locator('.worksheet[data-ready]').waitFor();
    await layOutOn(page, paper);
    expect(await printFaults(page, '[data-problem], [data-solution]')).toEqual([]);
  });

  test(`on ${paper}, each sheet and each key starts a page`, async ({ page }) => {
    await page.goto('/worksheet/?count=1&versions=3');
    await page.locator('.worksheet[data-ready]').waitFor();
    expect(await pageCount(page, paper)).toBe(6);
  });

  test(`on ${paper}, no formula of a lesson or the formula sheet is cut or split`, async ({ page }) => {
    await layOutOn(page, paper);
    for (const path of ['/formulas/', ...sample(LESSONS, 2, turn).map((lesson) => lesson.path)]) {
      await open(page, path);
      expect(await printFaults(page, '.tex-display, .formula, .step, .chart'), path).toEqual([]);
    }
  });
}
