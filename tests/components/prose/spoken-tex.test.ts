import { expect, test } from 'vitest';
import { spokenTex } from '../../../src/components/prose/spoken-tex.ts';

test.each([
  ['1.015^{20}', '1.015, to the power 20, end of power'],
  ['10{,}000 \\times 0.08 \\approx 800', '10000, times, 0.08, is about, 800'],
  ['\\mathit{PV}(1 + r)^2', 'P V, open bracket, 1, plus, r, close bracket, squared'],
  ['\\text{what you get} = r_{\\text{real}}', 'what you get, equals, r real'],
  ['\\realRate + B_{k-1}', 'r real, plus, B, sub k, minus, 1'],
  ['1 + \\dots + 9', '1, plus, and so on, plus, 9'],
  ['a \\cdots 2.7\\ldots', 'a, and so on, 2.7, and so on'],
])('%s is spoken as “%s”', (tex, words) => {
  expect(spokenTex(tex, { macros: { '\\realRate': '{r_{\\text{real}}}' } })).toBe(words);
});
