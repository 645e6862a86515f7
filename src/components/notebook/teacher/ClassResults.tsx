import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { toCsv } from '../../../core/export/csv.ts';
import { cellIn } from '../../../core/notebook/cell.ts';
import { gradebook } from '../../../core/notebook/class-marks.ts';
import { isRecord, type Notebook, parsed } from '../../../core/notebook/format.ts';
import { asks, fingerprint } from '../../../core/notebook/questions.ts';
import { download } from '../../browser/download.ts';
import { store, storedText } from '../../browser/storage.ts';
import { useSettled } from '../../browser/use-settled.ts';
import { pageStyle } from '../../number-style/page-style.ts';
import { ClassSlipList } from './ClassSlipList.tsx';
import { ClassTable } from './ClassTable.tsx';
import { fileNameOf } from './file-name.ts';
import { type Class, useClass } from './use-class.ts';
import { needsStylesheet } from '../../browser/stylesheet.ts';
import sheet from './class.css?url';

needsStylesheet(sheet);

const MOST_NOTES = 300;

function storedPaste(key: string): string {
  const saved = parsed(storedText(key));
  return isRecord(saved) && typeof saved.codes === 'string' ? saved.codes : '';
}

function summary({ students, rows, notes }: Class): string {
  if (rows.length < students) return `Marking ${students} students…`;
  if (students > 0) return `${students} ${students === 1 ? 'student' : 'students'} marked.`;
  return notes.length > 0
    ? 'None of these codes can be used.'
    : 'There is no code in this text. Each one starts with “CN1-”.';
}

/** Takes the students' codes, and shows who got what. */
export function ClassResults({ notebook }: { notebook: Notebook }): JSX.Element {
  const key = useMemo(() => `compound-notebook.codes.${fingerprint(notebook.cells)}`, [notebook]);
  const [paste, setPaste] = useState(() => storedPaste(key));
  const settled = useSettled(paste);
  const marked = useClass(notebook.cells, settled);
  const results = paste.trim() && settled.trim() ? marked : undefined;
  const { rows = [], notes = [], students = 0, found } = results ?? {};

  function keep(codes: string): void {
    setPaste(codes);
    store(key, codes ? { version: 1, codes } : undefined);
  }

  const save = (): void =>
    download(
      new Blob([toCsv(gradebook(rows), pageStyle.value)], { type: 'text/csv;charset=utf-8' }),
      `${fileNameOf(notebook)}-results.csv`,
    );

  if (!notebook.cells.map(cellIn).some(asks))
    return (
      <p>
        This notebook has no questions, so students have nothing to hand in. Add a question or some practice.
      </p>
    );
  return (
    <>
      <section class="card notebook-panel screen-only" aria-label="Codes">
        <div class="words-field">
          <label for="codes">Paste your students’ codes</label>
          <textarea
            id="codes"
            name="codes"
            rows={3}
            spellcheck={false}
            placeholder="All at once, as they came: a spreadsheet column, a chat or several emails."
            value={paste}
            onInput={({ currentTarget }) => keep(currentTarget.value)}
          />
        </div>
        <div class="notebook-buttons">
          <button
            type="button"
            class="button"
            disabled={rows.length === 0 || rows.length < students}
            onClick={save}
          >
            Download CSV
          </button>
          <button type="button" class="button quiet" disabled={!paste} onClick={() => keep('')}>
            Clear the codes
          </button>
          <b role="status">{results && summary(results)}</b>
        </div>
        {notes.length > 0 && (
          <ul class="class-notes" tabIndex={0} aria-label="Codes to look at">
            {notes.slice(0, MOST_NOTES).map((note, at) => (
              <li key={at}>{note}</li>
            ))}
            {notes.length > MOST_NOTES && <li>There are {notes.length - MOST_NOTES} more.</li>}
          </ul>
        )}
        <p class="notebook-note">
          The codes stay in this browser, and each answer is marked again here. They are not tamper-proof: use
          them for homework, not for exams.
        </p>
      </section>
      {rows.length > 0 && <ClassTable rows={rows} />}
      {found && <ClassSlipList found={found} />}
    </>
  );
}
