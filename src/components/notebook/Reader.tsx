import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { cellIn } from '../../core/notebook/cell.ts';
import { type Notebook, titleOf } from '../../core/notebook/format.ts';
import { countOf, fingerprint, varies } from '../../core/notebook/questions.ts';
import { Cells } from './Cells.tsx';
import { HandIn } from './HandIn.tsx';
import { homeworkOn } from './homework.ts';

export const SOURCE = 'The words on this page come from whoever made this link, not from Compound Notebook.';

/** A linked notebook as a student sees it. */
export function Reader({ notebook }: { notebook: Notebook }): JSX.Element {
  const cells = notebook.cells.map(cellIn);
  const count = cells.reduce((sum, cell) => sum + countOf(cell), 0);
  const print = useMemo(() => fingerprint(notebook.cells), [notebook]);
  const homework = useMemo(() => (count > 0 ? homeworkOn(print) : undefined), [print]);
  return (
    <>
      <h1 class="notebook-title" dir="auto">
        {titleOf(notebook)}
      </h1>
      <p class="notebook-source">
        {SOURCE} {cells.some(varies) && 'Your numbers may differ from other students’.'}
      </p>
      <Cells cells={notebook.cells} homework={homework} />
      {homework && <HandIn homework={homework} fingerprint={print} count={count} />}
    </>
  );
}
