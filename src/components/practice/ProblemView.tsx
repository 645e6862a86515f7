import type { ComponentChildren, JSX, Ref } from 'preact';
import type { Diagnosis } from '../../core/diagnosis/diagnosis.ts';
import { markFairFigure } from '../../core/practice/own-mark.ts';
import { type Part, partName, type Problem } from '../../core/practice/problem.ts';
import { marksOf } from '../../core/practice/scheme.ts';
import { openingOf } from '../../core/practice/written.ts';
import { AnswerBox } from '../diagnosis/AnswerBox.tsx';
import { Steps } from '../example/Steps.tsx';
import { pageStyle } from '../number-style/page-style.ts';
import { type BoxProps, ChoiceBox } from './ChoiceBox.tsx';
import { FormulaBox } from './FormulaBox.tsx';
import './problem.css';

interface Props {
  id: string;
  problem: Problem;
  /** Earlier tries to start from, one for each part. */
  typed?: (string | undefined)[];
  disabled?: boolean;
  onTry?(part: number, typed: string, diagnosis: Pick<Diagnosis, 'verdict'>): void;
  /** What stands between a part's question and its answer box. */
  working?(part: number): ComponentChildren;
  /** What a part's "check my working" button does, where it has one. */
  checkSteps?(part: number): (() => void) | undefined;
  textRef?: Ref<HTMLParagraphElement>;
}

type AnyBox = Omit<BoxProps<Part>, 'onTry'> & {
  onTry(typed: string, diagnosis: Pick<Diagnosis, 'verdict'>): void;
  onCheckSteps?(): void;
};

function Box({ part, onCheckSteps, onTry, ...rest }: AnyBox): JSX.Element {
  if (part.type === 'choice') return <ChoiceBox part={part} onTry={onTry} {...rest} />;
  if (part.type === 'formula') return <FormulaBox part={part} onTry={onTry} {...rest} />;
  return (
    <AnswerBox
      {...rest}
      solution={part.solution}
      own={(typed) => markFairFigure(part, typed)}
      onTry={(typed, verdict) => onTry(typed, { verdict })}
      onCheckSteps={onCheckSteps}
    />
  );
}

export const marksText = (count: number): string => `[${count} ${count === 1 ? 'mark' : 'marks'}]`;

/** A problem to answer: its story, and a box for each part. It stores nothing. */
export function ProblemView(props: Props): JSX.Element {
  const { id, problem, typed, disabled, onTry, working, checkSteps, textRef } = props;
  return (
    <div class="problem-view" data-kind={problem.kind}>
      <p ref={textRef} class="exercise-text" tabIndex={-1}>
        {openingOf(problem)}
      </p>
      {problem.quoted && (
        <div class="quoted-working">
          <Steps lines={problem.quoted} style={pageStyle.value} />
        </div>
      )}
      {problem.parts.map((part, at) => {
        const [name, partId] = [partName(problem, at), at ? `${id}-${at + 1}` : id];
        return (
          <div
            key={at}
            class="part"
            data-part={at + 1}
            role={name ? 'group' : undefined}
            aria-labelledby={name ? `${partId}-ask` : undefined}
          >
            {name && (
              <p id={`${partId}-ask`} class="part-ask">
                <b>{name}</b> {part.ask}{' '}
                {problem.kind === 'exam' && <small>{marksText(marksOf(part).length)}</small>}
              </p>
            )}
            {working?.(at)}
            <Box
              id={partId}
              part={part}
              saved={typed?.[at]}
              disabled={disabled}
              onTry={(text, diagnosis) => onTry?.(at, text, diagnosis)}
              onCheckSteps={checkSteps?.(at)}
            />
          </div>
        );
      })}
    </div>
  );
}
