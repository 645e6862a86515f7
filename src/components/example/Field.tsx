import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Range } from '../../core/inputs/input.ts';
import type { Note } from '../../core/inputs/note.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { useWritten } from '../live-text/use-written.ts';
import { FieldNote } from './FieldNote.tsx';
import { Options, OTHER } from './Options.tsx';
import type { Part } from './part.ts';
import { Slider } from './Slider.tsx';
import type { ExampleState } from './state.ts';
import { closeKeyboard, tapField } from './tap-field.ts';
import { useChipWidth } from './use-chip-width.ts';
import './field.css';

interface Props {
  state: ExampleState;
  /** The example's id. */
  id: string;
  name: string;
  /** What it edits. Give the field a new `key` when this comes to mean another number. */
  part: Part;
  range?: Range;
}

const isLong = (text: string): boolean => text.length > 9;

/** One input: its symbol and label, a box or a menu, a slider, and any message about it. */
export function Field({ state, id, name, part, range = part.input.range }: Props): JSX.Element {
  const { input } = part;
  const note = useComputed(() => state.notes.value[name]).value;
  const source = useComputed(() => part.get(state.texts.value));
  const draft = useComputed(() => state.drafts.value[name]).value;
  const refused = useComputed(() =>
    state.refusal.value?.field === name ? state.refusal.value.message : undefined,
  ).value;
  const isChosen = useComputed(() => state.chosen.value === name).value;
  const [typingOther, setTypingOther] = useState(false);
  const box = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const menu = useRef<HTMLSelectElement>(null);
  const { choices, kind, label, symbol } = input;
  const locked = state.view.locks(part.of);
  const message = draft?.message ?? refused;
  const style = pageStyle.value;
  const show = (value: string): string => input.show(value, style);
  const inBox = (value: string): string => (typingOther && Number(value) ? value : show(value));
  const notches: Range | undefined = input.stepped && choices ? [0, choices.length - 1, 1] : range;
  const slides = notches !== undefined && !locked;
  const choose = (): void => void (slides && (state.chosen.value = name));
  const chip = useChipWidth();
  const text = useWritten(
    source,
    (next) => {
      chip.fit(() => show(next));
      if (menu.current) menu.current.value = next;
      else if (box.current && !state.drafts.peek()[name]) box.current.value = inBox(next);
    },
    // A value that is not on the menu adds an option to it, and a long one widens its box.
    (next) => (choices && !choices.includes(next) ? next : String(isLong(next))),
  );

  useLayoutEffect(() => {
    if (!typingOther) return;
    box.current?.focus();
    box.current?.select();
  }, [typingOther]);

  // Hydration would overwrite what had been typed in a textarea, so the built one is read-only until now.
  useLayoutEffect(() => void (box.current && (box.current.readOnly = locked)), []);

  const control = {
    id: `${id}-${name}`,
    name,
    autocomplete: 'off',
    onFocus: choose,
    'aria-invalid': message ? true : undefined,
    'aria-describedby': message && `${id}-${name}-message`,
  };
  const typing = {
    ...control,
    ref: box,
    spellcheck: false,
    readOnly: locked,
    value: draft?.typed ?? inBox(text),
    onInput: (event: Event & { isComposing?: boolean }) =>
      event.isComposing || state.type(name, box.current?.value ?? '', part),
    oncompositionend: () => state.type(name, box.current?.value ?? '', part),
    onBlur() {
      state.leave(name);
      setTypingOther(false);
    },
  };

  function editor(): JSX.Element {
    if (kind === 'list') return <textarea {...typing} rows={3} readOnly={locked || import.meta.env.SSR} />;
    // The decimal keypad of iOS has no minus, and no letters for "months".
    if (!choices || typingOther || draft)
      return (
        <input
          {...typing}
          type="text"
          inputMode={input.signed || kind === 'years' ? 'text' : 'decimal'}
          enterKeyHint="done"
          onMouseDown={(event) => tapField(event, choose)}
          onFocus={({ currentTarget }) => {
            choose();
            currentTarget.select();
          }}
          onKeyDown={closeKeyboard}
        />
      );
    return (
      <select
        {...control}
        ref={menu}
        value={text}
        disabled={locked}
        onInput={({ currentTarget: { value } }) =>
          value === OTHER ? setTypingOther(true) : state.setPart(name, value, part)
        }
      >
        <Options input={input} text={text} />
      </select>
    );
  }

  return (
    <div
      ref={chip.field}
      class="field"
      style={chip.style(draft?.typed ?? show(text))}
      data-slides={slides || undefined}
      data-chosen={(slides && isChosen) || undefined}
      data-quantity={symbol?.quantity}
      data-kind={kind}
      data-long={(!choices && isLong(text)) || undefined}
      data-locked={locked || undefined}
    >
      <span class="field-symbol" aria-hidden="true">
        {symbol && symbol.text.length <= 3 && <span>{symbol.text}</span>}
      </span>
      <label for={control.id}>
        {typingOther ? `${label}, times a year` : label}
        {locked && <small> (locked)</small>}
      </label>
      {editor()}
      {notches && <Slider state={state} name={name} part={part} source={source} range={notches} />}
      {note && (
        <FieldNote note={note} onType={(typed: string, next?: Note) => state.type(name, typed, part, next)} />
      )}
      {message && (
        <p class="problem" id={control['aria-describedby']} role="alert">
          {message}
        </p>
      )}
    </div>
  );
}
