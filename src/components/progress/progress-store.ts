import { NO_PROGRESS, type Progress, readProgress, withTask } from '../../core/practice/progress.ts';

const KEY = 'compound-notebook.progress';

/** Progress, and why it will last only as long as the page, if that is so. */
export interface Stored {
  progress: Progress;
  unsaved?: 'blocked' | 'full' | 'newer';
}

/** What could not be saved. */
let held: Stored | undefined;
const listeners = new Set<() => void>();

/** Read afresh each time, so that two tabs add to each other's work. */
export function storedProgress(): Stored {
  try {
    const saved = readProgress(localStorage.getItem(KEY));
    if (saved === 'newer') return { progress: held?.progress ?? NO_PROGRESS, unsaved: 'newer' };
    return held ?? { progress: saved };
  } catch {
    return { progress: held?.progress ?? NO_PROGRESS, unsaved: 'blocked' };
  }
}

export function changeProgress(change: (progress: Progress) => Progress): void {
  const before = storedProgress();
  const progress = change(before.progress);
  held = { ...before, progress };
  if (before.unsaved === undefined || before.unsaved === 'full') {
    try {
      if (progress === NO_PROGRESS) localStorage.removeItem(KEY);
      else localStorage.setItem(KEY, JSON.stringify(progress));
      held = undefined;
    } catch {
      held = { progress, unsaved: 'full' };
    }
  }
  for (const listener of listeners) listener();
}

export const doneTasks = (lesson: string): string[] => storedProgress().progress.tasks[lesson] ?? [];

export const finishTask = (lesson: string, id: string): void =>
  changeProgress((now) => withTask(now, lesson, id));

export const clearProgress = (): void => changeProgress(() => NO_PROGRESS);

/** Calls `listener` now, and whenever progress may have changed. Gives back a way to stop. */
export function watchProgress(listener: (stored: Stored) => void): () => void {
  const tell = (): void => listener(storedProgress());
  const events = ['storage', 'pageshow'];
  listeners.add(tell);
  for (const event of events) addEventListener(event, tell);
  tell();
  return () => {
    listeners.delete(tell);
    for (const event of events) removeEventListener(event, tell);
  };
}
