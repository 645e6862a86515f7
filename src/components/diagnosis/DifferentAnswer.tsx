import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { judge } from '../../core/diagnosis/judge.ts';
import type { PanelProps } from '../example/features.ts';
import { AnswerForm } from './AnswerForm.tsx';
import { Feedback } from './Feedback.tsx';
import { StepCheck } from './StepCheck.tsx';
import { findTopic } from '../topics/topics.ts';
import './diagnosis.css';

/** Explains the difference between an example's answer and the one from a book, a bank or a calculator. */
export function Panel({ state, id: exampleId }: PanelProps): JSX.Element {
  const id = `${exampleId}-different`;
  const [typed, setTyped] = useState<string>();
  const [checking, setChecking] = useState(false);
  // Trying every slip is too much work for each move of a slider, so it waits for a pause.
  const settled = useRef(state.solution.peek());
  if (state.resting.value) settled.current = state.solution.value;
  const solution = settled.current;
  const stale = state.stale.value;

  const diagnosis = useMemo(
    () =>
      typed === undefined || stale ? undefined : judge(solution, typed, findTopic(solution.model.id).slips),
    [solution, typed, stale],
  );
  const lines = solution.lines().filter(({ step }) => !step.aside);
  return (
    <div class="different-answer">
      <p>
        {stale
          ? 'This example has no answer just now. Correct its numbers above, and then compare.'
          : 'Type what your book, bank or calculator says for these numbers, and see what explains the difference.'}
      </p>
      <AnswerForm
        id={id}
        label={`Your figure for “${solution.asked.label}”`}
        solution={solution}
        diagnosis={diagnosis}
        onAnswer={setTyped}
        disabled={stale}
      />
      <Feedback
        id={id}
        diagnosis={diagnosis}
        lines={lines}
        style={solution.style}
        onCheckSteps={checking || lines.length < 2 ? undefined : () => setChecking(true)}
      />
      {checking && !stale && (
        <>
          <p>
            Type your own figure for each step that you have. If they all agree, the slip is in the last step.
          </p>
          <StepCheck id={id} lines={lines} from={0} style={solution.style} focused />
        </>
      )}
    </div>
  );
}
