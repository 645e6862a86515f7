import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { addressesIn } from '../../core/sheet/ranges.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Anatomy } from './Anatomy.tsx';
import { referencesIn } from './Coloured.tsx';
import { FormulaBar } from './FormulaBar.tsx';
import { GridCell } from './GridCell.tsx';
import { Notes } from './Notes.tsx';
import { type SheetRow, sheetState } from './state.ts';
import { useSheetLink } from './use-sheet-link.ts';
import '../example/card.css';

export interface GridProps {
  id: string;
  title: string;
  rows: SheetRow[];
}

/** A small live spreadsheet, with its selected formula explained beside it. */
export function Grid({ id, title, rows }: GridProps): JSX.Element {
  const state = useMemo(() => sheetState(rows), []);
  const { ready, href } = useSheetLink(state, id);
  const root = useRef<HTMLElement>(null);
  const references = referencesIn(state.cells.value.get(state.explained.value) ?? '');
  const namedBy = new Map(
    references.flatMap(({ text }) => addressesIn(text, state.cells.value).map((address) => [address, text])),
  );

  function goTo(address: string): boolean {
    const field = root.current?.querySelector<HTMLElement>(`[data-cell="${address}"] input`);
    field?.focus();
    return Boolean(field);
  }

  const below = (): string => state.selected.value.replace(/\d+/, (row) => String(Number(row) + 1));

  return (
    <section
      ref={root}
      id={id}
      class="sheet card wide"
      data-sheet={id}
      data-ready={ready ? '' : undefined}
      aria-labelledby={`${id}-title`}
    >
      <div class="card-head">
        <p id={`${id}-title`} class="card-title">
          {title}
        </p>
        <button type="button" class="button quiet needs-script" onClick={() => (state.edits.value = {})}>
          Reset
        </button>
        <CopyButton label="Copy link" text={href} />
      </div>
      <div class="sheet-body" data-pagefind-ignore>
        <div>
          <FormulaBar
            state={state}
            ready={ready}
            onDone={() => goTo(below()) || goTo(state.selected.value)}
          />
          <table class="sheet-grid">
            <caption class="needs-script">
              Type in any cell. Arrow keys move, and Esc undoes the typing.
            </caption>
            <thead>
              <tr>
                <th scope="col">
                  <span class="visually-hidden">Row</span>
                </th>
                <th scope="col">A</th>
                <th scope="col">B</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((_, at) => (
                <tr key={at}>
                  <th scope="row">{at + 1}</th>
                  {[`A${at + 1}`, `B${at + 1}`].map((address) => (
                    <GridCell
                      key={address}
                      {...{ state, address, ready, goTo }}
                      namedBy={namedBy.get(address)}
                    />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <div>
          <Notes state={state} />
          <Anatomy state={state} />
        </div>
      </div>
    </section>
  );
}
