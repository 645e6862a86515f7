import type { JSX } from 'preact';
import type { Diagnosis } from '../../core/diagnosis/judge.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import type { Line } from '../../core/working/lines.ts';
import { Steps } from '../example/Steps.tsx';

interface Props {
  id: string;
  diagnosis: Diagnosis | undefined;
  lines: Line[];
  style: NumberStyle;
  /** Offered where no slip fits. */
  onCheckSteps?: () => void;
}

function heading({ step }: Diagnosis, isShown: boolean): string {
  if (!step) return 'Not a match';
  return `The difference starts at step ${step.number}${isShown ? '' : `: ${step.label}`}`;
}

/** The verdict on an answer, with the step where it went astray. The last step is held back: it is the answer. */
export function Feedback({ id, diagnosis, lines, style, onCheckSteps }: Props): JSX.Element {
  const number = diagnosis?.step?.number ?? lines.length;
  return (
    <div id={`${id}-feedback`} role="status">
      {diagnosis?.verdict === 'unreadable' ? (
        <p class="problem" role="alert">
          {diagnosis.message}
        </p>
      ) : (
        diagnosis && (
          <div class="feedback" data-verdict={diagnosis.verdict} data-mistake={diagnosis.mistake}>
            {diagnosis.verdict === 'wrong' && (
              <p class="feedback-heading">{heading(diagnosis, number < lines.length)}</p>
            )}
            <p>{(diagnosis.verdict === 'right' ? '✓ ' : '') + diagnosis.message}</p>
            {number < lines.length && (
              <Steps lines={lines.slice(number - 1, number)} first={number} style={style} />
            )}
            {diagnosis.verdict === 'wrong' && !diagnosis.mistake && onCheckSteps && (
              <button type="button" class="button" onClick={onCheckSteps}>
                Check my working step by step
              </button>
            )}
          </div>
        )
      )}
    </div>
  );
}
