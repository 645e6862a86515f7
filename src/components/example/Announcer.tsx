import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { showValue } from '../../core/working/values.ts';
import type { ExampleState } from './state.ts';

/** Tells a screen reader the answer once, when a drag or a burst of typing has ended. */
export function Announcer({ state }: { state: ExampleState }): JSX.Element {
  const first = useRef(state.solution.peek());
  const said = useRef('');
  const hidden = state.view.hides('answer');
  if (hidden) said.current = '';
  else if (state.resting.value && !state.stale.value && state.solution.value !== first.current) {
    const { name, label } = state.solution.value.asked;
    said.current = `${label}: ${showValue(state.solution.value, name).text}`;
  }
  return (
    <p class="visually-hidden" role="status">
      {said.current || null}
    </p>
  );
}
