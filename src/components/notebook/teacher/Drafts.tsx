import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MOST, type Notebook, titleOf } from '../../../core/notebook/format.ts';
import { attempt } from '../../../core/refusal.ts';
import { Alerts } from '../../controls/Alerts.tsx';
import { deleteDraft, type Draft, storedDrafts, unreadableDrafts } from '../../drafts/drafts.ts';
import { notebookInFile } from '../link.ts';
import '../../controls/dialog-head.css';

interface Props {
  current?: string;
  onOpen(notebook?: Draft | Notebook): void;
  onClose(): void;
}

/** The drafts in this browser, and the ways to start another. */
export function Drafts({ current, onOpen, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [drafts, setDrafts] = useState(storedDrafts);
  const [deleting, setDeleting] = useState<string>();
  const [faults, setFaults] = useState<string[]>([]);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  async function openFile(file: File | undefined): Promise<void> {
    if (!file) return;
    const bytes = new Uint8Array(await file.slice(0, MOST.fileBytes + 1).arrayBuffer());
    const reading = attempt(() => notebookInFile(bytes));
    if (picker.current) picker.current.value = '';
    if (reading.ok) onOpen(reading.value);
    else setFaults([`“${file.name}” was not opened. ${reading.message}`]);
  }

  function remove(id: string): void {
    if (deleting !== id) return setDeleting(id);
    deleteDraft(id);
    setDrafts(storedDrafts());
    if (id === current) onOpen(storedDrafts()[0]);
  }

  const unreadable = unreadableDrafts();
  return (
    <dialog ref={dialog} class="drafts" aria-labelledby="drafts" onClose={onClose}>
      <div class="dialog-head">
        <h2 id="drafts">My notebooks</h2>
        <button type="button" class="button quiet" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      <div class="notebook-buttons">
        <button type="button" class="button primary" onClick={() => onOpen()}>
          New notebook
        </button>
        <button type="button" class="button" onClick={() => picker.current?.click()}>
          Open a file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => void openFile(currentTarget.files?.[0])}
        />
      </div>
      <Alerts problems={faults} />
      <ul>
        {drafts.map((draft) => (
          <li key={draft.id}>
            <button
              type="button"
              class="button quiet"
              aria-current={draft.id === current}
              onClick={() => (draft.id === current ? dialog.current?.close() : onOpen(draft))}
            >
              <b>{titleOf(draft.notebook)}</b>
              <small>
                {draft.notebook.cells.length} {draft.notebook.cells.length === 1 ? 'cell' : 'cells'} ·{' '}
                {new Date(draft.saved).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
              </small>
            </button>
            <button
              type="button"
              class="button"
              onClick={() => remove(draft.id)}
              onBlur={() => setDeleting(undefined)}
            >
              {deleting === draft.id ? 'Delete for good?' : 'Delete'}
              <span class="visually-hidden"> {titleOf(draft.notebook)}</span>
            </button>
          </li>
        ))}
      </ul>
      <p class="notebook-note">
        Drafts are kept in this browser only, and a browser may clear them. Save a notebook as a file to keep
        it.{' '}
        {unreadable > 0 &&
          `${unreadable} more cannot be read by this version of the site, and will be left as they are.`}
      </p>
    </dialog>
  );
}
