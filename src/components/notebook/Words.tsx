import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { QuestionCell } from '../../core/notebook/cell.ts';
import { givenWith, valueIn } from '../../core/notebook/wording.ts';
import { resultLabel } from '../../core/working/asked-results.ts';
import type { Solution } from '../../core/working/solution.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { toHtml } from './markdown.ts';

export function Words({ text }: { text: string }): JSX.Element {
  const html = useMemo(() => toHtml(text), [text]);
  return <div class="notebook-words" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />;
}

/** A question in its teacher's words. Any number that they leave out is listed, so that it can always be answered. */
export function QuestionWords({ cell, solution }: { cell: QuestionCell; solution: Solution }): JSX.Element {
  const text = cell.text.trim() || `Use these numbers to find “${resultLabel(solution, cell.result)}”.`;
  const html = useMemo(() => toHtml(text, (name) => valueIn(solution, name, cell.result)), [text, solution]);
  const given = givenWith(solution, text);
  return (
    <>
      <div class="notebook-words exercise-text" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />
      {given.length > 0 && (
        <dl class="notebook-given">
          {given.map(({ label, text: value, quantity }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd {...UNTRANSLATED} data-quantity={quantity}>
                {value.replaceAll('; ', '\n')}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}
