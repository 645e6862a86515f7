import { asNotebook, isRecord, MOST, type Notebook, parsed, VERSION } from '../../core/notebook/format.ts';
import { attempt, refuse } from '../../core/refusal.ts';
import { store, storedKeys, storedText } from '../browser/storage.ts';

/** Each draft has a key of its own, so that saving one can never harm another. */
const PREFIX = 'compound-notebook.draft.';

export interface Draft {
  id: string;
  /** When it was last saved, in milliseconds since 1970. */
  saved: number;
  notebook: Notebook;
}

export const draftKey = (id: string): string => PREFIX + id;

export const newDraft = (notebook: Notebook = { version: VERSION, title: '', cells: [] }): Draft => ({
  id: Math.random().toString(36).slice(2, 10),
  saved: Date.now(),
  notebook,
});

/** A draft that cannot be read, such as a later version's, is left as it is. */
export function storedDraft(id: string): Draft | undefined {
  const given = parsed(storedText(draftKey(id)));
  if (!isRecord(given)) return undefined;
  const reading = attempt(() => asNotebook(given));
  return reading.ok ? { id, saved: Number(given.saved) || 0, notebook: reading.value } : undefined;
}

/** The newest comes first. */
export const storedDrafts = (): Draft[] =>
  storedKeys(PREFIX)
    .flatMap((key) => storedDraft(key.slice(PREFIX.length)) ?? [])
    .sort((a, b) => b.saved - a.saved);

export const unreadableDrafts = (): number => storedKeys(PREFIX).length - storedDrafts().length;

export const saveDraft = (id: string, notebook: Notebook): boolean =>
  store(draftKey(id), { ...notebook, saved: Date.now() });

export const deleteDraft = (id: string): boolean => store(draftKey(id));

/** Adds a cell to the draft that was worked on last, or refuses. */
export function addToDraft(cell: unknown): Draft {
  const [draft = newDraft()] = storedDrafts();
  if (draft.notebook.cells.length >= MOST.cells)
    refuse(`Your notebook is full: it has ${MOST.cells} cells. Start a new one on the Notebook page.`);
  const notebook = { ...draft.notebook, cells: [...draft.notebook.cells, cell] };
  if (!saveDraft(draft.id, notebook))
    refuse('This browser did not let the site save it. Its storage is blocked or full.');
  return { ...draft, notebook };
}
