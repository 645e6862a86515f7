import { type Quantity, word } from '../../expression/symbols.ts';
import { type Named, subtract } from '../../expression/tree.ts';
import { wholeNumber } from '../../inputs/amounts.ts';
import type { Input } from '../../inputs/input.ts';
import {
  compounding,
  deposit,
  paymentFrequency,
  startingAmount,
  time,
  yearlyRate,
} from '../../inputs/usual.ts';
import { defineModel, moneyResult, quiet } from '../../working/model.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import type { Curve } from '../../finance/account.ts';
import { lastCrossing } from './crossing.ts';
import { type ComparedPlan, workPlan } from './plan.ts';

const waiting = (plan: string, sample: string): Input<Named> =>
  wholeNumber(
    {
      label: `${plan}: years before it starts`,
      sample,
      fallback: '0',
      symbol: { tex: 'w', text: 'w', quantity: 'years' },
      range: [0, 30, 1],
    },
    0,
    1000,
  );

const saving = (plan: string, sample: string): Input<Named> =>
  wholeNumber(
    {
      label: `${plan}: years of deposits`,
      sample,
      fallback: '1000',
      symbol: { tex: 'd', text: 'd', quantity: 'years' },
      range: [0, 40, 1],
    },
    0,
    1000,
  );

const COLUMNS = [moneyColumn('Plan A', 'pv'), moneyColumn('Plan B', 'fv'), moneyColumn('A minus B')];

export const model = defineModel({
  id: 'compare',
  title: 'Compare two plans',
  summary: 'Which of two savings plans ends with more, and when does one pass the other?',
  lesson: 'fees',
  inputs: {
    pvA: startingAmount({ label: 'A: starting amount', sample: '0', fallback: '0' }),
    pmtA: deposit({ label: 'A: each deposit', fallback: '0' }),
    rateA: yearlyRate({ label: 'A: yearly rate', sample: '5' }),
    waitA: waiting('A', '0'),
    spanA: saving('A', '10'),
    nA: compounding({ label: 'A: compounded' }),
    pvB: startingAmount({ label: 'B: starting amount', sample: '0', fallback: '0' }),
    pmtB: deposit({ label: 'B: each deposit', fallback: '0' }),
    rateB: yearlyRate({ label: 'B: yearly rate', sample: '5' }),
    waitB: waiting('B', '10'),
    spanB: saving('B', '25'),
    nB: compounding({ label: 'B: compounded' }),
    years: time({ sample: '40' }),
    m: {
      ...paymentFrequency({ sample: '12', fallback: '12' }),
      choices: ['1', '2', '4', '12', '26', '52', '365'],
    },
  },
  results: {
    difference: moneyResult('A minus B'),
    planA: moneyResult('Plan A', 'pv'),
    planB: moneyResult('Plan B', 'fv'),
    cross: { label: 'They cross after', unit: 'years', quantity: 'years' },
    paidA: quiet(moneyResult('Paid into A', 'pv')),
    paidB: quiet(moneyResult('Paid into B', 'fv')),
  },
  optionalResults: ['cross'],
  finds: { saving: 'Which of two plans ends with more' },
  work(inputs, board) {
    const { years, m } = inputs;
    const { step, shown, cents } = board;
    const plan = (name: 'A' | 'B', quantity: Quantity): ComparedPlan =>
      workPlan(
        board,
        { name: `Plan ${name}`, mark: name, symbol: { tex: name, text: name, quantity } },
        {
          pv: inputs[`pv${name}`],
          pmt: inputs[`pmt${name}`],
          rate: inputs[`rate${name}`],
          n: inputs[`n${name}`],
          wait: inputs[`wait${name}`],
          span: inputs[`span${name}`],
          years,
          m,
        },
      );
    const [a, b] = [plan('A', 'pv'), plan('B', 'fv')];
    const difference = step('A minus B', subtract(shown(a.final), shown(b.final)), {
      unit: 'money',
      symbol: word('Difference'),
    });

    const gap: Curve = (at) => cents(a.balance(at)).minus(cents(b.balance(at)));
    const cross = lastCrossing(gap, years.value, [...a.turns, ...b.turns]);
    if (cross)
      board.remark(
        'The time at which they cross is the end of the last month in which one plan passes the other.',
      );
    return {
      results: {
        difference,
        planA: a.final,
        planB: b.final,
        cross: cross ?? { leftOut: 'Neither plan passes the other in this time.' },
        paidA: a.paid,
        paidB: b.paid,
      },
      where: [a.final, b.final],
      words: 'Grow each plan to the same date, and subtract. If the answer is negative, plan B has more.',
      tables: [
        yearTable(years.value, COLUMNS, (end) => [cents(a.balance(end)), cents(b.balance(end)), gap(end)]),
      ],
      detail: { a: a.balance, b: b.balance },
    };
  },
});
