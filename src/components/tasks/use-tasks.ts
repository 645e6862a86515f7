import { useEffect, useRef, useState } from 'preact/hooks';
import type { Texts } from '../../core/inputs/input.ts';
import { keeps, reaches } from '../../core/tasks/goal.ts';
import type { Solution } from '../../core/working/solution.ts';
import type { ExampleState } from '../example/state.ts';
import { doneTasks, finishTask, watchProgress } from '../progress/progress-store.ts';
import type { ShownTask } from './take-tasks.ts';

interface TaskRun {
  current: number;
  done: string[];
  /** The task whose way the reader asked to see. */
  shown?: ShownTask;
  /** An input that the current task keeps has been changed. */
  astray: boolean;
  /** The current task's goal is met, but only with that change. */
  nearly: boolean;
  /** For screen readers. */
  news: string;
  next(): void;
  show(): void;
  restart(): void;
}

/** Ticks each task whose goal is met when the reader pauses: a drag that passes through it has not found it. */
export function useTasks(state: ExampleState, tasks: ShownTask[]): TaskRun {
  const [current, setCurrent] = useState(0);
  const [done, setDone] = useState<string[]>([]);
  const [shown, setShown] = useState<ShownTask>();
  const [settled, setSettled] = useState<Solution>();
  const [news, setNews] = useState('');
  const demonstrated = useRef<Texts>();
  const task = tasks[current] as ShownTask;

  function settle(): void {
    const solution = state.solution.peek();
    setSettled(solution);
    if (state.stale.peek() || state.texts.peek() === demonstrated.current) return;
    tasks.forEach((each, index) => {
      if (
        doneTasks(each.lesson).includes(each.id) ||
        !keeps(solution, each.kept) ||
        !reaches(solution, each.goal)
      )
        return;
      finishTask(each.lesson, each.id);
      setCurrent(index);
      setNews(`Task ${index + 1} is done.`);
    });
  }

  useEffect(() => {
    setCurrent(
      Math.max(
        0,
        tasks.findIndex(({ id }) => !doneTasks(task.lesson).includes(id)),
      ),
    );
    const stops = [
      watchProgress(({ progress }) => setDone(progress.tasks[task.lesson] ?? [])),
      state.resting.subscribe((isResting) => isResting && settle()),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);

  function restart(): void {
    state.set(state.defaults);
    setShown(undefined);
  }

  const astray = settled !== undefined && !keeps(settled, task.kept);
  return {
    current,
    done,
    shown,
    news,
    astray,
    nearly: astray && reaches(settled, task.goal) && !done.includes(task.id),
    restart,
    next() {
      setCurrent((current + 1) % tasks.length);
      restart();
    },
    show() {
      state.set({ ...task.kept, ...task.way });
      demonstrated.current = state.texts.peek();
      setShown(task);
      setNews('The example now shows one way to do this task.');
    },
  };
}
