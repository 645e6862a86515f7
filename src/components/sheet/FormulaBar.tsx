import type { JSX } from 'preact';
import { Coloured } from './Coloured.tsx';
import type { SheetState } from './state.ts';

/** A phone's keyboard must not correct a formula as if it were prose. */
export const AS_TYPED = {
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: false,
  enterkeyhint: 'done',
} as const;

interface Props {
  state: SheetState;
  ready: boolean;
  onDone(): void;
}

/** The selected cell's contents. A field cannot colour its own text, so a clear one lies over a coloured copy. */
export function FormulaBar({ state, ready, onDone }: Props): JSX.Element {
  const address = state.selected.value;
  const typed = state.cells.value.get(address) ?? '';

  function finishOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    onDone();
  }

  return (
    <div class="sheet-bar">
      <b aria-hidden="true">{address}</b>
      <div class="sheet-bar-text">
        <div aria-hidden="true">
          <Coloured state={state} typed={typed} />{' '}
        </div>
        <textarea
          {...AS_TYPED}
          rows={1}
          aria-label={`Formula bar, ${address}`}
          readOnly={!ready}
          value={typed}
          onInput={({ currentTarget }) => state.type(address, currentTarget.value.replace(/[\r\n]/g, ''))}
          onKeyDown={finishOnEnter}
        />
      </div>
    </div>
  );
}
