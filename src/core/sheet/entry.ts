import type { Decimal } from '../numbers/decimal.ts';
import { readNumber } from '../numbers/read.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { attempt } from '../refusal.ts';

/** What was typed into a cell. */
export type Entry =
  | { kind: 'empty' }
  | { kind: 'formula'; text: string }
  | { kind: 'number'; value: Decimal }
  | { kind: 'text'; text: string; whyNotANumber: string };

export function readEntry(typed: string, style: NumberStyle): Entry {
  const text = typed.trim();
  if (!text) return { kind: 'empty' };
  if (/^[=＝]/.test(text)) return { kind: 'formula', text };
  const unit = /[%％]/.test(text) ? 'percent' : /\p{Sc}/u.test(text) ? 'money' : 'number';
  const reading = attempt(() => readNumber(text, unit, style));
  if (!reading.ok) return { kind: 'text', text, whyNotANumber: reading.message };
  return { kind: 'number', value: unit === 'percent' ? reading.value.div(100) : reading.value };
}
