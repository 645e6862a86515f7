import type { Decimal } from '../../numbers/decimal.ts';
import type { Problem } from '../problem.ts';
import type { Slip } from '../slip.ts';
import * as costs from './costs.ts';
import * as growth from './growth.ts';
import * as payments from './payments.ts';
import * as periods from './periods.ts';
import * as rates from './rates.ts';
import * as results from './results.ts';
import * as time from './time.ts';

/** The commonest first: where two slips give the same figure, the earlier one is named. */
const SLIPS: Slip[] = [
  results.wrongSign,
  payments.depositsOnly,
  growth.simpleInterest,
  payments.flatRate,
  periods.ignoredFrequency,
  periods.rateNotDivided,
  periods.yearsAsPeriods,
  periods.yearsAsPayments,
  rates.percentAsNumber,
  rates.leftAsDecimal,
  results.interestOnly,
  payments.interestOnlyPayment,
  payments.wrongTiming,
  growth.wrongDirection,
  growth.simpleBackwards,
  costs.subtractedInflation,
  periods.periodsAsYears,
  periods.mismatchedPeriods,
  payments.leftOutStart,
  payments.leftOutDeposits,
  payments.partPayment,
  rates.ratePerPeriod,
  rates.keptTheOne,
  rates.totalGrowth,
  time.monthsAsYears,
  time.bankersYear,
  costs.ignoredInflation,
  costs.ignoredTax,
  costs.keptTheTax,
];

/** A slip worked on one problem's numbers. */
export interface Slipped {
  slip: Slip;
  value: Decimal;
  step: number;
}

/** Every figure that a slip in the formula gives for this problem. `own` are its topic's slips. */
export function formulaSlips(problem: Problem, own: Slip[] = []): Slipped[] {
  return [...own, ...SLIPS, ...results.otherResults(problem), ...periods.wrongFrequencies]
    .filter((slip) => slip.applies?.(problem) ?? true)
    .flatMap((slip) => slip.work(problem).flatMap((wrong) => (wrong ? [{ slip, ...wrong }] : [])));
}
