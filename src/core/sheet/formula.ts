import { isGrowthFactor } from '../numbers/grammar/keyed-tokens.ts';
import { LONGEST_FORMULA, parse } from '../numbers/grammar/parse.ts';
import type { Term } from '../numbers/grammar/term.ts';
import { type Token, tokenise } from '../numbers/grammar/tokens.ts';
import { moneyStyle, type NumberStyle } from '../numbers/style.ts';
import { attempt } from '../refusal.ts';
import { catchFailure, fail } from './errors.ts';
import { findFunction } from './functions.ts';

export interface Formula {
  term: Term;
  tokens: Token[];
}

const MIXED = 'The numbers mix “.” and “,”. Use one for decimals, and no thousands separators.';

/** Whether the points in a number group its thousands, as in a German "10.000". */
function isGrouped({ text }: Token, after: string, style: NumberStyle): boolean {
  if (/\..*[.,]/.test(text)) return true;
  if (!/^[1-9]\d{0,2}\.\d{3}$/.test(text) || after.startsWith('%') || isGrowthFactor(text, after))
    return false;
  if (moneyStyle(style).groupMark === '.') return true;
  if (style.decimalMark === ',' && text.endsWith('0'))
    fail(
      '#ERROR!',
      `“${text}” could mean ${text.replace('.', '')} or ${text.replace('.', ',')}. Type the one you mean.`,
    );
  return false;
}

function localTokens(text: string, style: NumberStyle): Token[] {
  const tokens = tokenise(text, true);
  const numbers = tokens.filter(({ kind }) => kind === 'number');
  const grouped = numbers.filter((token) => isGrouped(token, text.slice(token.end), style));
  for (const token of grouped) token.text = token.text.replaceAll('.', '');
  const uses = (mark: string): boolean => numbers.some((token) => token.text.includes(mark));
  if (uses('.') && uses(',')) fail('#ERROR!', MIXED);
  if (uses('.') && grouped.length > 0)
    fail('#ERROR!', 'Here “.” marks both decimals and thousands. Type numbers without thousands separators.');
  return tokens;
}

function checkCalls(term: Term | undefined): void {
  if (term?.kind === 'binary') [term.left, term.right].forEach(checkCalls);
  if (term?.kind === 'negate' || term?.kind === 'percent') checkCalls(term.operand);
  if (term?.kind !== 'call') return;
  findFunction(term.name, term.args?.length);
  term.args?.forEach((argument) => checkCalls(argument.term));
}

function read(tokens: Token[], separator: ',' | ';'): Formula {
  const parsed = attempt(() => parse(tokens, separator));
  if (!parsed.ok) return fail('#ERROR!', parsed.message);
  checkCalls(parsed.value);
  return { term: parsed.value, tokens };
}

/** A semicolon frees the comma to be a decimal mark. Without one, the reader's number style is tried first. */
export function readFormula(text: string, style: NumberStyle): Formula {
  if (text.length > LONGEST_FORMULA) fail('#ERROR!', 'A formula holds up to 1,000 characters.');
  const asLocal = (): Formula => read(localTokens(text, style), ';');
  if (/[;；]/.test(text)) return asLocal();
  const local = style.decimalMark === ',' ? catchFailure(asLocal) : undefined;
  return local?.ok ? local.value : read(tokenise(text, false), ',');
}

/** An English formula with the reader's own marks: semicolons between arguments in German, and in Swiss too. */
export function inStyle(formula: string, { decimalMark, listSeparator }: NumberStyle): string {
  return formula.replaceAll(',', listSeparator).replaceAll('.', decimalMark);
}
