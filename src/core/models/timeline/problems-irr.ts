import { between, moved, times, worked } from '../../practice/draws.ts';
import { inScenes, type Setting, solve, sum } from '../../practice/setting.ts';
import { PROJECTS } from './problems-npv.ts';

const FLOWS = '-{costNow}at0_{pmt}at1count{count}';

export const returns: Setting[] = inScenes(PROJECTS.slice(0, 2), {
  section: 'npv-and-irr#internal-rate-of-return',
  draws: {
    gain: between(8, 18),
    costNow: worked('pmt * (1 - (1 + gain)^(0 - years)) / gain', 10),
    count: worked('years'),
  },
  tell: 'The project costs {costNow} today, and brings in {pmt} at the end of each year for {years}.',
  inputs: { flows: FLOWS, rates: 'n1', find: 'rate' },
  ask: 'What is its internal rate of return (IRR)?',
  meaning: {
    ask: 'Find the internal rate of return (IRR).',
    right: 'The project is worth doing if {he} can only earn less than this elsewhere.',
    wrong: [
      'The project is worth doing if {he} can earn more than this elsewhere.',
      'All the profit together is this percentage of the cost.',
    ],
  },
  side: {
    ask: 'How much of the cost has still not been paid back after two years? Ignore interest.',
    work: { left: sum('Not yet paid back', 'costNow - 2 * pmt') },
  },
  offers: {
    draws: { rateSafe: moved('gain', -3, -2, 1, 2) },
    tell: 'Option A is the project. It costs {costNow} today, and brings in {pmt} at the end of each year for {years}. Option B is to invest the money at {rateSafe} a year, compounded yearly.',
    noun: 'Option',
    ask: 'Which option has the higher rate of return?',
    best: 'most',
    gap: 'By how many percentage points is it higher?',
    workB: { safe: sum('Rate of return', 'rateSafe', 'percent') },
  },
  change: {
    draws: { cash: times('costNow', between(0.1, 0.3, 0.1), 50) },
    tell: 'The project costs {costNow} today, and brings in {pmt} at the end of each year for {years}. At the end of that time, {he} also sells the machine for {cash}.',
    ask: 'What is its internal rate of return (IRR)?',
    work: { found: solve('', { flows: `${FLOWS}_{cash}at{count}` }) },
  },
});
