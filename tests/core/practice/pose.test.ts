import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { practice, solve } from '../../../src/core/index.ts';
import { TOPICS } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { KINDS, shapesOf } from '../../../src/core/practice/kinds.ts';
import { markPart } from '../../../src/core/practice/mark.ts';
import { poseProblem } from '../../../src/core/practice/pose.ts';
import { letterOf } from '../../../src/core/practice/problem.ts';
import { problemText } from '../../../src/core/practice/written.ts';
import frozen from './version-2.json' with { type: 'json' };

const EACH = TOPICS.map((topic) => [topic.model.id, topic]);
const STYLES = [
  numberStyle(),
  numberStyle('de-DE', 'EUR'),
  numberStyle('ja-JP', 'JPY'),
  numberStyle('en-KW', 'KWD'),
];
const SENSIBLE = { money: [1, 1_500_000], percent: [0.04, 40], years: [0.04, 80], count: [1, 120] };

const everyShape = ({ problems }) => [...Array(shapesOf(problems.length)).keys()];

function expectSound(topic, seed, style) {
  const problem = poseProblem(topic, { seed, version: 2 }, style);
  const text = problemText(problem, style);
  expect(text).not.toMatch(/undefined|NaN|Infinity|[{}]|\s[.,?]| {2}/);
  expect(solve(topic.model.id, problem.inputs).ok, text).toBe(true);
  for (const part of problem.parts) {
    if (part.type === 'choice') {
      const verdicts = part.choices.map((_, at) => markPart(part, letterOf(at)).verdict);
      expect(
        verdicts.filter((verdict) => verdict === 'right'),
        text,
      ).toHaveLength(1);
      expect(new Set(part.choices).size, text).toBe(part.choices.length);
      continue;
    }
    const { answer, asked } = part.solution;
    expect(markPart(part, part.answer).verdict, text).toBe('right');
    expect(markPart(part, answer.times(1.5).plus(7).toFixed(0)).verdict, text).toBe('wrong');
    const [least, most] = SENSIBLE[asked.unit];
    // Only a real rate may be below zero.
    const size = (
      topic.model.id === 'inflation' && asked.unit === 'percent' ? answer.abs() : answer
    ).toNumber();
    if (style.cents > 0) expect(size, text).toBeGreaterThanOrEqual(least);
    expect(size, text).toBeLessThanOrEqual(most);
  }
  if (style === STYLES[0]) expect(problem.text, 'a given number is tidy').not.toMatch(/\d\.\d{3}/);
}

test.each(EACH)(
  '%s: every kind in every setting is solvable, sensible and right on its own answer',
  (_, topic) => {
    for (const seed of everyShape(topic)) expectSound(topic, seed, STYLES[0]);
  },
);

test('so is any seed, in any currency', async () => {
  const cases = [fc.constantFrom(...TOPICS), fc.noBias(fc.nat(10 ** 9)), fc.constantFrom(...STYLES)];
  await fc.assert(fc.property(...cases, expectSound), {
    numRuns: Number(process.env.PROBLEMS ?? 400),
    seed: 15,
  });
}, 180_000);

// Links, tests and hand-ins rely on these. If one fails, add a version; do not change the sample.
test.each(EACH)('version 2 of %s keeps its numbers and answers', (id, topic) => {
  const rows = everyShape(topic).map((seed) => {
    const { inputs, parts } = practice(id, seed, { version: 2 });
    return [inputs, parts.map(({ answer }) => answer)];
  });
  expect(createHash('sha256').update(JSON.stringify(rows)).digest('hex').slice(0, 16)).toBe(frozen[id]);
});

test('nine seeds in a row have every kind, and a level keeps to its own three', () => {
  const kinds = (options) => [...KINDS.keys()].map((at) => practice('loan', 900 + at, options).kind);
  expect(kinds({ version: 2 })).toEqual(KINDS);
  expect(new Set(kinds({ version: 2, level: 3 }))).toEqual(new Set(['offers', 'change', 'exam']));
});

test.each(EACH)('in %s, neither offer always wins', (id) => {
  const winners = Array.from(
    { length: 15 },
    (_, at) => practice(id, 6 + 9 * at, { version: 2 }).parts[0].answer,
  );
  expect(new Set(winners)).toEqual(new Set(['A', 'B']));
});

test('a seed has the same numbers in every style', () => {
  for (const [id] of EACH)
    for (const seed of [5, 6]) {
      const other = practice(id, seed, { version: 2, locale: 'de-DE', currency: 'EUR' });
      const usual = practice(id, seed, { version: 2 });
      expect(other.text).not.toContain('$');
      expect([other.inputs, other.parts[0].answer]).toEqual([usual.inputs, usual.parts[0].answer]);
    }
});
