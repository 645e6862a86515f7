import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { numberStyle } from '../../core/numbers/style.ts';
import { restyle } from '../currency/prose-figures.ts';
import type { TaskProps } from '../example/features.ts';
import { Watched } from '../example/Watched.tsx';
import { pageStyle } from '../number-style/page-style.ts';
import type { ShownTask } from './take-tasks.ts';
import { useTasks } from './use-tasks.ts';
import './tasks.css';

const NEARLY = 'You also changed something else. Choose “Start again”, and change only what the task asks.';

/** An example's tasks, one at a time. Without scripts, and on paper, all are shown. */
export function Tasks({ state, tasks: given }: TaskProps): JSX.Element {
  const tasks = given as ShownTask[];
  const { current, done, shown, astray, nearly, news, next, show, restart } = useTasks(state, tasks);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (root.current && pageStyle.peek() !== numberStyle()) restyle(pageStyle.peek(), root.current);
  }, []);
  // A link that locks or hides has set a task of its own.
  const isOverruled = state.view.options.value.lock.length > 0 || state.view.hides('answer');
  useLayoutEffect(() => {
    // A phone shows one slider, so it is the one that the task needs.
    const { inputs } = state.model;
    const wanted = Object.keys(tasks[current]?.way ?? {}).find(
      (name) => inputs[name]?.range ?? inputs[name]?.stepped,
    );
    if (wanted && !isOverruled) state.chosen.value = wanted;
  }, [current]);
  const isDone = (task?: ShownTask): boolean => done.includes(task?.id ?? '');
  const offersRestart = astray || isDone(tasks[current]) || shown === tasks[current];

  return (
    <div ref={root} class="tasks" hidden={isOverruled} data-pagefind-ignore>
      <div class="task-buttons needs-script">
        <button type="button" class="button quiet" onClick={offersRestart ? restart : show}>
          {offersRestart ? 'Start again' : 'Show me'}
        </button>
        {tasks.length > 1 && (
          <button type="button" class="button quiet" onClick={next}>
            {current + 1 < tasks.length ? 'Next task' : 'First task'}
          </button>
        )}
      </div>
      {tasks.map((task, index) => (
        <div
          key={task.id}
          id={`task-${task.id}`}
          class="task"
          data-task={task.id}
          data-way={JSON.stringify(task.way)}
          data-done={isDone(task) ? '' : undefined}
          data-current={index === current ? '' : undefined}
        >
          <p class="task-title">
            {tasks.length > 1 ? `Task ${index + 1} of ${tasks.length}` : 'Task'}
            <span class="task-done">: done</span>
          </p>
          <p class="task-ask" dangerouslySetInnerHTML={{ __html: task.ask }} />
          {index === current && (
            <Watched state={state} names={task.goal.flatMap(({ name, of }) => [name, of])} />
          )}
          <div
            class="task-notice"
            hidden={!isDone(task) && shown !== task}
            dangerouslySetInnerHTML={{ __html: task.notice }}
          />
          {nearly && index === current && <p class="task-notice">{NEARLY}</p>}
        </div>
      ))}
      <p class="visually-hidden" role="status">
        {nearly ? NEARLY : news}
      </p>
    </div>
  );
}
