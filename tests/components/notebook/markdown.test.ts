import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { toHtml } from '../../../src/components/notebook/markdown.ts';

const shown = (...given) => parseHTML(`<main>${toHtml(...given)}</main>`).document.querySelector('main');

test.each([
  '<script>alert(1)</script> <img src=x onerror=alert(1)>',
  '[a](javascript:alert(1)) [b](data:text/html,x) [c](/lessons/) [d](//example.org) <mailto:a@b.c> [e]()',
  '[bank](https://bank.example@other.example/)',
  String.raw`$$\href{https://example.org}{x}$$ $$\url{https://example.org}$$ $$\includegraphics{https://example.org/a.png}$$`,
  String.raw`$$\htmlData{figure=1}{x}$$ $$\htmlId{main}{x}$$`,
])('%s loads, links and runs nothing', (text) => {
  expect(shown(text).querySelectorAll('script, img, a, [href], [src], [id], [data-figure]')).toHaveLength(0);
});

test('a link shows where it goes, and an image is only a link', () => {
  const words = shown('[your bank](https://exämple.org/x) ![cat](https://cats.example/a.png)');
  expect(words.textContent.trim()).toBe('your bank (xn--exmple-cua.org) !cat (cats.example)');
  expect(words.querySelector('img')).toBeNull();
});

test('maths needs two dollar signs, and keeps a percent sign', () => {
  const words = shown('It costs $5 or $6, at $$r = 5% + 1$$.');
  expect(words.textContent).toContain('It costs $5 or $6');
  expect(words.querySelector('.katex-html').textContent).toBe('r=5%+1');
});

test.each([
  [String.raw`$$\def\a{\a\a}\a$$`, 'may not define'],
  [`$$${'x+'.repeat(600)}$$`, 'more than 1000 characters'],
  ['$$x$$ '.repeat(201), 'up to 200 formulas'],
  [String.raw`$$\frac{1$$`, 'cannot be shown'],
])('%.30s is refused in place', (text, why) => {
  expect(shown(`${text} and on`).textContent).toMatch(new RegExp(`${why}.* and on`));
});

test('a rule cannot be vast', () => {
  expect(toHtml(String.raw`$$\rule{5000em}{5000em}$$`)).toContain('border-top-width:10em');
});

test('a name becomes its number, as text, but not inside maths', () => {
  const words = shown('{pv} {other} $$x^{pv}$$', (name) => (name === 'pv' ? { text: '<i>$5' } : undefined));
  expect([...words.querySelectorAll('b')].map((each) => each.textContent)).toEqual(['<i>$5']);
  expect(words.textContent).toContain('{other}');
});
