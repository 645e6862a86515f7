import { sheet } from '../../core/index.ts';
import { Decimal } from '../../core/numbers/decimal.ts';
import { authorError } from './author-error.ts';

/** Works out an author's arithmetic, written as in a spreadsheet: "10000*1.08^2". */
export function workedOut(page: URL, arithmetic: string): Decimal {
  const outcome = sheet(`=${arithmetic.replace(/^=/, '')}`);
  return outcome.ok
    ? new Decimal(outcome.value)
    : authorError(page, `The arithmetic “${arithmetic}”`, outcome.message);
}
