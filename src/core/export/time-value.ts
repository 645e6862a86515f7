import type { Decimal } from '../numbers/decimal.ts';
import { balanceAfter, clock, countIn, lumpSum, periodRate, span, yearlyRate } from './periods.ts';
import { isPaidOut } from '../finance/time-value.ts';
import type { TimeValue } from '../working/model.ts';
import { call, negated, over, type Terms, times } from './terms.ts';

/** Other programs search for RATE from 10% a period, and get lost when the answer is far from there. */
function guessFor({ solution }: Terms): string {
  const perYear = solution.inputs.m as { value: Decimal } | undefined;
  const rough = solution.answer.div(perYear?.value ?? 1).toSD(2);
  return rough.isZero() ? '0' : `${rough.toFixed()}%`;
}

/** The one spreadsheet function that answers a question, with its signs turned so that the answer is positive. */
export function answerFormula(given: Terms, question: TimeValue): string {
  const terms: Terms = { ...given, of: (name) => question.fixed?.[name] ?? given.of(name) };
  const { of, live } = terms;
  const signed = (amount: string, text = of(amount)): string =>
    isPaidOut(question, amount) ? negated(text) : text;
  const [pv, pmt, fv, type] = [signed('pv'), signed('pmt'), signed('fv'), of('timing')];
  const often = clock(terms);

  switch (question.unknown) {
    case 'fv':
      if (pmt === '0' && often.n === 'continuous' && question.side === 'saving')
        return lumpSum(terms, of('rate'), often.n);
      return signed('fv', balanceAfter(terms, span(terms), pmt, pv));
    case 'pv':
    case 'pmt': {
      const { rate, count, rest } = span(terms);
      const [name, known] = question.unknown === 'pv' ? ['PV', pmt] : ['PMT', pv];
      return signed(question.unknown, call(name, rate, count, known, fv === '0' ? fv : over(fv, rest), type));
    }
    case 'years':
    case 'count': {
      const periods = call('NPER', periodRate(terms, of('rate'), often), pmt, pv, fv, type);
      return question.unknown === 'years' ? over(periods, often.m) : `ROUNDUP(${periods},0)`;
    }
    case 'rate': {
      const whole = times(often.m, of('years'));
      // With nothing due at the end, the time after the last payment changes nothing.
      const periods = question.side === 'borrowing' ? countIn(terms, whole) : whole;
      if (!live && pmt === '0') return yearlyRate(call('RRI', periods, of('pv'), of('fv')), often);
      const rate = call('RATE', periods, pmt, pv, fv, type, guessFor(terms));
      return yearlyRate(terms.working('Rate for one period', rate, 'percent'), often);
    }
  }
}
