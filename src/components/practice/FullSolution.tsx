import type { JSX } from 'preact';
import { partName, type Problem } from '../../core/practice/problem.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { Help } from './Help.tsx';
import { LiveSolution } from './LiveSolution.tsx';
import { MarkScheme, SCHEME_NOTE } from './MarkScheme.tsx';

/** One formula's problem opens as a live example. Any other is worked part by part. */
export function FullSolution({ id, problem }: { id: string; problem: Problem }): JSX.Element {
  const { parts, inputs, kind } = problem;
  const [only, ...others] = parts.flatMap(({ pieces }) => pieces);
  if (parts.length === 1 && only && !only.isSum && others.length === 0)
    return <LiveSolution id={id} solution={only.solution} fields={Object.keys(inputs)} />;
  return (
    <section class="card exercise-body full-solution" aria-label="Full solution">
      {parts.map((part, at) => (
        <div key={at} class="part">
          <p class="part-ask">
            <b>{partName(problem, at) || 'Solution'}</b>
          </p>
          <Help id={id} part={part} reached={0} isWhole namesLast={false} />
          {part.type !== 'formula' && (
            <p class="part-answer">
              Answer: <strong>{part.type === 'choice' ? part.choices[part.right] : part.answer}</strong>
              {part.type === 'choice' && part.why && `. ${part.why}`}
            </p>
          )}
        </div>
      ))}
      {kind === 'exam' && (
        <div class="part">
          <p class="part-ask">
            <b>How it is marked</b>
          </p>
          <MarkScheme problem={problem} style={pageStyle.value} />
          <small>{SCHEME_NOTE}</small>
        </div>
      )}
    </section>
  );
}
