import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { SheetState } from './state.ts';

const PAUSE_MS = 700;

/** Every cell's error and hints, each said once: a slip in an input shows up in all the formulas that use it. */
export function Notes({ state }: { state: SheetState }): JSX.Element {
  const notes = new Map<string, { cells: string[]; code?: string }>();
  const shown = state.shown.value;
  for (const [address, { error, hints, text }] of shown) {
    for (const words of error ? [error, ...hints] : hints) {
      const note = notes.get(words) ?? { cells: [], code: words === error ? text : undefined };
      notes.set(words, { ...note, cells: [...note.cells, address] });
    }
  }

  // Spoken after a pause, or every half-typed formula would be read out as an error.
  const [spoken, setSpoken] = useState('');
  const { edits, explained } = state;
  useEffect(() => {
    if (Object.keys(edits.value).length === 0) return;
    const words = [`${explained.value} shows ${shown.get(explained.value)?.text}.`, ...notes.keys()];
    const timer = setTimeout(() => setSpoken(words.join(' ')), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <div class="sheet-notes">
      {[...notes].map(([words, { cells, code }]) => (
        <p key={words} class={code ? 'problem' : 'sheet-hint'}>
          <b>{[cells.join(', '), code].filter(Boolean).join(' ')}</b> {words}
        </p>
      ))}
      <p class="visually-hidden" role="status">
        {spoken}
      </p>
    </div>
  );
}
