import { assert, oneof, property, string, stringMatching } from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/core/index.ts';

const read = (field, text, options?) => {
  const outcome = solve('simple-interest', { pv: '100', rate: '5', years: '1', [field]: text }, options);
  return outcome.ok ? Number(outcome.inputs[field]) : outcome;
};
const german = { locale: 'de-DE' };

describe('reads what can mean only one thing', () => {
  test.each([
    ['pv', '$10,000.50', 10000.5],
    ['pv', '10\u202f000,50\u00a0€', 10000.5],
    ['pv', '1.127,54', 1127.54],
    ['pv', '12,34,567', 1234567],
    ['pv', '1’250.75', 1250.75],
    ['pv', '２３４', 234],
    ['pv', '١٢٣٫٥', 123.5],
    ['pv', '\u200e$5\u200f', 5],
    ['pv', '$.50', 0.5],
    ['pv', 'Rs.500', 500],
    ['pv', 'US$ 20', 20],
    ['pv', 'CHF 1’000.00', 1000],
    ['pv', '1000,00 EUR', 1000],
    ['pv', '20 dollars', 20],
    ['pv', '10k', 10000],
    ['pv', '$1.125 million', 1125000],
    ['pv', '2 lakh', 200000],
    ['pv', '1.5E+06', 1500000],
    ['pv', '0.125', 0.125],
    ['pv', '1234.567', 1234.567],
    ['pv', '100.', 100],
    ['pv', '10²', 100],
    ['pv', '100.000', 100000, german],
    ['pv', '1,234.56', 1234.56, german],
    ['pv', '100.125', 100.125, { currency: 'KWD' }],
    ['rate', '4,5', 4.5],
    ['rate', '3.875 %', 3.875],
    ['rate', '3,875', 3.875, { locale: 'fr-FR' }],
    ['rate', '−2', -2],
    ['rate', '(2%)', -2],
    ['rate', '4 1/2', 4.5],
    ['rate', '6¾%', 6.75],
    ['rate', '5 per cent a year', 5],
    ['years', '10 yrs', 10],
    ['years', '18 months', 1.5],
    ['years', '73d', 0.2],
    ['years', '26 weeks', 0.5],
    ['years', '2 years, 6 months', 2.5],
    ['years', '2½', 2.5],
  ])('%s: %j is %d', (field, text, value, options?) => expect(read(field, text, options)).toBe(value));
});

describe('refuses the rest, naming the field and the cause', () => {
  test.each([
    ['pv', '100.000', /could mean 100000 or 100\./],
    ['pv', '1,125', /could mean 1125 or 1,1250/, german],
    ['pv', '12,34,5', /grouped/],
    ['pv', '1 2', /grouped/],
    ['pv', '', /Type a number/],
    ['pv', '5%', /is a percentage/],
    ['pv', '0x10', /cannot be read/],
    ['pv', 'Infinity', /cannot be read/],
    ['pv', '100-200', /a range or a subtraction/],
    ['pv', '-$5', /from 0 to 1 trillion/],
    ['pv', '1000000000000.01', /from 0 to 1 trillion/],
    ['pv', '1'.repeat(65), /64 characters/],
    ['rate', '$5', /is money/],
    ['rate', '1/0', /divides by zero/],
    ['rate', '-100', /from −99% to 1,000%/],
    ['rate', '3,875', /For decimals, use “\.”/],
    ['rate', '1e-999999', /too many decimal places/],
    ['years', '1e10000000', /from 0 to 1,000 years/],
    ['years', '12001m', /from 0 to 1,000 years/],
    ['years', '3 moons', /not a unit of time/],
  ])('%s: %j', (field, text, message, options?) => {
    expect(read(field, text, options)).toEqual({ ok: false, field, message: expect.stringMatching(message) });
  });
});

test('any text gives a result or a refusal', async () => {
  const text = oneof(string({ unit: 'binary' }), stringMatching(/^[-\d.,' %$€kme/½()]{0,12}$/));
  await assert(
    property(text, (typed) => {
      for (const field of ['pv', 'rate', 'years', 'n', 'pmt', 'm', 'timing']) {
        const outcome = solve('future-value', { pv: '100', rate: '5', years: '1', [field]: typed });
        if (outcome.ok) expect(outcome.results.fv).toMatch(/^\d+\.\d+(e\+\d+)?$/);
        else expect(outcome).toMatchObject({ field, message: expect.stringMatching(/\w/) });
      }
    }),
    { numRuns: 500 },
  );
});
