import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { toSpeech } from '../../core/expression/spoken.ts';
import { safeSteps } from '../../core/working/hidden-answer.ts';
import type { Line } from '../../core/working/lines.ts';
import type { Solution } from '../../core/working/solution.ts';
import { showEquation } from '../maths/show.ts';
import { typesetter } from '../maths/slots.ts';
import { usePatched } from '../live-text/use-patched.ts';
import { Formula } from './Formula.tsx';
import type { ExampleState } from './state.ts';
import { Steps } from './Steps.tsx';

/** The formula and the steps. */
export function Working({ state }: { state: ExampleState }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [noAnswer, noSteps] = [state.view.hides('answer'), state.view.hides('steps')];

  function linesOf(solution: Solution): [shown: Line[], asides: Line[]] {
    const lines = noSteps ? [] : solution.lines();
    const main = lines.filter(({ step }) => !step.aside);
    return noAnswer
      ? [main.slice(0, safeSteps(solution.steps)), []]
      : [main, lines.filter(({ step }) => step.aside)];
  }

  function outline(solution: Solution): string {
    const { formula, where, words, remarks, style } = solution;
    const labels = linesOf(solution).map((lines) => lines.map(({ step, note }) => step.label + note).join());
    const formulas = [formula, where].map((equations) => equations.map(toSpeech).join());
    return [...labels, ...formulas, words, remarks, style.locale].join('\n');
  }

  function patch(solution: Solution): void {
    const elements = box.current?.getElementsByClassName('step-maths');
    linesOf(solution)
      .flat()
      .forEach(({ equation }, index) => {
        const maths = elements?.[index]?.firstElementChild;
        if (maths) showEquation(maths as HTMLElement, equation, solution.style);
      });
  }

  // Once KaTeX arrives, a line in plain text must be drawn again from the latest solution, not its last props.
  void typesetter.module.value;
  const solution = usePatched(state.solution, outline, patch);
  const [shown, asides] = linesOf(solution);
  return (
    <div ref={box} class="card-working">
      <Formula solution={solution} />
      {shown.length > 0 && <Steps lines={shown} style={solution.style} />}
      {noAnswer && !noSteps && (
        <p class="card-withheld">
          {shown.length > 0 ? 'The remaining steps appear' : 'The steps appear'} with the answer.
        </p>
      )}
      {asides.length > 0 && <Steps lines={asides} style={solution.style} />}
      {state.view.options.value.hide.includes('steps') && (
        <p class="card-withheld">
          <button
            type="button"
            class="button"
            onClick={() => state.view[noSteps ? 'reveal' : 'conceal']('steps')}
          >
            {noSteps ? 'Show the steps' : 'Hide the steps'}
          </button>
        </p>
      )}
      {!noAnswer && solution.remarks.length > 0 && <p class="card-remarks">{solution.remarks.join(' ')}</p>}
    </div>
  );
}
