import type { Problem } from '../problem.ts';
import type { Slip } from '../slip.ts';
import * as calculator from './calculator.ts';
import * as conventions from './conventions.ts';
import * as costs from './costs.ts';
import * as formulas from './formulas.ts';
import * as growth from './growth.ts';
import * as payments from './payments.ts';
import * as periods from './periods.ts';
import * as rates from './rates.ts';
import * as results from './results.ts';
import * as time from './time.ts';

/** The commonest first: where two slips of one rarity give the same figure, the earlier one is named. */
const SLIPS: Slip[] = [
  payments.depositsOnly,
  growth.simpleInterest,
  payments.flatRate,
  conventions.effectiveRate,
  periods.ignoredFrequency,
  periods.rateNotDivided,
  periods.yearsAsPeriods,
  periods.yearsAsPayments,
  rates.percentAsNumber,
  rates.leftAsDecimal,
  results.interestOnly,
  payments.interestOnlyPayment,
  calculator.wrongTiming,
  growth.wrongDirection,
  growth.simpleBackwards,
  costs.subtractedInflation,
  periods.periodsAsYears,
  conventions.mismatchedPeriods,
  payments.leftOutStart,
  payments.leftOutDeposits,
  payments.partPayment,
  rates.ratePerPeriod,
  rates.keptTheOne,
  rates.totalGrowth,
  time.monthsAsYears,
  conventions.bankersYear,
  costs.ignoredInflation,
  costs.ignoredTax,
  costs.keptTheTax,
  calculator.twelveAYear,
  calculator.dividedTwice,
  calculator.twelveForOtherPeriods,

  conventions.simplePartPeriod,
  time.roundedDown,
  time.oneYearOnly,
  time.wholePeriodsOnly,
  growth.compounded,
  costs.realRate,
  formulas.interestOnAllDeposits,
  formulas.oneYearOnALoan,
  results.startAddedAgain,
  results.paymentForAnotherTime,
];

/** Every slip in the formula that this problem allows. `own` are its topic's, which know only its main answer. */
export function slipsFor(problem: Problem, own: Slip[] = []): Slip[] {
  return [
    ...(problem.asks === problem.solution.asked.name ? own : []),
    ...SLIPS,
    ...results.otherResults(problem),
    ...conventions.otherFrequencies,
    periods.yearsAsFrequency,
    ...periods.otherPaymentFrequencies,
    conventions.roundedEachPeriod,
    ...formulas.neighbouringFormulas(problem),
    ...results.earlierSteps(problem),
    ...calculator.leftOverValues(problem),
  ].filter((slip) => slip.applies?.(problem) ?? true);
}
