import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Diagnosis, judge } from '../../core/diagnosis/judge.ts';
import type { Texts } from '../../core/inputs/input.ts';
import { AnswerForm } from '../diagnosis/AnswerForm.tsx';
import { Feedback } from '../diagnosis/Feedback.tsx';
import { exampleState } from '../example/state.ts';
import { finishTask, watchProgress } from '../progress/progress-store.ts';
import { findModel } from '../topics/models.ts';
import type { TaskName } from './task-name.ts';

interface Props extends TaskName {
  model: string;
  texts: Texts;
  result: string;
}

/** The answer box of a `<ByHand>` problem. The problem around it is static, so that is ticked from here. */
export function HandAnswer({ lesson, id, model, texts, result }: Props): JSX.Element {
  const whole = useMemo(() => exampleState(findModel(model), texts), []).solution.value;
  const solution = { ...whole, answer: whole.results[result] ?? whole.answer };
  const [diagnosis, setDiagnosis] = useState<Diagnosis>();
  useEffect(
    () =>
      watchProgress(({ progress }) =>
        document
          .getElementById(`task-${id}`)
          ?.toggleAttribute('data-done', progress.tasks[lesson]?.includes(id) ?? false),
      ),
    [],
  );
  function check(typed: string): void {
    const found = judge(solution, typed);
    setDiagnosis(found);
    if (found.verdict === 'right') finishTask(lesson, id);
  }
  return (
    <>
      <AnswerForm
        id={`task-${id}`}
        label="Your answer"
        solution={solution}
        diagnosis={diagnosis}
        onAnswer={check}
      />
      <Feedback id={`task-${id}`} diagnosis={diagnosis} lines={[]} style={solution.style} />
    </>
  );
}
