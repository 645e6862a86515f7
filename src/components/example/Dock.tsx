import { useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Answer } from './Answer.tsx';
import { dockPlace } from './dock-place.ts';
import type { Editor } from './features.ts';
import { ResultsMarker } from './ResultsMarker.tsx';
import type { ExampleState } from './state.ts';
import './dock.css';
import './dock-task.css';
import './chips.css';

interface Props {
  state: ExampleState;
  fields: string[];
  editor?: Editor;
  task: ComponentChildren;
  /** The fields. */
  children: ComponentChildren;
}

const CHIPS_IN_A_ROW = 4;

/** Keeps one slider in the dock, though the chosen field is locked or has gone. */
function keepSlider(dock: HTMLElement | null, { chosen }: ExampleState): void {
  const sliders = [...(dock?.querySelectorAll<HTMLElement>('[data-for]:enabled') ?? [])];
  const names = sliders.map(({ dataset }) => dataset.for);
  if (!names.includes(chosen.peek())) chosen.value = names[0];
}

/** The answer and the fields. On a phone they stay under the working, as a row of chips and one slider. */
export function Dock({ state, fields, editor, task, children }: Props): JSX.Element {
  const dock = useRef<HTMLDivElement>(null);
  const [expanded, setExpanded] = useState(false);

  useSignalEffect(() => {
    if (dockPlace.value !== 'bottom' || !state.resting.value) return;
    void [state.chosen.value, state.view.options.value, editor?.code.module.value];
    const frame = requestAnimationFrame(() => keepSlider(dock.current, state));
    return () => cancelAnimationFrame(frame);
  });

  return (
    <div ref={dock} class="dock">
      {task}
      <ResultsMarker />
      <Answer state={state} fields={fields} alone />
      <div
        class={expanded ? 'dock-fields' : 'dock-fields chips'}
        data-all-locked={Object.keys(state.model.inputs).every(state.view.locks) || undefined}
      >
        {/* A list cannot be edited in a chip. */}
        <div
          class="card-fields"
          onFocusIn={({ target }) => target instanceof HTMLTextAreaElement && setExpanded(true)}
        >
          {children}
        </div>
        {(expanded || editor || fields.length > CHIPS_IN_A_ROW) && (
          <button
            type="button"
            class="dock-more"
            aria-expanded={expanded}
            onClick={() => setExpanded(!expanded)}
          >
            {expanded ? 'less' : 'more'}
          </button>
        )}
      </div>
    </div>
  );
}
