import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { formatValue } from '../../core/numbers/format.ts';
import type { Solution } from '../../core/working/solution.ts';
import type { Cell, Column } from '../../core/working/table.ts';
import { useOnScreen } from '../browser/use-on-screen.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { Pager } from './Pager.tsx';
import type { ExampleState } from './state.ts';
import './data-table.css';

const PAGE_ROWS = 60;

/** One of a solution's tables, a page at a time. It follows the sliders only while its rows can be seen. */
export function DataTable({ state, index }: { state: ExampleState; index: number }): JSX.Element {
  const box = useRef<HTMLTableSectionElement>(null);
  const [wantedPage, setPage] = useState(0);
  const onScreen = useOnScreen(box, '0px');
  const solution = onScreen || state.resting.value ? state.solution.value : undefined;
  const seen = useRef<Solution>(state.solution.peek());
  if (solution) seen.current = solution;

  const { tables, style, texts } = seen.current;
  const table = tables[index];
  const page = Math.min(wantedPage, Math.ceil((table?.length ?? 1) / PAGE_ROWS) - 1);

  const choosing = table?.chooses && !state.view.locks(table.chooses.input);

  const body = useMemo(() => {
    if (!table) return null;
    const { columns, chooses } = table;
    const write = (cell: Cell, { unit, places }: Column): string =>
      typeof cell === 'string' ? cell : formatValue(cell, unit, style, places);
    const first = Math.max(0, page) * PAGE_ROWS;
    const rows = Array.from({ length: Math.min(PAGE_ROWS, table.length - first) }, (_, offset) => {
      const [heading, ...cells] = table
        .row(first + offset)
        .map((cell, column) => write(cell, columns[column] as Column));
      const value = chooses?.values[first + offset];
      const chosen = chooses && texts[chooses.input] === value;
      return (
        <tr key={offset} data-chosen={chosen || undefined}>
          <th scope="row">
            {chooses && value && choosing ? (
              <button type="button" aria-pressed={chosen} onClick={() => state.setPart(chooses.input, value)}>
                {heading}
              </button>
            ) : (
              heading
            )}
          </th>
          {cells.map((cell, column) => (
            <td key={column} {...(/\d/.test(cell) && UNTRANSLATED)}>
              {cell}
            </td>
          ))}
        </tr>
      );
    });
    return (
      <table>
        <caption class={choosing ? undefined : 'visually-hidden'}>
          {choosing ? 'Choose a row to see it worked in steps.' : table.title}
        </caption>
        <thead>
          <tr>
            {columns.map(({ label, quantity }) => (
              <th key={label} scope="col">
                <span data-quantity={quantity}>{label}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={box}>{rows}</tbody>
      </table>
    );
  }, [table, page, choosing]);

  return (
    <div>
      <div class="data-table" role="group" aria-label={table?.title} tabIndex={0}>
        {body}
      </div>
      {table && table.length > PAGE_ROWS && (
        <Pager page={page} size={PAGE_ROWS} length={table.length} style={style} onPage={setPage} />
      )}
    </div>
  );
}
