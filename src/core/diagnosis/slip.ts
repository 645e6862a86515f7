import { add, type Expression, multiply, type Named, power } from '../expression/tree.ts';
import { futureFactor } from '../finance/annuity-factor.ts';
import { growthFactor, ratePerPayment } from '../finance/growth.ts';
import { frequencyOf } from '../finance/frequency-table.ts';
import type { Frequency } from '../inputs/frequencies.ts';
import type { Texts } from '../inputs/input.ts';
import type { Decimal } from '../numbers/decimal.ts';
import { inline } from '../working/step.ts';
import type { CalculatorFix } from './diagnosis.ts';
import type { Problem, Wrong } from './problem.ts';

/** One way of working a problem wrongly. It serves every model that it `applies` to. */
export interface Slip {
  /** What `diagnose` calls it. The same confusion keeps one id in all its guises. */
  id: string;
  /** Left out, it always does: a topic's own slips are only tried on that topic. */
  applies?(problem: Problem): boolean;
  /** Where the slip leads on this problem's numbers, once for each usual way of making it. */
  work(problem: Problem): (Wrong | undefined | false)[];
  /** What happened, and then what to do. */
  explain(problem: Problem): string;
  /** Left out, it is common, and three matching digits will name it. The rarer, the more digits it needs. */
  rarity?: 'usual' | 'rare';
  /** It lands very near the answer, so nearness is no sign of chance. It is at best `usual`. */
  subtle?: boolean;
  /** Other books or banks do it this way. */
  convention?: boolean | ((problem: Problem) => boolean);
  /** The inputs that `redo` changed are a setting, which the reader may want to switch to. */
  switches?: boolean;
  keys?(problem: Problem): CalculatorFix[];
}

/** A number as an input's text. */
export const asText = (value: Decimal): string => value.toDP(24).toFixed();

/** Changes the percentages among `names` that the model takes. */
export function scaled(problem: Problem, names: string[], change: (percent: Decimal) => Decimal): Texts {
  const taken = names.filter((name) => problem.takes(name));
  return Object.fromEntries(taken.map((name) => [name, asText(change(problem.given(name).times(100)))]));
}

const compounding = ({ solution: { model, inputs } }: Problem): Frequency =>
  model.timeValue?.fixed?.n === 'continuous' ? 'continuous' : ((inputs.n as Frequency) ?? frequencyOf('1'));

/** What money is multiplied by over the whole term. */
export const termGrowth = (problem: Problem): Expression =>
  growthFactor(inline, problem.input('rate'), compounding(problem), problem.input('years'));

/** The rate for one period, which is the time between payments where there are any. */
export function periodRate(problem: Problem): Expression {
  const perYear = frequencyOf(problem.perYear.toFixed()) as Named;
  return ratePerPayment(inline, problem.input('rate'), compounding(problem), perYear);
}

/** The number of periods in the term. */
export const periodCount = ({ perYear, input }: Problem): Expression =>
  perYear.eq(1) ? input('years') : multiply(frequencyOf(perYear.toFixed()) as Named, input('years'));

/** What the starting amount and any deposits would grow to with nothing taken out. */
export function plainBalance(problem: Problem): Expression {
  const start = multiply(problem.input('pv'), termGrowth(problem));
  const i = periodRate(problem);
  if (!problem.pays || i.value.isZero()) return start;
  return add(start, multiply(problem.input('pmt'), futureFactor(power(add(1, i), periodCount(problem)), i)));
}
