import type { JSX } from 'preact';
import { showValue } from '../../core/working/values.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { dockPlace } from './dock-place.ts';
import type { ExampleState } from './state.ts';

/** The side results among `names`, for a task in a phone's dock, where only the answer is in view. */
export function Watched({
  state,
  names,
}: {
  state: ExampleState;
  names: (string | undefined)[];
}): JSX.Element | null {
  const watched = Object.entries(state.model.results).filter(
    ([name]) => names.includes(name) && name !== state.solution.peek().asked.name,
  );
  if (dockPlace.value !== 'bottom' || watched.length === 0) return null;
  return (
    <p class="watched">
      {watched.map(([name, { label, quantity }]) => (
        <span key={name}>
          {label}:{' '}
          <b {...UNTRANSLATED} data-quantity={quantity}>
            {showValue(state.solution.value, name).text}
          </b>{' '}
        </span>
      ))}
    </p>
  );
}
