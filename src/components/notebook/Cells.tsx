import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { firstNumbers } from '../../core/notebook/questions.ts';
import { CellView } from './CellView.tsx';
import type { Homework } from './homework.ts';
import { useGrowing } from './use-growing.ts';

export const CELLS_AT_ONCE = 3;

export function Cells({ cells, homework }: { cells: unknown[]; homework?: Homework }): JSX.Element {
  const views = useMemo(
    () =>
      firstNumbers(cells).map((first, at) => (
        <div key={at} class="cell" data-cell={at + 1}>
          <CellView cell={cells[at]} place={at + 1} first={first} homework={homework} />
        </div>
      )),
    [cells, homework],
  );
  return <div class="cells">{views.slice(0, useGrowing(cells.length, CELLS_AT_ONCE))}</div>;
}
