import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Choices } from '../../core/inputs/paste/account.ts';
import { pastedAmounts, type PastedAmounts } from '../../core/inputs/paste/amounts.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { Preview } from './Preview.tsx';
import { Switches } from './Switches.tsx';

interface Props {
  id: string;
  /** How many rows there is room for. */
  most: number;
  /** What the box starts with. */
  pasted?: string;
  onUse(rows: PastedAmounts['rows']): void;
}

const SHOWN_PROBLEMS = 3;

/** A box for a pasted column of amounts. Nothing changes until the reader has seen how it was read. */
export function PasteAmounts({ id, most, pasted = '', onUse }: Props): JSX.Element {
  const [typed, setTyped] = useState(pasted);
  const [choices, setChoices] = useState<Choices>({});
  const style = pageStyle.value;
  const reading = useMemo(
    () => (typed.trim() ? pastedAmounts(typed, style, choices) : undefined),
    [typed, style, choices],
  );
  const { rows = [], problems = [] } = reading ?? {};
  const more = problems.length - SHOWN_PROBLEMS;
  const message = [
    rows.length > most && `There is room for ${most} amounts, and this has ${rows.length}.`,
    ...problems.slice(0, SHOWN_PROBLEMS),
    more > 0 && `${more} more cannot be read.`,
  ]
    .filter(Boolean)
    .join(' ');
  const these = rows.length === 1 ? 'this amount' : `these ${rows.length} amounts`;
  return (
    <div class="paste-amounts">
      <label for={`${id}-paste`}>Paste amounts, with or without their dates</label>
      <textarea
        id={`${id}-paste`}
        rows={4}
        spellcheck={false}
        value={typed}
        aria-invalid={message ? true : undefined}
        aria-describedby={message ? `${id}-paste-message` : undefined}
        onInput={({ currentTarget: { value } }) => {
          // Mending a line keeps the choices; a new paste starts afresh.
          if (Math.abs(value.length - typed.length) > 1) setChoices({});
          setTyped(value);
        }}
      />
      {reading && (
        <Switches {...reading} onChoose={(name, option) => setChoices({ ...choices, [name]: option })} />
      )}
      {message && (
        <p class="problem" id={`${id}-paste-message`} role="alert">
          {message}
        </p>
      )}
      {rows.length > 0 && <Preview rows={rows} />}
      {rows.length > 0 && rows.length <= most && (
        <button type="button" class="button primary" onClick={() => onUse(rows)}>
          Use {these}
        </button>
      )}
    </div>
  );
}
