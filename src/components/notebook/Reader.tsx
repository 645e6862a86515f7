import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { cellIn } from '../../core/notebook/cell.ts';
import { type Notebook, titleOf } from '../../core/notebook/format.ts';
import { asks, fingerprint, varies } from '../../core/notebook/questions.ts';
import { Cells } from './Cells.tsx';
import { HandIn } from './HandIn.tsx';
import { homeworkOn } from './homework.ts';

export const SOURCE = 'The words on this page come from whoever made this link, not from Compound Notebook.';

/** A linked notebook as a student sees it. */
export function Reader({ notebook }: { notebook: Notebook }): JSX.Element {
  const cells = notebook.cells.map(cellIn);
  const print = useMemo(() => fingerprint(notebook.cells), [notebook]);
  const homework = useMemo(() => (cells.some(asks) ? homeworkOn(print) : undefined), [print]);
  useEffect(() => {
    if (!homework) return undefined;
    addEventListener('storage', homework.refresh);
    return () => removeEventListener('storage', homework.refresh);
  }, [homework]);
  return (
    <>
      <h1 class="notebook-title" dir="auto">
        {titleOf(notebook)}
      </h1>
      <p class="notebook-source">
        {SOURCE} {cells.some(varies) && 'Your numbers may differ from other students’.'}
      </p>
      <Cells cells={notebook.cells} homework={homework} />
      {homework && <HandIn homework={homework} fingerprint={print} />}
    </>
  );
}
