import type { JSX } from 'preact';
import type { Solution } from '../../core/working/solution.ts';
import { showValue } from '../../core/working/values.ts';
import './results.css';

/** The answer, and beside it the other results. */
export function Results({ solution, fields }: { solution: Solution; fields: string[] }): JSX.Element {
  const shown = Object.entries(solution.model.results).filter(([name, { quiet, quantity }], index) => {
    const value = solution.results[name];
    const noDepositsToSpeakOf = index > 0 && quantity === 'pmt' && value?.isZero() && !fields.includes('pmt');
    return value && !quiet && !noDepositsToSpeakOf;
  });
  return (
    <dl class="results">
      {shown.map(([name, { label, quantity }]) => (
        <div key={name}>
          <dt>{label}</dt>
          <dd data-result={name} data-quantity={quantity}>
            {showValue(solution, name).text}
          </dd>
        </div>
      ))}
    </dl>
  );
}
