import type { JSX } from 'preact';
import type { TextCell } from '../../../core/notebook/cell.ts';
import type { FormProps } from './form.ts';

export function TextForm({ id, cell: { text }, onChange }: FormProps<TextCell>): JSX.Element {
  return (
    <div class="words-field">
      <label for={id}>Your words</label>
      <textarea
        id={id}
        rows={Math.min(14, Math.max(4, text.split('\n').length + 1))}
        dir="auto"
        value={text}
        aria-describedby={`${id}-hint`}
        onInput={({ currentTarget }) => onChange({ text: currentTarget.value }, 'text')}
      />
      <p id={`${id}-hint`} class="notebook-note form-hints">
        <code># Heading</code> <code>**bold**</code> <code>- list</code> <code>[link](https://…)</code>{' '}
        <span>
          maths: <code>$$(1 + r)^t$$</code>
        </span>
      </p>
    </div>
  );
}
