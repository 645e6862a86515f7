import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { bareFigures } from '../../src/build/bare-figures.ts';
import { FIGURE } from '../../src/build/figures-plugin.ts';

test.each([
  ['Pay $10,000, then $1.50.', ['$10,000', '$1.50']],
  ['8% is 0.08, and 12.5% is 0.125.', ['8%', '0.08', '12.5%', '0.125']],
  ['4,641, and 1,000 times that', ['4,641', '1,000']],
  ['In 1931, years 1, 2, 3 and a 401(k), cell B1.5', []],
])('the figures of “%s”', (text, figures) =>
  expect(text.split(FIGURE).filter((_, index) => index % 2)).toEqual(figures),
);

test('a figure is bare unless the page can restyle it', () => {
  const { document } = parseHTML(
    '<html><body><main><h2>At 8%</h2><div class="passage"><span data-figure>$5</span> <code>0.08</code> £20 for 30 years</div></main></body></html>',
  );
  expect(bareFigures(document)).toEqual(['8%', '£20']);
});
