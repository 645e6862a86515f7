import { SYMBOLS, word } from '../../expression/symbols.ts';
import { multiply, subtract } from '../../expression/tree.ts';
import { deposit, paymentFrequency, startingAmount, taxRate, time, yearlyRate } from '../../inputs/usual.ts';
import { Decimal, ONE } from '../../numbers/decimal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import { account } from '../../finance/account.ts';
import { schedule } from '../../finance/payments.ts';
import { grow } from '../../finance/savings.ts';
import { afterTax, taxedCurve, taxYears } from '../../finance/tax.ts';

const COLUMNS = [moneyColumn('Taxable'), moneyColumn('Tax-free (Roth)'), moneyColumn('Tax-deferred', 'real')];

export const model = defineModel({
  id: 'accounts',
  title: 'Three kinds of account',
  summary: 'From the same income, what do taxable, tax-deferred and tax-free accounts leave you?',
  lesson: 'taxes',
  inputs: {
    pv: startingAmount({ label: 'Income saved today', fallback: '0' }),
    pmt: deposit({ label: 'Income saved each year', fallback: '0', sample: '0', range: [0, 20_000, 100] }),
    rate: yearlyRate(),
    years: time({ sample: '30' }),
    tax: taxRate({ label: 'Tax rate now' }),
    taxLater: taxRate({ label: 'Tax rate later', symbol: SYMBOLS.taxLater }),
  },
  results: {
    deferred: moneyResult('Tax-deferred', 'real'),
    roth: moneyResult('Tax-free (Roth)'),
    taxable: moneyResult('Taxable'),
  },
  finds: { reduced: 'Which kind of account leaves the most after tax' },
  work(inputs, board) {
    const { pmt, rate, years, tax, taxLater } = inputs;
    const { step, cents } = board;
    const yearly = paymentFrequency().value('same', {});
    const terms = { ...inputs, n: yearly, m: yearly, timing: 'end' as const };
    const saves = !pmt.value.isZero();

    const grown = grow(inline, terms, saves ? schedule(board, terms) : undefined);
    const untaxed = step('If there were no tax', grown.expression, { unit: 'money', symbol: SYMBOLS.fv });

    const net = { ...terms, rate: step('Taxable: rate after tax', afterTax(rate, tax)) };
    const { whole, partYear } = taxYears(board, terms);
    const slowed = grow(
      inline,
      { ...net, years: whole },
      saves ? schedule(board, { ...terms, years: whole }) : undefined,
    );
    const dragged = step('Taxable: balance at that rate', multiply(slowed.expression, partYear()), {
      unit: 'money',
    });
    const taxable = step('Taxable: after tax on the income', multiply(subtract(1, tax), dragged), {
      unit: 'money',
    });
    const roth = step('Roth: taxed when you pay in', multiply(subtract(1, tax), untaxed), {
      unit: 'money',
      symbol: word('Roth'),
    });
    const deferred = step('Deferred: taxed when you withdraw', multiply(untaxed, subtract(1, taxLater)), {
      unit: 'money',
      symbol: word('Deferred', 'real'),
    });

    const free = account(terms);
    const slowedAt = taxedCurve(account(net).balance, free.growth, tax.value);
    const kept = (balance: Decimal, taken: Decimal): Decimal => cents(balance.times(ONE.minus(taken)));
    const table = yearTable(years.value, COLUMNS, (end) => [
      kept(slowedAt(end), tax.value),
      kept(free.balance(end), tax.value),
      kept(free.balance(end), taxLater.value),
    ]);
    const taxPaid = (): Record<'deferred' | 'roth' | 'taxable', Decimal> => {
      const pay = inputs.pv.value.plus(free.deposits(years.value));
      return {
        deferred: untaxed.value.times(taxLater.value),
        roth: pay.times(tax.value),
        // The tax on the pay and on all the interest comes to this; a loss earns no refund.
        taxable: Decimal.max(pay, dragged.value).times(tax.value),
      };
    };
    return {
      results: { deferred, roth, taxable },
      formula: [roth, deferred],
      where: [untaxed],
      words:
        'With a Roth account you pay tax before the money grows, and with a deferred account after it grows. With a taxable account you pay tax before, and on each year’s interest too.',
      tables: [table],
      detail: { untaxed: untaxed.value, taxPaid },
    };
  },
});
