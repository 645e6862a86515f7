import type { Expression } from '../../expression/tree.ts';
import type { Texts } from '../../inputs/input.ts';
import { type Decimal, ONE, settle, ZERO } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import type { TimeValue } from '../../working/model.ts';
import type { Solution } from '../../working/solution.ts';
import { paymentsBy } from '../../finance/payments.ts';
import { isPaidOut } from '../../finance/time-value.ts';
import { timeText, YEAR } from './clock.ts';
import { inputs } from './inputs.ts';

/** So many periods of 1/m years, in link form. */
const periodsText = (count: Decimal, m: Decimal): string => timeText(count.times(YEAR).div(m));

/** The five-key question that a saving or loan example asks. Simple interest asks one too, at another kind of rate. */
function questionOf({ model: { timeValue, calculator } }: Solution): TimeValue {
  if (calculator?.kind === 'simple')
    return { unknown: calculator.find, side: 'saving', fixed: { n: 'simple' } };
  return timeValue ?? refuse('Only a saving or a loan at one rate can be opened as a timeline.');
}

/**
 * An ordinary example as a timeline's inputs. A number of payments cannot be the unknown there, so such a question
 * has its answer put in, and asks for the last payment or the final balance.
 */
export function asTimeline(solution: Solution): Texts {
  const { unknown, side, fixed } = questionOf(solution);
  const texts: Texts = { ...solution.texts, ...fixed };
  const given = (name: string): Decimal | undefined =>
    (solution.inputs[name] as Expression | undefined)?.value;
  const [m, begins] = [given('m') ?? ONE, texts.timing === 'begin'];
  const pays = unknown === 'pmt' || given('pmt')?.isZero() === false;
  const counted = pays && (unknown === 'years' || unknown === 'count');
  const wholePeriods = settle(solution.answer.times(unknown === 'years' ? m : 1)).ceil();
  const end = counted ? periodsText(wholePeriods, m) : (texts.years ?? 'x');
  const count = counted ? wholePeriods : paymentsBy(given('years') ?? ZERO, m, begins ? 'begin' : 'end');
  const asks = counted ? (side === 'saving' ? 'fv' : 'last') : unknown;

  // Where a sum is asked for, the signs are those that make it positive.
  const turned = (asks === 'pv' || asks === 'fv') && isPaidOut({ unknown, side }, asks);
  const isValue = asks === 'pv' || asks === 'fv';
  const sign = (name: string): string =>
    isPaidOut({ unknown, side }, name) !== (isValue && !turned) ? '-' : '';
  const flow = (name: string, cells: Texts): Texts[] => {
    const size = name === asks ? (isValue ? '0' : 'x') : (texts[name] ?? '0');
    return size === '0' || cells.count === '0' ? [] : [{ amount: sign(name) + size, ...cells }];
  };
  const every = periodsText(ONE, m);
  const payments = count.minus(asks === 'last' ? 1 : 0).toFixed();
  // Where a term ends inside a period, the search for a loan's rate has its lump sum paid with the last payment.
  const withLastPayment = side === 'borrowing' && unknown === 'rate' && !begins;
  const flows = [
    ...flow('pv', { at: '0' }),
    ...flow('pmt', { at: begins ? '0' : every, every, count: payments }),
    ...(asks === 'last'
      ? [{ amount: '-x', at: periodsText(count.minus(begins ? 1 : 0), m) }]
      : flow('fv', { at: withLastPayment ? periodsText(count, m) : end })),
  ];
  const finds: Texts = { pmt: 'amount', last: 'amount', rate: 'rate', years: 'time' };
  return {
    flows: inputs.flows.join(flows.length > 0 ? flows : [{ amount: '0', at: '0' }]),
    rates: inputs.rates.join([{ rate: texts.rate ?? '', n: texts.n ?? '1' }]),
    find: finds[asks] ?? 'value',
    at: asks === 'fv' ? end : '0',
  };
}
