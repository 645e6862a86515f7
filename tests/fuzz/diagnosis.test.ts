import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose } from '../../src/core/index.ts';
import { sampleTexts } from '../../src/core/working/read-inputs.ts';
import { MODELS } from '../../src/core/models/index.ts';
import { holds } from './holds.ts';

test('any answer to any problem at the limits gets a verdict', async () => {
  const EXTREMES = {
    money: ['0', '0.01', '1e12'],
    percent: ['-99', '0', '0.0000001', '100', '1000'],
    years: ['0', '1d', '2.5', '1000'],
    frequency: ['1', '365', '100000000', 'continuous'],
  };
  const problems = fc.constantFrom(...MODELS).chain((model) => {
    const fields = Object.entries(sampleTexts(model)).map(([name, sample]) => [
      name,
      fc.oneof(fc.constant(sample), fc.constantFrom(sample, ...(EXTREMES[model.inputs[name].kind] ?? []))),
    ]);
    return fc.tuple(fc.constant(model.id), fc.record(Object.fromEntries(fields)));
  });
  const answers = fc.oneof(fc.string(), fc.double().map(String), fc.constantFrom('0', '1e9999', '123.45'));
  await holds(fc.tuple(problems, answers), ([[id, inputs], typed]) => {
    const { verdict, message } = diagnose(id, inputs, typed);
    expect(message).not.toMatch(/^$|undefined(?!”)|NaN(?!”)/);
    return verdict === 'right' || verdict === 'wrong';
  });
});

test('a slip that makes a loan’s rate astronomical is passed over', () => {
  const inputs = { pv: '200000', rate: '6', years: '1000', n: '100000000' };
  expect(diagnose('loan', inputs, '1e9999').verdict).toBe('wrong');
});
