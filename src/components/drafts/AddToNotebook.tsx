import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Options } from '../../core/links/options.ts';
import type { Cell } from '../../core/notebook/cell.ts';
import { titleOf } from '../../core/notebook/format.ts';
import { attempt, type Refused } from '../../core/refusal.ts';
import { sitePath } from '../browser/paths.ts';
import type { ExampleState } from '../example/state.ts';
import { addToDraft, type Draft } from './drafts.ts';

function cellOf({ model, texts }: ExampleState, { lock, hide, ask }: Options): Cell {
  const shared = { model: model.id, inputs: texts.value };
  return ask === undefined
    ? { kind: 'example', ...shared, lock, hide }
    : { kind: 'question', ...shared, text: ask };
}

/** Adds an example as it stands, or the question about it, to the reader's draft. */
export function AddToNotebook({ state, options }: { state: ExampleState; options: Options }): JSX.Element {
  const [outcome, setOutcome] = useState<{ ok: true; value: Draft } | Refused>();
  return (
    <>
      <button
        type="button"
        class="button"
        disabled={state.stale.value}
        onClick={() => setOutcome(attempt(() => addToDraft(cellOf(state, options))))}
      >
        Add to my notebook
      </button>
      <p role="status" class={outcome?.ok === false ? 'problem' : undefined}>
        {outcome?.ok ? (
          <>
            Added as cell {outcome.value.notebook.cells.length} of{' '}
            <a href={sitePath(`/notebook/?draft=${outcome.value.id}`)}>{titleOf(outcome.value.notebook)}</a>.
          </>
        ) : (
          outcome?.message
        )}
      </p>
    </>
  );
}
