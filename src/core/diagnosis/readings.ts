import type { Unit } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';
import { readTypedAnswer } from '../sheet/calculation.ts';
import { type Answer, asWritten, toPlaces } from './answer.ts';

/** A calculation's result is exact, however short it is. */
const CALCULATED_PLACES = 4;

/** Each way to read a figure or a calculation, of any sign and size: 217.778 may be 217778. */
export function readingsOf(typed: unknown, unit: Unit, style: NumberStyle): [Answer, ...Answer[]] {
  if (typeof typed === 'number') return readingsOf(typed.toExponential(), unit, style);
  if (typeof typed !== 'string') refuse('Type a number here.');
  const { value, other, calculation } = readTypedAnswer(typed, unit, style);
  if (calculation) return [{ ...toPlaces(value, Math.max(value.dp(), CALCULATED_PLACES)), calculation }];
  return [asWritten(typed, value), ...(other && unit === 'money' ? [asWritten(typed, other)] : [])];
}
