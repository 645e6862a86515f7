import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Input, Range } from '../../core/inputs/input.ts';
import { Field } from './Field.tsx';
import { whole } from './part.ts';
import type { ExampleState } from './state.ts';

/** The inputs that have a field: those asked for, and any that a link has changed or locked. */
export function useFieldNames({ model, defaults, texts, view }: ExampleState, asked?: string[]): string[] {
  // A field that has appeared stays, even when it is dragged back to its default.
  const offered = useRef(new Set(asked ?? Object.keys(defaults))).current;
  return useComputed(() => {
    for (const [name, text] of Object.entries(texts.value))
      if (text !== defaults[name] || view.locks(name)) offered.add(name);
    return Object.keys(model.inputs)
      .filter((name) => offered.has(name))
      .join();
  })
    .value.split(',')
    .filter(Boolean);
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
          part={whole(name, state.model.inputs[name] as Input)}
          range={ranges?.[name]}
        />
      ))}
    </>
  );
}
