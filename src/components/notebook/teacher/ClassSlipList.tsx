import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { inOrder } from '../../../core/notebook/class-marks.ts';
import type { ClassSlip, ClassSlips } from '../../../core/notebook/class-slips.ts';
import { Explanation } from '../../diagnosis/Explanation.tsx';
import { stepsIn } from '../Worked.tsx';
import { ProjectedQuestion } from './ProjectedQuestion.tsx';
import { SlideShow } from './SlideShow.tsx';

const MOST_SLIPS = 8;
const MOST_LABELS = 6;
const MOST_NAMES = 30;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const questions = (labels: Set<string>): string =>
  labels.size > MOST_LABELS
    ? counted(labels.size, 'question')
    : inOrder(labels)
        .map((label) => `Q${label}`)
        .join(', ');

function Example({ example: { part, judgement } }: Pick<ClassSlip, 'example'>): JSX.Element {
  return <Explanation id="slip" solution={part.solution} judgement={judgement} feedback="open" />;
}

/** The question and the wrong answer, then the slip, then the right working. It names nobody. */
function Projected({
  id,
  slip: { example },
  onClose,
}: {
  id: string;
  slip: ClassSlip;
  onClose(): void;
}): JSX.Element {
  const [step, setStep] = useState(0);
  const last = stepsIn(example.posed) + 1;
  return (
    <SlideShow
      id={id}
      title={`Someone answered ${example.typed}. What went wrong?`}
      place={`Step ${step} of ${last}`}
      ends={[step === 0, step === last]}
      onMove={(by) => setStep(Math.max(0, Math.min(step + by, last)))}
      onClose={onClose}
    >
      <ProjectedQuestion label={example.label} posed={example.posed} count={step - 1}>
        {step > 0 && <Example example={example} />}
      </ProjectedQuestion>
    </SlideShow>
  );
}

/** The commonest slips, each with one student's sum beside the right one. */
export function ClassSlipList({
  found: { slips, wrong, searched, unexplained },
}: {
  found: ClassSlips;
}): JSX.Element {
  const [projected, project] = useState<ClassSlip>();
  return (
    <>
      <h2>The commonest slips</h2>
      <p class="notebook-note" data-searched={searched === wrong || undefined}>
        {searched < wrong
          ? `Looking for slips: ${searched} of ${wrong} wrong answers so far.`
          : wrong === 0
            ? 'No calculation was answered wrongly.'
            : `A known slip explains ${wrong - unexplained} of ${counted(wrong, 'wrong answer')}.`}
      </p>
      <ol class="class-slips">
        {slips.slice(0, MOST_SLIPS).map((slip) => {
          const { mistake, rows, labels, example } = slip;
          const names = [...rows].map(({ name }) => name);
          return (
            <li key={mistake} id={`slip-${mistake}`} class="card notebook-panel">
              <div class="notebook-buttons">
                <b>
                  {counted(rows.size, 'student')}, in {questions(labels)}
                </b>
                <button
                  id={`slip-${mistake}-present`}
                  type="button"
                  class="button screen-only"
                  onClick={() => project({ ...slip })}
                >
                  Project it
                </button>
              </div>
              <p class="notebook-note">
                {names.slice(0, MOST_NAMES).join(', ')}
                {names.length > MOST_NAMES && ' and others'}. One answer to Q{example.label} was{' '}
                {example.typed}:
              </p>
              <Example example={example} />
            </li>
          );
        })}
      </ol>
      {projected && (
        <Projected id={`slip-${projected.mistake}`} slip={projected} onClose={() => project(undefined)} />
      )}
    </>
  );
}
