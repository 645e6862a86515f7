import type { JSX } from 'preact';
import { linesOf, type Part } from '../../core/practice/problem.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { StepCheck } from '../diagnosis/StepCheck.tsx';
import { Unfinished } from '../diagnosis/Unfinished.tsx';
import { Pieces } from './Pieces.tsx';

/** How many hints a part has. The last one for a number is its last step, without the value. */
export const hintsIn = (part: Part): number =>
  part.type === 'formula' ? part.hints.length : part.pieces.flatMap(linesOf).length;

interface Props {
  id: string;
  part: Part;
  /** How many hints are shown, those that the stage gives included. */
  reached: number;
  /** Shows all the working and the answer. */
  isWhole: boolean;
  /** Gives the later steps fields of their own. `asked` moves the focus there. */
  blanks?: 'given' | 'asked';
  /** Names the last step, while it is the student's. */
  namesLast: boolean;
}

/** As much of a part's working as the student has been given. */
export function Help({ id, part, reached, isWhole, blanks, namesLast }: Props): JSX.Element | null {
  if (part.type === 'formula') {
    const hint = isWhole ? part.answer : part.hints[Math.min(reached, part.hints.length) - 1];
    return hint ? (
      <p class="formula-hint">
        {isWhole ? 'One formula is ' : 'One formula starts '}
        <code {...UNTRANSLATED}>{hint}</code>
      </p>
    ) : null;
  }
  const { pieces } = part;
  if (isWhole || part.type === 'choice')
    return <Pieces pieces={pieces} count={isWhole ? Infinity : reached} />;

  const lines = pieces.flatMap(linesOf);
  const last = lines.at(-1);
  const { style } = part.solution;
  const shown = Math.min(reached, lines.length - 1);
  const isSpent = reached >= lines.length;
  return (
    <>
      <Pieces pieces={pieces} count={shown} />
      {blanks && <StepCheck id={id} lines={lines} from={shown} style={style} focused={blanks === 'asked'} />}
      {last && (namesLast || isSpent) && (
        <ol class="steps" start={lines.length}>
          <li class="step" data-step={lines.length}>
            <span class="step-label">{last.step.label}</span>
            <span class="step-maths maths-box">
              {isSpent ? (
                <Unfinished line={last} style={style} />
              ) : (
                <small>This step is yours. It gives the answer.</small>
              )}
            </span>
          </li>
        </ol>
      )}
    </>
  );
}
