import type { Decimal } from '../numbers/decimal.ts';
import type { Unit } from '../numbers/format.ts';
import { numberStyle } from '../numbers/style.ts';
import { sheetEvaluator } from '../sheet/calculate.ts';
import type { Solution } from '../working/solution.ts';
import { atom, type CellFormula, NOUGHT } from './cell-formula.ts';
import { formOf } from './forms.ts';
import { spreadsheetFormula } from './formula.ts';
import { address, type Row, rounded, type WorkbookCell } from './layout.ts';
import { liveTable } from './live-table.ts';
import { CONTINUOUS, type Form, inputAsTyped, type Spreadsheet, type Terms } from './terms.ts';

/** A cell with the value that is saved beside its formula, for programs that do not recalculate. */
export type SavedCell = WorkbookCell & { value?: Decimal };

const UNITS: Record<string, Unit> = { money: 'money', percent: 'percent' };
const HOW_TO = 'Change a shaded cell, and everything below follows.';

const HOW_TYPED: Record<string, string> = { years: ' (years)', frequency: ' (times a year)' };

/** Adds a row for each input, and gives each input's cell. A word that changes the formulas stays a word. */
function addInputs(rows: Row[], solution: Solution): Terms['of'] {
  const cells = new Map<string, CellFormula>();
  for (const [name, { label, kind, show }] of Object.entries(solution.model.inputs)) {
    const [typed, text = ''] = [inputAsTyped(solution, name), solution.texts[name]];
    if (typed === CONTINUOUS || (kind === 'choice' && name !== 'timing')) {
      cells.set(name, typed);
      rows.push([{ text: label }, { text: show(text, solution.style) }]);
    } else if (text === 'same' && typed.text === inputAsTyped(solution, 'n').text) {
      cells.set(name, cells.get('n') ?? typed);
    } else {
      const how = name === 'timing' ? ' (0 end, 1 start)' : (HOW_TYPED[kind] ?? '');
      const content = typed.text.includes('/') ? { formula: typed.text } : { number: typed.text };
      rows.push([{ text: label + how }, { ...content, unit: UNITS[kind], role: 'input' }]);
      cells.set(name, atom(address(1, rows.length, true)));
    }
  }
  return (name) => cells.get(name) ?? NOUGHT;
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

/** The inputs, the working and results as formulas over them, and a table that follows too. */
function usualRows(solution: Solution, form: Form, own: Spreadsheet): Row[] {
  const { model } = solution;
  const rows: Row[] = [[{ text: model.title, role: 'title' }], [{ text: HOW_TO, role: 'note' }], []];
  const of = addInputs(rows, solution);
  rows.push([]);

  const placed = new Map<string, CellFormula>();
  const place = (label: string, cell: WorkbookCell & { formula: string }): CellFormula => {
    rows.push([{ text: label, role: cell.role }, cell]);
    const at = atom(address(1, rows.length, true));
    placed.set(cell.formula, at);
    return at;
  };
  const results = new Map<string, CellFormula>();
  const terms: Terms = {
    solution,
    live: true,
    of,
    working: (label, { text }, unit) => placed.get(text) ?? place(label, { formula: text, unit }),
    result(name, formula) {
      const { label = name, unit } = model.results[name] ?? {};
      const role = name === solution.asked.name ? 'answer' : undefined;
      const at = place(label, { formula: rounded(formula, unit, solution.style), unit, role, result: name });
      results.set(name, at);
      return at;
    },
  };
  form(terms);
  const differs = spreadsheetFormula(solution, own)?.differs;
  if (differs) rows.push([{ text: `This is not quite the page’s answer. ${differs}`, role: 'note' }]);
  const reused: Terms = {
    ...terms,
    of: (name) => (name in model.inputs ? of(name) : (name === 'pmt' && results.get(name)) || NOUGHT),
    working: (_label, formula) => placed.get(formula.text) ?? formula,
  };
  return [...rows, ...liveTable(form, reused, rows.length + 1, own.table)];
}

/** An example as one sheet, or nothing if its model has no spreadsheet form. */
export function workbookRows(solution: Solution, own: Spreadsheet): SavedCell[][] | undefined {
  const form = formOf(solution.model, own);
  const rows = own.rows?.(solution) ?? (form && usualRows(solution, form, own));
  return rows && withValues(rows);
}
