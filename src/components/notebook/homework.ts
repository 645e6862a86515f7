import { batch, type Signal, signal } from '@preact/signals';
import { isRecord, parsed } from '../../core/notebook/format.ts';
import { asWork, newWork, type Work, WORK_VERSION } from '../../core/notebook/work.ts';
import { store, storedText } from '../browser/storage.ts';

/** A student's work on one notebook, which saves itself. */
export interface Homework {
  work: Signal<Work>;
  /** True once the browser has refused to save it. */
  unsaved: Signal<boolean>;
  /** The label of every part on the page. */
  asked: Signal<Set<string>>;
  change(how: (work: Work) => Work): void;
  /** Takes in what another tab has saved. */
  refresh(): void;
}

export function homeworkOn(fingerprint: number): Homework {
  const key = `compound-notebook.work.${fingerprint}`;
  const saved = parsed(storedText(key));
  // A later version's work is left as it is.
  const isLater = isRecord(saved) && Number(saved.version) > WORK_VERSION;
  const work = signal((isLater ? undefined : asWork(saved)) ?? newWork(Math.random()));
  const unsaved = signal(false);

  function refresh(): void {
    if (!unsaved.peek() && !isLater) work.value = asWork(parsed(storedText(key))) ?? work.peek();
  }

  function change(how: (work: Work) => Work): void {
    batch(() => {
      refresh();
      work.value = how(work.peek());
      unsaved.value = isLater || !store(key, { version: WORK_VERSION, ...work.peek() });
    });
  }

  // The student's numbers must survive a reload before the first answer too.
  change((same) => same);
  return { work, unsaved, asked: signal(new Set()), change, refresh };
}
