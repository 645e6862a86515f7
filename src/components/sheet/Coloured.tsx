import type { JSX } from 'preact';
import { type Token, tokenise } from '../../core/numbers/grammar/tokens.ts';
import type { SheetState } from './state.ts';

export function referencesIn(typed: string): Token[] {
  return /^\s*[=＝]/.test(typed) ? tokenise(typed, false).filter(({ kind }) => kind === 'reference') : [];
}

interface Props {
  state: SheetState;
  typed: string;
  /** The stretch to show. Left out, it is all of it. */
  from?: number;
  to?: number;
}

/** A cell's text exactly as typed, with each reference in the colour of the cell that it names. */
export function Coloured({ state, typed, from = 0, to = typed.length }: Props): JSX.Element {
  const references = referencesIn(typed).filter(({ start, end }) => start >= from && end <= to);
  return (
    <>
      {references.map(({ text, start, end }, at) => [
        typed.slice(references[at - 1]?.end ?? from, start),
        <span key={start} class="sheet-reference" data-quantity={state.colourOf(text)}>
          {typed.slice(start, end)}
        </span>,
      ])}
      {typed.slice(references.at(-1)?.end ?? from, to)}
    </>
  );
}
