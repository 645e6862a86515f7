import { once } from 'node:events';
import { createServer } from 'node:http';
import { addReach } from './reach.ts';
import { eachOf, expect, test } from './site.ts';

/** A course page on an origin of its own, which sizes its sandboxed frame as it is told. */
async function coursePage(src, width) {
  const html = `<!doctype html><iframe sandbox="allow-scripts" src="${src}" width="${width}" height="50" style="border:0"></iframe>
    <script>onmessage = ({ data }) => data.subject === 'lti.frameResize' && (document.querySelector('iframe').height = data.height)</script>`;
  const server = createServer((_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(html),
  );
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

for (const width of [320, 900]) {
  test(`an embed works in a sandboxed frame ${width} px wide, and reports its height`, async ({
    page,
    baseURL,
  }) => {
    await page.setViewportSize({ width: 1000, height: 1800 });
    await page.goto(
      await coursePage(`${baseURL}/embed/future-value/?pv=1000&rate=5&years=10&n=12&pmt=0&cur=GBP`, width),
    );
    const frame = page.frameLocator('iframe');
    const root = frame.locator('html');
    await expect(frame.locator('[data-ready] [data-result="fv"]')).toHaveText('£1,647.01');
    expect(await root.evaluate(() => origin)).toBe('null');

    await frame.locator('select[name="n"]').selectOption('continuous');
    await expect(frame.locator('[data-result="fv"]')).toHaveText('£1,648.72');
    await expect(frame.locator('.maths:not(:has(.katex)), [data-outdated], [role="alert"]')).toHaveCount(0);

    const overflow = () =>
      root.evaluate((html) => [html.scrollWidth - innerWidth, html.scrollHeight - innerHeight]);
    await expect.poll(overflow).toEqual([0, 0]);
    const before = Number(await page.locator('iframe').getAttribute('height'));
    await frame.getByRole('button', { name: 'In a spreadsheet' }).click();
    await expect
      .poll(async () => Number(await page.locator('iframe').getAttribute('height')))
      .toBeGreaterThan(before + 100);
    await expect.poll(overflow).toEqual([0, 0]);

    await frame.getByRole('link', { name: 'Future value' }).click();
    await expect(frame.getByRole('heading', { level: 1 })).toHaveText('Future value');
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true });

  test('an embed in a course page shows each step with the slider', async ({ page, baseURL }) => {
    await page.addInitScript(addReach);
    await page.goto(await coursePage(`${baseURL}/embed/savings-plan/`, 370));
    const frame = page.frameLocator('iframe');
    for (const step of await eachOf(frame.locator('[data-ready] .step'))) {
      await expect(async () => {
        await step.evaluate((element) => element.scrollIntoView({ block: 'nearest' }));
        await page.evaluate(() => scrollTo(0, 0));
        expect(await step.evaluate((element) => window.reach.isSeen(element))).toBe(true);
      }).toPass({ timeout: 5000 });
      await expect(frame.locator('[data-for]:visible')).toBeInViewport({ ratio: 1 });
    }
  });
});
