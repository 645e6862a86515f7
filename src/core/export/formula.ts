import { formatValue } from '../numbers/format.ts';
import { numberStyle } from '../numbers/style.ts';
import { sheetEvaluator } from '../sheet/calculate.ts';
import { inStyle } from '../sheet/formula.ts';
import type { Solution } from '../working/solution.ts';
import { roundedTo } from './cell-formula.ts';
import { mayMissCents, type Tool, whyDifferent } from './differences.ts';
import { formOf } from './forms.ts';
import { inOneFormula, type Spreadsheet } from './terms.ts';

export interface SpreadsheetFormula {
  /** Ready to paste, in the reader's number style. */
  text: string;
  /** What a spreadsheet gives for it, as the page would write it, or its error code. */
  gives: string;
  /** Why that is not our answer. Absent where it is. */
  differs?: string;
  notes: string[];
}

const SPREADSHEET: Tool = {
  name: 'A spreadsheet',
  digits: 15,
  digitsNote: 'A spreadsheet keeps about 15 digits, so its last ones may differ here.',
};
/** Longer than this, a formula is of no use to a reader. */
const LONGEST = 1000;

function notesOn(solution: Solution, formula: string): string[] {
  const notes = [
    /(FV|PV|PMT|NPER|RATE)\(.*[,(]-|^=-/.test(formula) && 'Money that you pay out has a minus sign.',
    formula.startsWith('=-') && 'The minus in front turns the answer positive.',
    /RATE\(.*%\)/.test(formula) && 'The last number in RATE is only a first guess for its search.',
    solution.asked.unit === 'percent' && 'Format the cell as a percentage.',
    mayMissCents(solution, SPREADSHEET) && SPREADSHEET.digitsNote,
    !solution.style.locale.startsWith('en') &&
      /[A-Z]/.test(formula) &&
      'A spreadsheet in another language has its own function names. The workbook works in every language.',
  ];
  return notes.filter((note) => note !== false);
}

/** An example's answer as one formula with its numbers, or nothing if its model has no such form. */
export function spreadsheetFormula(solution: Solution, own: Spreadsheet): SpreadsheetFormula | undefined {
  const { style } = solution;
  const { name: answer, unit, places } = solution.asked;
  let formula = '';
  formOf(
    solution.model,
    own,
  )?.({
    ...inOneFormula(solution),
    result(name, inner) {
      if (name === answer) formula = `=${inner.text}`;
      return roundedTo(inner, style.cents);
    },
  });
  if (!formula || formula.length > LONGEST) return undefined;

  const written = { text: inStyle(formula, style), notes: notesOn(solution, formula) };
  const outcome = sheetEvaluator(new Map(), numberStyle())(formula);
  if (!outcome.ok)
    return {
      ...written,
      gives: outcome.error,
      differs: outcome.message,
    };
  const value = outcome.value.times(unit === 'percent' ? 100 : 1);
  const gives = formatValue(value, unit, style, places);
  return {
    ...written,
    gives,
    differs: whyDifferent(solution, value, SPREADSHEET, own.unrounded?.(solution)),
  };
}
