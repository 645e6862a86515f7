import { expect, test } from 'vitest';
import { toText } from '../../../src/core/expression/plain.ts';
import { toSpeech } from '../../../src/core/expression/spoken.ts';
import { toTex } from '../../../src/core/expression/tex.ts';
import { readInputs } from '../../../src/core/working/read-inputs.ts';
import { findModel } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { workOut } from '../../../src/core/working/solution.ts';

const style = numberStyle();
const model = findModel('future-value');
const worked = (inputs) =>
  workOut(model, readInputs(model, { pv: '10000', rate: '8', years: '10', ...inputs }, style), style);

test.each([
  [{}, 'FV = PV × (1 + r)^t'],
  [{ n: '12' }, 'FV = PV × (1 + r ÷ n)^(n × t)'],
  [{ n: 'continuous' }, 'FV = PV × e^(r × t)'],
  [{ rate: '0' }, 'FV = PV'],
  [{ n: '12', pmt: '5' }, 'FV = PV × (1 + i)^N + PMT × ((1 + i)^N − 1) ÷ i'],
  [{ n: '12', pmt: '5', rate: '0' }, 'FV = PV + PMT × N'],
])('the formula for %j is read off its steps', (inputs, text) =>
  expect(toText(worked(inputs).formula[0], style)).toBe(text),
);

test('two divisions in a row are printed as one fraction', () => {
  const simple = findModel('simple-rate');
  const { formula } = workOut(simple, readInputs(simple, { pv: '100', fv: '150', years: '5' }, style), style);
  expect(toText(formula[0], style)).toBe('r = (FV − PV) ÷ (PV × t)');
});

test('a plus is never followed by a minus', () => {
  const inflation = findModel('inflation');
  const inputs = readInputs(inflation, { pv: '100', rate: '-5', inflation: '3', years: '2' }, style);
  const shortcut = workOut(inflation, inputs, style).lines().at(-1).equation;
  expect(toText(shortcut, style)).toBe('100 × (1 + (−0.05 − 0.03))^2 = 84.64');
});

test('a formula and a step can be spoken', () => {
  expect(toSpeech(worked({}).formula[0])).toBe(
    'FV equals PV times open bracket, 1 plus r, close bracket, to the power t',
  );
  expect(toSpeech(worked({ rate: '-2' }).lines()[0].equation)).toBe(
    '1 plus open bracket, minus 0.02, close bracket, equals 0.98',
  );
});

test('a change of digits or sign changes the slots and not the shape', () => {
  const [gain, loss] = ['8', '-2.5'].map((rate) =>
    toTex(worked({ rate }).lines()[0].equation, numberStyle('de-DE')),
  );
  expect(loss.shape).toBe(gain.shape);
  expect(loss.slots).toEqual(['1', '(−0,025)', '=', '0,975']);
});

test('a rounded figure gets ≈ and an exact one =', () => {
  expect(
    worked({ n: '12' })
      .lines()
      .map(({ equation }) => equation.relation),
  ).toEqual(['≈', '=', '=', '≈', '≈']);
});

test('a figure that is only carried over is written once, unless it is rounded on the way', () => {
  const last = (pv) => worked({ pv, rate: '0' }).lines().at(-1).equation;
  expect(toText(last('10000'), style)).toBe('10,000.00');
  expect(toSpeech(last('10000'))).toBe('10000.00');
  expect(toTex(last('10000'), style).slots).toEqual(['10,000.00']);
  expect(toText(last('10.0041'), style)).toBe('10.0041 ≈ 10.00');
});
