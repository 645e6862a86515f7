import { expect, test } from 'vitest';
import { finding, withCell, withNewRow } from '../../../../src/core/models/timeline/edits.ts';
import { placeOfText, rulerOf, textAt } from '../../../../src/core/models/timeline/ruler.ts';
import { timeline } from './timelines.ts';

const asking = (inputs, find, row = 0) => {
  const solution = timeline(inputs);
  return finding(find, solution.texts, row, solution);
};

test('typing x asks for it', () => {
  expect(withCell({ flows: '5at0_7at1' }, 'flows', 1, 'amount', '-x')).toEqual({
    flows: '5at0_-xat1',
    find: 'amount',
  });
  expect(withCell({ flows: '5at0_7at1' }, 'flows', 0, 'at', 'x')).toEqual({
    flows: '5atx_7at1',
    find: 'time',
  });
});

test('asking for something else keeps the last answer as a given', () => {
  const debt = { flows: '100at0_-xat2', rates: '10', find: 'amount' };
  expect(asking(debt, 'time', 1)).toEqual({ find: 'time', flows: '100at0_-121atx', rates: '10' });
  expect(asking({ ...debt, flows: '100at0_-121atx', find: 'time' }, 'amount').flows).toBe('xat0_-121at2');
  expect(asking({ flows: '100at0_-121at2', find: 'rate' }, 'value').rates).toBe('10');
});

test.for([
  ['5at2', '5at2_5at3'],
  ['-xat18m', '-xat18m_1000at19m'],
  ['5at2030-01-01', '5at2030-01-01_5at2030-01-31'],
  ['5at1000', '5at1000_5at1000'],
])('a new row after %s makes %s', ([flows, longer]) => {
  expect(withNewRow({ flows }, 'flows')).toEqual({ flows: longer });
});

test.for([
  ['5at0_5at6', '2.4', '2'],
  ['5at0_5at18m', '0.51', '6m'],
  ['5at0_5at90d', '-10d', '-10d'],
  ['5at2030-01-01_5at2031-01-01', '59d', '2030-03-01'],
])('among %s, a drag to %s stops at %s', ([flows, near, text]) => {
  const { detail } = timeline({ flows, rates: '5' });
  expect(textAt(rulerOf(detail), placeOfText(detail.plan, near))).toBe(text);
});
