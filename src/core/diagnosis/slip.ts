import type { Texts } from '../inputs/input.ts';
import type { Decimal } from '../numbers/decimal.ts';
import type { Problem } from './problem.ts';
import type { Wrong } from './rework.ts';
import { account, type AccountTerms } from '../finance/account.ts';
import { frequencyOf } from '../finance/frequency-table.ts';

/** One way of working a problem wrongly. It serves every model that it `applies` to. */
export interface Slip {
  /** What `diagnose` calls it. The same confusion keeps one id in all its guises. */
  id: string;
  /** Left out, it always does: a topic's own slips are only tried on that topic. */
  applies?(problem: Problem): boolean;
  /** Where the slip leads on this problem's numbers, once for each usual way of making it. */
  work(problem: Problem): (Wrong | undefined | false)[];
  explain(problem: Problem): string;
  /** It lands so near the answer that it is tried after the roundings, and needs the cents or five digits. */
  subtle?: boolean;
}

/** A number as an input's text. */
export const asText = (value: Decimal): string => value.toDP(24).toFixed();

/** Changes the percentages among `names` that the model takes. */
export function scaled(problem: Problem, names: string[], change: (percent: Decimal) => Decimal): Texts {
  const taken = names.filter((name) => problem.takes(name));
  return Object.fromEntries(taken.map((name) => [name, asText(change(problem.given(name).times(100)))]));
}

/** What the starting amount and any deposits would grow to with nothing taken out, unrounded. */
export function plainBalance({ solution, given }: Problem): Decimal {
  const inputs = solution.inputs as Omit<AccountTerms, 'n'>;
  return account({ n: frequencyOf('1'), ...inputs }).balance(given('years'));
}
