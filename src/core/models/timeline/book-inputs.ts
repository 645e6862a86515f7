// The top of a timeline's workbook: the cells that a reader may change.
import { atom, call, type CellFormula, minus, over, plus, times, UNITY } from '../../export/cell-formula.ts';
import { address, type Row, type WorkbookCell } from '../../export/layout.ts';
import { Decimal } from '../../numbers/decimal.ts';
import type { Unit } from '../../numbers/format.ts';
import { inUnits, timeName, YEAR } from './clock.ts';
import type { Flow, Plan } from './plan.ts';

/** A cell that later formulas can name, and that can still be given a formula of its own. */
export type Placed = CellFormula & { cell: WorkbookCell };

export interface RateCells {
  rate: Placed;
  /** Absent where the rate is continuous or simple. */
  n?: CellFormula;
  from: CellFormula;
  /** The continuous rate that grows as fast; or a simple rate itself. */
  force: CellFormula;
  /** How far `force` is above the one before. */
  change: CellFormula;
}

export type FlowCells = Record<'amount' | 'at' | 'every' | 'count' | 'grow' | 'step', Placed> & {
  flow: Flow;
};

export const heading = (...labels: string[]): Row => labels.map((text) => ({ text, role: 'heading' }));

/** Starts a row, and gives back the way to add its cells. */
export function newRow(rows: Row[], label: string): (cell: WorkbookCell) => Placed {
  const row: Row = [{ text: label }];
  const number = rows.push(row);
  return (cell) => ({ ...atom(address(row.push(cell) - 1, number)), cell });
}

const input = (value: Decimal | number, unit?: Unit): WorkbookCell => ({
  number: new Decimal(value).toSD(20).toFixed(),
  unit,
  role: 'input',
});

export function timeInput(ticks: Decimal): WorkbookCell {
  const way = inUnits(ticks);
  return way && way.perYear > 1
    ? { formula: `${way.count.toFixed()}/${way.perYear}`, role: 'input' }
    : input(ticks.div(YEAR));
}

export function addRates(rows: Row[], { rates, simple }: Plan): RateCells[] {
  const more = rates.length > 1 ? ['From (years)', simple ? 'Rate' : 'As a continuous rate', 'Change'] : [];
  rows.push([], heading('', 'Yearly rate', 'Compounded (times a year)', ...more));
  let before: CellFormula | undefined;
  return rates.map((stretch, index) => {
    const add = newRow(rows, `Rate ${index + 1}`);
    const rate = add(input(stretch.rate.value, 'percent'));
    const often = stretch.n === 'continuous' || simple ? undefined : input(stretch.n.value);
    const placed = add(often ?? { text: simple ? 'simple' : 'continuous' });
    const n = often && placed;
    const formula = n ? times(n, call('LN', plus(UNITY, over(rate, n)))) : rate;
    if (rates.length === 1) return { rate, n, from: UNITY, force: formula, change: formula };
    const from = add(index > 0 ? timeInput(stretch.from) : { text: 'the start' });
    const force = add({ formula: formula.text, unit: 'percent' });
    const change = add({ formula: (before ? minus(force, before) : force).text, unit: 'percent' });
    before = force;
    return { rate, n, from, force, change };
  });
}

/** `flows` give the multiple of x for an unknown amount, and the answer for an unknown time. */
export function addFlows(rows: Row[], flows: Flow[], { start, style }: Plan): FlowCells[] {
  rows.push(
    [],
    heading('', 'Amount', 'When (years)', 'Every (years)', 'Payments', 'Each grows by', 'Each adds'),
  );
  return flows.map((flow) => {
    const { row, unknown, at, count } = flow;
    const isMultiple = unknown === 'amount';
    const date = start === undefined ? '' : `, ${timeName(at, start, style)}`;
    const add = newRow(rows, `Row ${row + 1}${date}${isMultiple ? ' (multiple of x)' : ''}`);
    const ofSeries = (cell: WorkbookCell): Placed => add(count > 1 ? cell : { text: '' });
    return {
      flow,
      amount: add(input(flow.amount, isMultiple ? undefined : 'money')),
      at: add(timeInput(at)),
      every: ofSeries(timeInput(flow.every)),
      count: ofSeries(count === Infinity ? { text: 'forever' } : input(count)),
      grow: ofSeries(input(flow.grow, 'percent')),
      step: ofSeries(input(flow.step, 'money')),
    };
  });
}
