import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Range } from '../../core/inputs/input.ts';
import type { Model } from '../../core/working/model.ts';
import { inputText } from '../../core/working/values.ts';
import { Field } from './Field.tsx';
import { hasPayments, whole } from './part.ts';
import type { ExampleState } from './state.ts';

/** The inputs that have a field: those asked for, and any that has been changed, chosen or locked. */
export function useFieldNames(
  { model, defaults, texts, chosen, view }: ExampleState,
  asked?: string[],
): string[] {
  // A field that has appeared stays, even when it is dragged back to its default.
  const offered = useRef(new Set(asked ?? Object.keys(defaults))).current;
  return useComputed(() => {
    const now = texts.value;
    if (chosen.value) offered.add(chosen.value);
    for (const name of Object.keys(now)) {
      // "same" can come to mean another frequency, and a number can come to say what "same" did.
      const matters = now[name] !== defaults[name] || (name === 'm' && hasPayments(now, [...offered]));
      if (view.locks(name) || (matters && inputText(now, name) !== inputText(defaults, name)))
        offered.add(name);
    }
    return Object.keys(model.inputs)
      .filter((name) => offered.has(name))
      .join();
  })
    .value.split(',')
    .filter(Boolean);
}

/** The slider that a phone's dock starts with: the rate's, since it moves the most steps. */
export function firstSlider({ inputs }: Model, names: string[]): string | undefined {
  return names.includes('rate') ? 'rate' : names.find((name) => inputs[name]?.range);
}

interface Props {
  state: ExampleState;
  id: string;
  names: string[];
  ranges?: Record<string, Range>;
}

export function Fields({ state, id, names, ranges }: Props): JSX.Element {
  return (
    <>
      {names.map((name) => (
        <Field
          key={name}
          state={state}
          id={id}
          name={name}
          part={whole(state.model, name, names)}
          range={ranges?.[name]}
        />
      ))}
    </>
  );
}
