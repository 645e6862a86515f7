import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Note } from '../../core/inputs/note.ts';
import type { PasteNote } from '../../core/inputs/paste/account.ts';
import { lazy } from '../browser/lazy.ts';

const control = lazy(() => import('../paste/Switches.tsx'));

interface Props {
  note: Note | PasteNote;
  onType(typed: string, next?: Note): void;
}

/** How a field's text was read, and the other ways to read it. */
export function FieldNote({ note, onType }: Props): JSX.Element {
  useEffect(() => void control.load(), []);
  const Switches = control.module.value?.Switches;
  const box = useRef<HTMLDivElement>(null);
  // In a phone's dock, the switches would come in below the edge.
  useEffect(() => void box.current?.scrollIntoView({ block: 'nearest' }), [Switches]);
  return (
    <div class="field-note" ref={box}>
      {Switches && 'switches' in note ? (
        <Switches
          {...note}
          onChoose={(name, option) => {
            const next = note.choose(name, option);
            onType(next.typed, next.note);
          }}
        />
      ) : (
        <p>{note.text}</p>
      )}
    </div>
  );
}
