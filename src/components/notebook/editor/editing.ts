import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { type Notebook, VERSION } from '../../../core/notebook/format.ts';
import { type Draft, saveDraft } from '../../drafts/drafts.ts';

/** A cell, with a key that stays the same as it is edited and moved. */
export interface Entry {
  key: number;
  cell: unknown;
}

export interface Page {
  title: string;
  entries: Entry[];
}

/** A draft as it is being edited. Every change is saved, and can be undone. */
export interface Editing {
  id: string;
  page: ReadonlySignal<Page>;
  notebook: ReadonlySignal<Notebook>;
  /** The key of the cell whose form is open. */
  open: Signal<number | undefined>;
  saved: Signal<'not yet' | 'yes' | 'refused'>;
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  /** Changes that come quickly with the same `run` are undone together, as typing or a drag should be. */
  change(change: Partial<Page>, run?: string): void;
  /** Takes in what another tab has saved. */
  adopt(notebook: Notebook): void;
  undo(): void;
  redo(): void;
}

const RUN_MS = 1500;
const MOST_UNDOS = 200;

let keys = 0;
export const entryOf = (cell: unknown): Entry => ({ key: ++keys, cell });
const pageOf = ({ title, cells }: Notebook): Page => ({ title, entries: cells.map(entryOf) });

export function editing({ id, notebook: first }: Draft, isStored: boolean): Editing {
  const history = signal({ pages: [pageOf(first)], at: 0 });
  const page = computed(() => history.value.pages[history.value.at] as Page);
  const notebook = computed(() => ({
    version: VERSION,
    title: page.value.title,
    cells: page.value.entries.map(({ cell }) => cell),
  }));
  const saved: Editing['saved'] = signal(isStored ? 'yes' : first.cells.length > 0 ? 'refused' : 'not yet');
  let last = { run: '', time: 0 };

  function record(next: Page, run = ''): void {
    const { pages, at } = history.value;
    const continues = run !== '' && run === last.run && Date.now() - last.time < RUN_MS;
    const kept = [...pages.slice(0, continues ? at : at + 1).slice(-MOST_UNDOS), next];
    last = { run, time: Date.now() };
    history.value = { pages: kept, at: kept.length - 1 };
  }

  const saving = (task: () => void): void =>
    batch(() => {
      task();
      saved.value = saveDraft(id, notebook.value) ? 'yes' : 'refused';
    });

  function step(by: number): void {
    const { pages, at } = history.value;
    last = { run: '', time: 0 };
    if (pages[at + by]) saving(() => (history.value = { pages, at: at + by }));
  }

  return {
    id,
    page,
    notebook,
    saved,
    open: signal(),
    canUndo: computed(() => history.value.at > 0),
    canRedo: computed(() => history.value.at < history.value.pages.length - 1),
    change: (change, run) => saving(() => record({ ...page.value, ...change }, run)),
    adopt({ title, cells }) {
      const { entries } = page.value;
      const kept = (cell: unknown, at: number): Entry =>
        entries[at] && JSON.stringify(entries[at].cell) === JSON.stringify(cell)
          ? entries[at]
          : entryOf(cell);
      record({ title, entries: cells.map(kept) }, 'another tab');
    },
    undo: () => step(-1),
    redo: () => step(1),
  };
}
