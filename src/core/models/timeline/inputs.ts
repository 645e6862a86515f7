import { SYMBOLS } from '../../expression/symbols.ts';
import { growthRate } from '../../inputs/amounts.ts';
import { choice } from '../../inputs/choice.ts';
import { compounding } from '../../inputs/frequencies.ts';
import type { Values } from '../../inputs/input.ts';
import { rows } from '../../inputs/rows.ts';
import { amountOrUnknown, gap, moment, optionalRate, orWords, paymentCount, signedAmount } from './cells.ts';

export type Find = 'value' | 'amount' | 'rate' | 'time';

const often = compounding({ sample: '1' });

export const inputs = {
  flows: rows({
    kind: 'flows',
    label: 'Amounts',
    noun: 'Row',
    most: 400,
    sample: '-16000at0_2000at1_4000at2_5000at3count4',
    columns: {
      amount: amountOrUnknown({ label: 'Amount', sample: '1000', symbol: SYMBOLS.pmt }),
      at: orWords(moment({ label: 'When', sample: '1', symbol: SYMBOLS.years }), { x: ['x', '?'] }),
      every: gap({ label: 'Every', sample: '1', fallback: '1' }),
      count: paymentCount({ label: 'Payments', sample: '1', fallback: '1' }),
      grow: growthRate({ label: 'Each grows by', sample: '0', fallback: '0' }),
      step: signedAmount({ label: 'Each adds', sample: '0', fallback: '0' }),
    },
  }),
  rates: rows({
    kind: 'rates',
    label: 'Rates',
    noun: 'Rate',
    most: 50,
    sample: '9',
    fallback: 'n1',
    range: [0, 20, 0.1],
    words: { n: 'compounded' },
    columns: {
      rate: optionalRate({ label: 'Yearly rate', sample: '9', symbol: SYMBOLS.rate }),
      n: {
        ...orWords(often, { simple: ['simple', 'never'] }),
        choices: [...(often.choices ?? []), 'simple'],
      },
      from: moment({ label: 'From', sample: '0', fallback: '0', symbol: SYMBOLS.years }),
    },
  }),
  find: choice<Find>(
    { label: 'Find', sample: 'value', fallback: 'value' },
    {
      value: ['its value', 'npv'],
      amount: ['an amount', 'x'],
      rate: ['the rate', 'irr'],
      time: ['a time'],
    },
  ),
  at: moment({
    label: 'Value it at',
    sample: '0',
    fallback: '0',
    symbol: { tex: 'd', text: 'd', quantity: 'fv' },
  }),
};

export type TimelineInputs = Values<typeof inputs>;
