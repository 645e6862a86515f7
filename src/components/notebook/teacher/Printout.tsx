import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { cellIn } from '../../../core/notebook/cell.ts';
import { type Notebook, titleOf } from '../../../core/notebook/format.ts';
import { asks, firstNumbers, varies } from '../../../core/notebook/questions.ts';
import { Cells, CELLS_AT_ONCE } from '../Cells.tsx';
import { useGrowing } from '../use-growing.ts';
import { usePrepared } from '../use-prepared.ts';
import { Worked } from '../Worked.tsx';

function CellKey({ cell, first }: { cell: unknown; first: number }): JSX.Element | null {
  const prepared = usePrepared(cell, first);
  if (!prepared.ok || prepared.value.kind !== 'questions') return null;
  return (
    <>
      {prepared.value.questions.map((posed, at) => (
        <section key={at} data-solution={first + at}>
          <h3 class="eyebrow">Question {first + at}</h3>
          <Worked posed={posed} />
        </section>
      ))}
    </>
  );
}

function Key({ notebook }: { notebook: Notebook }): JSX.Element {
  const { cells } = notebook;
  const keys = useMemo(
    () =>
      firstNumbers(cells).flatMap((first, at) =>
        asks(cellIn(cells[at])) ? <CellKey key={at} cell={cells[at]} first={first} /> : [],
      ),
    [cells],
  );
  return (
    <div class="notebook-key">
      <h2>Key: {titleOf(notebook)}</h2>
      <div>{keys.slice(0, useGrowing(keys.length, CELLS_AT_ONCE))}</div>
    </div>
  );
}

/** The notebook as it will be on paper, with room to work, and its key on pages of its own. */
export function Printout({ notebook }: { notebook: Notebook }): JSX.Element {
  const [hasKey, setHasKey] = useState(true);
  const cells = notebook.cells.map(cellIn);
  // Two turns behind the cells and the key, which come a few at a time.
  const turns = cells.length + 2 * CELLS_AT_ONCE;
  const isWhole = useGrowing(turns, CELLS_AT_ONCE) === turns;
  const canHaveKey = cells.some(asks);
  return (
    <>
      <div class="notebook-buttons screen-only">
        <button type="button" class="button primary" disabled={!isWhole} onClick={() => print()}>
          Print
        </button>
        {canHaveKey && (
          <label class="form-tick">
            <input type="checkbox" checked={hasKey} onChange={() => setHasKey(!hasKey)} />
            With a key, on pages of its own
          </label>
        )}
        {cells.some(varies) && (
          <span class="notebook-note">On paper, every student gets the same numbers.</span>
        )}
      </div>
      <div data-paper>
        {canHaveKey && <p class="notebook-name">Name</p>}
        <Cells cells={notebook.cells} />
        {canHaveKey && hasKey && <Key notebook={notebook} />}
      </div>
    </>
  );
}
