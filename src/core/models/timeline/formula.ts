import { type MathSymbol, SYMBOLS, word } from '../../expression/symbols.ts';
import { type Expression, literal, multiply, named, type Step, subtract } from '../../expression/tree.ts';
import { inline } from '../../working/step.ts';
import { growthFactor } from '../../finance/growth.ts';
import { type Find, inputs } from './inputs.ts';
import type { Plan, Stretch } from './plan.ts';

export const VALUE: MathSymbol = { tex: 'V', text: 'V', quantity: 'fv' };
const AMOUNTS: MathSymbol = { tex: '\\text{sum of }A', text: 'sum of A', quantity: 'pmt' };

const UNKNOWNS: Record<Find, string> = {
  value: 'Then add.',
  amount: 'Then find the x that makes the total zero.',
  rate: 'Find the rate that makes the total zero.',
  time: 'Find the time that makes the total zero.',
};

/** The one rule behind every timeline. It heads the card, and is not itself a line of the working. */
export function ruleOf({ rates, simple }: Plan, find: Find): { formula: Step[]; words: string } {
  const symbol = (name: MathSymbol): Expression => named(name, literal(1));
  const years = subtract(symbol(inputs.at.symbol as MathSymbol), symbol(SYMBOLS.years));
  const factor =
    simple || rates.length > 1
      ? symbol(word('factor', 'rate'))
      : growthFactor(inline, symbol(SYMBOLS.rate), (rates[0] as Stretch).n, years);
  const inner = multiply(symbol(AMOUNTS), factor);
  const left = find === 'value' ? VALUE : { tex: '0', text: '0' };
  return {
    formula: [{ kind: 'step', label: 'Value', unit: 'money', value: inner.value, inner, symbol: left }],
    words: `Move each amount A from its time t to one date d. ${UNKNOWNS[find]}`,
  };
}
