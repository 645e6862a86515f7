import { expect, test } from 'vitest';
import { typeset, typesetFlat } from '../../../src/components/maths/typeset.ts';

const text = (html) => html.replace(/<[^>]*>/g, '');
const count = (html, tag) => html.split(tag).length - 1;

test('a flat line has its signs spaced by text, and half the boxes or fewer', () => {
  const tex = String.raw`{\htmlData{quantity=pv,slot=0}{5}}\times(1+2)=15`;
  const flat = typesetFlat(tex);
  expect(text(flat).replaceAll('\u00a0', ' ')).toBe('5 × (1 + 2) = 15');
  expect(flat).toContain('data-quantity="pv" data-slot="0">5</span>');
  expect(count(flat, '<span')).toBe(count(flat, '</span>'));
  expect(count(flat, '<span')).toBeLessThan(count(typeset(tex), '<span') / 2);
});

test('a fraction that KaTeX stacks keeps every box', () => {
  const tex = String.raw`\dfrac{1}{\dfrac{2}{3}}`;
  const stack = /<span class="mfrac">.*<span class="vlist-s">/.exec(typeset(tex))[0];
  expect(typesetFlat(tex)).toContain(stack);
});

test('a line may wrap at a sign, but not inside a bracket', () => {
  const pieces = typeset('a(1+r-c)^t+b(1-(2+3))=d').split('<wbr>');
  expect(pieces.map(text)).toEqual(['a(1+r−c)t+', 'b(1−(2+3))=', 'd']);
});
