// Times the search at its slowest, on figures that no slip explains: node bench/diagnosis.mjs
import { judging } from '../src/core/diagnosis/judge.ts';
import { findTopic } from '../src/core/models/index.ts';
import { numberStyle } from '../src/core/numbers/style.ts';
import { readInputs } from '../src/core/working/read-inputs.ts';
import { workOut } from '../src/core/working/solution.ts';

const flows = Array.from({ length: 400 }, (_, row) => ({
  amount: row ? 100 + row : -30000,
  at: row / 4,
  every: '1m',
  count: 100,
}));

const PROBLEMS = [
  ['a lump sum', 'future-value', { pv: 10000, rate: 8, years: 10, n: 12 }],
  ['deposits', 'annuity', { pmt: 200, rate: 8, years: 30, n: 12 }],
  ['a 30-year loan', 'loan', { pv: 200000, rate: 6, years: 30 }],
  ['a loan’s rate', 'loan-rate', { pv: 1200, pmt: 60, years: 2 }],
  ['a timeline of 4 rows', 'timeline', { flows: '-16000at0_2000at1_4000at2_5000at3count4', rates: '9' }],
  ['the rate of 4 rows', 'timeline', { flows: '-16000at0_2000at1_4000at2_5000at3count4', find: 'rate' }],
  ['a loan of 39,785 payments', 'loan', { pv: 1e12, rate: 5, years: 109, n: 365 }],
  ['a plan of 1,000 years', 'savings-plan', { pv: 1, pmt: 3, years: 1000, rate: 2, n: 12, tax: 20 }],
  ['a timeline of 400 rows', 'timeline', { flows, rates: '5' }],
  ['the rate of 400 rows', 'timeline', { flows, find: 'rate' }],
];

/** The main thread's own time, which a busy machine changes less than the clock's. */
function milliseconds() {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

function time(solution, typed, slips) {
  const work = judging(solution, typed, slips);
  const pieces = [];
  for (let done = false; !done;) {
    const start = milliseconds();
    done = work.next().done;
    pieces.push(milliseconds() - start);
  }
  return { whole: pieces.reduce((sum, piece) => sum + piece), longest: Math.max(...pieces) };
}

for (const [name, id, inputs] of PROBLEMS) {
  const [{ model, slips }, style] = [findTopic(id), numberStyle()];
  const solution = workOut(model, readInputs(model, inputs, style), style);
  const places = solution.asked.unit === 'money' ? 2 : 4;
  const runs = [1.1371, 0.8713, 1.2177].map((by) =>
    time(solution, solution.answer.times(by).toFixed(places), slips),
  );
  const median = (key) =>
    runs
      .map((run) => run[key])
      .sort((a, b) => a - b)[1]
      .toFixed(0);
  console.log(`${name}: ${median('whole')} ms, and ${median('longest')} ms between pauses at most`);
}
