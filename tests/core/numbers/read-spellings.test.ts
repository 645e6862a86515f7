import { expect, test } from 'vitest';
import { solve } from '../../../src/core/index.ts';

const read = (field, text, locale?, currency?) => {
  const outcome = solve(
    'simple-interest',
    { pv: '1', rate: '5', years: '1', [field]: text },
    { locale, currency },
  );
  return outcome.ok ? Number(outcome.inputs[field]) : outcome.message;
};

test.each([
  ['pv', 'R$ 20 mil', 20_000],
  ['pv', '20 mil', 20_000, 'es-MX', 'MXN'],
  ['pv', '$20 mil', 20_000_000],
  ['pv', '2 milhões de reais', 2_000_000, 'pt-BR', 'BRL'],
  ['pv', '1 Billion', 1e12, 'de-DE'],
  ['pv', '5k€', 5000],
  ['pv', '1,5 M€', 1_500_000, 'fr-FR'],
  ['pv', '3 Mio€', 3_000_000, 'de-DE'],
  ['pv', '5 T€', 5000, 'de-DE'],
  ['pv', '5 TEUR', 5000, 'de-DE'],
  ['pv', '2 mkr', 2_000_000],
  ['pv', '5 k$', 5000],
  ['pv', '5 HK$', 5],
  ['pv', '5 000 $ CA', 5000],
  ['pv', '1.5 crore', 15_000_000],
  ['pv', '₹7,000/-', 7000],
  ['pv', '€ 7.000,=', 7000, 'nl-NL'],
  ['pv', '24,000 - 3,500', 20_500],
  ['rate', '7% par an', 7],
  ['rate', '5-1/2', 5.5],
  ['rate', '1.5%*12', 18],
  ['years', '30 yr.', 30],
  ['years', '1 yr. 6 mos.', 1.5],
  ['years', '2 and a half years', 2.5],
])('%s reads %s as %d', (field, text, value, locale?, currency?) => {
  expect(read(field, text, locale, currency)).toBe(value);
});

test.each([
  ['pv', '20 mil pesos', 'a thousand or a million'],
  ['pv', '20 mil €', 'a thousand or a million'],
  ['pv', '100-200', 'a range or a subtraction'],
  ['pv', '2030-01-05', 'looks like a date'],
  ['pv', '200+10%', 'what the percentage is of'],
  ['pv', '$200/month', 'cannot be read as an amount'],
  ['rate', '5-7%', 'a range or a subtraction'],
  ['rate', '1% per month', 'not a yearly rate'],
])('%s refuses %s', (field, text, message) => {
  expect(read(field, text)).toContain(message);
});
