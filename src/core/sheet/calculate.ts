import { type Decimal, ZERO } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { type Entry, readEntry } from './entry.ts';
import { catchFailure, fail, type SheetFailure } from './errors.ts';
import { type Call, evaluate, type Scope } from './evaluate.ts';
import { type Formula, readFormula } from './formula.ts';
import { hintsFor } from './hints.ts';
import { addressesIn } from './ranges.ts';

export type Calculated = ({ ok: true; value: Decimal } | SheetFailure) & {
  hints: string[];
  /** Innermost first. Absent where the formula could not be read. */
  calls?: Call[];
};

/** What is typed in each cell, by its address in capitals. */
export type Cells = ReadonlyMap<string, string>;

function circular(loop: string[]): string {
  const named = loop.length > 6 ? [...loop.slice(0, 3), '…', ...loop.slice(-2)] : loop;
  return `This is a circular reference: ${loop[0]} needs its own value (${[...named, loop[0]].join(' → ')}).`;
}

/** Works out formulas over one set of cells. Each cell is worked out once, however often it is named. */
export function sheetEvaluator(cells: Cells, style: NumberStyle): (formula: string) => Calculated {
  const known = new Map<string, Calculated>();
  const entries = new Map<string, Entry>();

  function entryAt(address: string): Entry {
    const entry = entries.get(address) ?? readEntry(cells.get(address) ?? '', style);
    entries.set(address, entry);
    return entry;
  }

  const counted = (reference: string): string[] =>
    addressesIn(reference, cells).filter((address) => ['number', 'formula'].includes(entryAt(address).kind));

  function cell(address: string): Decimal {
    const outcome = known.get(address);
    if (outcome) {
      const isPlaced = outcome.ok || outcome.error === '#REF!' || outcome.message.startsWith('In ');
      return outcome.ok
        ? outcome.value
        : fail(outcome.error, (isPlaced ? '' : `In ${address}: `) + outcome.message);
    }
    const entry = entryAt(address);
    if (entry.kind === 'text') fail('#VALUE!', `${address} holds text, not a number. ${entry.whyNotANumber}`);
    return 'value' in entry ? entry.value : ZERO;
  }

  function work({ term, tokens }: Formula): Calculated {
    const scope: Scope = { cell, counted, calls: [], values: new Map() };
    const outcome = catchFailure(() => evaluate(term, scope));
    return { ...outcome, hints: hintsFor(tokens, scope, style), calls: scope.calls };
  }

  // A list of waiting cells stands in for recursion, so that no chain of references is too long.
  return (text) => {
    const waiting: { address: string; formula: Formula; needs: string[] }[] = [];
    const open = new Set<string>();
    const begin = (address: string, source: string): void => {
      const reading = catchFailure(() => readFormula(source, style));
      if (!reading.ok) return void known.set(address, { ...reading, hints: [] });
      const needs = reading.value.tokens.flatMap((token) =>
        token.kind === 'reference' ? counted(token.text) : [],
      );
      waiting.push({ address, formula: reading.value, needs });
      open.add(address);
    };

    begin('', text);
    for (let top = waiting.at(-1); top; top = waiting.at(-1)) {
      const next = top.needs.pop();
      if (next === undefined) {
        if (top.address === '' || !known.has(top.address)) known.set(top.address, work(top.formula));
        open.delete(top.address);
        waiting.pop();
      } else if (known.has(next)) {
        continue;
      } else if (open.has(next)) {
        const path = waiting.map(({ address }) => address);
        const message = circular(path.slice(path.indexOf(next)));
        known.set(next, { ok: false, error: '#REF!', message, hints: [] });
      } else {
        const entry = entryAt(next);
        if (entry.kind === 'formula') begin(next, entry.text);
      }
    }
    return known.get('') as Calculated;
  };
}
