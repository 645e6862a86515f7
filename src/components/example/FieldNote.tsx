import type { JSX } from 'preact';
import type { Note } from '../../core/inputs/note.ts';

/** How a field's text was read, and the other ways to read it. */
export function FieldNote({ note, onType }: { note: Note; onType(typed: string): void }): JSX.Element {
  return (
    <div class="field-note">
      <p key={note.text} role="status">
        {note.text}
      </p>
      {note.buttons?.map(({ label, typed }, index) => (
        <button key={index} type="button" class="button" onClick={() => onType(typed)}>
          <span key={label}>{label}</span>
        </button>
      ))}
    </div>
  );
}
