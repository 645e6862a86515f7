import type { Step } from '../expression/tree.ts';
import type { Solution } from './solution.ts';

/**
 * How many steps can be shown while the answer is hidden. They stop one short of the first amount,
 * percentage, search or answer: 2.219640 for the growth of 10,000 is as good as 22,196.40.
 * The rule looks at kinds and not values, so that steps do not come and go during a drag.
 */
export function safeSteps(steps: Step[]): number {
  const main = steps.filter(({ aside }) => !aside);
  const first = main.findIndex(
    (step) => step === main.at(-1) || step.unit === 'money' || step.unit === 'percent' || step.note,
  );
  return Math.max(0, first - 1);
}

/** The sizes of the figures that would tell a reader the answer. The question's own figures do not. */
export function giveaways({ steps, results, texts }: Solution): number[] {
  const given = Object.values(texts).map(Number);
  const late = steps.slice(safeSteps(steps)).map(({ value }) => value);
  return [...Object.values(results), ...late]
    .map((value) => Math.abs(Number(value)))
    .filter((size) => size > 0 && !given.includes(size));
}
