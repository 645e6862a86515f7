import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { stepsGiven } from '../../core/practice/fading.ts';
import { poseProblem } from '../../core/practice/pose.ts';
import { linesOf, type Part } from '../../core/practice/problem.ts';
import type { ProblemRef, Stage } from '../../core/practice/progress.ts';
import { Formula } from '../example/Formula.tsx';
import { pageStyle } from '../number-style/page-style.ts';
import { findTopic } from '../topics/topics.ts';
import { FullSolution } from './FullSolution.tsx';
import { Help, hintsIn } from './Help.tsx';
import { ProblemView } from './ProblemView.tsx';
import { type Attempt, useAttempt } from './use-attempt.ts';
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
  onNext(outcome: Pick<Attempt, 'solved' | 'missed'>): void;
  nextLabel?: string;
  /** Shown under the problem once it has been missed. */
  advice?: ComponentChildren;
  /** The top of the card. */
  children?: ComponentChildren;
}

function givenAt(stage: Stage, part: Part): number {
  if (part.type === 'formula') return 3 - stage;
  const steps = part.pieces.flatMap(linesOf).map(({ step }) => step);
  return Math.max(0, stepsGiven(steps, stage));
}

/** One practice problem. Give it a new `key` for a new problem. */
export function Exercise(props: Props): JSX.Element {
  const { id, topic, seed, version, level, stage, ready, focused, onWork, onNext, children } = props;
  const style = pageStyle.value;
  const problem = useMemo(
    () => poseProblem(findTopic(topic), { seed, version, level }, style),
    [topic, seed, version, level, style],
  );
  const { parts } = problem;
  const attempt = useAttempt({ topic, seed, version, level }, parts.length, props.onSolved);
  const [hints, setHints] = useState(parts.map((part) => givenAt(stage, part)));
  const [checking, setChecking] = useState<number>();
  const [opened, setOpened] = useState(false);
  const question = useRef<HTMLParagraphElement>(null);
  useEffect(() => void (focused && question.current?.focus()), []);

  const left = (at: number): number => hintsIn(parts[at] as Part) - (hints[at] ?? 0);
  // A choice may have been a guess, so its working is still of use to the part after it.
  const needsHelp = ({ type }: Part, at: number): boolean =>
    left(at) > 0 && (type === 'choice' || !attempt.right.includes(at));
  const hinted = attempt.solved ? -1 : parts.findIndex(needsHelp);
  const blanksOf = (at: number): 'given' | 'asked' | undefined =>
    checking === at ? 'asked' : stage === 2 ? 'given' : undefined;

  const working = (at: number, part = parts[at] as Part): JSX.Element => (
    <>
      {stage < 3 && part.type === 'number' && <Formula solution={part.solution} />}
      <div aria-live={(hints[at] ?? 0) > givenAt(stage, part) && !attempt.solved ? 'polite' : 'off'}>
        <Help
          id={`${id}-${at + 1}`}
          part={part}
          reached={hints[at] ?? 0}
          isWhole={attempt.solved}
          blanks={blanksOf(at)}
          namesLast={stage < 3}
        />
      </div>
    </>
  );

  return (
    <div class="exercise" data-exercise={topic} data-seed={seed} data-ready={ready ? '' : undefined}>
      <div class="card">
        {children}
        <div class="exercise-body">
          <ProblemView
            id={id}
            problem={problem}
            disabled={!ready}
            textRef={question}
            working={working}
            checkSteps={(at) => (blanksOf(at) || left(at) <= 1 ? undefined : () => setChecking(at))}
            onTry={(at, _, { verdict }) => {
              onWork?.();
              attempt.answer(at, verdict);
            }}
          />
          {attempt.missed && props.advice}
        </div>
        <div class="card-foot needs-script">
          <button
            type="button"
            class="button quiet"
            aria-disabled={hinted < 0}
            onClick={() => {
              onWork?.();
              setHints(hints.map((count, at) => count + Number(at === hinted)));
            }}
          >
            Hint
          </button>
          <button
            type="button"
            class="button quiet"
            aria-expanded={opened}
            onClick={() => {
              onWork?.();
              attempt.giveUp();
              setOpened(!opened);
            }}
          >
            Full solution
          </button>
          <button
            type="button"
            class={attempt.solved ? 'button primary' : 'button'}
            onClick={() => onNext(attempt)}
          >
            {props.nextLabel ?? 'Next problem'}
          </button>
        </div>
      </div>
      {opened && <FullSolution id={`${id}-solution`} problem={problem} />}
    </div>
  );
}
