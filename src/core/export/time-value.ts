import { isPaidOut } from '../finance/time-value.ts';
import type { Decimal } from '../numbers/decimal.ts';
import type { TimeValue } from '../working/model.ts';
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
  times,
  timeValueCall,
} from './cell-formula.ts';
import { balanceAfter, countIn, frequencies, growthOver, periodRate, span, yearlyRate } from './periods.ts';
import { CONTINUOUS, type Terms } from './terms.ts';

/** Other programs search for RATE from 10% a period, and get lost when the answer is far from there. */
export function guessFor({ solution }: Terms, yearly = solution.answer): CellFormula {
  const perYear = solution.inputs.m as { value: Decimal } | undefined;
  const rough = yearly.div(perYear?.value ?? 1).toSD(2);
  return rough.isZero() ? NOUGHT : atom(`${rough.toFixed()}%`);
}

/** A loan ends with its last payment, unless the payments are in advance and a lump sum follows them. */
export function loanPeriods(terms: Terms, whole: CellFormula): CellFormula {
  const [early, lumpSum] = [terms.of('timing'), terms.of('fv')];
  if (isNought(early) || isNought(lumpSum)) return countIn(terms, whole);
  return terms.live
    ? call('IF', compared(times(early, lumpSum), '=', NOUGHT), countIn(terms, whole), whole)
    : whole;
}

/** The terms, with the inputs that the question sets for itself. */
export function withFixed(terms: Terms, { fixed = {} }: TimeValue): Terms {
  const of = (name: string): CellFormula => {
    const text = fixed[name];
    return text === undefined ? terms.of(name) : text === CONTINUOUS.text ? CONTINUOUS : atom(text);
  };
  return { ...terms, of };
}

/** The one spreadsheet function that answers a question, with its signs turned so that the answer is positive. */
export function answerFormula(given: Terms, question: TimeValue): CellFormula {
  const terms = withFixed(given, question);
  const { of, live } = terms;
  const signed = (amount: string, formula = of(amount)): CellFormula =>
    isPaidOut(question, amount) ? negated(formula) : formula;
  const [pv, pmt, fv, type] = [signed('pv'), signed('pmt'), signed('fv'), of('timing')];
  const often = frequencies(terms);

  switch (question.unknown) {
    case 'fv':
      if (isNought(pmt) && often.n === CONTINUOUS && question.side === 'saving')
        return times(of('pv'), growthOver(of('rate'), often.n, of('years')));
      return signed('fv', balanceAfter(terms, span(terms), pmt, pv));
    case 'pv':
    case 'pmt': {
      const { rate, count, rest } = span(terms);
      const [name, known] = question.unknown === 'pv' ? ['PV', pmt] : ['PMT', pv];
      return signed(
        question.unknown,
        timeValueCall(name, rate, count, known, isNought(fv) ? fv : over(fv, rest), type),
      );
    }
    case 'years':
    case 'count': {
      const periods = timeValueCall('NPER', periodRate(terms, of('rate'), often), pmt, pv, fv, type);
      return question.unknown === 'years' ? over(periods, often.m) : call('ROUNDUP', periods, NOUGHT);
    }
    case 'rate': {
      const whole = times(often.m, of('years'));
      const periods = question.side === 'borrowing' ? loanPeriods(terms, whole) : whole;
      if (!live && isNought(pmt)) return yearlyRate(call('RRI', periods, of('pv'), of('fv')), often);
      const rate = timeValueCall('RATE', periods, pmt, pv, fv, type, guessFor(terms));
      return yearlyRate(terms.working('Rate for one period', rate, 'percent'), often);
    }
  }
}

/** The answer, and for a saver what it is made of: the start, the payments, and what interest adds to them. */
export function timeValueForm(
  terms: Terms,
  question: TimeValue,
  formula = answerFormula(terms, question),
): CellFormula {
  const { of, result, solution } = terms;
  const answer = result(question.unknown, formula);
  if (question.side === 'borrowing') return answer;

  const amount = (name: string): CellFormula => (name === question.unknown ? answer : of(name));
  const stated = (names: string[], write: () => CellFormula): CellFormula | undefined => {
    const name = names.find((each) => each in solution.model.results);
    return name ? result(name, write()) : undefined;
  };
  const paid = (): CellFormula => times(of('pmt'), span(terms).count);
  stated(['principal'], () => of('pv'));
  const deposits = stated(['deposits', 'payments'], paid);
  stated(['interest', 'discount'], () => minus(amount('fv'), plus(deposits ?? paid(), amount('pv'))));
  return answer;
}
