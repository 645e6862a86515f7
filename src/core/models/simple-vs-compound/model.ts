import { word } from '../../expression/symbols.ts';
import { add, multiply, subtract } from '../../expression/tree.ts';
import { compounding, startingAmount, time, yearlyRate } from '../../inputs/usual.ts';
import { defineModel, moneyResult } from '../../working/model.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import { account, type Curve } from '../../finance/account.ts';
import { growthFactor } from '../../finance/growth.ts';
import { remarkOnPartPeriod } from '../../finance/part-period.ts';

export const model = defineModel({
  id: 'simple-vs-compound',
  title: 'Simple against compound',
  summary: 'How much more do you have when the interest earns interest too?',
  lesson: 'simple-vs-compound',
  inputs: { pv: startingAmount(), rate: yearlyRate(), years: time({ sample: '30' }), n: compounding() },
  results: {
    advantage: moneyResult('Compound minus simple', 'interest'),
    simple: moneyResult('Simple'),
    compound: moneyResult('Compound', 'fv'),
  },
  finds: { simple: 'How much more compound interest would give' },
  work(inputs, board) {
    const { pv, rate, years, n } = inputs;
    const { step, shown, cents, money, remark } = board;
    remarkOnPartPeriod(board, inputs);
    const simple = step('Balance with simple interest', multiply(pv, add(1, multiply(rate, years))), {
      unit: 'money',
      symbol: word('Simple'),
    });
    const growth = growthFactor(step, rate, n, years);
    const compound = step('Balance with compound interest', multiply(pv, growth), {
      unit: 'money',
      symbol: word('Compound', 'fv'),
    });
    const advantage = step('Compound minus simple', subtract(shown(compound), shown(simple)), {
      unit: 'money',
      symbol: word('Advantage', 'interest'),
    });
    if (advantage.value.lt(0))
      remark(
        `Simple is ahead by ${money(advantage.value.neg())}. That happens only inside the first period.`,
      );

    const simpleAt: Curve = (at) => pv.value.times(rate.value.times(at).plus(1));
    const compoundAt = account({ pv, rate, n }).balance;
    const columns = [
      moneyColumn('Simple'),
      moneyColumn('Compound', 'fv'),
      moneyColumn('Advantage', 'interest'),
    ];
    return {
      results: { advantage, simple, compound },
      formula: [simple, compound],
      words:
        'Simple interest adds the same amount every period. Compound interest multiplies by the same number every period.',
      tables: [
        yearTable(years.value, columns, (end) => {
          const [added, multiplied] = [cents(simpleAt(end)), cents(compoundAt(end))];
          return [added, multiplied, multiplied.minus(added)];
        }),
      ],
      detail: { simple: simpleAt, compound: compoundAt },
    };
  },
});
