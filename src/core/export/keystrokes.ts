import { Decimal, toDigits } from '../numbers/decimal.ts';
import { numberStyle } from '../numbers/style.ts';
import { sheetEvaluator } from '../sheet/calculate.ts';
import type { Solution } from '../working/solution.ts';
import { isOurAnswer, outrunsDigits, reasonToDiffer } from './differences.ts';
import { clock, countIn, periodRate, yearlyRate } from './periods.ts';
import { isPaidOut } from '../finance/time-value.ts';
import type { TimeValue } from '../working/model.ts';
import { call, inputAsTyped, negated, type Terms, times } from './terms.ts';

export type Key = 'N' | 'I%' | 'PV' | 'PMT' | 'FV' | 'P/Y' | 'C/Y';

/** An example as the time-value solver of a TI-84 or a BA II Plus takes it. */
export interface CalculatorKeys {
  /** Plain digits for each key. Under `unknown` is what the calculator works out. */
  entries: Record<Key, string>;
  unknown: Key;
  begin: boolean;
  /** How to get from the display to our answer, where it is not the answer itself. */
  reading?: string;
  /** Why even that is not our answer. Absent where it is. */
  differs?: string;
  notes: string[];
}

const UNKNOWN_KEYS = { fv: 'FV', pv: 'PV', pmt: 'PMT', years: 'N', count: 'N', rate: 'I%' } as const;
const TEN_DIGITS = 'A calculator takes and shows ten digits, so its last ones may differ here.';

function valueOf(formula: string): Decimal | undefined {
  const outcome = sheetEvaluator(new Map(), numberStyle())(formula);
  return outcome.ok ? outcome.value : undefined;
}

/** The solver's own equation, from the keys alone. */
function solved(terms: Terms, keys: Record<Key, string>, unknown: Key): string {
  const often = { n: keys['C/Y'], m: keys['P/Y'] };
  const [{ N, PV, PMT, FV }, type] = [keys, terms.of('timing')];
  if (unknown === 'I%') return times(yearlyRate(call('RATE', N, PMT, PV, FV, type), often), '100');
  const known = [N, PMT, PV, FV].filter((_, at) => ['N', 'PMT', 'PV', 'FV'][at] !== unknown);
  return call(unknown === 'N' ? 'NPER' : unknown, periodRate(terms, `${keys['I%']}%`, often), ...known, type);
}

/** Our answer from the display, as a formula and in words. */
function reading(question: TimeValue, shown: string, { n, m }: { n: string; m: string }): [string, string?] {
  if (question.unknown === 'count')
    return [`ROUNDUP(${shown},0)`, 'Round N up: its fraction is a smaller last payment.'];
  if (question.unknown === 'years' && m !== '1') return [`${shown}/${m}`, `Divide N by ${m} to get years.`];
  if (question.unknown === 'rate' && n === 'continuous')
    return [
      `100*${yearlyRate(`${shown}%/${m}`, { n, m })}`,
      `The continuous rate is ${m} × ln(1 + I% ÷ ${m}00).`,
    ];
  return isPaidOut(question, question.unknown)
    ? [`-${shown}`, 'The answer shows as negative because you pay it out.']
    : [shown];
}

export function calculatorKeys(solution: Solution): CalculatorKeys | undefined {
  const question = solution.model.timeValue;
  if (!question) return undefined;
  const of = (name: string): string => question.fixed?.[name] ?? inputAsTyped(solution, name);
  const terms: Terms = {
    solution,
    live: false,
    of,
    working: (_, inner) => inner,
    result: (_, inner) => inner,
  };
  const often = clock(terms);
  const isContinuous = often.n === 'continuous';
  const keyed = (formula: string): string => valueOf(formula)?.toSD(10).toFixed() ?? '0';
  const amount = (name: string): string => (isPaidOut(question, name) ? negated(of(name)) : of(name));
  const rate = isContinuous ? times(periodRate(terms, of('rate'), often), often.m) : of('rate');
  const periods = times(often.m, of('years'));
  const endsOnPayment = question.side !== 'saving' && question.unknown !== 'fv' && of('fv') === '0';
  const entries = {
    N: keyed(endsOnPayment ? countIn(terms, periods) : periods),
    'I%': keyed(times(rate, '100')),
    PV: amount('pv'),
    PMT: amount('pmt'),
    FV: amount('fv'),
    'P/Y': often.m,
    'C/Y': isContinuous ? often.m : often.n,
  };

  const unknown = UNKNOWN_KEYS[question.unknown];
  const display = valueOf(solved(terms, entries, unknown));
  // A calculator overflows at 10^100.
  if (!display || display.e >= 100) return undefined;
  const isMoney = unknown !== 'N' && unknown !== 'I%';
  entries[unknown] = isMoney ? toDigits(display, solution.style.cents) : display.toSD(10).toFixed();
  const [formula, words] = reading(question, display.toSD(25).toFixed(), often);
  const answer = valueOf(formula);
  const reason = reasonToDiffer(solution, 'A calculator');
  const differs = answer && isOurAnswer(solution, answer) ? undefined : (reason ?? TEN_DIGITS);
  const notes = [
    isContinuous &&
      'There is no key for continuous compounding, so I% is the ordinary rate that grows as fast.',
    question.side === 'borrowing' &&
      unknown === 'PMT' &&
      'A lender rounds this payment, and lets the last one settle the rest.',
    differs !== TEN_DIGITS && outrunsDigits(solution, 10, false) && TEN_DIGITS,
  ];
  return {
    entries,
    unknown,
    begin: of('timing') === '1',
    reading: words,
    differs,
    notes: notes.filter((note) => note !== false),
  };
}
