import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { stepsGiven } from '../../core/practice/fading.ts';
import type { ProblemRef, Stage } from '../../core/practice/progress.ts';
import { workedProblem } from '../../core/practice/worked.ts';
import { Formula } from '../example/Formula.tsx';
import { Steps } from '../example/Steps.tsx';
import { pageStyle } from '../number-style/page-style.ts';
import { AnswerForm } from '../diagnosis/AnswerForm.tsx';
import { Feedback } from '../diagnosis/Feedback.tsx';
import { LiveSolution } from './LiveSolution.tsx';
import { StepCheck } from '../diagnosis/StepCheck.tsx';
import { Unfinished } from '../diagnosis/Unfinished.tsx';
import { useAttempt } from './use-attempt.ts';
import { findTopic } from '../topics/topics.ts';
import '../diagnosis/diagnosis.css';
import './practice.css';

interface Props extends ProblemRef {
  id: string;
  stage: Stage;
  ready: boolean;
  /** Takes the focus, because the student has just asked for this problem. */
  focused: boolean;
  /** Called whenever the student works on it. */
  onWork?: () => void;
  onSolved?: () => void;
  onNext(solved: boolean): void;
  /** The top of the card. */
  children?: ComponentChildren;
}

/** One practice problem. Give it a new `key` for a new problem. */
export function Exercise({
  id,
  topic,
  seed,
  stage,
  ready,
  focused,
  onWork,
  onSolved,
  onNext,
  children,
}: Props): JSX.Element {
  const style = pageStyle.value;
  const { text, inputs, solution } = useMemo(
    () => workedProblem(findTopic(topic), seed, style),
    [topic, seed, style],
  );
  const attempt = useAttempt({ topic, seed }, solution, onSolved);
  const [hints, setHints] = useState(0);
  const [checking, setChecking] = useState(false);
  const [opened, setOpened] = useState(false);
  const question = useRef<HTMLParagraphElement>(null);
  useEffect(() => void (focused && question.current?.focus()), []);

  const lines = solution.lines().filter(({ step }) => !step.aside);
  const last = lines.at(-1);
  const reached =
    stepsGiven(
      lines.map(({ step }) => step),
      stage,
    ) + hints;
  const shown = attempt.solved ? lines.length : Math.min(reached, lines.length - 1);
  const noMoreHints = attempt.solved || reached >= lines.length;
  const hasBlanks = !attempt.solved && (stage === 2 || checking);
  const working =
    <T,>(action: (value: T) => void) =>
    (value: T): void => {
      onWork?.();
      action(value);
    };

  return (
    <div class="exercise" data-exercise={topic} data-seed={seed} data-ready={ready ? '' : undefined}>
      <div class="card">
        {children}
        <div class="exercise-body">
          <p ref={question} class="exercise-text" tabIndex={-1}>
            {text}
          </p>
          {stage < 3 && <Formula solution={solution} />}
          <div aria-live={hints > 0 && !attempt.solved ? 'polite' : 'off'}>
            {shown > 0 && <Steps lines={lines.slice(0, shown)} style={style} />}
            {hasBlanks && <StepCheck id={id} lines={lines} from={shown} style={style} focused={checking} />}
            {last && !attempt.solved && (stage < 3 || reached >= lines.length) && (
              <ol class="steps" start={lines.length}>
                <li class="step" data-step={lines.length}>
                  <span class="step-label">{last.step.label}</span>
                  <span class="step-maths maths-box">
                    {noMoreHints ? (
                      <Unfinished line={last} style={style} />
                    ) : (
                      <small>This step is yours. It gives the answer.</small>
                    )}
                  </span>
                </li>
              </ol>
            )}
          </div>
          <AnswerForm
            id={id}
            label="Your answer"
            solution={solution}
            diagnosis={attempt.diagnosis}
            onAnswer={working(attempt.answer)}
            disabled={!ready}
          />
          <Feedback
            id={id}
            diagnosis={attempt.diagnosis}
            lines={lines}
            style={style}
            onCheckSteps={hasBlanks || shown >= lines.length - 1 ? undefined : () => setChecking(true)}
          />
        </div>
        <div class="card-foot needs-script">
          <button
            type="button"
            class="button quiet"
            aria-disabled={noMoreHints}
            onClick={working(() => noMoreHints || setHints(hints + 1))}
          >
            Hint
          </button>
          <button
            type="button"
            class="button quiet"
            aria-expanded={opened}
            onClick={working(() => {
              attempt.giveUp();
              setOpened(!opened);
            })}
          >
            Full solution
          </button>
          <button
            type="button"
            class={attempt.solved ? 'button primary' : 'button'}
            onClick={() => onNext(attempt.solved)}
          >
            Next problem
          </button>
        </div>
      </div>
      {opened && <LiveSolution id={`${id}-solution`} solution={solution} fields={Object.keys(inputs)} />}
    </div>
  );
}
