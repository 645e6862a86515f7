import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { wordingFault } from '../../core/notebook/wording.ts';
import type { Model } from '../../core/working/model.ts';
import './stylesheet.ts';

interface Props {
  id: string;
  model: Model;
  words: string;
  maxLength?: number;
  onChange(words: string): void;
}

/** Takes a question's words, with a button to put in each of its numbers by name. */
export function WordsField({ id, model, words, maxLength, onChange }: Props): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const fault = wordingFault(model, words);

  function put(name: string): void {
    const field = box.current;
    if (!field) return;
    field.setRangeText(`{${name}}`, field.selectionStart, field.selectionEnd, 'end');
    field.focus();
    onChange(field.value);
  }

  return (
    <div class="words-field">
      <label for={id}>Your question</label>
      <textarea
        ref={box}
        id={id}
        rows={3}
        dir="auto"
        value={words}
        maxLength={maxLength}
        placeholder="Write it in your own words. The buttons below put in its numbers."
        aria-invalid={fault ? true : undefined}
        aria-describedby={fault && `${id}-fault`}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      <div class="words-names" role="group" aria-label="Put in a number">
        {Object.entries(model.inputs)
          .filter(([name]) => name !== 'find')
          .map(([name, { label, symbol }]) => (
            <button key={name} type="button" class="button" onClick={() => put(name)}>
              <span data-quantity={symbol?.quantity}>+ {label}</span>
            </button>
          ))}
      </div>
      {fault && (
        <p id={`${id}-fault`} class="problem" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
