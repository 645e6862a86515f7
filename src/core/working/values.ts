import type { Quantity } from '../expression/symbols.ts';
import { howOften, paymentsAYear, periodWord } from '../inputs/frequencies.ts';
import type { Texts } from '../inputs/input.ts';
import { formatValue } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import type { Model } from './model.ts';
import type { Solution } from './solution.ts';

export interface ShownValue {
  text: string;
  quantity?: Quantity;
}

/** Words that follow a frequency: the input that each needs, and how it is written. */
const WORDS: Record<string, [input: 'n' | 'm', write: (texts: Texts, style: NumberStyle) => string]> = {
  period: ['n', ({ n = '' }) => periodWord(n) ?? 'period'],
  paymentPeriod: ['m', (texts) => periodWord(paymentsAYear(texts)) ?? 'period'],
  perPayment: [
    'm',
    (texts, style) => {
      const word = periodWord(paymentsAYear(texts));
      return word ? `a ${word}` : howOften(paymentsAYear(texts), style);
    },
  ],
};

/** What prose can ask a model for: its inputs, its results, and the words for its periods. */
export function valueNames({ inputs, results }: Model): string[] {
  const words = Object.entries(WORDS).flatMap(([name, [input]]) => (input in inputs ? [name] : []));
  return [...Object.keys(inputs), ...Object.keys(results), ...words];
}

/** An input in link form, with "same" given as the frequency that it stands for. */
export const inputText = (texts: Texts, name: string): string =>
  name === 'm' ? paymentsAYear(texts) : (texts[name] ?? '');

/** One of `valueNames`, written for the reader. */
export function showValue(
  { model, texts, results, style }: Solution,
  name: string,
  unsigned = false,
): ShownValue {
  const [input, result, value] = [model.inputs[name], model.results[name], results[name]];
  if (result) {
    return {
      text: value ? formatValue(unsigned ? value.abs() : value, result.unit, style, result.places) : 'none',
      quantity: result.quantity,
    };
  }
  if (input) return { text: input.show(inputText(texts, name), style), quantity: input.symbol?.quantity };
  const [quantity, write] = WORDS[name] ?? [];
  return { text: write?.(texts, style) ?? '', quantity };
}

const SIGNS = ['negative', 'zero', 'positive'];

/** The cases by which a sentence can choose its words. An input's may also be any number. */
export function caseNames({ inputs, results }: Model, name: string): string[] {
  return name in results ? [...SIGNS, 'none'] : (inputs[name]?.choices ?? SIGNS);
}

/** Whether an input or a result is one of `cases`, which have spaces between. */
export function isCase({ model, texts, results }: Solution, name: string, cases: string): boolean {
  const text = name in model.results ? (results[name]?.toString() ?? 'none') : inputText(texts, name);
  const sign = SIGNS[Math.sign(parseFloat(text)) + 1];
  return cases.split(' ').some((one) => one === text || one === sign);
}
