import { expect, test } from 'vitest';
import { exampleState } from '../../../src/components/example/state.ts';
import { findModel, MODELS } from '../../../src/core/models/index.ts';
import { sampleTexts } from '../../../src/core/working/read-inputs.ts';
import { inputText } from '../../../src/core/working/values.ts';

const stateOf = (model, texts) => exampleState(model, { ...sampleTexts(model), ...texts });
const FEW = { pmt: '1000', rate: '10', years: '4', n: '1', m: 'same' };
const PAYING = MODELS.filter(({ inputs }) => 'n' in inputs && 'm' in inputs);

test.each(PAYING)('in $id, changing the compounding leaves payments as often as they were', (model) => {
  const given = { n: '4', m: 'same', ...('pmt' in model.inputs && { pmt: '500' }) };
  const [chosen, typed] = [stateOf(model, given), stateOf(model, given)];
  chosen.setPart('n', '365');
  typed.type('n', '3');
  expect([chosen, typed].map(({ texts }) => inputText(texts.value, 'm'))).toEqual(['4', '4']);
});

test('yearly deposits stay yearly under daily compounding, even where a link locks how often they are paid', () => {
  const state = stateOf(findModel('annuity'), FEW);
  state.view.options.value = { ...state.view.options.value, lock: ['m'] };
  state.setPart('n', '365');
  // 1,000 × (1 + g + g² + g³), where g = (1 + 0.1/365)^365
  expect(state.solution.value.answer.toFixed(2)).toBe('4676.33');
});

test('a link that gives only the compounding keeps its meaning', () => {
  const state = stateOf(findModel('annuity'), FEW);
  state.set({ n: '365' });
  expect(state.solution.value.answer.toFixed(2)).toBe('1794861.84');
});

test('the first payment of a part pushes the last, unless that is locked', () => {
  const state = stateOf(findModel('loan-part'), { from: '1', to: '12' });
  state.setPart('from', '25');
  expect(state.texts.value.to).toBe('25');
  state.view.options.value = { lock: ['to'], hide: [], present: false };
  state.setPart('from', '37');
  expect(state.texts.value.to).toBe('25');
});
