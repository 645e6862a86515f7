import type { JSX } from 'preact';
import { safeSteps } from '../../core/working/giveaways.ts';
import { Answer } from './Answer.tsx';
import { Formula } from './Formula.tsx';
import type { ExampleState } from './state.ts';
import { Steps } from './Steps.tsx';

/** The right-hand side of a card: formula, steps and results. */
export function Working({ state, fields }: { state: ExampleState; fields: string[] }): JSX.Element {
  const solution = state.solution.value;
  const [noAnswer, noSteps] = [state.view.hides('answer'), state.view.hides('steps')];
  const lines = noSteps ? [] : solution.lines();
  const main = lines.filter(({ step }) => !step.aside);
  const shown = noAnswer ? main.slice(0, safeSteps(solution.steps)) : main;
  const asides = noAnswer ? [] : lines.filter(({ step }) => step.aside);
  return (
    <>
      <div class="card-working">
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
      <Answer state={state} fields={fields} />
    </>
  );
}
