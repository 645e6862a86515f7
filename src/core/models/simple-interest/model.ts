import { SYMBOLS } from '../../expression/symbols.ts';
import { add, multiply } from '../../expression/tree.ts';
import { startingAmount, time, yearlyRate } from '../../inputs/usual.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { simpleGrowth } from '../../finance/simple-growth.ts';

export const model = defineModel({
  id: 'simple-interest',
  title: 'Simple interest',
  summary: 'What does an amount become when only the original sum earns interest?',
  lesson: 'simple-vs-compound',
  inputs: { pv: startingAmount(), rate: yearlyRate(), years: time() },
  results: { fv: moneyResult('Future value', 'fv'), interest: moneyResult('Interest', 'interest') },
  calculator: { kind: 'simple', find: 'fv' },
  finds: { simple: 'The amount at the end, or the interest' },
  work({ pv, rate, years }, board) {
    const { step, cents, remark } = board;
    const yearly = step('Interest for one year', multiply(pv, rate), { unit: 'money' });
    const interest = step('Total interest', multiply(yearly, years), {
      unit: 'money',
      symbol: SYMBOLS.interest,
    });
    const fv = step('Add the starting amount', add(pv, interest), { unit: 'money', symbol: SYMBOLS.fv });
    if (fv.value.lt(0))
      remark('The yearly losses add up to more than the starting amount, so the answer is negative.');

    return {
      results: { fv, interest: cents(fv.value).minus(cents(pv.value)) },
      words: 'Work out one year’s interest on the starting amount, and add that much for every year.',
      ...simpleGrowth(board, { pv: pv.value, yearly: yearly.value, years: years.value }),
    };
  },
});
