import { SYMBOLS, word } from '../../expression/symbols.ts';
import { add, multiply, power, subtract } from '../../expression/tree.ts';
import { compounding, startingAmount, taxRate, time, yearlyRate } from '../../inputs/usual.ts';
import { ONE, ZERO } from '../../numbers/decimal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import { account, type Curve } from '../../finance/account.ts';
import { frequencyOf } from '../../finance/frequency-table.ts';
import { growthFactor, isYearly, yearlyGrowth } from '../../finance/growth.ts';
import { afterTax, taxedCurve, taxYears } from '../../finance/tax.ts';
import { remarkOnPartPeriod } from '../../finance/part-period.ts';

const COLUMNS = [
  moneyColumn('Without tax', 'fv'),
  moneyColumn('Taxed yearly', 'real'),
  moneyColumn('Tax drag', 'tax'),
];

export const model = defineModel({
  id: 'tax-drag',
  title: 'Tax drag',
  summary: 'What does a yearly tax on interest cost by the end?',
  lesson: 'taxes',
  inputs: {
    pv: startingAmount(),
    rate: yearlyRate(),
    tax: taxRate(),
    years: time({ sample: '30' }),
    n: compounding({ sample: '1' }),
  },
  results: {
    taxed: moneyResult('Taxed every year', 'real'),
    untaxed: moneyResult('Without tax', 'fv'),
    drag: moneyResult('Tax drag', 'tax'),
  },
  finds: { reduced: 'What is left after a yearly tax' },
  work(inputs, board) {
    const { pv, rate, tax, years, n } = inputs;
    const { step, shown, cents } = board;
    remarkOnPartPeriod(board, inputs);
    const apy = isYearly(n)
      ? undefined
      : step('Gain in one year (APY)', subtract(yearlyGrowth(step, rate, n), 1), { symbol: SYMBOLS.apy });
    const kept = step('Yearly gain after tax', afterTax(apy ?? rate, tax));
    const { whole, partYear } = taxYears(board, inputs);
    const growth = step(
      whole === years ? 'Growth factor' : 'Growth in the whole years',
      power(step('Yearly growth after tax', add(1, kept)), whole),
    );
    const taxed = step('Multiply by the starting amount', multiply(multiply(pv, growth), partYear()), {
      unit: 'money',
      symbol: word('Taxed', 'real'),
    });

    const untaxed = step('Without tax', multiply(pv, growthFactor(inline, rate, n, years)), {
      unit: 'money',
      symbol: SYMBOLS.fv,
      aside: true,
    });
    const drag = step('Tax drag', subtract(shown(untaxed), shown(taxed)), {
      unit: 'money',
      symbol: word('Drag', 'tax'),
      aside: true,
    });

    const free = account({ pv, rate, n });
    const taxedAt = taxedCurve(
      account({ pv, rate: kept, n: frequencyOf('1') }).balance,
      free.growth,
      tax.value,
    );
    // Tax and saver share every gain in one ratio. At 100% the saver's part is nothing, and the balance stands still.
    const paid: Curve = (time) => {
      if (rate.value.lte(0)) return ZERO;
      if (tax.value.lt(1)) return taxedAt(time).minus(pv.value).times(tax.value).div(ONE.minus(tax.value));
      const gains = (apy ?? rate).value
        .times(time.floor())
        .plus(free.growth(time.mod(1)))
        .minus(1);
      return pv.value.times(gains);
    };
    const table = yearTable(years.value, COLUMNS, (end) => {
      const [without, after] = [cents(free.balance(end)), cents(taxedAt(end))];
      return [without, after, without.minus(after)];
    });
    return {
      results: { taxed, untaxed, drag },
      where: apy && [apy],
      words: 'Subtract the tax from each year’s gain. Then compound at that lower rate.',
      tables: [table],
      detail: { untaxed: free.balance, taxed: taxedAt, paid },
    };
  },
});
