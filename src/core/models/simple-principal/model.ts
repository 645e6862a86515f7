import { SYMBOLS } from '../../expression/symbols.ts';
import { add, divide, multiply } from '../../expression/tree.ts';
import { goal, time, yearlyRate } from '../../inputs/usual.ts';
import { refuse } from '../../refusal.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { simpleGrowth } from '../../finance/simple-growth.ts';
import { oneUnit } from '../../finance/wording.ts';

export const model = defineModel({
  id: 'simple-principal',
  title: 'Principal at simple interest',
  summary: 'What amount grows to a given sum under simple interest?',
  lesson: 'simple-vs-compound',
  inputs: {
    fv: goal({ label: 'Final amount', sample: '18000', range: [100, 50_000, 100] }),
    rate: yearlyRate(),
    years: time(),
  },
  results: { pv: moneyResult('Principal', 'pv'), interest: moneyResult('Interest', 'interest') },
  calculator: { kind: 'simple', find: 'pv' },
  finds: { simple: 'The amount at the start' },
  work({ fv, rate, years }, board) {
    const { step, cents, style } = board;
    const growth = step(
      'Growth factor',
      add(1, step(`Interest on ${oneUnit(style)}`, multiply(rate, years))),
    );
    if (growth.value.lte(0))
      refuse(
        'At that negative rate, the whole starting amount is lost by then. Shorten the time or raise the rate.',
        'rate',
      );
    const pv = step('Divide by the growth factor', divide(fv, growth), { unit: 'money', symbol: SYMBOLS.pv });
    return {
      results: { pv, interest: cents(fv.value).minus(cents(pv.value)) },
      words: `Find what ${oneUnit(style)} grows to, and divide the final amount by that.`,
      ...simpleGrowth(board, { pv: pv.value, yearly: pv.value.times(rate.value), years: years.value }),
    };
  },
});
