import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clearProgress, type Stored } from './progress-store.ts';

const LASTS = 'so what you do now is kept only until you leave this page.';
const UNSAVED = {
  blocked: `This browser does not let the site store anything, ${LASTS}`,
  full: `This browser’s storage is full, ${LASTS}`,
  newer: `Your saved progress comes from a newer version of this site and is left as it is, ${LASTS}`,
};

/** How far the student has got, where that is kept, and the way to clear it. */
export function ProgressNote({ stored: { progress, unsaved } }: { stored: Stored }): JSX.Element {
  const [asking, setAsking] = useState(false);
  const solved = Object.values(progress.solved).reduce((sum, count) => sum + count, 0);
  const missed = progress.missed.length;
  const tasks = Object.values(progress.tasks).flat().length;
  const isEmpty =
    solved + missed + tasks + Object.keys({ ...progress.lessons, ...progress.places }).length === 0;

  function clear(): void {
    if (asking) clearProgress();
    setAsking(!asking && !isEmpty);
  }

  return (
    <section class="progress-note" aria-labelledby="progress">
      <h2 id="progress">Your progress</h2>
      <p role="status">
        {isEmpty ? 'Nothing yet.' : `You have solved ${solved} ${solved === 1 ? 'problem' : 'problems'}.`}
        {missed > 0 && ` ${missed} that you missed will come back.`}
        {tasks > 0 && ` You have done ${tasks} ${tasks === 1 ? 'task' : 'tasks'} in the lessons.`}{' '}
        {unsaved ? UNSAVED[unsaved] : 'Progress is kept in this browser and is sent nowhere.'}
        {asking &&
          ' Clearing it also removes the marks beside the lessons and their tasks, and cannot be undone.'}
      </p>
      <button type="button" class="button" aria-disabled={isEmpty} onClick={clear}>
        {asking ? 'Yes, clear it' : 'Clear my progress'}
      </button>
      {asking && (
        <button type="button" class="button quiet" onClick={() => setAsking(false)}>
          Keep it
        </button>
      )}
    </section>
  );
}
