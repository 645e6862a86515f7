import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Results } from './Results.tsx';
import type { ExampleState } from './state.ts';

interface Props {
  state: ExampleState;
  fields: string[];
  /** Without the other results. */
  alone?: boolean;
  /** Holds back an answer that the view does not hide. */
  withheld?: boolean;
  onReveal?(): void;
}

/** The results, or in their place the button that reveals them. */
export function Answer({ state, fields, alone, withheld, onReveal }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const clicked = useRef(false);
  const hidden = withheld || state.view.hides('answer');
  const unanswered = state.view.unanswered.value;
  const name = useComputed(() => state.solution.value.asked.name).value;
  const label = useComputed(() => state.solution.value.asked.label).value;
  const answer = state.model.results[name];

  // The button goes, so the focus moves to what it revealed.
  useLayoutEffect(() => {
    if (clicked.current) box.current?.focus();
    clicked.current = false;
  }, [hidden]);

  function reveal(): void {
    clicked.current = true;
    state.view.reveal('answer');
    onReveal?.();
  }

  return (
    <div ref={box} class="card-results" tabIndex={clicked.current ? -1 : undefined}>
      {hidden ? (
        <div class="results results-hidden">
          <dl class="result-answer">
            <dt>{label}</dt>
            <dd data-result={unanswered ? name : undefined} data-quantity={answer?.quantity}>
              {unanswered ? 'No answer' : '?'}
            </dd>
          </dl>
          {!unanswered && (
            <button type="button" class="button primary" onClick={reveal}>
              Reveal the answer
            </button>
          )}
        </div>
      ) : (
        <Results solution={state.solution} fields={fields} only={alone ? 'answer' : undefined} />
      )}
    </div>
  );
}
