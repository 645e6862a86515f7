import type { Expression } from '../expression/tree.ts';
import type { Form } from './forms.ts';
import { address, type Row, rounded, type WorkbookCell } from './layout.ts';
import { clock, periodRate } from './periods.ts';
import { type Terms, times } from './terms.ts';

/** A hundred years of months. More would make the download slow, and filling down adds them. */
const MOST_ROWS = 1200;

const heading = (labels: string[]): Row => labels.map((text) => ({ text, role: 'heading' }));
const FILL_DOWN: Row = [{ text: 'For a longer time, fill the last row down.', role: 'note' }];

/** The model's own formulas, with each row's year for the time. */
function yearByYear(form: Form, terms: Terms, first: number): Row[] {
  const { model, inputs, style } = terms.solution;
  const years = terms.of('years');
  const labels = ['Year'];
  const length = Math.max(2, (inputs.years as Expression).value.ceil().toNumber());
  const rows = Array.from({ length }, (_, index) => {
    const next = index ? `${address(0, first + index - 1)}+1` : '1';
    const row: Row = [{ formula: `IF(${next}<${years},${next},${years})` }];
    form({
      ...terms,
      of: (name) => (name === 'years' ? address(0, first + index) : terms.of(name)),
      result(name, formula) {
        const { label = name, unit } = model.results[name] ?? {};
        if (index === 0) labels.push(label);
        return address(row.push({ formula: rounded(formula, unit, style), unit }) - 1, first + index);
      },
    });
    return row;
  });
  return [heading(labels), ...rows];
}

/** A lender's schedule: each period's interest is rounded, and the last payment settles the rest. */
function repayments(terms: Terms, first: number, count: number): Row[] {
  const { of, solution } = terms;
  const often = clock(terms);
  const rate = periodRate(terms, of('rate'), often);
  const money = (formula: string): WorkbookCell => ({
    formula: rounded(formula, 'money', solution.style),
    unit: 'money',
  });
  const rows = Array.from({ length: Math.min(Math.max(2, count), MOST_ROWS) }, (_, index): Row => {
    const [number, interest, paid, principal] = [0, 1, 2, 3].map((column) => address(column, first + index));
    const before = index ? address(4, first + index - 1) : of('pv');
    const owed = `${before}+${interest}`;
    const usual = `IF(${owed}<${of('pmt')},${owed},${of('pmt')})`;
    const isLast = `${number}>=ROUND(${times(often.m, of('years'))},0)`;
    return [
      index ? { formula: `${address(0, first + index - 1)}+1` } : { number: '1' },
      money(times(before, rate)),
      money(of('years') === '0' ? usual : `IF(${isLast},${owed},${usual})`),
      money(`${paid}-${interest}`),
      money(`${before}-${principal}`),
    ];
  });
  return [heading(['Payment number', 'Interest', 'Payment', 'Principal', 'Balance']), ...rows];
}

/** The table that goes under the results, from row `top` on. It is empty where time is not what varies. */
export function liveTable(form: Form, terms: Terms, top: number): Row[] {
  const { solution } = terms;
  const question = solution.model.timeValue;
  const count = solution.results.count?.toNumber();
  const first = top + 3;
  if (question?.side === 'borrowing' && count !== undefined && terms.of('rate') !== '0')
    return [[], FILL_DOWN, ...repayments(terms, first, count)];
  const grows =
    'years' in solution.inputs && (question ? question.unknown === 'fv' : !('fv' in solution.inputs));
  return grows ? [[], FILL_DOWN, ...yearByYear(form, terms, first)] : [];
}
