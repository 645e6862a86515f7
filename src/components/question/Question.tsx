import type { JSX } from 'preact';
import { NAME, valueIn } from '../../core/notebook/wording.ts';
import type { Solution } from '../../core/working/solution.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { AnswerBox } from '../diagnosis/AnswerBox.tsx';
import type { PanelProps } from '../example/features.ts';
import { useRestingSolution } from '../example/use-resting-solution.ts';
import './stylesheet.ts';

function Words({ words, solution }: { words: string; solution: Solution }): JSX.Element {
  return (
    <p class="question-words" dir="auto">
      {words.split(NAME).map((piece, at) => {
        const value = at % 2 === 1 ? valueIn(solution, piece) : undefined;
        if (!value) return at % 2 === 1 ? `{${piece}}` : piece;
        return (
          <b key={at} {...UNTRANSLATED} data-quantity={value.quantity}>
            {value.text}
          </b>
        );
      })}
    </p>
  );
}

/** What a card with a hidden answer asks, and where it is answered. A right answer brings out the working. */
export function Question({ state, id }: PanelProps): JSX.Element | null {
  const { view } = state;
  const { ask } = view.options.value;
  const solution = useRestingSolution(state);
  if (view.unanswered.value) return null;
  return (
    <div class="card-question">
      {ask && (
        <>
          <Words words={ask} solution={state.solution.value} />
          <p class="question-source">These words come from whoever made this link.</p>
        </>
      )}
      <AnswerBox
        id={`${id}-question`}
        label={ask ? undefined : `Your answer for “${solution.asked.label}”`}
        solution={solution}
        disabled={state.stale.value}
        onTry={(_, verdict) => {
          if (verdict !== 'right') return;
          view.reveal('answer');
          view.reveal('steps');
        }}
      />
    </div>
  );
}
