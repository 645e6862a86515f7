import { SYMBOLS } from '../../expression/symbols.ts';
import { divide, multiply, subtract } from '../../expression/tree.ts';
import { goal, startingAmount, yearlyRate } from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { IN_YEARS, tableYears } from '../../finance/time-to-grow.ts';
import { simpleGrowth } from '../../finance/simple-growth.ts';

export const model = defineModel({
  id: 'simple-time',
  title: 'Time at simple interest',
  summary: 'How long does simple interest take to bring an amount to a given sum?',
  lesson: 'simple-vs-compound',
  inputs: {
    pv: startingAmount({ range: [1000, 17_900, 100] }),
    fv: goal({ label: 'Final amount', sample: '18000', range: [10_100, 50_000, 100] }),
    rate: yearlyRate({ range: [0.5, 20, 0.1] }),
  },
  results: {
    years: { label: 'Time needed', unit: 'years', quantity: 'years' },
    interest: moneyResult('Interest', 'interest'),
  },
  calculator: { kind: 'simple', find: 'years' },
  finds: { simple: 'How long it takes' },
  work({ pv, fv, rate }, board) {
    const { step, cents } = board;
    if (pv.value.isZero())
      refuse('There is no money to earn interest. Enter a starting amount above zero.', 'pv');
    if (rate.value.isZero()) refuse('At 0% the amount never changes. Enter another rate.', 'rate');
    const interest = step('Interest needed', subtract(fv, pv), { unit: 'money', symbol: SYMBOLS.interest });
    const yearly = step('Interest for one year', multiply(pv, rate), { unit: 'money' });
    const years = step('Number of years', divide(interest, yearly), IN_YEARS);
    if (years.value.lt(0)) {
      if (rate.value.lt(0))
        refuse(
          'At a negative rate the amount falls, so it never reaches the final amount. Enter a rate above 0%.',
          'rate',
        );
      refuse(
        'The starting amount is already more than the final amount. Raise the final amount, or start with less.',
        'fv',
      );
    }
    return {
      results: { years, interest: cents(fv.value).minus(cents(pv.value)) },
      words: 'Divide the interest that is needed by one year’s interest.',
      ...simpleGrowth(board, { pv: pv.value, yearly: yearly.value, years: tableYears(board, years.value) }),
    };
  },
});
