import { word } from '../../expression/symbols.ts';
import { add, divide, literal, power } from '../../expression/tree.ts';
import { growthRate } from '../../inputs/amounts.ts';
import {
  compounding,
  deposit,
  inflationRate,
  paymentFrequency,
  paymentTiming,
  startingAmount,
  taxRate,
  time,
  yearlyRate,
} from '../../inputs/usual.ts';
import { defineModel, moneyResult, quiet } from '../../working/model.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import { type Curve, growthCurve } from '../../finance/account.ts';
import { netRate, yearlyFee } from '../../finance/fee.ts';
import { FLOW_TOTALS, paymentFlow } from '../../finance/flow.ts';
import { frequencyOf } from '../../finance/frequency-table.ts';
import { followPlan, type Plan, type PlanTerms } from './plan.ts';
import { workPlan } from './plan-steps.ts';

const BAND = '0.02';
const NO_LOW = 'The lower figure is left out: a rate two points lower would be −100% or below.';

export const model = defineModel({
  id: 'savings-plan',
  title: 'Savings plan',
  summary:
    'What does a plan end with, or how long does it last, with rising payments, a fee, tax and inflation?',
  lesson: 'fees',
  inputs: {
    pv: startingAmount({ fallback: '0' }),
    pmt: deposit({ label: 'Each payment', fallback: '0' }),
    rate: yearlyRate({ sample: '7' }),
    years: time({ sample: '30' }),
    raise: growthRate({
      label: 'Yearly rise in payments',
      sample: '2',
      fallback: '0',
      symbol: { tex: 'g', text: 'g', quantity: 'pmt' },
      range: [0, 10, 0.1],
    }),
    fee: yearlyFee({ fallback: '0' }),
    tax: taxRate({ fallback: '0' }),
    inflation: inflationRate({ fallback: '0' }),
    flow: paymentFlow('deposit'),
    n: compounding(),
    m: paymentFrequency(),
    timing: paymentTiming(),
  },
  results: {
    fv: moneyResult('Final balance', 'fv'),
    real: moneyResult('In today’s money', 'real'),
    low: moneyResult('If the rate is 2 points lower'),
    high: moneyResult('If the rate is 2 points higher'),
    paid: quiet(moneyResult('Payments made', 'pmt')),
    lasts: quiet({ label: 'Time that the money lasts', unit: 'years', quantity: 'years' }),
    headline: quiet(moneyResult('With no fee or tax', 'fv')),
    feeCost: quiet(moneyResult('Lost to the fee', 'fee')),
    taxCost: quiet(moneyResult('Lost to tax', 'tax')),
    inflationCost: quiet(moneyResult('Lost to inflation', 'inflation')),
  },
  optionalResults: ['low'],
  finds: {
    reduced: ['What is left after inflation, tax and fees together', { pmt: '0' }],
    saving: 'The result with rising deposits, fees, tax or inflation',
    income: [
      'How long savings last with rising withdrawals',
      { flow: 'withdrawal', pv: '300000', pmt: '1500', years: '40' },
    ],
  },
  work(inputs, board) {
    const { years, fee, tax, inflation, flow, raise, pmt } = inputs;
    const { step, cents } = board;
    const terms = { ...inputs, rate: fee.value.isZero() ? inputs.rate : netRate(step, inputs.rate, fee) };
    const plan = followPlan(board, terms);
    const { fv, ...working } = workPlan(board, terms, plan.shortfall);
    if (!raise.value.isZero() && !pmt.value.isZero())
      board.remark(`The ${flow}s change once a year, starting with the second year.`);
    // Worked from the last line’s own figures, so that the answer need not show more than its cents.
    const real = inflation.value.isZero()
      ? fv
      : step('In today’s money', divide(fv.inner ?? fv, power(add(1, inflation), years)), {
          unit: 'money',
          symbol: word('Real', 'real'),
          aside: true,
        });

    const varied = (changes: Partial<PlanTerms>): Plan => followPlan(board, { ...terms, ...changes });
    const lower = terms.rate.value.minus(BAND);
    const low = lower.gt(-1) ? varied({ rate: literal(lower) }) : undefined;
    const high = varied({ rate: literal(terms.rate.value.plus(BAND)) });
    const untaxed = cents(tax.value.isZero() ? fv.value : varied({ tax: literal(0) }).balance(years.value));
    const headline = fee.value.isZero()
      ? untaxed
      : cents(varied({ tax: literal(0), rate: inputs.rate }).balance(years.value));

    const prices = growthCurve(inflation, frequencyOf('1'));
    const buys: Curve = (at) => plan.balance(at).div(prices(at));
    const columns = [
      moneyColumn('Starting balance'),
      moneyColumn('Interest kept', 'interest'),
      moneyColumn(FLOW_TOTALS[flow], 'pmt'),
      moneyColumn('Ending balance', 'fv'),
      moneyColumn('In today’s money', 'real'),
    ];
    const table = yearTable(years.value, columns, (end, start) => {
      const [before, after] = [cents(plan.balance(start)), cents(plan.balance(end))];
      const paid = cents(plan.paid(end)).minus(cents(plan.paid(start)));
      return [
        before,
        after.minus(before).minus(flow === 'deposit' ? paid : paid.neg()),
        paid,
        after,
        cents(buys(end)),
      ];
    });
    return {
      results: {
        fv,
        real,
        low: low?.balance(years.value) ?? { leftOut: NO_LOW },
        high: high.balance(years.value),
        paid: plan.paid(years.value),
        lasts: plan.shortfall?.time ?? years,
        headline,
        feeCost: headline.minus(untaxed),
        taxCost: untaxed.minus(cents(fv.value)),
        inflationCost: cents(fv.value).minus(cents(real.value)),
      },
      ...working,
      tables: [table],
      detail: { plan, buys, low, high },
    };
  },
});
