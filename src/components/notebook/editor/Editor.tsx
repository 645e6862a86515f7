import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Cell, cellIn, modelsOf } from '../../../core/notebook/cell.ts';
import { MOST } from '../../../core/notebook/format.ts';
import { firstNumbers } from '../../../core/notebook/questions.ts';
import type { TopicGroups } from '../../practice/TopicChoice.tsx';
import { MODEL_IDS } from '../../topics/models.ts';
import { useGrowing } from '../use-growing.ts';
import { type Action, CellEditor } from './CellEditor.tsx';
import { type Editing, type Entry, entryOf } from './editing.ts';
import { KIND_HINTS, KIND_NAMES, newCell } from './new-cells.ts';
import { needsStylesheet } from '../../browser/stylesheet.ts';
import sheet from './editor.css?url';

needsStylesheet(sheet);

const idOf = ({ key }: Entry): string => `entry-${key}`;

/** A cell is drawn again only when something that it shows has changed. */
function KeptCell(props: Parameters<typeof CellEditor>[0]): JSX.Element {
  const { given, place, first, isOpen, barred } = props;
  return useMemo(() => <CellEditor {...props} />, [given, place, first, isOpen, barred.join()]);
}

/** A draft's cells, and the buttons that add more. */
export function Editor({ draft, groups }: { draft: Editing; groups: TopicGroups }): JSX.Element {
  const { entries } = draft.page.value;
  const firsts = firstNumbers(draft.notebook.value.cells);
  const shown = useGrowing(entries.length + 1, 6);
  const [said, say] = useState('');
  const [removed, setRemoved] = useState<{ at: number; left: Entry[] }>();
  const focus = useRef<{ id: string; takesFocus: boolean }>();
  const isFull = entries.length >= MOST.cells;

  // A cell that moves or goes takes the focus with it.
  useLayoutEffect(() => {
    const target = focus.current && document.getElementById(focus.current.id);
    if (focus.current?.takesFocus) target?.focus();
    else target?.scrollIntoView();
    focus.current = undefined;
  });

  function add(kind: Cell['kind']): void {
    const used = entries.flatMap(({ cell }) => modelsOf(cellIn(cell))).filter((id) => MODEL_IDS.includes(id));
    const entry = entryOf(newCell(kind, used.at(-1) ?? groups[0]?.topics[0] ?? ''));
    focus.current = { id: `${idOf(entry)}-edit`, takesFocus: false };
    draft.open.value = entry.key;
    draft.change({ entries: [...entries, entry] });
  }

  function act(key: number, action: Action): void {
    const next = [...draft.page.peek().entries];
    const at = next.findIndex((entry) => entry.key === key);
    const [entry] = next.splice(at, 1) as [Entry];
    focus.current = { id: `${idOf(entry)}-${action}`, takesFocus: true };
    if (action === 'edit') {
      const opens = draft.open.value !== key;
      if (opens) focus.current = undefined;
      draft.open.value = opens ? key : undefined;
      return;
    }
    const to = at + (action === 'up' ? -1 : 1);
    if (action === 'remove') {
      focus.current.id = 'bring-back';
      setRemoved({ at, left: next });
    } else if (action === 'copy') next.splice(at, 0, entry, entryOf(entry.cell));
    else next.splice(to, 0, entry);
    const done = { remove: 'was removed', copy: `was copied to cell ${at + 2}` }[action as string];
    say(`Cell ${at + 1} ${done ?? `is now cell ${to + 1}`}.`);
    draft.change({ entries: next });
  }

  function bringBack(): void {
    draft.undo();
    const entry = draft.page.peek().entries[removed?.at ?? 0];
    focus.current = entry && { id: `${idOf(entry)}-remove`, takesFocus: true };
  }

  const put = (key: number, cell: unknown, run?: string): void =>
    draft.change(
      { entries: draft.page.peek().entries.map((entry) => (entry.key === key ? { key, cell } : entry)) },
      run,
    );

  const cells = entries
    .slice(0, shown)
    .map((entry, at) => (
      <KeptCell
        key={entry.key}
        id={idOf(entry)}
        given={entry.cell}
        place={at + 1}
        first={firsts[at] as number}
        isOpen={draft.open.value === entry.key}
        barred={
          [at === 0 && 'up', at === entries.length - 1 && 'down', isFull && 'copy'].filter(
            Boolean,
          ) as Action[]
        }
        groups={groups}
        onChange={(cell, run) => put(entry.key, cell, run)}
        onAction={(action) => act(entry.key, action)}
      />
    ));
  if (removed?.left === entries)
    cells.splice(
      removed.at,
      0,
      <p key="removed" class="notebook-note cell-removed screen-only">
        Cell {removed.at + 1} was removed.{' '}
        <button id="bring-back" type="button" class="button" onClick={bringBack}>
          Bring it back
        </button>
      </p>,
    );

  return (
    <>
      <div class="cells">{cells}</div>
      <p class="visually-hidden" role="status">
        {said}
      </p>
      <div class="cell-adder screen-only" role="group" aria-label="Add a cell">
        {(Object.keys(KIND_NAMES) as Cell['kind'][]).map((kind) => (
          <button
            key={kind}
            id={`add-${kind}`}
            type="button"
            class="button"
            disabled={isFull}
            onClick={() => add(kind)}
          >
            <b>Add {KIND_NAMES[kind].toLowerCase()}</b>
            <small>{KIND_HINTS[kind]}</small>
          </button>
        ))}
      </div>
      {isFull && <p class="notebook-note">A notebook can have up to {MOST.cells} cells.</p>}
    </>
  );
}
