import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Quantity } from '../../core/expression/symbols.ts';
import type { Unit } from '../../core/numbers/format.ts';
import type { Cells } from '../../core/sheet/calculate.ts';
import { inStyle } from '../../core/sheet/formula.ts';
import { showCells, type ShownCell } from '../../core/sheet/grid.ts';
import { addressesIn } from '../../core/sheet/ranges.ts';
import { pageStyle } from '../number-style/page-style.ts';

/** A label in column A and a number or formula in column B, written in the English style. */
export interface SheetRow {
  label?: string;
  cell?: string;
  /** The colour of the cell, and of every reference to it. */
  quantity?: Quantity;
  format?: Unit;
}

/** One grid. What the reader has typed is its only real state. */
export interface SheetState {
  edits: Signal<Record<string, string>>;
  cells: ReadonlySignal<Cells>;
  shown: ReadonlySignal<Map<string, ShownCell>>;
  selected: ReadonlySignal<string>;
  /** The formula cell that was selected last. It stays explained while its inputs are changed. */
  explained: ReadonlySignal<string>;
  /** A range has the colour of its first cell in column B. */
  colourOf(reference: string): Quantity | undefined;
  select(address: string): void;
  type(address: string, typed: string): void;
}

const SPARE_COLOURS: Quantity[] = ['real', 'apy', 'm', 'fee', 'taxLater'];

export function sheetState(rows: SheetRow[]): SheetState {
  const rowOf = (address: string): SheetRow | undefined => rows[Number(address.slice(1)) - 1];
  const formats = Object.fromEntries(rows.map(({ format }, at) => [`B${at + 1}`, format]));
  const edits = signal<Record<string, string>>({});
  const cells = computed(() => {
    const authored = rows.flatMap(({ label = '', cell = '' }, at): [string, string][] => [
      [`A${at + 1}`, label],
      [`B${at + 1}`, inStyle(cell, pageStyle.value)],
    ]);
    return new Map([...authored, ...Object.entries(edits.value)]);
  });
  const shown = computed(() => showCells(cells.value, formats, pageStyle.value));
  const first = `B${
    Math.max(
      0,
      rows.findIndex(({ cell }) => cell?.startsWith('=')),
    ) + 1
  }`;
  const [selected, explained] = [signal(first), signal(first)];

  function select(address: string): void {
    selected.value = address;
    if (shown.value.get(address)?.kind === 'formula') explained.value = address;
  }

  return {
    edits,
    cells,
    shown,
    selected,
    explained,
    select,
    colourOf(reference) {
      const addresses = addressesIn(reference, cells.value);
      const address = addresses.find((each) => each.startsWith('B')) ?? addresses[0];
      if (!address) return undefined;
      const own = address.startsWith('B') ? rowOf(address)?.quantity : 'plain';
      return own ?? SPARE_COLOURS[Number(address.slice(1)) % SPARE_COLOURS.length];
    },
    type(address, typed) {
      edits.value = { ...edits.value, [address]: typed };
      select(address);
    },
  };
}
