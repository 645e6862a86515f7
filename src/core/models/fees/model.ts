import { word } from '../../expression/symbols.ts';
import { divide, inPercent, literal, subtract } from '../../expression/tree.ts';
import {
  compounding,
  deposit,
  paymentFrequency,
  startingAmount,
  time,
  yearlyRate,
} from '../../inputs/usual.ts';
import { defineModel, moneyResult, percentResult } from '../../working/model.ts';
import { moneyColumn, yearTable } from '../../working/table.ts';
import { account } from '../../finance/account.ts';
import { netRate, yearlyFee } from '../../finance/fee.ts';
import { schedule } from '../../finance/payments.ts';
import { growLabelled } from '../../finance/labelled-balance.ts';
import { remarkOnPartPeriod } from '../../finance/part-period.ts';

const GROSS = { name: 'Without the fee', symbol: word('Gross', 'fv'), mark: 'gross' };
const NET = { name: 'With the fee', symbol: word('Net', 'real'), mark: 'net' };
const COLUMNS = [moneyColumn(GROSS.name, 'fv'), moneyColumn(NET.name, 'real'), moneyColumn('Cost', 'fee')];
const NO_SHARE = 'The part of the gain is left out: there is no gain, even without the fee.';

export const model = defineModel({
  id: 'fees',
  title: 'Fees',
  summary: 'What does a yearly fee on the balance cost by the end?',
  lesson: 'fees',
  inputs: {
    pv: startingAmount({ fallback: '0' }),
    rate: yearlyRate({ sample: '7' }),
    fee: yearlyFee(),
    years: time({ sample: '30' }),
    n: compounding({ sample: '1' }),
    pmt: deposit({ fallback: '0', sample: '0' }),
    m: paymentFrequency(),
  },
  results: {
    cost: moneyResult('Cost of the fee', 'fee'),
    gross: moneyResult(GROSS.name, 'fv'),
    net: moneyResult(NET.name, 'real'),
    share: percentResult('Part of the gain', 'fee'),
  },
  optionalResults: ['share'],
  finds: { reduced: 'What a yearly fee costs' },
  work(inputs, board) {
    const { pv, pmt, rate, fee, years } = inputs;
    const { step, shown, cents } = board;
    const terms = { ...inputs, timing: 'end' as const };
    const plan = pmt.value.isZero() ? undefined : schedule(board, terms);
    if (!pv.value.isZero()) remarkOnPartPeriod(board, inputs);
    if (plan) board.remark('Each deposit is made at the end of its period.');

    const gross = growLabelled(board, GROSS, terms, plan);
    const slowed = { ...terms, rate: netRate(step, rate, fee) };
    const net = growLabelled(board, NET, slowed, plan);
    const cost = step('What the fee costs', subtract(shown(gross.balance), shown(net.balance)), {
      unit: 'money',
      symbol: word('Cost', 'fee'),
    });

    const [free, charged] = [account(terms), account(slowed)];
    const paidIn = literal(cents(pv.value).plus(cents(free.deposits(years.value))), 'money');
    const gain = subtract(shown(gross.balance), paidIn);
    const share = gain.value.gt(0)
      ? step('Part of the gain', inPercent(divide(cost, gain)), { unit: 'percent', aside: true })
      : { leftOut: NO_SHARE };

    const table = yearTable(years.value, COLUMNS, (end) => {
      const [without, after] = [cents(free.balance(end)), cents(charged.balance(end))];
      return [without, after, without.minus(after)];
    });
    return {
      results: { cost, gross: gross.balance, net: net.balance, share },
      // With deposits, the whole of it would not fit on one line.
      ...(plan && { where: [gross.balance, net.balance, ...new Set([...gross.where, ...net.where])] }),
      words: 'Find the balance at the full rate. Find it again at the rate minus the fee. Then subtract.',
      tables: [table],
      detail: { gross: free.balance, net: charged.balance, deposits: free.deposits },
    };
  },
});
