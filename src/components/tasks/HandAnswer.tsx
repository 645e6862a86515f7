import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Texts } from '../../core/inputs/input.ts';
import { AnswerBox } from '../diagnosis/AnswerBox.tsx';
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
  const solution = useMemo(() => exampleState(findModel(model), texts), []).solution.value;
  useEffect(
    () =>
      watchProgress(({ progress }) =>
        document
          .getElementById(`task-${id}`)
          ?.toggleAttribute('data-done', progress.tasks[lesson]?.includes(id) ?? false),
      ),
    [],
  );
  return (
    <AnswerBox
      id={`answer-${id}`}
      solution={solution}
      result={result}
      onTry={(_, verdict) => verdict === 'right' && finishTask(lesson, id)}
    />
  );
}
