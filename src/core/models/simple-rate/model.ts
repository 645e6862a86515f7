import { SYMBOLS } from '../../expression/symbols.ts';
import { divide, subtract } from '../../expression/tree.ts';
import { goal, startingAmount, time } from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult, percentResult } from '../../working/model.ts';
import { stateRate } from '../../finance/nominal-rate.ts';
import { simpleGrowth } from '../../finance/simple-growth.ts';

export const model = defineModel({
  id: 'simple-rate',
  title: 'Rate of simple interest',
  summary: 'What rate of simple interest turns one amount into another in a given time?',
  lesson: 'simple-vs-compound',
  inputs: {
    pv: startingAmount({ range: [1000, 18_000, 100] }),
    fv: goal({ label: 'Final amount', sample: '18000', range: [10_000, 50_000, 100] }),
    years: time(),
  },
  results: { rate: percentResult('Yearly rate', 'rate'), interest: moneyResult('Interest', 'interest') },
  calculator: { kind: 'simple', find: 'rate' },
  finds: { simple: 'The interest rate' },
  work({ pv, fv, years }, board) {
    const { step, cents } = board;
    if (pv.value.isZero())
      refuse('There is no money to earn interest. Enter a starting amount above zero.', 'pv');
    if (years.value.isZero())
      refuse('With a time of zero, no interest is earned. Enter a time above zero.', 'years');
    const interest = step('Total interest', subtract(fv, pv), { unit: 'money', symbol: SYMBOLS.interest });
    const yearly = step('Interest for one year', divide(interest, years), { unit: 'money' });
    return {
      results: {
        rate: stateRate(board, divide(yearly, pv)),
        interest: cents(fv.value).minus(cents(pv.value)),
      },
      words: 'Divide the interest by the number of years. Then divide that by the starting amount.',
      ...simpleGrowth(board, { pv: pv.value, yearly: yearly.value, years: years.value }),
    };
  },
});
