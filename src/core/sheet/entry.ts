import { type Decimal, ONE, ZERO } from '../numbers/decimal.ts';
import { readFigure } from '../numbers/figure.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { attempt } from '../refusal.ts';

/** What was typed into a cell. */
export type Entry =
  | { kind: 'empty' }
  | { kind: 'formula'; text: string }
  | { kind: 'number' | 'logical'; value: Decimal }
  | { kind: 'text'; text: string; whyNotANumber: string };

export function readEntry(typed: string, style: NumberStyle): Entry {
  const text = typed.trim();
  if (!text) return { kind: 'empty' };
  if (/^[=＝]/.test(text)) return { kind: 'formula', text };
  if (/^(true|false)$/i.test(text)) return { kind: 'logical', value: /^t/i.test(text) ? ONE : ZERO };
  const unit = /[%％٪]|per ?cent|pct/i.test(text) ? 'percent' : 'money';
  // A bare 1.125 may be any number, so only money has its third place in doubt.
  const reading = attempt(() => readFigure(text, unit, style, /\p{Sc}/u.test(text) && style.cents < 3));
  if (!reading.ok)
    return { kind: 'text', text, whyNotANumber: reading.message.replace('as an amount', 'as a number') };
  return { kind: 'number', value: unit === 'percent' ? reading.value.div(100) : reading.value };
}
