import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { GuessState } from './state.ts';

/** The typed way to guess, and the buttons that reveal the answer. */
export function Entry({ state, id }: { state: GuessState; id: string }): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const problem = state.problem.value;
  const take = (): void => state.type(box.current?.value ?? '');
  // Takes up whatever the reader typed before the script arrived.
  useLayoutEffect(take, []);

  return (
    <div class="guess-entry needs-script" hidden={state.revealed.value}>
      <p class="guess-hint">Drag the end of the dashed curve, or type a number. It is not marked.</p>
      <label for={`${id}-field`}>Your guess</label>
      <input
        ref={box}
        id={`${id}-field`}
        type="text"
        inputMode="decimal"
        enterKeyHint="go"
        autocomplete="off"
        spellcheck={false}
        value={state.text.value}
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem ? `${id}-problem` : `${id}-question`}
        onInput={take}
        onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && state.check()}
      />
      <button type="button" class="button primary" onClick={state.check}>
        Reveal
      </button>
      {problem && (
        <p id={`${id}-problem`} class="problem" role="alert">
          {problem}
        </p>
      )}
      <p>
        <button type="button" class="button quiet" onClick={state.skip}>
          Skip to the answer
        </button>
      </p>
    </div>
  );
}
