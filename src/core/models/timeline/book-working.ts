// The working of a timeline's workbook. It leans on no cell's present value, so that any of them may change.
import {
  atom,
  call,
  type CellFormula,
  compared,
  isNought,
  minus,
  negated,
  NOUGHT,
  over,
  plus,
  raised,
  roundedTo,
  times,
  UNITY,
} from '../../export/cell-formula.ts';
import type { Row } from '../../export/layout.ts';
import type { Unit } from '../../numbers/format.ts';
import { type FlowCells, heading, newRow, type RateCells } from './book-inputs.ts';

export interface Book {
  rows: Row[];
  rates: RateCells[];
  simple: boolean;
  date: CellFormula;
}

const ifZero = (a: CellFormula, then: CellFormula, otherwise: CellFormula): CellFormula =>
  isNought(a) ? then : call('IF', compared(a, '=', NOUGHT), then, otherwise);

const growth = ({ rate, n }: RateCells, years: CellFormula): CellFormula =>
  n ? raised(plus(UNITY, over(rate, n)), times(n, years)) : call('EXP', times(rate, years));

/** The rate times the time, added up from time 0 across every change of rate. */
const earned = (rates: RateCells[], time: CellFormula): CellFormula =>
  rates
    .map(({ change, from }, index) => times(change, index ? call('MAX', NOUGHT, minus(time, from)) : time))
    .reduce(plus);

/** The payment that follows `skipped` others. */
export const paymentAfter = ({ amount, grow, step }: FlowCells, skipped: CellFormula): CellFormula =>
  isNought(skipped) ? amount : call('FV', grow, skipped, negated(step), negated(amount));

/** What payments are worth on the day of the first. With no `count` they never end. */
function seriesWorth(
  { grow, step }: FlowCells,
  first: CellFormula,
  i: CellFormula,
  count?: CellFormula,
): CellFormula {
  const once = plus(UNITY, i);
  // Where the rate and the growth are equal, a float would leave a trace of a difference.
  const factor = (g: CellFormula): CellFormula =>
    count
      ? call(
          'PV',
          isNought(g) ? i : roundedTo(over(minus(i, g), plus(UNITY, g)), 14),
          count,
          atom('-1'),
          NOUGHT,
          UNITY,
        )
      : over(once, call('MAX', NOUGHT, minus(i, g)));
  const level = factor(NOUGHT);
  const rising = count
    ? ifZero(
        i,
        over(times(count, minus(count, UNITY)), atom('2')),
        over(minus(level, over(count, raised(once, minus(count, UNITY)))), i),
      )
    : over(level, i);
  const added = ifZero(grow, rising, over(minus(factor(grow), level), grow));
  return plus(times(first, factor(grow)), ifZero(step, NOUGHT, times(step, added)));
}

/** A flow's runs of payments: one for each rate; or at simple interest, where no formula holds, each payment. */
function runsOf(
  { rates, simple }: Book,
  cells: FlowCells,
): { name: string; skipped: CellFormula; count?: CellFormula; rate?: RateCells }[] {
  const { flow, at, every } = cells;
  if (flow.count === 1) return [{ name: '', skipped: NOUGHT, count: UNITY }];
  if (simple)
    return Array.from({ length: flow.count }, (_, k) => ({
      name: `, payment ${k + 1}`,
      skipped: atom(String(k)),
      count: UNITY,
    }));
  const all = flow.count === Infinity ? undefined : cells.count;
  const before = ({ from }: RateCells): CellFormula => {
    const some = call('MAX', NOUGHT, call('ROUNDUP', roundedTo(over(minus(from, at), every), 9), NOUGHT));
    return all ? call('MIN', all, some) : some;
  };
  return rates.map((rate, index) => {
    const [skipped, next] = [index ? before(rate) : NOUGHT, rates[index + 1]];
    const upTo = next ? before(next) : all;
    return {
      name: rates.length > 1 ? `, at rate ${index + 1}` : '',
      skipped,
      count: upTo && minus(upTo, skipped),
      rate,
    };
  });
}

function factorFor({ rates, simple, date }: Book, time: CellFormula, interest: CellFormula): CellFormula {
  if (simple)
    return call('IF', compared(time, '>', date), over(UNITY, minus(UNITY, interest)), plus(UNITY, interest));
  return rates.length > 1 ? call('EXP', interest) : growth(rates[0] as RateCells, minus(date, time));
}

/** Adds a table that moves `flows` to the date. Gives its total, and the last run's worth at its own first payment. */
export function addWorking(
  book: Book,
  flows: FlowCells[],
  label: string,
  unit?: Unit,
): Record<'total' | 'own', CellFormula> {
  const { rows, rates, simple, date } = book;
  const summed = simple || rates.length > 1;
  rows.push([]);
  const byDate = summed && newRow(rows, 'Rate × time, up to the date')({ formula: earned(rates, date).text });
  const columns = ['First payment', 'Its time', 'Payments', 'Rate per payment', 'Worth at that time'];
  rows.push(heading('', ...columns, ...(summed ? ['Rate × time'] : []), 'Factor', 'Value'));
  const runs = flows.flatMap((cells) =>
    runsOf(book, cells).map(({ name, skipped, count, rate }) => {
      const add = newRow(rows, `Row ${cells.flow.row + 1}${name}`);
      const first = add({ formula: paymentAfter(cells, skipped).text, unit });
      const time = add({
        formula: (isNought(skipped) ? cells.at : plus(cells.at, times(skipped, cells.every))).text,
      });
      const payments = add(count ? { formula: count.text } : { text: 'forever' });
      const i = add(
        rate ? { formula: minus(growth(rate, cells.every), UNITY).text, unit: 'percent' } : { text: '' },
      );
      const own = add({
        formula: (rate ? seriesWorth(cells, first, i, count && payments) : first).text,
        unit,
      });
      const interest = byDate ? minus(byDate, add({ formula: earned(rates, time).text })) : NOUGHT;
      const factor = add({ formula: factorFor(book, time, interest).text });
      return { own, value: add({ formula: times(own, factor).text, unit }) };
    }),
  );
  const [top, last] = [runs[0], runs.at(-1)];
  const sum = top && last ? call('SUM', atom(`${top.value.text}:${last.value.text}`)) : NOUGHT;
  return { total: newRow(rows, label)({ formula: sum.text, unit }), own: last?.own ?? NOUGHT };
}
