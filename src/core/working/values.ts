import type { Quantity } from '../expression/symbols.ts';
import { type Frequency, periodName } from '../inputs/frequencies.ts';
import { formatValue } from '../numbers/format.ts';
import type { Model } from './model.ts';
import type { Solution } from './solution.ts';

export interface ShownValue {
  text: string;
  quantity?: Quantity;
}

/** What prose can ask a model for: its inputs, its results, and the name of one compounding period. */
export function valueNames(model: Model): string[] {
  return [
    ...Object.keys(model.inputs),
    ...Object.keys(model.results),
    ...('n' in model.inputs ? ['period'] : []),
  ];
}

/** One of `valueNames`, written for the reader. */
export function showValue({ model, texts, inputs, results, style }: Solution, name: string): ShownValue {
  const [input, result, value] = [model.inputs[name], model.results[name], results[name]];
  if (result) {
    return {
      text: value ? formatValue(value, result.unit, style, result.places) : 'none',
      quantity: result.quantity,
    };
  }
  if (input) return { text: input.show(texts[name] ?? '', style), quantity: input.symbol?.quantity };
  const n = inputs.n as Frequency;
  return { text: n === 'continuous' ? 'instant' : periodName(n), quantity: 'n' };
}
