import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type List, rowsOf } from '../../core/models/timeline/edits.ts';
import { inputs } from '../../core/models/timeline/inputs.ts';
import type { EditorProps } from '../example/features.ts';
import { FieldNote } from '../example/FieldNote.tsx';
import { Pager } from '../example/Pager.tsx';
import { pageStyle } from '../number-style/page-style.ts';
import { Cell } from './Cell.tsx';
import { cellName, cellPart, changeRows, chosenRow, editingOf } from './editing.ts';
import { FlowCells } from './FlowCells.tsx';

const PAGE_ROWS = 10;
const HEADINGS = { flows: ['Amount', 'When', 'Repeats'], rates: ['Yearly rate', 'From', 'Compounded'] };

/** One list's rows. It shows the page that holds the chosen row, so its cost does not grow with its length. */
export function RowList({ state, id, list }: EditorProps & { list: List }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { noun, label, columns, join } = inputs[list];
  const [rows, chosen] = [rowsOf(state.texts.value, list), chosenRow(state, list)];
  const page = Math.floor(chosen / PAGE_ROWS);
  const choose = (row: number): void => void (editingOf(state).chosen[list].value = row);

  function remove(row: number): void {
    changeRows(state, { [list]: join(rows.filter((_, at) => at !== row)) }, { list, row });
    // The button, or this whole list, may go with the row.
    if (row === rows.length - 1 || rows.length === 2)
      box.current?.parentElement?.querySelector<HTMLElement>(`[data-adds="${list}"]`)?.focus();
  }

  const messages = (row: number): JSX.Element[] =>
    Object.keys(columns).flatMap((column) => {
      const name = cellName(list, row, column);
      const [message, note] = [state.drafts.value[name]?.message, state.notes.value[name]];
      if (message)
        return (
          <p key={name} id={`${id}-${name}-problem`} class="problem" role="alert">
            {`${noun} ${row + 1}: ${message}`}
          </p>
        );
      const onType = (typed: string): void => state.type(name, typed, cellPart(list, row, column));
      return note ? <FieldNote key={name} note={note} onType={onType} /> : [];
    });

  function line(cells: Record<string, string>, row: number): JSX.Element {
    const props = { state, id, list, row, cells };
    const removal = (
      <button
        type="button"
        class="button quiet timeline-remove needs-script"
        aria-label={`Remove ${noun.toLowerCase()} ${row + 1}`}
        disabled={rows.length === 1}
        hidden={state.view.locks(list)}
        onClick={() => remove(row)}
      >
        ×
      </button>
    );
    return (
      <div
        key={row}
        class="timeline-row"
        data-chosen={row === chosen || undefined}
        onFocusIn={() => choose(row)}
      >
        <span class="timeline-number" aria-hidden="true" translate={false}>
          {row + 1}
        </span>
        {list === 'flows' ? (
          <FlowCells {...props}>{removal}</FlowCells>
        ) : (
          [
            ...['rate', 'from', 'n'].map((column) => <Cell key={column} {...props} column={column} />),
            removal,
          ]
        )}
        {messages(row)}
      </div>
    );
  }

  const isShown = (row: number): boolean => Math.floor(row / PAGE_ROWS) === page;
  return (
    <div ref={box} class="timeline-list" data-list={list} role="group" aria-label={label}>
      <div class="timeline-row timeline-headings" aria-hidden="true">
        {['', ...HEADINGS[list]].map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      {rows.flatMap((cells, row) => (isShown(row) ? line(cells, row) : []))}
      {rows.flatMap((_, row) => (isShown(row) ? [] : messages(row)))}
      {rows.length > PAGE_ROWS && (
        <Pager
          page={page}
          size={PAGE_ROWS}
          length={rows.length}
          style={pageStyle.value}
          onPage={(next) => choose(next * PAGE_ROWS)}
        />
      )}
    </div>
  );
}
