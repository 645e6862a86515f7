import { type Decimal, round } from '../numbers/decimal.ts';
import { formatValue, type Unit } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { sheetEvaluator, type Cells } from './calculate.ts';
import { type Entry, readEntry } from './entry.ts';
import type { Call } from './evaluate.ts';

/** A cell as a grid shows it. */
export interface ShownCell {
  kind: Entry['kind'];
  text: string;
  /** Why it shows an error code. */
  error?: string;
  hints: string[];
  /** Its outermost financial function, whose arguments are worth explaining. */
  call?: Call;
}

/** A spreadsheet formats a cell by the function in it. */
const UNITS: Record<string, Unit> = {
  ...{ FV: 'money', PV: 'money', PMT: 'money', NPV: 'money', SLN: 'money' },
  ...{ IPMT: 'money', PPMT: 'money', CUMIPMT: 'money', CUMPRINC: 'money' },
  ...{ NPER: 'number', PDURATION: 'number', IRR: 'percent' },
  ...{ RATE: 'percent', RRI: 'percent', EFFECT: 'percent', NOMINAL: 'percent' },
};

/** Enough places to tell a monthly rate from its neighbours, without trailing zeros. */
export function showNumber(value: Decimal, unit: Unit, style: NumberStyle): string {
  if (unit === 'money') return formatValue(value, unit, style);
  const scaled = unit === 'percent' ? value.times(100) : value;
  return formatValue(scaled, unit, style, round(scaled, Math.min(20, Math.max(4, 3 - scaled.e))).dp());
}

/** Works out every cell. `formats` has the units that the author gave some of them. */
export function showCells(
  cells: Cells,
  formats: Record<string, Unit | undefined>,
  style: NumberStyle,
): Map<string, ShownCell> {
  const calculate = sheetEvaluator(cells, style);
  const show = (typed: string, format: Unit | undefined): ShownCell => {
    const entry = readEntry(typed, style);
    const { kind } = entry;
    if (entry.kind === 'number' && format === 'money' && !typed.includes('%'))
      return { kind, text: showNumber(entry.value, format, style), hints: [] };
    if (kind !== 'formula') {
      const lacksEquals = kind === 'text' && /[\d(]/.test(typed) && calculate(typed).ok;
      return { kind, text: typed, hints: lacksEquals ? ['This is text until it starts with =.'] : [] };
    }
    const outcome = calculate(typed);
    const call = outcome.calls?.findLast(({ callee }) => callee.name in UNITS);
    const unit = (call && UNITS[call.callee.name]) ?? format ?? 'number';
    const shown = outcome.ok
      ? { text: showNumber(outcome.value, unit, style) }
      : { text: outcome.error, error: outcome.message };
    return { kind, ...shown, hints: outcome.hints, call };
  };
  return new Map([...cells].map(([address, typed]) => [address, show(typed, formats[address])]));
}
