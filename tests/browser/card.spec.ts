import { coloursAt } from './pixels.ts';
import { expect, holdBack, open, test } from './site.ts';

const LESSON = '/lessons/future-value/';
const bonus = (page) => page.locator('[data-example="bonus"]');
const answer = (page) => bonus(page).locator('[data-result="fv"]');
const field = (page, name) => bonus(page).locator(`[name="${name}"]`);
const slider = (page, name) => bonus(page).locator(`[data-for="${name}"]`);

test('a slider moves the field, the steps, the prose, the figure and the answer together', async ({
  page,
}) => {
  await open(page, `${LESSON}#bonus`);
  const curve = bonus(page).locator('[data-chart] .line');
  await slider(page, 'rate').fill('7');
  await expect(bonus(page).locator('[data-outdated]')).toHaveCount(0);
  const [before, axis] = [
    await curve.getAttribute('points'),
    await bonus(page).locator('.axis').first().textContent(),
  ];

  await slider(page, 'rate').fill('5');
  await expect(answer(page)).toHaveText('$16,470.09');
  await expect(field(page, 'rate')).toHaveValue('5%');
  await expect(slider(page, 'rate')).toHaveAttribute('aria-valuetext', '5 percent');
  await expect(bonus(page).locator('[data-value="rate"]').first()).toHaveText('5%');
  await expect(bonus(page).locator('[data-step]').last()).toContainText('16,470.09');
  await expect(bonus(page).getByRole('img', { name: /^0\.05 divided by 12 is about/ })).toBeVisible();
  await expect(curve).not.toHaveAttribute('points', before);
  await expect(bonus(page).locator('.axis').first()).toHaveText(axis);
});

test('a slider’s track is coloured up to its thumb, and no further', async ({ page }) => {
  await open(page, `${LESSON}#bonus`);
  const colour = await slider(page, 'rate').evaluate((element) => getComputedStyle(element).color);
  const quarters = [0.125, 0.375, 0.625, 0.875].map((x) => [x, 0.5]);
  const colouredQuarters = async () =>
    (await coloursAt(slider(page, 'rate'), quarters)).map((rgb) => `rgb(${rgb.join(', ')})` === colour);

  await slider(page, 'rate').fill('5');
  expect(await colouredQuarters()).toEqual([true, false, false, false]);
  await field(page, 'rate').fill('15');
  await expect(slider(page, 'rate')).toHaveValue('15');
  expect(await colouredQuarters()).toEqual([true, true, true, false]);
});

test('an unusable input is named beside its field, and nothing typed is lost', async ({ page }) => {
  await open(page, LESSON);
  await field(page, 'years').fill('18 months');
  await field(page, 'pv').fill('<b>ten</b>');
  await field(page, 'rate').focus();
  await expect(bonus(page).locator('.field:has([name="pv"])').getByRole('alert')).toContainText(
    '“<b>ten</b>” cannot be read',
  );
  await expect(field(page, 'pv')).toHaveValue('<b>ten</b>');
  await expect(field(page, 'years')).toHaveValue('18 months');
  await expect(bonus(page)).toHaveAttribute('data-stale');

  await field(page, 'pv').fill('2k');
  await expect(answer(page)).toHaveText('$2,254.10');
  await expect(bonus(page).getByRole('alert')).toHaveCount(0);
});

test('a typed value between the notches or past the slider is kept', async ({ page }) => {
  await open(page, LESSON);
  await field(page, 'rate').fill('3.875');
  await field(page, 'pv').fill('1000000');
  await slider(page, 'years').fill('1');
  await expect(field(page, 'rate')).toHaveValue('3.875%');
  await expect(answer(page)).toHaveText('$1,039,445.68');
});

test('any frequency can be typed, and each case shows its own working', async ({ page }) => {
  await open(page, LESSON);
  await field(page, 'n').selectOption('continuous');
  await expect(answer(page)).toHaveText('$22,255.41');
  await expect(bonus(page).locator('.formula').getByRole('img')).toHaveAccessibleName(/e to the power/);
  await field(page, 'n').selectOption('other');
  await page.keyboard.type('3');
  await page.keyboard.press('Tab');
  await expect(answer(page)).toHaveText('$22,023.37');
  await expect(field(page, 'n').locator('option:checked')).toHaveText('3 times a year');
});

test('a question with no answer says why, at the field that would fix it', async ({ page }) => {
  await open(page, '/calculator/savings-goal/?fv=1000&pv=5000&n=12');
  await expect(page.locator('.field:has([name="fv"])').getByRole('alert')).toContainText(
    'more than the goal',
  );
  await expect(page.locator('[data-result="pmt"]')).not.toContainText(/\d/);
  await expect(page.locator('[data-step], [data-chart]')).toHaveCount(0);
  await page.locator('input[name="rate"]').fill('0');
  await page.locator('input[name="fv"]').fill('17000');
  await page.locator('input[name="years"]').fill('10');
  await expect(page.locator('[data-result="pmt"]')).toHaveText('$100.00');
});

test('reset returns to the lesson’s numbers and clears the address', async ({ page }) => {
  await open(page, `${LESSON}?bonus.rate=5#bonus`);
  await field(page, 'pv').fill('nonsense');
  await bonus(page).getByRole('button', { name: 'Reset' }).click();
  await expect(answer(page)).toHaveText('$22,196.40');
  await expect(field(page, 'pv')).toHaveValue('$10,000');
  await expect(page).toHaveURL(/future-value\/#bonus$/);
});

test('the table follows the sliders and ends on the answer', async ({ page }) => {
  await open(page, '/calculator/future-value/?pv=5000&pmt=300&rate=4&years=4&n=12');
  await page.getByRole('button', { name: 'Year by year' }).click();
  await page.locator('[data-for="years"]').fill('5');
  await expect(page.locator('.data-table tbody tr')).toHaveCount(5);
  await expect(page.locator('.data-table td').last()).toHaveText('$25,994.68');
});

test('choosing a row of the frequency table works it in steps', async ({ page }) => {
  await open(page, '/calculator/frequency/');
  await page.getByRole('button', { name: 'Every frequency' }).click();
  await page.getByRole('button', { name: 'daily' }).click();
  await expect(page.locator('[data-step]').first()).toContainText('Rate for one day');
  await expect(page.locator('[data-result="fv"]')).toHaveText('$22,253.46');
});

test('on a phone, a table shades the edge that has more beyond it', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await open(page, '/lessons/compounding-frequency/#stairs');
  await page.locator('#stairs').getByRole('tab', { name: 'Table' }).click();
  const table = page.locator('[data-example="stairs"] .data-table');
  // Both lie under the last row's text.
  const edges = [0.005, 0.995].map((x) => [x, 0.985]);
  const shadedEdges = async () => (await coloursAt(table, edges)).map(([red]) => red < 245);

  await table.evaluate((element) => element.scrollIntoView());
  await expect.poll(shadedEdges).toEqual([false, true]);
  await table.evaluate((element) => (element.scrollLeft = element.scrollWidth));
  await expect.poll(shadedEdges).toEqual([true, false]);
});

test('the figure reads out exact points by keyboard and by pointer', async ({ page }) => {
  await open(page, `${LESSON}#bonus`);
  const figure = bonus(page).locator('.chart-frame');
  await figure.press('End');
  await expect(bonus(page).locator('.chart-readout')).toContainText('After 10 years: balance $22,196.40');
  await expect(async () => {
    await figure.hover({ position: { x: 5, y: 50 + Math.random() } });
    await expect(bonus(page).locator('.chart-readout')).toContainText('Today: balance $10,000.00', {
      timeout: 500,
    });
  }).toPass();
});

test('focusing a quantity lights it up in the formula and the steps', async ({ page }) => {
  await open(page, LESSON);
  await slider(page, 'rate').focus();
  await expect(bonus(page).locator('.formula [data-lit]')).toHaveText('r');
  await expect(bonus(page).locator('[data-step] [data-lit]').first()).toContainText('0.08');
});

test('the working copies as text', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, LESSON);
  await bonus(page).getByRole('button', { name: 'Copy working' }).click();
  const text = await page.evaluate(() => navigator.clipboard.readText());
  expect(text).toContain('FV = PV × (1 + r ÷ n)^(n × t)');
  expect(text).toContain('3. Number of months: 12 × 10 = 120');
  expect(text).toContain('Future value: $22,196.40');
});

test('clicking a field selects its value, and a second click places the caret', async ({ page }) => {
  await open(page, `${LESSON}#bonus`);
  await field(page, 'rate').click();
  await page.keyboard.type('6');
  await expect(field(page, 'rate')).toHaveValue('6');
  await field(page, 'rate').click({ position: { x: 5, y: 10 } });
  await page.keyboard.type('1');
  await expect(field(page, 'rate')).toHaveValue('16');
});

test('an input in a sentence is dragged, stepped and typed, and a result or a locked input is not', async ({
  page,
}) => {
  await open(page, `${LESSON}?lock=pv#bonus`);
  const number = (name) => bonus(page).locator(`[data-value="${name}"]`).first();
  await number('years').press('ArrowUp');
  await expect(field(page, 'years')).toHaveValue('11 years');
  await expect(number('years')).toHaveAttribute('aria-valuetext', '11 years');

  const { x, y } = await number('years').boundingBox();
  await page.mouse.move(x + 20, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 420, y + 60, { steps: 4 });
  await page.mouse.up();
  await expect(number('years')).toHaveText('50 years');
  await expect(field(page, 'years')).not.toBeFocused();

  await number('years').click();
  await page.keyboard.type('10');
  await page.keyboard.press('Enter');
  await expect(number('years')).toBeFocused();
  await number('rate').press('5');
  await expect(answer(page)).toHaveText('$16,470.09');
  for (const name of ['fv', 'pv']) {
    await expect(number(name)).not.toHaveAttribute('tabindex');
    await expect(number(name)).toHaveCSS('text-decoration-line', 'none');
  }
});

test('daily compounding leaves yearly deposits yearly, and the address says so', async ({ page }) => {
  await open(page, '/calculator/annuity/?pmt=1000&rate=10&years=4&n=1&m=same');
  await page.locator('[name="n"]').selectOption('365');
  await expect(page.locator('[data-result="fv"]')).toHaveText('$4,676.33');
  await expect(page.locator('[name="m"]')).toHaveValue('1');
  await expect(page).toHaveURL(/n=365&m=1\b/);
});

test('an ordinary example fits one laptop screen', async ({ page }) => {
  await open(page, `${LESSON}#bonus`);
  for (const part of [
    '[data-for="pv"]',
    '.formula',
    '[data-chart]',
    '[data-step="5"]',
    '[data-result="fv"]',
  ]) {
    await expect(bonus(page).locator(part)).toBeInViewport({ ratio: 1 });
  }
});

test('a held slider stays under the pointer when the sentence above it gains a line', async ({ page }) => {
  // Tall, so that the dock is at the foot of its card and not held by the screen's edge.
  await page.setViewportSize({ width: 360, height: 1600 });
  await open(page, '/lessons/fees/?fund.pv=1&fund.rate=1&fund.years=200#fund');
  const example = page.locator('[data-example="fund"]');
  const [rate, sentence] = [example.locator('[data-for="rate"]'), example.locator('.example-sentence')];
  await example.locator('[name="rate"]').click();
  await rate.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const [{ x, y, width, height }, before] = [await rate.boundingBox(), await sentence.boundingBox()];
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width - 2, y + height / 2, { steps: 5 });
  await expect.poll(async () => (await sentence.boundingBox()).height).toBeGreaterThan(before.height);
  await expect.poll(async () => Math.abs((await rate.boundingBox()).y - y)).toBeLessThan(1.5);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test('a touch moves a slider, and the answer stays in view', async ({ page }) => {
    await open(page, `${LESSON}#bonus`);
    await field(page, 'years').tap();
    await slider(page, 'years').tap();
    await expect(field(page, 'years')).toHaveValue(/^2[56] years$/);
    await expect(answer(page)).toBeInViewport({ ratio: 1 });
  });
});

test('what was typed before the script arrived is used', async ({ page }) => {
  const release = await holdBack(page, '**/card.*.js');
  await page.goto(LESSON, { waitUntil: 'commit' });
  await field(page, 'rate').fill('5');
  await release();
  await expect(answer(page)).toHaveText('$16,470.09');
});

test('an early value between two notches is not moved to one', async ({ page }) => {
  const release = await holdBack(page, '**/card.*.js');
  await page.goto(LESSON, { waitUntil: 'commit' });
  await field(page, 'rate').fill('5.037');
  await release();
  await expect(bonus(page).locator('[data-step="1"]')).toContainText('0.05037');
  await expect(field(page, 'rate')).toHaveValue(/^5\.037/);
});

test('without KaTeX and Plot the numbers still work, and the page says what is missing', async ({ page }) => {
  await page.route(/\/(typeset|draw)\.[^/]*\.js/, (route) => route.abort());
  await open(page, `${LESSON}#bonus`);
  await slider(page, 'rate').fill('5');
  await expect(bonus(page).locator('[data-step] .katex').last()).toContainText('16,470.09');
  await field(page, 'years').fill('4 months');
  await expect(answer(page)).toHaveText('$10,167.71');
  await expect(bonus(page).locator('[data-step="3"]')).toContainText('12 × 4 ÷ 12 = 4');
  await expect(bonus(page).getByRole('alert')).toContainText('typesetter could not be loaded');
  await expect(bonus(page).locator('figcaption')).toContainText('chart could not be loaded');
});
