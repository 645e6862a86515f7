import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { AS_TYPED } from './FormulaBar.tsx';
import type { SheetState } from './state.ts';

interface Props {
  state: SheetState;
  address: string;
  ready: boolean;
  /** The cell or range by which the explained formula names this cell, if it does. */
  namedBy?: string;
  /** Moves the focus to that cell, and says whether there is one. */
  goTo(address: string): boolean;
}

/** Left and right belong to the text while the caret has somewhere to go in it. */
function neighbour(
  address: string,
  { key, shiftKey }: KeyboardEvent,
  field: HTMLInputElement,
): string | undefined {
  const [column, row] = [address.charAt(0), Number(address.slice(1))];
  if (key === 'ArrowUp' || (key === 'Enter' && shiftKey)) return column + (row - 1);
  if (key === 'ArrowDown' || key === 'Enter') return column + (row + 1);
  if (shiftKey) return undefined;
  if (key === 'ArrowLeft' && column === 'B' && field.selectionStart === 0) return `A${row}`;
  if (key === 'ArrowRight' && column === 'A' && field.selectionEnd === field.value.length) return `B${row}`;
  return undefined;
}

/** A field that shows its value, and what was typed in it while it has the focus. */
export function GridCell({ state, address, ready, namedBy, goTo }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [onArrival, setOnArrival] = useState<string>();
  const editing = onArrival !== undefined;
  const typed = state.cells.value.get(address) ?? '';
  const shown = state.shown.value.get(address);
  const selected = state.selected.value === address;
  const label = address.startsWith('B') && state.shown.value.get(`A${address.slice(1)}`)?.text;
  useLayoutEffect(() => void (editing && field.current?.select()), [editing]);

  function onKeyDown(event: TargetedKeyboardEvent<HTMLInputElement>): void {
    if (event.isComposing) return;
    const { key, currentTarget } = event;
    if (key === 'Escape' && editing && typed !== onArrival) state.type(address, onArrival);
    if (key === 'F2') currentTarget.setSelectionRange(typed.length, typed.length);
    const next = neighbour(address, event, currentTarget);
    if (!next) return;
    event.preventDefault();
    // In the last row there is nowhere to go, and Enter must still show the value.
    if (!goTo(next) && key === 'Enter') goTo(address.replace(/^./, (column) => (column === 'A' ? 'B' : 'A')));
  }

  return (
    <td
      data-cell={address}
      data-kind={editing ? 'typing' : shown?.error ? 'error' : shown?.kind}
      data-quantity={
        address.startsWith('B') && (namedBy || shown?.kind === 'number')
          ? state.colourOf(namedBy ?? address)
          : undefined
      }
      data-named={namedBy ? true : undefined}
      data-selected={selected || undefined}
    >
      <input
        {...AS_TYPED}
        ref={field}
        type="text"
        aria-label={[address, label, editing && shown?.kind === 'formula' && shown.text]
          .filter(Boolean)
          .join(', ')}
        tabIndex={selected ? 0 : -1}
        readOnly={!ready}
        value={editing ? typed : shown?.text}
        onFocus={() => {
          state.select(address);
          setOnArrival(typed);
        }}
        onBlur={() => setOnArrival(undefined)}
        onInput={({ currentTarget }) => state.type(address, currentTarget.value)}
        onKeyDown={onKeyDown}
      />
    </td>
  );
}
