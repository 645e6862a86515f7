import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Posed } from '../../../core/notebook/questions.ts';
import { ProblemView } from '../../practice/ProblemView.tsx';
import { QuestionWords } from '../Words.tsx';
import { Worked } from '../Worked.tsx';

interface Props {
  label: string;
  posed: Posed;
  /** How many steps of its working are out. */
  count: number;
  children?: ComponentChildren;
}

/** A question beside its working, which comes out a step at a time. */
export function ProjectedQuestion({ label, posed, count, children }: Props): JSX.Element {
  const working = useRef<HTMLDivElement>(null);
  const [part] = posed.problem.parts;
  useEffect(() => void (count > 0 && working.current?.scrollIntoView({ block: 'end' })), [count]);
  return (
    <div class="slide-question" data-paper>
      <div>
        <p class="eyebrow">Question {label}</p>
        {posed.own && part?.type === 'number' ? (
          <QuestionWords cell={posed.own} solution={part.solution} />
        ) : (
          <ProblemView id="slide" problem={posed.problem} />
        )}
        {children}
      </div>
      <div ref={working}>
        {count > 0 ? (
          <Worked posed={posed} count={count} />
        ) : (
          <p class="notebook-note">Press → for the first step.</p>
        )}
      </div>
    </div>
  );
}
