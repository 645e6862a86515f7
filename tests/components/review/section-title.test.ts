import { expect, test } from 'vitest';
import { sectionTitle } from '../../../src/components/review/section-title.ts';

const SOURCE = '## Once a year\n\nWords.\n\n## Once a month<span id="monthly" />\n';
const HEADINGS = [{ slug: 'once-a-year', text: 'Once a year' }];

test.each([
  ['once-a-year', 'Once a year'],
  ['monthly', 'Once a month'],
  ['weekly', undefined],
])('the anchor %s names the section %s', (anchor, title) => {
  expect(sectionTitle(anchor, HEADINGS, SOURCE)).toBe(title);
});
