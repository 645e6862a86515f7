import { assert, property, string } from 'fast-check';
import { expect, test } from 'vitest';
import { readAddress, writeAddress } from '../../../src/core/links/address.ts';
import { linkedInputs } from '../../../src/core/links/inputs.ts';
import { findModel, MODELS } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';

const linked = (tail, prefix = 'a.') =>
  linkedInputs(findModel('accounts'), readAddress(tail), prefix, numberStyle('de-DE'));

test.each([
  '?a.pv=1000.5&a.taxLater=5#a',
  '?a.pv=1000.5&amp;a.taxLater=5#a',
  '?a.pv=1000.5&amp;amp;a.taxLater=5#a',
  '?a.pv=1000.5&amp%3Ba.taxLater=5#a',
  '?a.pv=1000.5&a.taxLater=5%23a',
  '?a.pv=1000.5&a.taxLater=5#a).',
  '?A.PV=1000.5&a.TAXLATER=5%#A',
  '?a.pv%3D1000.5%26a.taxLater%3D5%23a',
  '?a.pv=1000.5&a.taxLater=5?utm_source=x#a?fbclid=1',
])('%s opens', (tail) => {
  expect(linked(tail)).toEqual({ texts: { pv: '1000.5', taxLater: '5' }, problems: [] });
  expect(readAddress(tail).fragment).toBe('a');
});

test('closing punctuation is not part of the last value', () => {
  expect(linked('?gclid=7&rate=3.875).', '').texts).toEqual({ rate: '3.875' });
});

test('a bad value and an unknown input are named, and the rest applies', () => {
  const { texts, problems } = linked('?a.pv=lots&a.rat=5&a.years=4m&b.rate=1');
  expect(texts).toEqual({ years: '4m' });
  expect(problems).toEqual([expect.stringContaining('pv=lots'), expect.stringContaining('“rat”')]);
});

test('any text can be read as an address', async () => {
  await assert(
    property(
      string({ unit: 'binary' }),
      (tail) => void expect(linked(`?a.pv=${tail}`).problems).toBeInstanceOf(Array),
    ),
  );
});

test('a value survives being written and read', () => {
  const written = writeAddress([['returns', '5,-3.5 & more=1']], 'x');
  expect(readAddress(written)).toEqual({ values: new Map([['returns', '5,-3.5 & more=1']]), fragment: 'x' });
});

test('no input’s name starts like an HTML entity', () => {
  const names = MODELS.flatMap((model) => Object.keys(model.inputs));
  expect(names.filter((name) => /^(curren|cent|times|not|reg|copy|sect|para)/i.test(name))).toEqual([]);
});
