import type { JSX } from 'preact';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { partName, type Problem } from '../../core/practice/problem.ts';
import { marksOf } from '../../core/practice/scheme.ts';
import { Maths } from '../maths/Maths.tsx';

export const SCHEME_NOTE =
  'M is a mark for method: give it even if the arithmetic has a slip, or an earlier answer was wrong. A is for the answer, and needs the method. B stands alone.';

/** What earns each mark. */
export function MarkScheme({ problem, style }: { problem: Problem; style: NumberStyle }): JSX.Element {
  return (
    <ul class="scheme">
      {problem.parts.flatMap((part, at) =>
        marksOf(part).map((mark, index) => (
          <li key={`${at} ${index}`} data-mark={mark.code}>
            <b>{index === 0 && partName(problem, at)}</b>
            <span class="maths-box">
              <span>{mark.for}</span>
              {mark.equations().map((equation, line) => (
                <Maths key={line} equation={equation} style={style} />
              ))}
            </span>
            <b>{mark.code}1</b>
          </li>
        )),
      )}
    </ul>
  );
}
