import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Texts } from '../../core/inputs/input.ts';
import { askableResults, resultLabel } from '../../core/working/asked-results.ts';
import type { PanelProps } from '../example/features.ts';
import { useRestingSolution } from '../example/use-resting-solution.ts';
import { AnswerBox } from './AnswerBox.tsx';
import { StepCheck } from './StepCheck.tsx';

/** Explains the difference between an example's answer and the one from a book, a bank or a calculator. */
export function Panel({ state, id: exampleId }: PanelProps): JSX.Element {
  const id = `${exampleId}-different`;
  const [chosen, setChosen] = useState('');
  const [checking, setChecking] = useState(false);
  const solution = useRestingSolution(state);
  const stale = state.stale.value;

  const { model, asked, style } = solution;
  const names = askableResults(solution);
  const result = names.includes(chosen) ? chosen : asked.name;
  const lines = solution.lines().filter(({ step }) => !step.aside);
  function switchTo(texts: Texts): void {
    state.set(texts);
    document.getElementById(`${id}-answer`)?.focus();
  }
  return (
    <div class="different-answer">
      <p>
        {stale
          ? 'This example has no answer just now. Correct its numbers, and then compare.'
          : 'Type the figure from your book, bank or calculator, or the calculation that you keyed.'}
      </p>
      {names.length > 1 && (
        <label class="result-choice">
          I was working out
          <select value={result} onChange={({ currentTarget }) => setChosen(currentTarget.value)}>
            {names.map((name) => (
              <option key={name} value={name}>
                {resultLabel(solution, name)}
              </option>
            ))}
          </select>
        </label>
      )}
      <AnswerBox
        id={id}
        label={names.length > 1 ? 'Your figure' : `Your figure for “${asked.label}”`}
        solution={solution}
        result={result}
        feedback="open"
        disabled={stale}
        onCheckSteps={checking || lines.length < 2 ? undefined : () => setChecking(true)}
        onSwitch={Object.keys(model.inputs).some((name) => state.view.locks(name)) ? undefined : switchTo}
      />
      {checking && !stale && (
        <>
          <p>
            Type your own figure for each step that you have. If they all agree, the mistake is in the last
            step.
          </p>
          <StepCheck id={id} lines={lines} from={0} style={style} focused />
        </>
      )}
    </div>
  );
}
