import { type MathSymbol, SYMBOLS } from '../expression/symbols.ts';
import { type Expression, literal, named, type Step } from '../expression/tree.ts';
import { Decimal, ZERO } from '../numbers/decimal.ts';
import { formatDigits } from '../numbers/format.ts';
import { findRoot, roughRoot } from '../numbers/root.ts';
import type { Board } from '../working/step.ts';

/** An equation that cannot be rearranged for its rate per payment, i. */
export interface RateEquation {
  /** The side that depends on i. It must only rise, or only fall, as i rises. */
  worth(i: Expression): Expression;
  /** The same in floats, for a first guess. */
  roughly(i: number): number;
  target: Decimal;
  /** What the formula calls the target. */
  symbol: MathSymbol;
  period: string;
}

export interface Search {
  i: Step;
  check: Step;
}

/** Growth in one period is looked for between these powers of ten. */
const [LEAST, MOST] = [-15, 30];

/** The rate alone, with no working. */
export function findRate({
  worth,
  roughly,
  target,
}: Omit<RateEquation, 'symbol' | 'period'>): Decimal | undefined {
  const miss = (growth: Decimal): Decimal => worth(literal(growth.minus(1))).value.minus(target);
  if (worth(literal(ZERO)).value.eq(target)) return ZERO;
  const aim = target.toNumber();
  const exponent = roughRoot((power) => roughly(10 ** power - 1) - aim, LEAST, MOST).toNumber();
  const guess = new Decimal(10 ** exponent);
  const growth = findRoot(miss, new Decimal(`1e${LEAST}`), new Decimal(`1e${MOST}`), guess);
  // The search blurs its last digits; without them, a root of exactly 10% is exact again.
  return growth?.toSD(Decimal.precision - 18).minus(1);
}

/** Round numbers on each side of the root, then one more digit at a time, as a person would try them. */
function guessesAt(root: Decimal): Decimal[] {
  const guesses: Decimal[] = [];
  for (let digits = 1; guesses.length < 4 && root.sd() > digits; digits++) {
    const sides = [root.toSD(digits, Decimal.ROUND_FLOOR), root.toSD(digits, Decimal.ROUND_CEIL)];
    const fresh = sides.filter((guess) => guess.gt(-1) && !guesses.some((tried) => tried.eq(guess)));
    const nearest = fresh.find((guess) => guess.eq(root.toSD(digits))) ?? fresh[0];
    guesses.push(...(digits === 1 ? fresh : nearest ? [nearest] : []));
  }
  return guesses;
}

/** Writes the narrowing guesses, the rate they close on, and its check. Gives nothing if no rate fits. */
export function searchForRate({ step, found, style }: Board, equation: RateEquation): Search | undefined {
  const { worth, target, symbol, period } = equation;
  const root = findRate(equation);
  if (!root) return undefined;

  const guesses = guessesAt(root);
  for (const guess of guesses) {
    const tried = worth(named(SYMBOLS.periodRate, literal(guess)));
    const percent = formatDigits(guess.times(100).toFixed(), style) + style.percentSuffix;
    const note = `Too ${tried.value.gt(target) ? 'much' : 'little'}, so the rate is ${guess.lt(root) ? 'higher' : 'lower'}.`;
    step(`Try ${percent} a ${period}`, tried, { unit: 'money', note });
  }
  const how = guesses.length ? 'Found by trying closer and closer guesses.' : 'This rate fits exactly.';
  const i = found(`Rate for one ${period}`, root, how, { symbol: SYMBOLS.periodRate });
  return { i, check: step('Check that rate', worth(i), { unit: 'money', symbol }) };
}
