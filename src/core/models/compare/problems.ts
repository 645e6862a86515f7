import { between, moved, times } from '../../practice/draws.ts';
import { DEPOSITORS } from '../../practice/scenes/depositors.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';

export const problems: Setting[] = inScenes(DEPOSITORS, {
  section: 'fees#from-the-pattern-to-the-formula',
  draws: { rate: between(6, 8, 0.25), years: between(10, 30, 5), rateLow: moved('rate', -0.75, -1, -1.5) },
  tell: '{He} plans to invest {pmt} at the end of each {period} for {years}. After fees, fund A earns {rate} a year and fund B earns {rateLow} a year, both compounded {n}.',
  inputs: {
    pmtA: '{pmt}',
    rateA: '{rate}',
    nA: '{n}',
    pmtB: '{pmt}',
    rateB: '{rateLow}',
    nB: '{n}',
    m: '{n}',
  },
  ask: 'How much more would {he} have at the end with fund A?',
  meaning: {
    ask: 'Find the difference between the two future values.',
    right: 'It is extra growth, since {he} pays the same into either fund.',
    wrong: ['It is how much more {he} pays into fund A.', 'It is how much more fund A earns each year.'],
  },
  side: {
    ask: 'How much of fund A’s final balance would be growth?',
    work: {
      balance: sum('Fund A at the end', 'pmt * ((1 + rate / n)^(n * years) - 1) / (rate / n)'),
      growth: sum('Less the deposits', 'balance - pmt * n * years'),
    },
  },
  offers: {
    draws: { pmtMore: times('pmt', between(1.05, 1.25, 0.05), 5) },
    tell: '{He} will invest at the end of each {period} for {years}. Plan A is {pmt} a {period}, in a fund that earns {rate} a year after fees. Plan B is {pmtMore} a {period}, in a fund that earns {rateLow}. Both are compounded {n}.',
    noun: 'Plan',
    ask: 'Which plan ends with more?',
    best: 'most',
    gap: 'How much more does it end with?',
    work: { balance: sum('Final balance', 'pmt * ((1 + rate / n)^(n * years) - 1) / (rate / n)') },
    workB: { balance: sum('Final balance', 'pmtMore * ((1 + rateLow / n)^(n * years) - 1) / (rateLow / n)') },
  },
  change: {
    draws: { yearsLate: between(2, 5) },
    tell: '{He} plans to invest {pmt} at the end of each {period} for {years}, at {rate} a year after fees, compounded {n}. In fact {he} starts {yearsLate} late, but still stops on the same day.',
    ask: 'How much less does {he} have at the end?',
    work: { less: solve('On time (A) and late (B)', { rateB: '{rate}', waitB: '{yearsLate}' }) },
  },
});
