import { readFileSync } from 'node:fs';
import links from '../released/links.json' with { type: 'json' };
import pages from '../released/pages.json' with { type: 'json' };
import { expect, open, test } from './site.ts';

for (const [link, place, text] of links) {
  test(`the released link ${link} opens`, async ({ page }) => {
    await open(page, link);
    // A presentation gives its answer with its last step.
    if (link.includes('view=present')) await page.keyboard.press('End');
    await expect(page.locator(place)).toContainText(text);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('every released page is there, with each example’s id and model', () => {
  for (const [path, examples] of Object.entries(pages)) {
    const html = readFileSync(`dist${path}index.html`, 'utf8');
    for (const [id, model] of examples
      .split(' ')
      .filter(Boolean)
      .map((pair) => pair.split(':'))) {
      const hook = model === 'sheet' ? ` data-sheet="${id}"` : ` data-example="${id}" data-model="${model}"`;
      expect(html.includes(hook), `${path}: ${id}`).toBe(true);
    }
  }
});
