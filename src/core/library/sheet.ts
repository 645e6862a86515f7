import { attempt } from '../refusal.ts';
import { styleFrom, type StyleOptions } from './options.ts';
import { sheetEvaluator, type Cells } from '../sheet/calculate.ts';
import { catchFailure, fail, type SheetFailure } from '../sheet/errors.ts';

/** `hints` names the usual slips that the formula seems to hold. */
export type SheetResult = ({ ok: true; value: string } | SheetFailure) & { hints: string[] };

function readCells(given: unknown): Cells {
  if (typeof given !== 'object') fail('#VALUE!', 'The cells must be an object, such as { B1: "8%" }.');
  const entries = Object.entries(given ?? {}).map(([address, typed]: [string, unknown]) => {
    // In exponent form a number reads the same in every style.
    const text = typeof typed === 'number' ? typed.toExponential() : (typed ?? '');
    if (typeof text !== 'string') fail('#VALUE!', `${address.slice(0, 40)} must hold text or a number.`);
    return [address.toUpperCase().replaceAll('$', ''), text] as const;
  });
  return new Map(entries);
}

/** Works out a spreadsheet formula, given what is typed in any cells that it names. It never throws. */
export function sheet(
  formula: string,
  cells: Record<string, string | number | undefined> = {},
  options?: StyleOptions,
): SheetResult {
  const outcome = catchFailure(() => {
    if (typeof formula !== 'string') fail('#VALUE!', 'The formula must be text, such as "=1+1".');
    const style = attempt(() => styleFrom(options));
    return sheetEvaluator(readCells(cells), style.ok ? style.value : fail('#VALUE!', style.message))(formula);
  });
  if (!outcome.ok) return { ...outcome, hints: [] };
  const result = outcome.value;
  const { hints } = result;
  return result.ok
    ? { ok: true, value: result.value.toSD(25).toFixed(), hints }
    : { ok: false, error: result.error, message: result.message, hints };
}
