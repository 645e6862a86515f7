import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { finding } from '../../core/models/timeline/edits.ts';
import { type Find, inputs } from '../../core/models/timeline/inputs.ts';
import type { EditorProps } from '../example/features.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { changeRows, chosenRow, timelineOf } from './editing.ts';

export function FindChoice({ state, id }: EditorProps): JSX.Element {
  const chosen = useComputed(() => state.texts.value.find).value;
  function choose(find: Find): void {
    const solved = state.refusal.value ? undefined : timelineOf(state);
    changeRows(state, finding(find, state.texts.value, chosenRow(state, 'flows'), solved));
  }
  // Each card's radios need a form of their own, or those of one name would be one group across the page.
  return (
    <form>
      <div class="timeline-switch" role="radiogroup" aria-labelledby={`${id}-find`}>
        <span id={`${id}-find`}>Find</span>
        {(inputs.find.choices as Find[]).map((find) => (
          <label key={find} data-chosen={find === chosen || undefined}>
            <input
              type="radio"
              name="find"
              value={find}
              autocomplete="off"
              checked={find === chosen}
              disabled={state.view.locks('find')}
              onChange={() => choose(find)}
            />
            {inputs.find.show(find, pageStyle.value)}
          </label>
        ))}
      </div>
    </form>
  );
}
