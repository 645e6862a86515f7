import { SYMBOLS, word } from '../../expression/symbols.ts';
import {
  divide,
  exp,
  type Expression,
  literal,
  multiply,
  negate,
  power,
  subtract,
} from '../../expression/tree.ts';
import { type Frequency, periodName } from '../../inputs/frequencies.ts';
import { compounding, startingAmount, time, yearlyRate } from '../../inputs/usual.ts';
import { Decimal, ONE, ZERO } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import type { WriteStep } from '../../working/step.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import { account, type Curve } from '../../finance/account.ts';
import { isYearly } from '../../finance/growth.ts';
import { remarkOnPartPeriod } from '../../finance/part-period.ts';

const COLUMNS = [
  moneyColumn('Starting value'),
  moneyColumn('Value lost'),
  moneyColumn('Ending value', 'fv'),
  moneyColumn('By straight line'),
];

/** The fraction of the cost that is left: (1 − r/n)^(nt), or e^(−rt). */
function fractionLeft(step: WriteStep, rate: Expression, n: Frequency, years: Expression): Expression {
  const label = 'Fraction of the cost that is left';
  if (n === 'continuous') return step(label, exp(negate(step('Rate times time', multiply(rate, years)))));
  const period = periodName(n);
  if (rate.value.gt(n.value))
    refuse(`Nothing can lose more than all of its value in one ${period}. Lower the rate.`, 'rate');
  const lost = isYearly(n) ? rate : step(`Fraction lost in one ${period}`, divide(rate, n));
  const kept = step(`Fraction kept in one ${period}`, subtract(1, lost));
  return step(label, power(kept, isYearly(n) ? years : step(`Number of ${period}s`, multiply(n, years))));
}

export const model = defineModel({
  id: 'depreciation',
  title: 'Depreciation',
  summary: 'What is something worth after it loses the same percentage of its value every year?',
  lesson: 'depreciation',
  inputs: {
    pv: startingAmount({ label: 'Cost when new', sample: '20000', range: [500, 50_000, 500] }),
    rate: yearlyRate({ label: 'Yearly loss', sample: '15', range: [0, 50, 0.5] }),
    years: time({ sample: '5', range: [1, 20, 1] }),
    n: compounding({ label: 'Loss is taken', sample: '1' }),
  },
  results: {
    fv: moneyResult('Value left', 'fv'),
    lost: moneyResult('Value lost'),
    straight: moneyResult('Value by straight line'),
  },
  finds: { falling: 'The value after some years' },
  work(inputs, board) {
    const { pv, rate, years, n } = inputs;
    const { step, found, shown, cents, remark } = board;
    const fv = step('Multiply by the cost', multiply(pv, fractionLeft(step, rate, n, years)), {
      unit: 'money',
      symbol: SYMBOLS.fv,
    });
    const aside = { unit: 'money', aside: true } as const;
    const lost = step('Value lost', subtract(literal(cents(pv.value), 'money'), shown(fv)), aside);
    const line = multiply(pv, subtract(1, multiply(rate, years)));
    const straight = line.value.lt(0)
      ? found('By straight line', ZERO, 'The line has reached zero, and it stops there.', aside)
      : step('By straight line', line, { ...aside, symbol: word('Straight line') });
    if (rate.value.lt(0))
      remark('A negative loss is a gain. For a value that falls, leave out the minus sign.');
    remarkOnPartPeriod(board, inputs, 'So the power is not a whole number.');

    const reducing = account({ pv, rate: negate(rate), n }).balance;
    const straightAt: Curve = (at) => Decimal.max(0, pv.value.times(ONE.minus(rate.value.times(at))));
    const table = yearTable(years.value, COLUMNS, (end, start) => {
      const [before, after] = [cents(reducing(start)), cents(reducing(end))];
      return [before, before.minus(after), after, cents(straightAt(end))];
    });
    return {
      results: { fv, lost, straight },
      words:
        n === 'continuous'
          ? 'Multiply the cost by e raised to minus the rate times the time.'
          : `Start with the cost. For every ${periodName(n)}, multiply by the fraction that is kept.`,
      tables: [table],
      detail: { reducing, straight: straightAt },
    };
  },
});
