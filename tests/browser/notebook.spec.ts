import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import frozen from '../released/notebook.json' with { type: 'json' };
import { expectCleanInBothThemes, violations } from './axe.ts';
import { expect, open, test } from './site.ts';

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const show = (page, view) => page.getByRole('radio', { name: view }).check();
const linkOf = (cells, title = 'Sent') =>
  `/notebook/?v=1#${deflateRawSync(JSON.stringify({ version: 1, title, cells })).toString('base64url')}`;
const text = (words) => ({ kind: 'text', text: words });

async function answer(page, cell, typed) {
  const box = page.locator(`[data-cell="${cell}"] input[name="answer"]`);
  await box.fill(typed);
  await box.press('Enter');
}

test('a whole round: a teacher writes, three students hand in, and the class table shows who got what', async ({
  page,
  browser,
}) => {
  await open(page, '/calculator/future-value/?pv=1000&rate=10&years=2&n=1');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('this computer only');
  await button(page, 'Ask it as a question').click();
  await page.keyboard.type('Gran gives you ');
  await button(page, '+ Starting amount').click();
  await page.keyboard.type(' at {rate} for {years}. What does it become?');
  await button(page, 'Add to my notebook').click();
  await page.getByRole('link', { name: 'Untitled notebook' }).click();

  await page.getByLabel('Title').fill('Saving up');
  await button(page, /^Add question/).click();
  const form = page.locator('[data-open]');
  await form.getByLabel('Topic').selectOption('simple-interest');
  await form.locator('input[name="rate"]').fill('5');
  await form.getByLabel('Your question').fill('You lend {pv} at {rate} for {years}. How much comes back?');
  await form.getByLabel('Vary “Starting amount”').check();
  await expect(form.locator('.notebook-question')).toContainText('You lend $10,000 at 5% for 10 years.');
  await expectCleanInBothThemes(page);
  await button(page, /^Add text/).click();
  await page.keyboard.type('Use $$1 + r$$.');
  await button(page, 'Move up cell 3').press('Enter');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-cell="1"] .katex')).toBeVisible();
  await page.reload();
  await show(page, 'Send');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();

  const codes = [];
  const lent = new Set();
  for (const [name, tries, device] of [
    ['Ana', ['1210'], PHONE],
    ['=Ben', ['1200', '1000*1.1^2']],
    ['Cy', ['1200']],
  ]) {
    const student = await browser.newPage(device);
    await student.goto(link);
    await expect(student.locator('main')).toContainText('whoever made this link');
    await expect(student.locator('[data-cell="2"]')).toContainText(
      'Gran gives you $1,000 at 10% for 2 years.',
    );
    for (const typed of tries) {
      await answer(student, 2, typed);
      await expect(
        student.locator(typed === '1200' ? '[data-mistake="simple-interest"]' : '[data-verdict="right"]'),
      ).toBeVisible();
    }
    const pv = (await student.locator('[data-cell="3"] [data-quantity="pv"]').textContent()).replace(
      /\D/g,
      '',
    );
    lent.add(pv);
    // Typed, and never checked.
    if (name !== 'Cy') await student.locator('[data-cell="3"] input').fill(`${pv * 1.5}`);
    await student.reload();
    await expect(student.locator('[data-cell="2"] input')).toHaveValue(tries.at(-1));
    await expect(student.locator('[data-cell="3"] input')).toHaveValue(name === 'Cy' ? '' : `${pv * 1.5}`);
    await student.getByLabel('Your name').fill(name);
    await button(student, 'Hand in').click();
    codes.push(await student.getByLabel('Your code').inputValue());
    if (device) {
      expect(await student.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await expect(student.locator('[data-verdict="right"]')).toBeVisible();
    }
    await student.close();
  }
  for (const pv of lent) expect(Math.abs(pv - 10000)).toBeLessThanOrEqual(3000);

  await show(page, 'Class results');
  const mailed = codes[1].replace(/.{30}/g, '$&\n> ');
  await page
    .getByLabel('Paste your students’ codes')
    .fill(`Ana\t${codes[0]}\n> ${mailed}\n${codes[2]} ${codes[2]}\nDee: ${codes[0].slice(0, 40)}`);
  await expect(page.locator('.class-table tbody tr')).toHaveText([
    /^=Ben2 \/ 21✓ 1000\*1\.1\^2first: ✗ 1200✓ \d+$/,
    /^Ana2 \/ 22✓ 1210✓ \d+$/,
    'Cy0 / 20✗ 1200–',
  ]);
  await expect(page.locator('.class-notes li')).toHaveText([/Cy.*repeat/, /Dee.*damaged/]);
  await expect(page.locator('.class-slips > li')).toHaveText([/^2 students, in Q1.*simple interest/]);
  await expectCleanInBothThemes(page);
  const [csv] = await Promise.all([page.waitForEvent('download'), button(page, 'Download CSV').click()]);
  expect(readFileSync(await csv.path(), 'utf8')).toMatch(/\n'=Ben,2,1,2,.*\nAna,2,2,2,.*\nCy,0,0,2,/s);

  await button(page, 'Project it').click();
  await page.keyboard.press('End');
  await expect(page.getByRole('dialog')).toContainText(/Someone answered 1200.*Answer +\$1,210\.00/s);
  await expect(page.getByRole('dialog')).not.toContainText('Cy');
  expect(await violations(page)).toEqual([]);
});

test('cells are copied, removed and brought back, and a link never overwrites the draft', async ({
  page,
}) => {
  await open(page, '/notebook/');
  await button(page, /^Add example/).click();
  await page.locator('input[name="years"]').fill('3');
  await expect(page.locator('[data-result="fv"]')).toHaveText('$12,400.00');
  await button(page, 'Undo').click();
  await expect(page.locator('[data-result="fv"]')).toHaveText('$18,000.00');
  await button(page, 'Redo').click();
  await page.getByRole('group', { name: 'Lock' }).getByLabel('Time').check();
  await button(page, 'Done with cell 1').click();
  await expect(page.locator('[data-locked] input[name="years"]')).toHaveValue('3 years');
  await button(page, 'Copy cell 1').click();
  await button(page, 'Remove cell 1').click();
  await expect(button(page, 'Bring it back')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-cell]')).toHaveCount(1);
  await page.keyboard.press('Control+z');
  await expect(page.locator('[data-cell]')).toHaveCount(2);

  await show(page, 'Send');
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as a file').click()]);
  await page.goto(linkOf([text('Theirs')]));
  await page.getByRole('link', { name: /edit a copy/ }).click();
  await button(page, 'Edit a copy').click();
  await expect(page.getByLabel('Title')).toHaveValue('Sent');
  await button(page, 'My notebooks').click();
  await expect(page.locator('.drafts li')).toHaveText([/^Sent1 cell/, /^Untitled notebook2 cells/]);
  expect(await violations(page)).toEqual([]);
  await page
    .locator('[type="file"]')
    .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from('{"ver') });
  await expect(page.getByRole('alert')).toContainText('cut short');
  await page.locator('[type="file"]').setInputFiles(await file.path());
  await expect(page.locator('[data-result="fv"]')).toHaveText(['$12,400.00', '$12,400.00']);
});

test('a notebook is presented cell by cell, printed with a key, and embedded', async ({ page }) => {
  await page.goto(`/notebook/${frozen.link.replace('#', '&view=teacher#')}`);
  await button(page, 'Present').first().click();
  const stage = page.getByRole('dialog');
  await page.keyboard.press('PageDown');
  await expect(stage.locator('[data-result="pmt"]')).toHaveText('$215.52');
  await page.keyboard.press('PageDown');
  await expect(stage).toContainText('You borrow $9,000 at 7%.');
  await expect(stage.locator('[data-step]')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(stage.locator('[data-step]')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Present').first()).toBeFocused();

  await show(page, 'Print');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('[data-solution]')).toHaveCount(5);
  await expect(page.locator('[data-solution="1"] .notebook-answer')).toContainText('$277.89');
  await expect(page.locator('input[name="answer"]:visible')).toHaveCount(0);

  await page.emulateMedia({ media: 'screen' });
  await page.goto(`/notebook/embed/${frozen.link}`);
  await answer(page, 4, '210');
  await expect(page.locator('[data-verdict="right"]')).toBeVisible();
  await expectCleanInBothThemes(page);
});

test('a bad link or cell is named, and the notebook stays in the address', async ({ page }) => {
  const link = linkOf(
    [{ kind: 'example', model: 'loan', inputs: { pv: 'x' } }, text('<b>$$\\frac{1}{2}$$'), 7],
    '<i>T',
  );
  await page.goto(link.slice(0, -15));
  await expect(page.getByRole('alert')).toContainText('cut short');
  await page.goto(link);
  await expect(page.getByRole('alert')).toHaveText([/^Cell 1 .*Amount borrowed/, /^Cell 3 /]);
  await expect(page.locator('h1')).toHaveText('<i>T');
  await expect(page.locator('[data-cell="2"]')).toContainText('<b>');
  const [over, under] = await Promise.all(
    ['1', '2'].map((digit) => page.locator('.mfrac').getByText(digit).boundingBox()),
  );
  expect(under.y - over.y).toBeGreaterThan(10);

  await page.goto(link.replace('#', '&cur=GBP#'));
  await page.getByRole('link', { name: /^Skip/ }).press('Enter');
  await button(page, 'Currency and number style').click();
  await button(page, /Euro/).click();
  await page.reload();
  await expect(page.locator('h1')).toHaveText('<i>T');
});

test('a link with a hidden answer has an answer box, under its teacher’s words', async ({ page }) => {
  const ask = encodeURIComponent('<b>Q ＃1</b>: {pv} becomes {fv}?');
  await open(page, `/embed/future-value/?pv=1000&rate=10&years=2&n=1&ask=${ask}&hide=answer`);
  await expect(page.locator('.question-words')).toHaveText('<b>Q #1</b>: $1,000 becomes ??');
  const box = page.locator('input[name="answer"]');
  await box.fill('1200');
  await box.press('Enter');
  await expect(page.locator('[data-mistake="simple-interest"]')).toBeVisible();
  await expect(page.locator('main')).not.toContainText('1,210');
  await box.fill('1210');
  await box.press('Enter');
  await expect(page.locator('[data-result="fv"]')).toHaveText('$1,210.00');
});

test('homework works in a sandboxed frame, which has no storage and submits no form', async ({
  page,
  baseURL,
}) => {
  await open(page, '/glossary/');
  await page.setContent(
    `<iframe sandbox="allow-scripts" width="900" height="3000" src="${baseURL}/notebook/embed/${frozen.link}">`,
  );
  const frame = page.frameLocator('iframe');
  await answer(frame, 4, '210');
  await expect(frame.locator('[data-verdict="right"]')).toBeVisible();
  await expect(frame.locator('.hand-in')).toContainText(
    /Still blank: questions 1, 3, 4, 5a, 5b\..*not saving/,
  );
  await frame.getByLabel('Your name').fill('Ana');
  await button(frame, 'Hand in').click();
  await expect(frame.getByLabel('Your code')).toHaveValue(/^CN1-/);
});

test('a code has the answers from every tab, and outlives a number that is changed back', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(`/notebook/${frozen.link}`);
  await page.getByLabel('Your name').fill('Ana');
  await button(page, 'Hand in').click();
  await answer(other, 4, '210');
  await expect(page.locator('.hand-in')).toContainText('questions 1, 3,');
  const code = await page.getByLabel('Your code').inputValue();

  await page.getByRole('link', { name: /edit a copy/ }).click();
  await button(page, 'Edit a copy').click();
  await button(page, 'Edit cell 4').click();
  for (const rate of ['8', '10']) await page.locator('[data-open] input[name="rate"]').fill(rate);
  await show(page, 'Class results');
  await page.getByLabel('Paste your students’ codes').fill(code);
  await expect(page.locator('.class-table tbody tr')).toHaveText(/^Ana1 \/ 6/);
});
