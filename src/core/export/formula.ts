import { formatValue } from '../numbers/format.ts';
import { numberStyle } from '../numbers/style.ts';
import { sheetEvaluator } from '../sheet/calculate.ts';
import { inStyle } from '../sheet/formula.ts';
import type { Solution } from '../working/solution.ts';
import { isOurAnswer, outrunsDigits, reasonToDiffer } from './differences.ts';
import { formOf } from './forms.ts';
import { inputAsTyped } from './terms.ts';

export interface SpreadsheetFormula {
  /** Ready to paste, in the reader's number style. */
  text: string;
  /** What a spreadsheet gives for it, as the page would write it, or its error code. */
  gives: string;
  /** Why that is not our answer. Absent where it is. */
  differs?: string;
  notes: string[];
}

const FIFTEEN_DIGITS = 'A spreadsheet keeps about 15 digits, so its last ones may differ here.';

function notesOn(solution: Solution, formula: string): string[] {
  const notes = [
    /(FV|PV|PMT|NPER|RATE)\(.*[,(]-|^=-/.test(formula) && 'Money that leaves your pocket has a minus sign.',
    formula.startsWith('=-') && 'The minus in front turns the answer positive.',
    /RATE\(.*%\)/.test(formula) && 'The last number in RATE is only a first guess for its search.',
    solution.asked.unit === 'percent' && 'Format the cell as a percentage.',
    outrunsDigits(solution, 14, true) && FIFTEEN_DIGITS,
    !solution.style.locale.startsWith('en') &&
      /[A-Z]/.test(formula) &&
      'A spreadsheet in another language has its own function names. The workbook translates itself.',
  ];
  return notes.filter((note) => note !== false);
}

/** An example's answer as one formula with its numbers, or nothing if its model has no such form. */
export function spreadsheetFormula(solution: Solution): SpreadsheetFormula | undefined {
  const { style } = solution;
  const { name: answer, unit, places } = solution.asked;
  let formula = '';
  formOf(solution)?.({
    solution,
    live: false,
    of: (name) => inputAsTyped(solution, name),
    working: (_label, inner) => inner,
    result(name, inner) {
      if (name === answer) formula = `=${inner}`;
      return `ROUND(${inner},${style.cents})`;
    },
  });
  if (!formula) return undefined;

  const written = { text: inStyle(formula, style), notes: notesOn(solution, formula) };
  const outcome = sheetEvaluator(new Map(), numberStyle())(formula);
  if (!outcome.ok)
    return {
      ...written,
      gives: outcome.error,
      differs: reasonToDiffer(solution, 'A spreadsheet') ?? outcome.message,
    };
  const value = outcome.value.times(unit === 'percent' ? 100 : 1);
  const gives = formatValue(value, unit, style, places);
  if (isOurAnswer(solution, value)) return { ...written, gives };
  const differs = reasonToDiffer(solution, 'A spreadsheet') ?? FIFTEEN_DIGITS;
  return { ...written, gives, differs };
}
