import type { Expression } from '../../core/expression/tree.ts';
import type { Range } from '../../core/inputs/input.ts';
import { Decimal } from '../../core/numbers/decimal.ts';
import type { Part } from './part.ts';

/** The notches along which a value is dragged. A menu's are its choices. */
export function notchesOf({ input: { choices, range } }: Part, wanted?: Range): Range | undefined {
  return choices ? [0, choices.length - 1, 1] : (wanted ?? range);
}

/** Where a value sits among its notches. */
export function positionOf({ slider, input: { kind, choices, value } }: Part, text: string): number {
  if (slider) return slider.position(text);
  if (!choices) return kind === 'years' ? (value(text, {}) as Expression).value.toNumber() : Number(text);
  const index = choices.findIndex((choice) => choice === text || Number(choice) > Number(text));
  return index < 0 ? choices.length - 1 : index;
}

/** The value, in link form, at a position. */
export function textAt({ slider, input }: Part, position: string | Decimal): string {
  return (
    slider?.text(Number(position)) ?? input.choices?.[Number(position)] ?? new Decimal(position).toFixed()
  );
}

/** The value some notches away. It stops at the ends, and one that is already past an end goes no further. */
export function moved(part: Part, [min, max, step]: Range, text: string, by: number): string {
  const from = positionOf(part, text);
  if (by === 0 || (by > 0 ? from >= max : from <= min)) return text;
  const notch = new Decimal(from).minus(min).div(step)[by > 0 ? 'floor' : 'ceil']();
  const wanted = notch.plus(by).times(step).plus(min);
  return textAt(part, by > 0 ? Decimal.min(wanted, max) : Decimal.max(wanted, min));
}
