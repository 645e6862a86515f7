import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Result } from '../../core/working/model.ts';
import type { Solution } from '../../core/working/solution.ts';
import { showValue } from '../../core/working/values.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { setText } from '../live-text/set-text.ts';
import { usePatched } from '../live-text/use-patched.ts';
import './results.css';

function shownResults({ model, results, answer }: Solution, fields: string[]): [string, Result][] {
  return Object.entries(model.results).filter(([name, { quiet, quantity }], index) => {
    const value = results[name];
    const noDepositsToSpeakOf = index > 0 && quantity === 'pmt' && value?.isZero() && !fields.includes('pmt');
    const noInflationToSpeakOf =
      index > 0 && name === 'real' && value?.eq(answer) && !fields.includes('inflation');
    return value && !quiet && !noDepositsToSpeakOf && !noInflationToSpeakOf;
  });
}

interface Props {
  solution: ReadonlySignal<Solution>;
  fields: string[];
  /** Left out, the answer has the other results under it. */
  only?: 'answer' | 'others';
}

export function Results({ fields, only, ...props }: Props): JSX.Element | null {
  const list = useRef<HTMLDListElement>(null);
  const shown = (solution: Solution): [string, Result][] =>
    shownResults(solution, fields).slice(only === 'others' ? 1 : 0, only === 'answer' ? 1 : undefined);
  const labelOf = ({ asked }: Solution, [name, { label }]: [string, Result]): string =>
    name === asked.name ? asked.label : label;
  const solution = usePatched(
    props.solution,
    (next) =>
      shown(next)
        .map((result) => result[0] + labelOf(next, result))
        .join(),
    (next) => {
      const values = list.current?.getElementsByTagName('dd');
      shown(next).forEach(([name], index) => setText(values?.[index], showValue(next, name).text));
    },
  );
  const results = shown(solution);
  if (results.length === 0) return null;
  return (
    <dl ref={list} class={only === 'others' ? 'results results-others' : 'results'}>
      {results.map(([name, result], index) => (
        <div key={name} class={index === 0 && only !== 'others' ? 'result-answer' : undefined}>
          <dt>{labelOf(solution, [name, result])}</dt>
          <dd {...UNTRANSLATED} data-result={name} data-quantity={result.quantity}>
            {showValue(solution, name).text}
          </dd>
        </div>
      ))}
    </dl>
  );
}
