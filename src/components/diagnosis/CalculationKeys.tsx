import type { JSX, RefObject } from 'preact';
import { UNTRANSLATED } from '../controls/untranslated.ts';

const KEYS = [
  ['(', 'open bracket'],
  [')', 'close bracket'],
  ['+', 'plus'],
  ['−', 'minus'],
  ['×', 'times'],
  ['÷', 'divided by'],
  ['^', 'to the power'],
] as const;

interface Props {
  field: RefObject<HTMLInputElement>;
  onType(text: string): void;
}

/** What a phone's number pad lacks. Shown only on a touch screen, once the field has been used. */
export function CalculationKeys({ field, onType }: Props): JSX.Element {
  function insert(sign: string): void {
    const input = field.current;
    if (!input) return;
    input.setRangeText(sign, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    input.focus();
    onType(input.value);
  }
  function switchKeyboard(): void {
    const input = field.current;
    if (!input) return;
    // A phone changes its keyboard only when the field gains the focus.
    input.blur();
    input.inputMode = input.inputMode === 'text' ? 'decimal' : 'text';
    input.focus();
  }
  return (
    <div class="calculation-keys" {...UNTRANSLATED} onMouseDown={(event) => event.preventDefault()}>
      {KEYS.map(([sign, name]) => (
        <button key={sign} type="button" class="button" aria-label={name} onClick={() => insert(sign)}>
          {sign}
        </button>
      ))}
      <button
        type="button"
        class="button"
        aria-label="abc: switch between letters and digits"
        onClick={switchKeyboard}
      >
        abc
      </button>
    </div>
  );
}
