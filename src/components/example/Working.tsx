import type { JSX } from 'preact';
import { Formula } from './Formula.tsx';
import { Results } from './Results.tsx';
import type { ExampleState } from './state.ts';
import { Steps } from './Steps.tsx';

/** The right-hand side of a card: formula, steps and results. */
export function Working({ state, fields }: { state: ExampleState; fields: string[] }): JSX.Element {
  const solution = state.solution.value;
  const lines = solution.lines();
  const asides = lines.filter(({ step }) => step.aside);
  return (
    <>
      <div class="card-working">
        <Formula solution={solution} />
        <Steps lines={lines.filter(({ step }) => !step.aside)} style={solution.style} />
        {asides.length > 0 && <Steps lines={asides} style={solution.style} />}
        {solution.remarks.length > 0 && <p class="card-remarks">{solution.remarks.join(' ')}</p>}
      </div>
      <div class="card-results">
        <Results solution={solution} fields={fields} />
      </div>
    </>
  );
}
