import {
  atom,
  call,
  type CellFormula,
  minus,
  negated,
  NOUGHT,
  over,
  plus,
  raised,
  times,
  UNITY,
} from '../../export/cell-formula.ts';
import { workingForm } from '../../export/from-working.ts';
import { type Row, rounded, type WorkbookCell } from '../../export/layout.ts';
import type { Form } from '../../export/terms.ts';
import { attempt } from '../../refusal.ts';
import type { Solution } from '../../working/solution.ts';
import {
  addFlows,
  addRates,
  type FlowCells,
  heading,
  newRow,
  type Placed,
  type RateCells,
  timeInput,
} from './book-inputs.ts';
import { addWorking, type Book, paymentAfter } from './book-working.ts';
import { cashFlowKeys } from './cash-flow-keys.ts';
import { evenPeriods } from './even-periods.ts';
import type { Timeline } from './model.ts';

const MOST_IN_NPV = 30;
const MOST_IN_IRR = 1200;

const note = (text: string): Row => [{ text, role: 'note' }];
/** Makes an input's cell a worked one. */
const rewrite = ({ cell }: Placed, { text }: CellFormula): void =>
  void Object.assign(cell, { formula: text, number: undefined, role: undefined });
const fix = ({ cell }: Placed): void => void delete cell.role;

/** NPV where it fits, and otherwise the working as one formula. A search has none. */
export const form: Form = (terms) => {
  const solution = terms.solution as unknown as Timeline;
  const even = attempt(() => ({ ...evenPeriods(solution, MOST_IN_NPV), keys: cashFlowKeys(solution) }));
  if (even.ok && solution.detail.find === 'value' && even.value.origin.eq(solution.detail.plan.at)) {
    const [first = NOUGHT, ...later] = even.value.amounts.map((amount) => atom(amount.toSD(15).toFixed()));
    terms.result('value', plus(call('NPV', atom(`${even.value.keys.rate}%`), ...later), first));
  } else if (solution.steps.every(({ inner }) => inner)) workingForm(terms);
};

/** Lists the net amount in each period, and has the rate follow their IRR. Says whether it could. */
function followIrr({ rows, rates }: Book, flows: FlowCells[], solution: Timeline): boolean {
  const even = attempt(() => evenPeriods(solution, MOST_IN_IRR));
  if (!even.ok || solution.detail.payments.length > 2 * MOST_IN_IRR) return false;
  const { gap, periodOf, amounts } = even.value;
  const nets = amounts.map((): CellFormula[] => []);
  for (const { flow, index, at } of solution.detail.payments)
    nets[periodOf(at)]?.push(paymentAfter(flows[flow.row] as FlowCells, atom(String(index))));
  for (const { at, every, count } of flows) [at, every, count].forEach(fix);

  rows.push([], heading('', 'In or out'));
  const cells = nets.map((net, period) =>
    newRow(
      rows,
      `Period ${period}`,
    )({ formula: (net.length > 0 ? net.reduce(plus) : NOUGHT).text, unit: 'money' }),
  );
  const { factorAt, plan } = solution.detail;
  const guess = atom(factorAt(plan.at.minus(gap)).minus(1).toSD(4).toFixed());
  const irr = call('IRR', atom(`${cells[0]?.text}:${cells.at(-1)?.text}`), guess);
  const once = plus(UNITY, newRow(rows, 'IRR for one period')({ formula: irr.text, unit: 'percent' }));
  const years = newRow(rows, 'One period (years)')({ ...timeInput(gap), role: undefined });
  const { rate, n } = rates[0] as RateCells;
  rewrite(
    rate,
    n ? times(n, minus(raised(once, over(UNITY, times(n, years))), UNITY)) : over(call('LN', once), years),
  );
  return true;
}

/** Adds the working. Gives the answer's formula, and the total that Goal Seek must make zero where none finds it. */
function addAnswer(
  book: Book,
  flows: FlowCells[],
  solution: Timeline,
): [answer: CellFormula, seek?: CellFormula] {
  const { find } = solution.detail;
  const [first] = book.rates as [RateCells];
  const known = flows.filter(({ flow }) => !flow.unknown);
  const unknown = flows.filter(({ flow }) => flow.unknown);
  if (find === 'amount') {
    const zero = (cell: Placed): Placed => ({ ...cell, ...NOUGHT });
    // What a series adds each time is known, even where its first payment is not.
    const steps = unknown.flatMap((cells) =>
      cells.flow.count > 1 ? [{ ...cells, amount: zero(cells.amount) }] : [],
    );
    const rest = addWorking(book, [...known, ...steps], 'The known amounts', 'money');
    const multiples = unknown.map((cells) => ({ ...cells, step: zero(cells.step) }));
    return [over(negated(rest.total), addWorking(book, multiples, 'The multiples of x').total)];
  }
  const [{ at } = flows[0] as FlowCells] = unknown;
  if (find === 'time' && book.rates.length === 1 && !book.simple) {
    const rest = addWorking(book, known, 'The other amounts', 'money').total;
    const { own } = addWorking(book, unknown, 'The amount at time x', 'money');
    rewrite(at, plus(book.date, over(call('LN', over(own, negated(rest))), first.force)));
    return [at];
  }
  const { total } = addWorking(book, flows, 'Total', 'money');
  if (find === 'value') return [total];
  return find === 'time' ? [at, total] : [first.rate, followIrr(book, flows, solution) ? undefined : total];
}

export function rows(given: Solution): Row[] {
  const solution = given as unknown as Timeline;
  const { detail, asked, style } = solution;
  const { plan, posed } = detail;
  const answer: WorkbookCell = { unit: asked.unit, role: 'answer', result: asked.name };
  const order = plan.rates.length > 1 ? ' Keep the rates in order of time.' : '';
  const advice = note(`Change a shaded cell, and the answer follows. Money out has a minus sign.${order}`);
  const label = solution.model.results[asked.name].label;
  const all: Row[] = [
    [{ text: 'Timeline', role: 'title' }],
    advice,
    [],
    [{ text: label, role: 'answer' }, answer],
    [],
  ];
  const date = newRow(all, 'Value it at (years)')(timeInput(plan.at));
  const book = { rows: all, rates: addRates(all, plan), simple: plan.simple, date };
  const placed = posed.flows.map((flow, row) => ({ ...flow, at: plan.flows[row]?.at ?? flow.at }));
  const flows = addFlows(all, placed, plan);
  if (plan.simple) flows.forEach(({ count }) => fix(count));

  const [formula, seek] = addAnswer(book, flows, solution);
  answer.formula = rounded(formula, asked.unit, style);
  if (seek)
    all[1] = note(
      `No formula finds this answer. After you change a shaded cell, use Goal Seek to make ${seek.text} zero by changing ${formula.text}.${order}`,
    );
  return all;
}
