import type { NumberStyle } from '../numbers/style.ts';
import { catchFailure, fail } from './errors.ts';
import { parse, type Term } from './parse.ts';
import { type Token, tokenise } from './tokens.ts';

const LONGEST_FORMULA = 1000;

export interface Formula {
  term: Term;
  tokens: Token[];
}

function readAs(text: string, decimalComma: boolean): Formula {
  const tokens = tokenise(text, decimalComma);
  const uses = (mark: string): boolean =>
    tokens.some((token) => token.kind === 'number' && token.text.includes(mark));
  if (uses('.') && uses(',')) {
    fail('#ERROR!', 'The numbers mix “.” and “,”. Use one for decimals, and no thousands separators.');
  }
  return { term: parse(tokens, decimalComma ? ';' : ','), tokens };
}

/** A semicolon frees the comma to be a decimal mark. Without one, the reader's number style is tried first. */
export function readFormula(text: string, style: NumberStyle): Formula {
  if (text.length > LONGEST_FORMULA) fail('#ERROR!', 'A formula holds up to 1,000 characters.');
  if (/[;；]/.test(text)) return readAs(text, true);
  const local = style.decimalMark === ',' ? catchFailure(() => readAs(text, true)) : undefined;
  return local?.ok ? local.value : readAs(text, false);
}

/** Where the comma marks decimals, spreadsheets put semicolons between arguments. */
export function inStyle(formula: string, { decimalMark }: NumberStyle): string {
  return decimalMark === ',' ? formula.replaceAll(',', ';').replaceAll('.', ',') : formula;
}
