import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Input, Texts } from '../../../core/inputs/input.ts';
import type { Spread } from '../../../core/notebook/cell.ts';
import { canVary, spreadAround } from '../../../core/notebook/numbers.ts';
import { numberStyle } from '../../../core/numbers/style.ts';
import { attempt } from '../../../core/refusal.ts';
import type { Model } from '../../../core/working/model.ts';
import { pageStyle } from '../../number-style/page-style.ts';

interface EndProps {
  word: string;
  input: Input;
  text: string;
  onChange(text: string): void;
}

/** One end of a range, or its step. What cannot be read stays in the box, with the reason. */
function End({ word, input, text, onChange }: EndProps): JSX.Element {
  const [draft, setDraft] = useState<{ typed: string; message?: string }>();
  const shown = attempt(() => input.show(input.read(text, numberStyle()), pageStyle.value));
  // After an undo.
  useEffect(() => setDraft((now) => (now?.message ? undefined : now)), [text]);
  function type(typed: string): void {
    const reading = attempt(() => input.read(typed, pageStyle.value));
    setDraft({ typed, message: reading.ok ? undefined : reading.message });
    if (reading.ok) onChange(reading.value);
  }
  return (
    <>
      <label>
        <span class="visually-hidden">{input.label} </span>
        {word}
        <input
          type="text"
          autocomplete="off"
          value={draft?.typed ?? (shown.ok ? shown.value : text)}
          aria-invalid={Boolean(draft?.message)}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => type(currentTarget.value)}
          onBlur={() => draft?.message || setDraft(undefined)}
        />
      </label>
      {draft?.message && (
        <p class="problem" role="alert">
          {draft.message}
        </p>
      )}
    </>
  );
}

interface Props {
  model: Model;
  texts: Texts;
  vary: Record<string, Spread>;
  onChange(vary: Record<string, Spread> | undefined, run?: string): void;
}

/** Chooses which of a question's numbers differ from student to student, and how far. */
export function Ranges({ model, texts, vary, onChange }: Props): JSX.Element | null {
  const inputs = Object.entries(model.inputs).filter(
    ([name, input]) => canVary(input) && (texts[name] !== input.fallback || name in vary),
  );
  function put(name: string, spread: Spread | undefined, run?: string): void {
    const kept = inputs
      .map(([other]) => [other, other === name ? spread : vary[other]])
      .filter(([, range]) => range);
    onChange(kept.length > 0 ? Object.fromEntries(kept) : undefined, run);
  }
  if (inputs.length === 0) return null;
  return (
    <fieldset class="form-ranges">
      <legend>Give each student different numbers</legend>
      {inputs.map(([name, input]) => {
        const spread = vary[name];
        return (
          <div key={name}>
            <label class="form-tick">
              <input
                type="checkbox"
                checked={spread !== undefined}
                onChange={() =>
                  put(name, spread ? undefined : spreadAround(input, texts[name] ?? input.sample))
                }
              />
              Vary “{input.label}”
            </label>
            {spread?.map((text, at) => (
              <End
                key={at}
                word={['from', 'to', 'in steps of'][at] as string}
                {...{ input, text }}
                onChange={(next) =>
                  put(name, Object.assign([...spread], { [at]: next }) as Spread, `${name} ${at}`)
                }
              />
            ))}
          </div>
        );
      })}
    </fieldset>
  );
}
