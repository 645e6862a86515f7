import type { Decimal } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import { numberStyle } from '../numbers/style.ts';
import { sheetEvaluator } from '../sheet/calculate.ts';
import type { Solution } from '../working/solution.ts';
import { formOf } from './forms.ts';
import { spreadsheetFormula } from './formula.ts';
import { address, type Row, rounded, type WorkbookCell } from './layout.ts';
import { liveTable } from './live-table.ts';
import { inputAsTyped, type Terms } from './terms.ts';

/** A cell with the value that is saved beside its formula, for programs that do not recalculate. */
export type SavedCell = WorkbookCell & { value?: Decimal };

const UNITS: Record<string, Unit> = { money: 'money', percent: 'percent' };
const HOW_TO = 'Change a shaded cell, and everything below follows.';

/** Adds a row for each input that is a number, and gives each input's cell. */
function addInputs(rows: Row[], solution: Solution): (name: string) => string {
  const cells = new Map<string, string>();
  for (const [name, { label, kind }] of Object.entries(solution.model.inputs)) {
    const typed = inputAsTyped(solution, name);
    if (typed === 'continuous') {
      cells.set(name, typed);
      rows.push([{ text: label }, { text: 'continuously' }]);
    } else if (solution.texts[name] === 'same' && typed === inputAsTyped(solution, 'n')) {
      cells.set(name, cells.get('n') ?? typed);
    } else {
      const how = { years: ' (years)', frequency: ' (times a year)', choice: ' (0 end, 1 start)' }[
        kind as string
      ];
      const content = typed.includes('/') ? { formula: typed } : { number: typed };
      rows.push([{ text: label + (how ?? '') }, { ...content, unit: UNITS[kind], role: 'input' }]);
      cells.set(name, address(1, rows.length, true));
    }
  }
  return (name) => cells.get(name) ?? '0';
}

function withValues(rows: Row[]): SavedCell[][] {
  const typed = rows.flatMap((row, down) =>
    row.map(
      ({ formula, number }, across) => [address(across, down + 1), `=${formula ?? number ?? 0}`] as const,
    ),
  );
  const calculate = sheetEvaluator(new Map(typed), numberStyle());
  return rows.map((row, down) =>
    row.map((cell, across) => {
      const outcome = cell.text === undefined ? calculate(address(across, down + 1)) : undefined;
      return outcome?.ok ? { ...cell, value: outcome.value } : cell;
    }),
  );
}

/** One sheet: the inputs, the working and results as formulas over them, and a table that follows too. */
export function workbookRows(solution: Solution): SavedCell[][] | undefined {
  const form = formOf(solution);
  if (!form) return undefined;
  const { model } = solution;
  const rows: Row[] = [[{ text: model.title, role: 'title' }], [{ text: HOW_TO, role: 'note' }], []];
  const of = addInputs(rows, solution);
  rows.push([]);

  const placed = new Map<string, string>();
  const place = (label: string, cell: WorkbookCell & { formula: string }): string => {
    rows.push([{ text: label, role: cell.role }, cell]);
    placed.set(cell.formula, address(1, rows.length, true));
    return address(1, rows.length, true);
  };
  const results = new Map<string, string>();
  const terms: Terms = {
    solution,
    live: true,
    of,
    working: (label, formula, unit) => placed.get(formula) ?? place(label, { formula, unit }),
    result(name, formula) {
      const { label = name, unit } = model.results[name] ?? {};
      const role = name === solution.asked.name ? 'answer' : undefined;
      results.set(name, place(label, { formula: rounded(formula, unit, solution.style), unit, role }));
      return results.get(name) as string;
    },
  };
  form(terms);
  const differs = spreadsheetFormula(solution)?.differs;
  if (differs) rows.push([{ text: `This is not quite the page’s answer. ${differs}`, role: 'note' }]);
  const reused: Terms = {
    ...terms,
    of: (name) => (name in model.inputs ? of(name) : name === 'pmt' ? (results.get(name) ?? '0') : '0'),
    working: (_label, formula) => placed.get(formula) ?? formula,
  };
  return withValues([...rows, ...liveTable(form, reused, rows.length + 1)]);
}
