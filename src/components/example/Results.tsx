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

/** The answer, and beside it the other results. */
export function Results({
  fields,
  ...props
}: {
  solution: ReadonlySignal<Solution>;
  fields: string[];
}): JSX.Element {
  const list = useRef<HTMLDListElement>(null);
  const names = (solution: Solution): string[] => shownResults(solution, fields).map(([name]) => name);
  const solution = usePatched(
    props.solution,
    (next) => names(next).join(),
    (next) => {
      if (next.asked.name === names(next)[0])
        setText(list.current?.querySelector('dt') ?? undefined, next.asked.label);
      const values = list.current?.getElementsByTagName('dd');
      names(next).forEach((name, index) => setText(values?.[index], showValue(next, name).text));
    },
  );
  const shown = shownResults(solution, fields);
  return (
    <dl ref={list} class="results">
      {shown.map(([name, { label, quantity }]) => (
        <div key={name}>
          <dt>{name === solution.asked.name ? solution.asked.label : label}</dt>
          <dd {...UNTRANSLATED} data-result={name} data-quantity={quantity}>
            {showValue(solution, name).text}
          </dd>
        </div>
      ))}
    </dl>
  );
}
