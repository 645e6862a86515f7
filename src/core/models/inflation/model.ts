import { SYMBOLS, word } from '../../expression/symbols.ts';
import { add, divide, inPercent, multiply, subtract } from '../../expression/tree.ts';
import { compounding, inflationRate, startingAmount, time, yearlyRate } from '../../inputs/usual.ts';
import { defineModel, moneyResult, percentResult } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import { account, type Curve, growthCurve } from '../../finance/account.ts';
import { frequencyOf } from '../../finance/frequency-table.ts';
import { growthFactor, yearlyGrowth } from '../../finance/growth.ts';
import { remarkOnPartPeriod } from '../../finance/part-period.ts';

const NO_SHORTCUT =
  'The shortcut is left out: the rate minus inflation is −100% or lower, so its formula does not work.';

export const model = defineModel({
  id: 'inflation',
  title: 'Inflation',
  summary: 'What will a future balance buy, measured in today’s money?',
  lesson: 'inflation',
  inputs: {
    pv: startingAmount(),
    rate: yearlyRate(),
    inflation: inflationRate(),
    years: time(),
    n: compounding({ sample: '1' }),
  },
  results: {
    real: moneyResult('In today’s money', 'real'),
    fv: moneyResult('Balance', 'fv'),
    realRate: percentResult('Real rate', 'real'),
    shortcut: moneyResult('Shortcut'),
  },
  optionalResults: ['shortcut'],
  finds: { reduced: 'What it will buy, after inflation' },
  work(inputs, board) {
    const { pv, rate, inflation, years, n } = inputs;
    const { step, cents } = board;
    remarkOnPartPeriod(board, inputs);
    const yearly = frequencyOf('1');
    const fv = step('Balance at the end', multiply(pv, growthFactor(step, rate, n, years)), {
      unit: 'money',
      symbol: SYMBOLS.fv,
    });
    const prices = step('Growth factor for prices', growthFactor(inline, inflation, yearly, years));
    const real = step('Divide, to get today’s money', divide(fv, prices), {
      unit: 'money',
      symbol: word('Real', 'real'),
    });

    const fisher = subtract(divide(yearlyGrowth(inline, rate, n), add(1, inflation)), 1);
    const realRate = step('Real rate', inPercent(fisher), {
      unit: 'percent',
      symbol: SYMBOLS.realRate,
      aside: true,
    });
    const subtracted = subtract(rate, inflation);
    const shortcut = subtracted.value.gt(-1)
      ? step('Shortcut: rate minus inflation', multiply(pv, growthFactor(inline, subtracted, n, years)), {
          unit: 'money',
          aside: true,
        })
      : undefined;

    const { balance } = account({ pv, rate, n });
    const priceLevel = growthCurve(inflation, yearly);
    const buys: Curve = (at) => balance(at).div(priceLevel(at));
    const shortcutAt = shortcut && account({ pv, rate: subtracted, n }).balance;
    const columns = [
      moneyColumn('Balance', 'fv'),
      ...(shortcutAt ? [moneyColumn('Shortcut')] : []),
      moneyColumn('In today’s money', 'real'),
    ];
    return {
      results: { real, fv, realRate, shortcut: shortcut ?? { leftOut: NO_SHORTCUT } },
      words: 'Find the balance at the end. Then divide it by the growth factor for prices.',
      tables: [
        yearTable(years.value, columns, (end) =>
          [balance, shortcutAt, buys].flatMap((curve) => (curve ? [cents(curve(end))] : [])),
        ),
      ],
      detail: { balance, buys, shortcut: shortcutAt },
    };
  },
});
