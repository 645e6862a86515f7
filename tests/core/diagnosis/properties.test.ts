import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { problemOf } from '../../../src/core/diagnosis/problem.ts';
import { mark } from '../../../src/core/diagnosis/mark.ts';
import { judge } from '../../../src/core/diagnosis/judge.ts';
import { slipsFor } from '../../../src/core/diagnosis/slips/all.ts';
import { diagnose, practice, solve } from '../../../src/core/index.ts';
import { readInputs } from '../../../src/core/working/read-inputs.ts';
import { findModel, findTopic, MODELS } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { workOut } from '../../../src/core/working/solution.ts';
import { ALL } from '../../sweep.ts';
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

test('every common slip changes a generated answer in its own way, and is named', async () => {
  await fc.assert(
    fc.property(storied, seeds, (id, seed) => {
      const { inputs, problem } = generated(id, seed);
      const made = slipsFor(problem, findTopic(id).slips)
        .filter((slip) => !slip.subtle && !slip.rarity && slip.id !== 'other-result')
        .flatMap((slip) => slip.work(problem).flatMap((wrong) => (wrong ? [{ slip, ...wrong }] : [])))
        .map(({ slip, value }) => ({ id: slip.id, typed: written(value, problem.unit), size: value.e }))
        .filter(({ typed, size }) => size < 300 && mark(problem.solution, typed).verdict === 'wrong');
      expect(made.length).toBeGreaterThan(1);
      for (const { typed } of made) {
        const fitting = made.filter((other) => other.typed === typed).map((other) => other.id);
        expect(fitting).toContain(diagnose(id, inputs, typed).mistake);
      }
    }),
    { numRuns: 40 },
  );
});

test('marking without the search gives the same verdict', async () => {
  const near = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: 2, max: 7 }), fc.nat(3));
  await fc.assert(
    fc.property(anyModel, seeds, near, (id, seed, [off, digits, places]) => {
      const { solution, exact } = generated(id, seed).problem;
      const typed = exact
        .times(1 + off / 1e5)
        .toSD(digits)
        .toFixed(places);
      expect(mark(solution, typed).verdict).toBe(judge(solution, typed).verdict);
    }),
    { numRuns: 60 },
  );
});

test.each([
  ['to the cent', 0.01, ALL ? 1500 : 100, (value) => value.toFixed(2)],
  ['to three digits', 0.03, ALL ? 1500 : 300, (value) => value.toSD(3).toFixed()],
])(
  'of stray amounts typed %s, at most %d are given a slip',
  { timeout: 600_000 },
  async (_how, share, numRuns, write) => {
    const moves = fc.noBias(fc.integer({ min: 20_000, max: 300_000 }));
    const amounts = fc.constantFrom(...STORIED.filter((id) => generated(id, 1).problem.unit === 'money'));
    const cases = await fc.sample(fc.tuple(fc.noBias(amounts), seeds, moves, fc.boolean()), {
      numRuns,
      seed: 1,
    });
    const named = cases.filter(([id, seed, move, isUp]) => {
      const { inputs, problem } = generated(id, seed);
      return diagnose(id, inputs, write(problem.exact.times(1 + (isUp ? move : -move) / 1e6))).mistake;
    });
    expect(named.length / numRuns).toBeLessThanOrEqual(share);
  },
);
