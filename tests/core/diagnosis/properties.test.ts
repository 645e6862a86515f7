import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { problemOf } from '../../../src/core/diagnosis/problem.ts';
import { formulaSlips } from '../../../src/core/diagnosis/slips/all.ts';
import { diagnose, practice, solve } from '../../../src/core/index.ts';
import { readInputs } from '../../../src/core/working/read-inputs.ts';
import { findModel, findTopic, MODELS } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { workOut } from '../../../src/core/working/solution.ts';
import { STORIED } from '../storied.ts';

const seeds = fc.nat(1_000_000);
const storied = fc.constantFrom(...STORIED);
const anyModel = fc.constantFrom(...MODELS.map(({ id }) => id));

function generated(id, seed) {
  const { inputs } = practice(id, seed);
  const [model, style] = [findModel(id), numberStyle()];
  return { inputs, problem: problemOf(workOut(model, readInputs(model, inputs, style), style)) };
}

function written(value, unit) {
  if (value.e > 20) return value.toExponential(11);
  return value.toFixed(unit === 'money' ? 2 : value.isInt() ? 0 : 6);
}

test('the exact answer is always right', async () => {
  await fc.assert(
    fc.property(anyModel, seeds, (id, seed) => {
      const { inputs } = practice(id, seed);
      const [answer] = Object.values(solve(id, inputs).results);
      expect(diagnose(id, inputs, answer).verdict).toBe('right');
    }),
  );
});

test('every slip in the formula changes a generated answer in its own way, and is named', async () => {
  await fc.assert(
    fc.property(storied, seeds, (id, seed) => {
      const { inputs, problem } = generated(id, seed);
      const slips = formulaSlips(problem, findTopic(id).slips).filter(
        ({ slip }) => !slip.subtle && slip.id !== 'other-result',
      );
      expect(slips.length).toBeGreaterThan(2);
      for (const { slip, value } of slips)
        expect(diagnose(id, inputs, written(value, problem.unit))).toMatchObject({ mistake: slip.id });
    }),
  );
});

test('fewer than 1 in 100 random wrong answers are given a slip', async () => {
  const factors = fc.noBias(fc.integer({ min: 500_000, max: 1_500_000 }));
  const cases = await fc.sample(fc.tuple(fc.noBias(storied), seeds, factors), { numRuns: 1000 });
  const verdicts = cases.map(([id, seed, factor]) => {
    const { inputs, problem } = generated(id, seed);
    const typed = problem.exact.times(factor / 1e6).toFixed(problem.unit === 'count' ? 0 : 2);
    return diagnose(id, inputs, typed);
  });
  const wrong = verdicts.filter(({ verdict }) => verdict === 'wrong');
  expect(wrong.length).toBeGreaterThan(950);
  expect(wrong.filter(({ mistake }) => mistake).length / wrong.length).toBeLessThan(0.01);
});
