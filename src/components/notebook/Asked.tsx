import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Verdict } from '../../core/diagnosis/diagnosis.ts';
import { markTry, type Posed } from '../../core/notebook/questions.ts';
import { labelOf, withTry, withUnchecked } from '../../core/notebook/work.ts';
import { resultLabel } from '../../core/working/asked-results.ts';
import { AnswerBox } from '../diagnosis/AnswerBox.tsx';
import { ProblemView } from '../practice/ProblemView.tsx';
import type { Homework } from './homework.ts';
import { QuestionWords } from './Words.tsx';
import { Worked } from './Worked.tsx';

interface Props {
  number: number;
  posed: Posed;
  /** Without it, answers are checked but not kept. */
  homework?: Homework;
}

const boxOf = (root: Element | null, part: number): HTMLInputElement | null | undefined =>
  root?.querySelector(`[data-part="${part + 1}"] input[name="answer"]`);

/** One numbered question with its answer boxes. Its working opens once every part is right. */
export function Asked({ number, posed, homework }: Props): JSX.Element {
  const { problem, own } = posed;
  const root = useRef<HTMLElement>(null);
  const id = `question-${number}`;
  const labels = problem.parts.map((_, at) => labelOf(number, problem, at));
  const saved = useMemo(() => labels.map((label) => homework?.work.peek().answers[label]?.[1]), []);
  const [tried, setTried] = useState(saved);
  const isRight = useMemo(
    () => problem.parts.every((part, at) => tried[at] && markTry(posed, part, tried[at]).verdict === 'right'),
    [tried, posed],
  );

  useEffect(() => {
    if (homework) homework.asked.value = new Set([...homework.asked.peek(), ...labels]);
    labels.forEach((label, at) => {
      const [box, typed] = [boxOf(root.current, at), homework?.work.peek().unchecked[label]];
      if (!box || !typed) return;
      box.value = typed;
      box.dispatchEvent(new Event('input'));
    });
  }, []);

  function keepTry(at: number, typed: string, { verdict }: { verdict: Verdict }): void {
    if (verdict === 'unreadable') return;
    setTried((before) => before.map((text, part) => (part === at ? typed : text)));
    homework?.change((work) => withTry(work, labels[at] as string, typed));
  }

  function keepTyping({ target }: Event): void {
    const at = labels.findIndex((_, part) => boxOf(root.current, part) === target);
    const label = labels[at];
    if (label) homework?.change((work) => withUnchecked(work, label, (target as HTMLInputElement).value));
  }

  const [part] = problem.parts;
  return (
    <section
      ref={root}
      class="card exercise-body notebook-question"
      aria-labelledby={id}
      onInput={keepTyping}
    >
      <p id={id} class="eyebrow">
        Question {number}
      </p>
      {own && part?.type === 'number' ? (
        <div data-part="1">
          <QuestionWords cell={own} solution={part.solution} />
          <AnswerBox
            id={id}
            label={resultLabel(part.solution, own.result)}
            solution={part.solution}
            result={own.result}
            saved={saved[0]}
            onTry={(typed, verdict) => keepTry(0, typed, { verdict })}
          />
        </div>
      ) : (
        <ProblemView id={id} problem={problem} typed={saved} onTry={keepTry} />
      )}
      {isRight && (
        <details class="notebook-working screen-only">
          <summary>Show the working</summary>
          <Worked posed={posed} />
        </details>
      )}
    </section>
  );
}
