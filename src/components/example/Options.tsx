import type { JSX } from 'preact';
import type { Input } from '../../core/inputs/input.ts';
import { pageStyle } from '../number-style/page-style.ts';

/** The choice that turns a menu into a box to type in. */
export const OTHER = 'other';

/** A menu's choices. A value that is not among them is added. */
export function Options({
  input: { choices = [], kind, show },
  text,
}: {
  input: Input;
  text: string;
}): JSX.Element {
  return (
    <>
      {(choices.includes(text) ? choices : [...choices, text]).map((value) => (
        <option key={value} value={value}>
          {show(value, pageStyle.value)}
        </option>
      ))}
      {kind === 'frequency' && <option value={OTHER}>other…</option>}
    </>
  );
}
