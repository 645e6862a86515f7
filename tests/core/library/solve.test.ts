import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/core/index.ts';
import { MODELS } from '../../../src/core/models/index.ts';
import { sampleTexts } from '../../../src/core/working/read-inputs.ts';

const STYLES = [
  { locale: 'en-US' },
  { locale: 'de-DE', currency: 'EUR' },
  { locale: 'pt-BR', currency: 'KWD' },
  { locale: 'fr-CH', currency: 'CHF' },
  { locale: 'de-AT', currency: 'EUR' },
  { locale: 'tr', currency: 'TRY' },
];

test.each([
  ['future-value', { pv: '1.000', rate: '5,125', years: '2,125' }],
  ['sequence', { pv: '100', returns: '5,125; -12,375; 3' }],
])('%s takes back three decimals in German', (id, inputs) => {
  const first = solve(id, inputs, { locale: 'de-DE' });
  expect(first.ok).toBe(true);
  expect(solve(id, first.inputs, { locale: 'de-DE' })).toEqual(first);
});

test('every model takes back its own inputs, in any style', async () => {
  const property = fc.property(
    fc.constantFrom(...MODELS),
    fc.constantFrom(...STYLES),
    fc.integer({ min: 0, max: 999 }),
    (model, style, thousandths) => {
      const given = Object.entries(sampleTexts(model)).map(([name, text]) => {
        const isDecimal = ['money', 'percent'].includes(model.inputs[name].kind) && /^[\d.]+$/.test(text);
        return [name, isDecimal ? Number(`${parseInt(text)}.${thousandths}`) : text];
      });
      const first = solve(model.id, Object.fromEntries(given), style);
      fc.pre(first.ok);
      const again = solve(model.id, first.inputs, style);
      expect([again.inputs, again.results]).toEqual([first.inputs, first.results]);
    },
  );
  await fc.assert(property, { numRuns: 200 });
});
