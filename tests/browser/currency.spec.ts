import { sample } from '../sweep.ts';
import { eachOf, expect, open, test } from './site.ts';

const LESSON = '/lessons/future-value/';

const STYLES = [
  ['cur=EUR&locale=de-DE', '2.219.640,23\u00a0€'],
  ['cur=EUR&locale=fr-FR', '2\u202f219\u202f640,23\u00a0€'],
  ['cur=GBP&locale=en-GB', '£2,219,640.23'],
  ['cur=INR&locale=en-IN', '₹22,19,640.23'],
  ['cur=JPY', '¥2,219,640'],
  ['cur=KWD', 'KWD\u00a02,219,640.235'],
];

for (const [keys, answer] of sample(STYLES, 3, 1)) {
  test(`${keys} restyles the whole lesson, and what is shown can be typed back`, async ({ page }) => {
    await open(page, `${LESSON}?bonus.pv=1000000&${keys}#bonus`);
    const bonus = page.locator('#bonus');
    await expect(bonus.locator('[data-result="fv"]')).toHaveText(answer);
    await expect(bonus.locator('.example-sentence')).toContainText(answer);
    await expect(bonus.locator('[data-step]').last()).toContainText(/\d.*\d/.exec(answer)[0]);

    await bonus.locator('input[name="pv"]').fill(answer);
    await bonus.locator('input[name="years"]').fill('0');
    await expect(bonus.locator('[data-result="fv"]')).toHaveText(answer);
    await expect(page.getByRole('alert')).toHaveCount(0);

    for (const part of await eachOf(page.locator('.example, .guess, .by-hand, [data-exercise]'))) {
      await part.scrollIntoViewIfNeeded();
      await expect(part).not.toContainText('$');
    }
    await expect(page.locator('main')).not.toContainText('$');
  });
}

test('the setting lasts from page to page, and copied links carry it', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/');
  await page.getByRole('button', { name: 'Currency and number style' }).click();
  await page.getByRole('button', { name: 'Euro' }).click();
  await open(page, LESSON);
  await expect(page.locator('#bonus [data-result="fv"]')).toHaveText('22.196,40 €');
  await page.locator('#bonus').getByRole('button', { name: 'Copy link' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('cur=EUR&locale=de-DE');
});

test('an unknown code is named, and the default is used', async ({ page }) => {
  await open(page, `${LESSON}?cur=ZZZ#bonus`);
  await expect(page.getByRole('alert')).toContainText('“ZZZ”');
  await expect(page.locator('#bonus [data-result="fv"]')).toHaveText('$22,196.40');
});
