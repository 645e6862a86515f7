import { batch, type Signal, signal } from '@preact/signals';
import type { Input, Inputs, Texts } from '../../core/inputs/input.ts';
import { type List, rowsOf, withCell } from '../../core/models/timeline/edits.ts';
import { inputs } from '../../core/models/timeline/inputs.ts';
import type { Timeline } from '../../core/models/timeline/model.ts';
import type { Part } from '../example/part.ts';
import type { ExampleState } from '../example/state.ts';

/** What the picture, the rows and the sliders of one card share. */
export interface Editing {
  /** The row of each list that the sliders move. */
  chosen: Record<List, Signal<number>>;
  /** The inputs before each change that replaced something. */
  earlier: Signal<Texts[]>;
}

const EDITING = new WeakMap<ExampleState, Editing>();
const MOST_UNDONE = 20;

export function editingOf(state: ExampleState): Editing {
  const editing = EDITING.get(state) ?? {
    chosen: { flows: signal(0), rates: signal(0) },
    earlier: signal([]),
  };
  EDITING.set(state, editing);
  return editing;
}

export const timelineOf = (state: ExampleState): Timeline => state.solution.value as unknown as Timeline;

export const chosenRow = (state: ExampleState, list: List): number =>
  Math.min(editingOf(state).chosen[list].value, rowsOf(state.texts.value, list).length - 1);

export const cellName = (list: List, row: number, column: string): string => `${list}.${row}.${column}`;

export const cellPart = (list: List, row: number, column: string): Part => ({
  of: list,
  input: (inputs[list].columns as Inputs)[column] as Input,
  get: (texts) => rowsOf(texts, list)[row]?.[column] ?? '0',
  put: (text, texts) => withCell(texts, list, row, column, text),
});

export function remember(state: ExampleState): void {
  const { earlier } = editingOf(state);
  earlier.value = [...earlier.value.slice(1 - MOST_UNDONE), state.texts.value];
}

/** A change that can be undone. */
export function replace(state: ExampleState, texts: Texts): void {
  batch(() => {
    remember(state);
    state.set(texts);
  });
}

export function undo(state: ExampleState): void {
  const { earlier } = editingOf(state);
  state.set(earlier.value.at(-1) ?? {});
  earlier.value = earlier.value.slice(0, -1);
}

/** As `replace`, but what is typed in a cell stays with its row, even though it cannot be read yet. */
export function changeRows(state: ExampleState, texts: Texts, removed?: { list: List; row: number }): void {
  const kept = Object.entries(state.drafts.value).flatMap(([name, draft]) => {
    const [list, place, column] = name.split('.') as [List, string, string?];
    const [row, gone] = [Number(place), list === removed?.list ? removed.row : Infinity];
    if (!column || !draft?.message || row === gone) return [];
    return [[cellName(list, row > gone ? row - 1 : row, column), draft] as const];
  });
  batch(() => {
    replace(state, texts);
    state.drafts.value = { ...state.drafts.value, ...Object.fromEntries(kept) };
  });
}
