import { Fragment, type JSX } from 'preact';
import type { Posed } from '../../core/notebook/questions.ts';
import { linesOf, type Part, partName } from '../../core/practice/problem.ts';
import type { Line } from '../../core/working/lines.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { Steps } from '../example/Steps.tsx';
import { Pieces } from '../practice/Pieces.tsx';

/** A side result's own line comes after those of the answer. */
const sideLines = ({ own }: Posed, part: Part): Line[] =>
  own?.result && part.type === 'number' && own.result !== part.solution.asked.name
    ? part.solution.lines().filter(({ step }) => step.aside)
    : [];

const linesIn = ({ pieces }: Part): number => pieces.flatMap(linesOf).length;

/** Each line is a step, and so is each answer. */
export const stepsIn = ({ problem }: Posed): number =>
  problem.parts.reduce((sum, part) => sum + linesIn(part) + 1, 0);

/** A question's working and answers, or their first `count` steps. */
export function Worked({ posed, count = Infinity }: { posed: Posed; count?: number }): JSX.Element {
  const { problem } = posed;
  let left = count;
  return (
    <div class="notebook-worked">
      {problem.parts.map((part, at) => {
        const shown = Math.max(0, left);
        left -= linesIn(part) + 1;
        const sides = sideLines(posed, part);
        return (
          <Fragment key={at}>
            <Pieces pieces={part.pieces} count={shown} />
            {left >= 0 && part.type === 'number' && sides.length > 0 && (
              <Steps lines={sides} style={part.solution.style} />
            )}
            {left >= 0 && (
              <p class="notebook-answer">
                Answer {partName(problem, at)} <strong {...UNTRANSLATED}>{part.answer}</strong>
              </p>
            )}
          </Fragment>
        );
      })}
    </div>
  );
}
