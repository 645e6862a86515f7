import { Decimal } from 'decimal.js';
import { assert, property } from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/core/index.ts';
import { MODELS } from '../../../src/core/models/index.ts';
import { problemsFor } from '../problems.ts';

const Exact = Decimal.clone({ precision: 120 });

/** A calculator that shares no code with the core: it reduces the innermost operation, again and again. */
function keyIn(expression) {
  const values = [];
  const keep = (value) => `#${values.push(value) - 1};`;
  const get = (mark) => values[Number(mark.slice(1, -1))];
  const methods = { '^': 'pow', '*': 'times', '/': 'div', '+': 'plus', '-': 'minus' };
  const reduce = (text, pattern, replacer) =>
    pattern.test(text) ? reduce(text.replace(pattern, replacer), pattern, replacer) : text;
  const binary = (text, signs) =>
    reduce(text, new RegExp(`(#\\d+;)([${signs}])(#\\d+;)`), (_, a, sign, b) =>
      keep(get(a)[methods[sign]](get(b))),
    );
  const flat = (text) =>
    binary(
      binary(
        binary(text, '\\^').replace(/^-(#\d+;)/, (_, a) => keep(get(a).neg())),
        '*/',
      ),
      '+-',
    );
  const marked = expression.replaceAll(' ', '').replace(/[\d.]+/g, (digits) => keep(new Exact(digits)));
  return get(
    flat(
      reduce(marked, /(exp|ln)?\(([^()]*)\)/, (_, name, inner) =>
        name ? keep(get(flat(inner))[name]()) : flat(inner),
      ),
    ),
  );
}

test('the checking calculator knows the order of operations', () => {
  expect(keyIn('-2 + 3 * (1 + 1)^(-2) - 8 / 4 / 2 + ln(exp(1))').toFixed(4)).toBe('-1.2500');
});

test.each(MODELS.map((model) => [model.id, model]))(
  'every line of %s is true as printed, and the last states the answer',
  async (id, model) => {
    let solved = 0;
    await assert(
      property(problemsFor(model), (inputs) => {
        const outcome = solve(id, inputs);
        if (!outcome.ok) return;
        solved++;
        expect(JSON.stringify(outcome)).not.toMatch(/NaN|Infinity|undefined|"-0\.0*"/);
        const answer = new Exact(Object.values(outcome.results)[0]);
        for (const { expression, value } of outcome.steps.filter((step) => step.expression)) {
          const [, places = '', power = 0] = /^-?\d+(?:\.(\d+))?(?:e\+(\d+))?$/.exec(value);
          const unit = new Exact(10).pow(Number(power) - places.length);
          // Half a unit, and a hair for exact ties.
          expect(
            keyIn(expression).minus(value).abs().div(unit).toNumber(),
            `${expression} = ${value}`,
          ).toBeLessThan(0.501);
        }
        const last = outcome.steps.at(-1).value;
        if (!last.includes('e'))
          expect(answer.toFixed(last.split('.')[1]?.length ?? 0).replace(/^-([0.]+)$/, '$1')).toBe(last);
      }),
      { numRuns: Number(process.env.RUNS ?? 40) },
    );
    expect(solved).toBeGreaterThan(0);
  },
);

const lines = (model, inputs) =>
  solve(model, inputs).steps.map(({ expression, value }) => `${expression ?? 'counted'} = ${value}`);

test.each([
  [
    'yearly compounding needs no division',
    { pv: '1000', rate: '10', years: '2' },
    ['1 + 0.1 = 1.1', '1.1^2 = 1.21', '1000 * 1.21 = 1210.00'],
  ],
  [
    'a zero rate just adds up',
    { pv: '1000', rate: '0', years: '10', n: '12', pmt: '100' },
    ['12 * 10 = 120', '100 * 120 = 12000.00', '1000 + 12000.00 = 13000.00'],
  ],
  [
    'continuous compounding uses e',
    { pv: '100', rate: '5', years: '2', n: 'continuous' },
    ['0.05 * 2 = 0.1', 'exp(0.1) = 1.1052', '100 * 1.1052 = 110.52'],
  ],
  [
    'deposits at the start grow one period more',
    { pmt: '100', rate: '10', years: '2', timing: 'begin' },
    ['1 + 0.1 = 1.1', '1.1^2 = 1.21', '(1.21 - 1) / 0.1 = 2.1', '2.1 * 1.1 = 2.31', '100 * 2.31 = 231.00'],
  ],
  [
    'deposits on another schedule get a matching rate',
    { pmt: '100', rate: '21', years: '1', m: '2' },
    [
      '2 * 1 = 2',
      '1 + 0.21 = 1.21',
      '1.21^(1 / 2) - 1 = 0.1',
      '1 + 0.1 = 1.1',
      '1.1^2 = 1.21',
      '(1.21 - 1) / 0.1 = 2.1',
      '100 * 2.1 = 210.00',
    ],
  ],
])('%s', (_, inputs, expected) => expect(lines('future-value', inputs)).toEqual(expected));

test('a small amount carries fewer digits than a large one', () => {
  const growth = (pv) => solve('future-value', { pv, rate: '8', years: '10' }).steps[1].value;
  expect([growth('100'), growth('1000000')]).toEqual(['2.1589', '2.15892500']);
});
