import { expect, open, test } from './site.ts';
import { translate, wordsOf } from './translate.ts';

/** Opens a page twice and translates one. `both` acts on each, and then they must say the same. */
async function twins(page, path, options) {
  const plain = await page.context().newPage();
  await Promise.all([open(page, path), open(plain, path)]);
  await translate(page, options);
  await Promise.all([page, plain].map((each) => each.waitForLoadState('networkidle')));
  return async function both(selector, act) {
    const [translated, original] = [page.locator(selector), plain.locator(selector)];
    const before = await wordsOf(original);
    for (const part of [original, translated]) await act(part);
    // A chart's axis depends on where it last came to rest, so both must rest after every move.
    await Promise.all(
      [page, plain].map((each) => each.evaluate(() => new Promise((rested) => setTimeout(rested, 400)))),
    );
    await expect(async () => {
      expect(await wordsOf(original)).not.toBe(before);
      expect(await wordsOf(translated)).toBe(await wordsOf(original));
    }).toPass({ timeout: 15_000 });
    await expect(translated.locator('font')).not.toHaveCount(0);
  };
}

const slide = (name, value) => (card) => card.locator(`[data-for="${name}"]`).fill(value);
const type = (name, value) => (card) => card.locator(`input[name="${name}"]`).fill(value);
const press = (name) => (part) => part.getByRole('button', { name }).first().click();

test('a translated card, its chart, a guess and practice all follow the reader', async ({ page }) => {
  const both = await twins(page, '/lessons/annuities/#monthly');
  await both('#monthly', type('rate', 'lots'));
  await both('#monthly', type('rate', '8'));
  await both('#monthly', slide('years', '20'));
  // 200 × (1.00666…^240 − 1) ÷ 0.00666…
  await expect(page.locator('#monthly [data-result="fv"]')).toContainText('117,804.08');
  // At no interest the formula and its steps are others.
  await both('#monthly', type('rate', '0'));
  await both('#monthly', slide('years', '10'));
  await expect(page.locator('#monthly [data-result="fv"]')).toContainText('24,000.00');
  await both('#monthly', type('rate', '5'));
  await both('#monthly', (card) => card.locator('.chart-frame').press('ArrowLeft'));
  await both('#monthly', (card) => card.locator('.chart-frame').press('ArrowLeft'));
  await expect(page.locator('.katex font')).toHaveCount(0);

  await both('[data-guess]', async (guess) => {
    await guess.getByRole('textbox').fill('100000');
    await guess.getByRole('textbox').press('Enter');
  });

  const answer = (typed) => async (practice) => {
    await practice.scrollIntoViewIfNeeded();
    const box = practice
      .locator('[data-exercise][data-ready]')
      .getByLabel(/Your answer/)
      .first();
    await box.fill(typed);
    await box.press('Enter');
  };
  await both('.fading', answer('1'));
  await both('.fading', answer('99999999'));
  await both('.fading', press('Hint'));
  await both('.fading', press('Full solution'));
});

test('a translator that also takes the figures leaves none stale', async ({ page }) => {
  const both = await twins(page, '/calculator/?kind=saving&find=fv', { everything: true });
  await both('main', type('years', '7'));
  await both('main', (main) => main.locator('[name="n"]').selectOption('continuous'));
  await both('main', type('years', '9'));
  await both('main', (main) => main.locator('[name="find"][value="rate"]').check());
  await both('main', type('years', '3'));
});

test('a translated grid follows its cells, before and after a change of formula', async ({ page }) => {
  const both = await twins(page, '/lessons/spreadsheets/');
  const enter = (name, text) => async (sheet) => {
    const cell = sheet.locator(`[data-cell="${name}"] input`);
    await cell.click();
    await cell.fill(text);
    await cell.press('Enter');
    await sheet.locator('[data-cell="B5"] input').click();
  };
  const sheet = '[data-sheet="own"][data-ready]';
  await both(sheet, enter('B2', '1'));
  await both(sheet, enter('B5', '=PV(B1, B3, -100)'));
  await both(sheet, enter('B3', '4'));
});
