import { expect, test } from 'vitest';
import { evaluate } from '../../../src/core/expression/printed.ts';
import { practice } from '../../../src/core/index.ts';
import { findTopic, TOPICS } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { FORMULAS } from '../../../src/core/practice/kinds.ts';
import { markPart } from '../../../src/core/practice/mark.ts';
import { drawProblem, poseProblem } from '../../../src/core/practice/pose.ts';
import { linesOf } from '../../../src/core/practice/problem.ts';
import { namesIn } from '../../../src/core/practice/values.ts';

const pose = (id, seed, level) => poseProblem(findTopic(id), { seed, version: 2, level }, numberStyle());
const IDS = TOPICS.map(({ model }) => model.id);
const figuresIn = (text) => text.match(/\d[\d,.]*\d|\d/g).map((figure) => Number(figure.replaceAll(',', '')));

test('an exam question’s answers follow from its words, worked in floats', () => {
  const { text, parts } = practice('future-value', 8 + 54 * 3, { version: 2 });
  expect(text).toMatch(/The prize is \S+ and s?he spends \d+% of it.*compounded yearly/);
  const [prize, spent, years, rate] = figuresIn(text);
  const left = prize * (1 - spent / 100);
  const balance = left * (1 + rate / 100) ** years;
  expect(parts.map(({ answer }) => answer)).toEqual(
    [left, balance, balance - left].map((each) => each.toFixed(2)),
  );
  expect(parts.map(({ marks }) => marks)).toEqual([2, 3, 2]);
});

test.each(IDS)('in %s, the first step comes to the number that the formula is then given', (id) => {
  const topic = findTopic(id);
  for (const at of topic.problems.keys()) {
    const ref = { seed: 8 + 9 * at };
    const { values, setting } = drawProblem(topic, ref);
    expect(pose(id, ref.seed).parts[0].solution.answer.toNumber()).toBe(Number(values[setting.first.gives]));
  }
});

test.each(IDS)('in %s, the words give every drawn number that the arithmetic uses', (id) => {
  for (const { draws, tell, ask, first, side, offers, change } of findTopic(id).problems) {
    const cases = [
      [{ step: first.move }, first.draws, [first.tell, first.called ? tell : '']],
      [side.work, side.draws, [tell, side.ask]],
      [{ ...offers.work }, offers.draws, [offers.tell, offers.ask]],
      [{ ...offers.workB }, offers.draws, [offers.tell, offers.ask]],
      [change.work, change.draws, [change.tell, change.ask]],
    ];
    for (const [work, own, words] of cases) {
      const moves = Object.values(work).map(
        (move) => move.arithmetic ?? Object.values(move.changes).join(' '),
      );
      // A count of payments is told as a number of years.
      const used = (moves.join(' ').match(/[a-z]\w*/gi) ?? []).filter((name) => name !== 'count');
      const drawn = used.filter((name) => name in { ...draws, ...own } && !(name in work));
      expect(words.flatMap(namesIn), ask).toEqual(expect.arrayContaining(drawn));
    }
  }
});

test.each(IDS)(
  'in %s, a student’s working is right up to the wrong line, and each line is true as printed',
  (id) => {
    for (const seed of [5, 14, 23]) {
      const { quoted, parts } = pose(id, seed);
      const right = linesOf(parts[1]);
      const differs = quoted.findIndex(({ step }, at) => !step.value.eq(right[at].step.value));
      expect(differs).toBe(parts[0].right);
      for (const { equation } of quoted.filter((line) => line.equation.left)) {
        const unit = 10 ** -(equation.right.digits.split('.')[1]?.length ?? 0);
        expect(evaluate(equation.left).minus(equation.right.digits).abs().toNumber()).toBeLessThanOrEqual(
          unit,
        );
      }
    }
  },
);

test('the interest on a loan is right from the rounded payment and from the unrounded one', () => {
  const { inputs, parts } = pose('loan', 4);
  const [i, count] = [inputs.rate / 1200, inputs.years * 12];
  const payment = (inputs.pv * i) / (1 - (1 + i) ** -count);
  const verdict = (each) => markPart(parts[0], (each * count - inputs.pv).toFixed(2)).verdict;
  expect([payment, Number(payment.toFixed(2)), payment + 0.03].map(verdict)).toEqual([
    'right',
    'right',
    'wrong',
  ]);
});

test('a formula is marked by its value, of either sign, and a bare number is not one', () => {
  const { inputs, parts } = pose('future-value', 0, FORMULAS);
  const { pv, rate, years, n } = inputs;
  const marked = (typed) => markPart(parts[0], typed).verdict;
  expect(marked(`=FV(${rate}%/${n},${n * years},0,${pv})`)).toBe('right');
  expect(marked(`=${pv}*(1+${rate}%/${n})^(${n}*${years})`)).toBe('right');
  expect(marked(`=FV(${rate}%,${years},0,-${pv})`)).toBe('wrong');
  expect(marked(`=${parts[0].solution.answer}`)).toBe('unreadable');
  expect(marked('=FV(')).toBe('unreadable');
});

test('every formula in a key is marked right, in the reader’s style', () => {
  const asked = IDS.flatMap((id) =>
    [numberStyle(), numberStyle('de-DE', 'EUR')].flatMap((style) =>
      [0, 1, 2].map(
        (seed) => poseProblem(findTopic(id), { seed, version: 2, level: FORMULAS }, style).parts[0],
      ),
    ),
  ).filter(({ type }) => type === 'formula');
  expect(asked.length).toBeGreaterThan(60);
  for (const part of asked) expect(markPart(part, part.answer).verdict, part.answer).toBe('right');
});
