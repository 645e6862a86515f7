import { type Frequency, howOften } from '../inputs/frequencies.ts';
import { compounding } from '../inputs/usual.ts';
import type { Decimal } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import type { Column, Table } from '../working/table.ts';

export const USUAL_FREQUENCIES = ['1', '2', '4', '12', '52', '365', 'continuous'];

const INPUT = compounding();

export const frequencyOf = (text: string): Frequency => INPUT.value(text, {});

/** A row for each frequency. Choosing one works it in steps. */
export function frequencyTable(
  style: NumberStyle,
  columns: Column[],
  cells: (n: Frequency, text: string) => (Decimal | string)[],
  values = USUAL_FREQUENCIES,
): Table {
  return {
    title: 'Every frequency',
    columns: [{ label: 'Compounded', unit: 'number', quantity: 'n' }, ...columns],
    length: values.length,
    chooses: { input: 'n', values },
    row(index) {
      const text = values[index] ?? '1';
      return [howOften(text, style), ...cells(frequencyOf(text), text)];
    },
  };
}
