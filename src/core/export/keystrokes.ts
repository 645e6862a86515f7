import { Decimal, toDigits } from '../numbers/decimal.ts';
import { numberStyle } from '../numbers/style.ts';
import { sheetEvaluator } from '../sheet/calculate.ts';
import type { Solution } from '../working/solution.ts';
import { isPaidOut } from '../finance/time-value.ts';
import type { TimeValue } from '../working/model.ts';
import {
  atom,
  call,
  type CellFormula,
  isNought,
  isUnity,
  negated,
  NOUGHT,
  over,
  times,
  timeValueCall,
} from './cell-formula.ts';
import { mayMissCents, type Tool, whyDifferent } from './differences.ts';
import { type Frequencies, frequencies, periodRate, yearlyRate } from './periods.ts';
import { CONTINUOUS, inOneFormula, type Terms } from './terms.ts';
import { loanPeriods, withFixed } from './time-value.ts';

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
const CALCULATOR: Tool = {
  name: 'A calculator',
  digits: 10,
  digitsNote: 'A calculator takes and shows ten digits, so its last ones may differ here.',
};
const HUNDRED = atom('100');

function valueOf({ text }: CellFormula): Decimal | undefined {
  const outcome = sheetEvaluator(new Map(), numberStyle())(text);
  return outcome.ok ? outcome.value : undefined;
}

/** The solver's own equation, from the keys alone. */
function solved(terms: Terms, keys: Record<Key, string>, unknown: Key): CellFormula {
  const often = { n: atom(keys['C/Y']), m: atom(keys['P/Y']) };
  const known = (['N', 'PMT', 'PV', 'FV'] as const).flatMap((key) =>
    key === unknown ? [] : [atom(keys[key])],
  );
  const type = terms.of('timing');
  if (unknown === 'I%') return times(yearlyRate(timeValueCall('RATE', ...known, type), often), HUNDRED);
  const rate = periodRate(terms, atom(`${keys['I%']}%`), often);
  return timeValueCall(unknown === 'N' ? 'NPER' : unknown, rate, ...known, type);
}

/** Our answer from the display, as a formula and in words. */
function reading(question: TimeValue, shown: CellFormula, { n, m }: Frequencies): [CellFormula, string?] {
  if (question.unknown === 'count')
    return [call('ROUNDUP', shown, NOUGHT), 'Round N up: its fraction is a smaller last payment.'];
  if (question.unknown === 'years' && !isUnity(m))
    return [over(shown, m), `Divide N by ${m.text} to get years.`];
  if (question.unknown === 'rate' && n === CONTINUOUS)
    return [
      times(HUNDRED, yearlyRate(over(over(shown, HUNDRED), m), { n, m })),
      `The continuous rate is ${m.text} × ln(1 + I% ÷ ${m.text}00).`,
    ];
  return isPaidOut(question, question.unknown)
    ? [negated(shown), 'The answer shows as negative because you pay it out.']
    : [shown];
}

export function calculatorKeys(solution: Solution): CalculatorKeys | undefined {
  const question = solution.model.timeValue;
  if (!question) return undefined;
  const terms = withFixed(inOneFormula(solution), question);
  const { of } = terms;
  const often = frequencies(terms);
  const isContinuous = often.n === CONTINUOUS;
  const keyed = (formula: CellFormula): string => valueOf(formula)?.toSD(10).toFixed() ?? '0';
  const amount = (name: string): string => (isPaidOut(question, name) ? negated(of(name)) : of(name)).text;
  const rate = isContinuous ? times(periodRate(terms, of('rate'), often), often.m) : of('rate');
  const periods = times(often.m, of('years'));
  const endsOnPayment = question.side !== 'saving' && question.unknown !== 'fv' && isNought(of('fv'));
  const isLoanRate = question.side === 'borrowing' && question.unknown === 'rate';
  const entries = {
    N: keyed(endsOnPayment || isLoanRate ? loanPeriods(terms, periods) : periods),
    'I%': keyed(times(rate, HUNDRED)),
    PV: amount('pv'),
    PMT: amount('pmt'),
    FV: amount('fv'),
    'P/Y': often.m.text,
    'C/Y': (isContinuous ? often.m : often.n).text,
  };

  const unknown = UNKNOWN_KEYS[question.unknown];
  const display = valueOf(solved(terms, entries, unknown));
  // A calculator overflows at 10^100.
  if (!display || display.e >= 100) return undefined;
  const isMoney = unknown !== 'N' && unknown !== 'I%';
  entries[unknown] = isMoney ? toDigits(display, solution.style.cents) : display.toSD(10).toFixed();
  const [formula, words] = reading(question, atom(display.toSD(25).toFixed()), often);
  const answer = valueOf(formula);
  if (!answer) return undefined;
  const differs = whyDifferent(solution, answer, CALCULATOR);
  const notes = [
    isContinuous &&
      'There is no key for continuous compounding, so I% is the ordinary rate that grows as fast.',
    question.side === 'borrowing' &&
      unknown === 'PMT' &&
      'A lender rounds this payment, and lets the last one settle the rest.',
    !isMoney && 'A BA II Plus shows two decimal places until you set more with 2ND FORMAT.',
    differs !== CALCULATOR.digitsNote && mayMissCents(solution, CALCULATOR) && CALCULATOR.digitsNote,
  ];
  return {
    entries,
    unknown,
    begin: isUnity(of('timing')),
    reading: words,
    differs,
    notes: notes.filter((note) => note !== false),
  };
}
