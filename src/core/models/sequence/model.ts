import { wholeNumber } from '../../inputs/amounts.ts';
import { yearlyReturns } from '../../inputs/returns.ts';
import { deposit, paymentTiming, startingAmount } from '../../inputs/usual.ts';
import { Decimal, ZERO } from '../../numbers/decimal.ts';
import { defineModel, moneyResult, percentResult, quiet } from '../../working/model.ts';
import { type Column, moneyColumn, yearTable } from '../../working/table.ts';
import { paymentFlow } from '../../finance/flow.ts';
import { type Run, runThrough, shuffled } from './orders.ts';
import { steadyRate, workYears } from './yearly-steps.ts';

/** Invented: a bad start, then mostly good years. */
const SAMPLE = '-18_-12_4_-6_15_9_21_-3_12_7_18_-9_14_22_6_11_25_3_19_16';
const LABELS = { given: 'As given', reversed: 'Reversed', shuffled: 'Shuffled', steady: 'Steady' };
const COLUMNS: Column[] = [
  { label: 'Return', unit: 'percent', quantity: 'rate' },
  moneyColumn(LABELS.given, 'fv'),
  moneyColumn(LABELS.reversed, 'real'),
  moneyColumn(LABELS.shuffled),
  moneyColumn(LABELS.steady, 'rate'),
];

export const model = defineModel({
  id: 'sequence',
  title: 'The order of returns',
  summary: 'What changes when the same yearly returns come in another order?',
  lesson: 'risk',
  inputs: {
    returns: yearlyReturns({ label: 'Yearly returns', sample: SAMPLE }),
    pv: startingAmount({ sample: '100000', fallback: '0', range: [0, 500_000, 1000] }),
    pmt: deposit({ label: 'Each year’s payment', sample: '5000', fallback: '0', range: [0, 20_000, 100] }),
    seed: wholeNumber(
      { label: 'Shuffle number', sample: '7', fallback: '1', range: [1, 100, 1] },
      1,
      1_000_000,
    ),
    flow: paymentFlow('withdrawal'),
    timing: paymentTiming(),
  },
  results: {
    given: moneyResult('Final balance, as given', 'fv'),
    reversed: moneyResult(LABELS.reversed, 'real'),
    shuffled: moneyResult(LABELS.shuffled),
    steady: moneyResult(LABELS.steady, 'rate'),
    steadyRate: quiet(percentResult('Steady rate (CAGR)', 'rate')),
    average: quiet(percentResult('Simple average', 'rate')),
  },
  finds: {
    saving: ['The result when the return changes each year', { flow: 'deposit' }],
    income: 'What is left when the return changes each year',
  },
  work(inputs, board) {
    const { returns, pv, pmt, flow, timing, seed } = inputs;
    const { cents, remark } = board;
    if (returns.every((rate) => rate.abs().lt('0.01')) && returns.some((rate) => !rate.isZero()))
      remark('Every return is under 1%. Returns are read in percent, so write 7% as 7 and not as 0.07.');

    const steady = steadyRate(board, returns);
    const payment = flow === 'deposit' ? pmt.value : pmt.value.neg();
    const run = (order: Decimal[]): Run => runThrough(board, order, pv.value, payment, timing);
    const runs = {
      given: run(returns),
      reversed: run([...returns].reverse()),
      shuffled: run(shuffled(returns, seed.value.toNumber())),
      steady: run(returns.map(() => steady.rate)),
    };
    const { final, rule } = workYears(board, inputs, runs.given);
    board.found(
      LABELS.shuffled,
      runs.shuffled.final,
      `The same steps, with the years in the order of shuffle number ${seed.value.toFixed()}.`,
      { unit: 'money', aside: true },
    );

    const empty = (Object.keys(runs) as (keyof typeof runs)[]).flatMap((order) =>
      runs[order].emptyIn ? [`in year ${runs[order].emptyIn} (${LABELS[order].toLowerCase()})`] : [],
    );
    if (empty.length > 0) remark(`The money runs out ${empty.join(', ')}.`);

    const table = yearTable(new Decimal(returns.length), COLUMNS, (end, start) => [
      (returns[start.toNumber()] ?? ZERO).times(100),
      ...Object.values(runs).map(({ balances }) => cents(balances[end.toNumber()] ?? ZERO)),
    ]);
    const paying = pmt.value.isZero()
      ? ''
      : `, and make the ${flow} at its ${timing === 'end' ? 'end' : 'start'}`;
    return {
      results: {
        given: final,
        reversed: runs.reversed.final,
        shuffled: runs.shuffled.final,
        steady: runs.steady.final,
        steadyRate: steady.percent,
        average: Decimal.sum(...returns)
          .times(100)
          .div(returns.length),
      },
      formula: [rule],
      words: `Each year, multiply the balance by that year’s growth${paying}.`,
      tables: [table],
      detail: runs,
    };
  },
});
