import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { QuestionCell } from '../../core/notebook/cell.ts';
import { unsaidInputs, valueIn } from '../../core/notebook/wording.ts';
import type { Solution } from '../../core/working/solution.ts';
import { showValue } from '../../core/working/values.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { toHtml } from './markdown.ts';

export function Words({ text }: { text: string }): JSX.Element {
  const html = useMemo(() => toHtml(text), [text]);
  return <div class="notebook-words" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />;
}

export const askedLabel = ({ model, asked }: Solution, result = asked.name): string =>
  (result === asked.name ? asked : model.results[result])?.label ?? result;

/** A question in its teacher's words. Any number that they leave out is listed, so that it can always be answered. */
export function QuestionWords({ cell, solution }: { cell: QuestionCell; solution: Solution }): JSX.Element {
  const text = cell.text.trim() || `Find: ${askedLabel(solution, cell.result)}.`;
  const html = useMemo(() => toHtml(text, (name) => valueIn(solution, name, cell.result)), [text, solution]);
  const unsaid = unsaidInputs(solution, text);
  return (
    <>
      <div class="notebook-words exercise-text" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />
      {unsaid.length > 0 && (
        <dl class="notebook-given">
          {unsaid.map((name) => {
            const { text: value, quantity } = showValue(solution, name);
            return (
              <div key={name}>
                <dt>{solution.model.inputs[name]?.label}</dt>
                <dd {...UNTRANSLATED} data-quantity={quantity}>
                  {value}
                </dd>
              </div>
            );
          })}
        </dl>
      )}
    </>
  );
}
