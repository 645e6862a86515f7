import { useComputed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Input, Range, Texts } from '../../core/inputs/input.ts';
import { findModel } from '../../core/models/index.ts';
import { transcript } from '../../core/working/transcript.ts';
import { typesetter } from '../maths/slots.ts';
import { CopyButton } from '../page/CopyButton.tsx';
import { Announcer } from './Announcer.tsx';
import { Drawer } from './Drawer.tsx';
import { Field } from './Field.tsx';
import { Figure } from './Figure.tsx';
import { lightUp } from './highlight.ts';
import { Sentence } from './Sentence.tsx';
import { type ExampleState, exampleState } from './state.ts';
import { type Place, useLink } from './use-link.ts';
import { Working } from './Working.tsx';
import './card.css';

export interface CardProps {
  id: string;
  model: string;
  title: string;
  /** Every input, in link form. */
  defaults: Texts;
  /** The inputs that get a field. Left out, all do. One that a link changes gets a field too. */
  fields?: string[];
  ranges?: Record<string, Range>;
  figure?: string;
  table?: boolean;
  place?: Place;
  /** For a parent that needs to read or set the inputs. */
  state?: ExampleState;
  children?: ComponentChildren;
}

/** Takes up whatever the reader typed or dragged before the script arrived. */
function replayEarlyInput(example: HTMLElement): void {
  const builtByServer = example.querySelector('input[value]');
  if (!builtByServer) return;
  for (const control of example.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    'input, select, textarea',
  )) {
    const untouched = control.cloneNode(true) as typeof control;
    if ('defaultValue' in untouched) untouched.value = untouched.defaultValue;
    if (untouched.value !== control.value) control.dispatchEvent(new Event('input'));
  }
}

/** A live worked example of any model. */
export function Card({
  id,
  title,
  fields,
  ranges,
  figure,
  table,
  place = 'lesson',
  children,
  ...given
}: CardProps): JSX.Element {
  const state = useMemo(() => given.state ?? exampleState(findModel(given.model), given.defaults), []);
  const { model, defaults } = state;
  const root = useRef<HTMLElement>(null);
  const link = useLink(state, id, place);
  useLayoutEffect(() => void (root.current && replayEarlyInput(root.current)), []);

  // A field that has appeared stays, even when it is dragged back to its default.
  const offered = useRef(new Set(fields ?? Object.keys(defaults))).current;
  const shown = useComputed(() => {
    for (const [name, text] of Object.entries(state.texts.value))
      if (text !== defaults[name]) offered.add(name);
    return Object.keys(model.inputs)
      .filter((name) => offered.has(name))
      .join();
  }).value.split(',');
  const refusal = state.refusal.value;
  const stale = state.stale.value;
  const problems = [
    ...link.problems,
    ...(refusal && !shown.includes(refusal.field ?? '') ? [refusal.message] : []),
    ...(typesetter.failed.value
      ? ['The typesetter could not be loaded, so some lines are in plain text. The numbers are still right.']
      : []),
  ];
  const light = (target: EventTarget | null): void => void (root.current && lightUp(root.current, target));

  function reset(): void {
    state.set(defaults);
    link.dismiss();
  }

  return (
    <section
      ref={root}
      id={id}
      class="example"
      data-example={id}
      data-model={model.id}
      data-ready={link.ready ? '' : undefined}
      data-stale={stale ? '' : undefined}
      aria-labelledby={`${id}-title`}
      onPointerOver={({ target }) => light(target)}
      onPointerLeave={() => light(root.current?.querySelector(':focus') ?? null)}
      onFocusIn={({ target }) => light(target)}
      onFocusOut={() => light(null)}
    >
      {children && <Sentence state={state}>{children}</Sentence>}
      <div class="card">
        <div class="card-head">
          <p id={`${id}-title`} class="card-title">
            {title}
          </p>
          <button type="button" class="button quiet needs-script" onClick={reset}>
            Reset
          </button>
          <CopyButton label="Copy link" text={link.href} />
        </div>
        {problems.map((problem) => (
          <p key={problem} class="problem card-problem" role="alert">
            {problem}
          </p>
        ))}
        <div class="card-body" data-pagefind-ignore>
          <div class="card-controls">
            {shown.map((name) => (
              <Field
                key={name}
                state={state}
                id={id}
                name={name}
                input={model.inputs[name] as Input}
                range={ranges?.[name]}
              />
            ))}
            <Figure state={state} name={figure} />
          </div>
          <Working state={state} fields={shown} />
        </div>
        <Drawer state={state} id={id} title={title} tableOpen={table}>
          <CopyButton
            label="Copy working"
            class="button quiet"
            disabled={stale}
            text={() => `${transcript(state.solution.value, title, shown)}\n\n${link.href()}`}
          />
        </Drawer>
        <Announcer state={state} />
      </div>
    </section>
  );
}
