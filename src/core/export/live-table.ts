import type { Expression } from '../expression/tree.ts';
import {
  atom,
  call,
  type CellFormula,
  compared,
  isNought,
  minus,
  NOUGHT,
  plus,
  roundedTo,
  times,
  UNITY,
} from './cell-formula.ts';
import { address, type Row, rounded, type WorkbookCell } from './layout.ts';
import { frequencies, periodRate } from './periods.ts';
import type { Form, Spreadsheet, Terms } from './terms.ts';

/** A hundred years of months. More would make the download slow, and filling down adds them. */
const MOST_ROWS = 1200;

const cell = (column: number, row: number): CellFormula => atom(address(column, row));
const smaller = (a: CellFormula, b: CellFormula): CellFormula => call('IF', compared(a, '<', b), a, b);
const heading = (labels: string[]): Row => labels.map((text) => ({ text, role: 'heading' }));
const FILL_DOWN: Row = [{ text: 'For a longer time, fill the last row down.', role: 'note' }];

/** The model's own formulas, with each row's year for the time. */
function yearByYear(form: Form, terms: Terms, first: number): Row[] {
  const { model, inputs, style } = terms.solution;
  const years = terms.of('years');
  const labels = ['Year'];
  const length = Math.max(2, (inputs.years as Expression).value.ceil().toNumber());
  const rows = Array.from({ length }, (_, index) => {
    const next = index ? plus(cell(0, first + index - 1), UNITY) : UNITY;
    const row: Row = [{ formula: smaller(next, years).text }];
    form({
      ...terms,
      of: (name) => (name === 'years' ? cell(0, first + index) : terms.of(name)),
      result(name, formula) {
        const { label = name, unit } = model.results[name] ?? {};
        // A rate is the same in every year.
        if (unit !== 'money') return formula;
        if (index === 0) labels.push(label);
        return cell(row.push({ formula: rounded(formula, unit, style), unit }) - 1, first + index);
      },
    });
    return row;
  });
  return [heading(labels), ...rows];
}

/** A lender's schedule: each period's interest is rounded, and the last payment settles the rest. */
function repayments(terms: Terms, first: number, count: number): Row[] {
  const { of, solution } = terms;
  const often = frequencies(terms);
  const rate = periodRate(terms, of('rate'), often);
  const early = of('timing');
  // After payments in advance, a lump sum is a payment of its own.
  const extra = isNought(early)
    ? NOUGHT
    : call('IF', compared(times(early, of('fv')), '>', NOUGHT), UNITY, NOUGHT);
  const lastNumber = plus(roundedTo(times(often.m, of('years')), 0), extra);
  const money = (formula: CellFormula): WorkbookCell => ({
    formula: rounded(formula, 'money', solution.style),
    unit: 'money',
  });
  const rows = Array.from({ length: Math.min(Math.max(2, count), MOST_ROWS) }, (_, index): Row => {
    const at = (column: number): CellFormula => cell(column, first + index);
    const [number, interest, paid, principal] = [at(0), at(1), at(2), at(3)];
    const before = index ? cell(4, first + index - 1) : of('pv');
    const owed = plus(before, interest);
    const usual = smaller(owed, of('pmt'));
    const isLast = compared(number, '>=', lastNumber);
    const charged = times(before, rate);
    const isFirstAtOnce = index === 0 && !isNought(early);
    return [
      index ? { formula: plus(cell(0, first + index - 1), UNITY).text } : { number: '1' },
      money(isFirstAtOnce ? call('IF', compared(early, '=', NOUGHT), charged, NOUGHT) : charged),
      money(isNought(of('years')) ? usual : call('IF', isLast, owed, usual)),
      money(minus(paid, interest)),
      money(minus(before, principal)),
    ];
  });
  return [heading(['Payment number', 'Interest', 'Payment', 'Principal', 'Balance']), ...rows];
}

/** The table that goes under the results, from row `top` on. It is empty where time is not what varies. */
export function liveTable(form: Form, terms: Terms, top: number, kind: Spreadsheet['table']): Row[] {
  const { solution } = terms;
  if (kind === 'none') return [];
  const question = solution.model.timeValue;
  const { years, m } = solution.inputs as Record<'years' | 'm', Expression>;
  const count = kind ? years.value.times(m.value).round().toNumber() : solution.results.count?.toNumber();
  const first = top + 3;
  if ((kind || question?.side === 'borrowing') && count !== undefined && !isNought(terms.of('rate')))
    return [[], FILL_DOWN, ...repayments(terms, first, count)];
  const grows =
    'years' in solution.inputs && (question ? question.unknown === 'fv' : !('fv' in solution.inputs));
  return grows ? [[], FILL_DOWN, ...yearByYear(form, terms, first)] : [];
}
