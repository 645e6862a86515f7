import type { BinaryOperator } from '../expression/operators.ts';
import { Decimal } from '../numbers/decimal.ts';
import { COMPARISONS, type Comparison } from './arithmetic.ts';
import { fail } from './errors.ts';
import { findFunction, type SheetFunction } from './functions.ts';
import type { Token } from './tokens.ts';

const DEEPEST = 50;

type Operator = BinaryOperator | Comparison;

export type Term =
  | { kind: 'number'; value: Decimal }
  | { kind: 'cell'; address: string }
  | { kind: 'negate' | 'percent'; operand: Term }
  | { kind: 'binary'; operator: Operator; left: Term; right: Term }
  | { kind: 'call'; callee: SheetFunction; args: Argument[] };

/** One argument, with no term if it is empty, and the tokens that it was written in. */
export interface Argument {
  term?: Term;
  tokens: Token[];
}

const STRAYS: [RegExp, string][] = [
  [/^\)$/, 'There is a “)” with no “(” to match it.'],
  [/^[,;]$/, 'Commas and semicolons go between a function’s arguments. Type numbers without separators.'],
  [/^\p{Sc}$/u, 'Leave currency signs out of a formula: type the number alone.'],
  [/^:$/, 'This sheet has no ranges. Name each cell, as in B1+B2.'],
  [/^["“”']$/, 'This sheet’s formulas work on numbers only, so leave out the quotation marks.'],
  [/^[\w(]/, 'Two values stand side by side. Put an operator between them, such as * to multiply.'],
];

function unexpected(token: Token | undefined, atEnd: string): never {
  if (!token) return fail('#ERROR!', atEnd);
  const known = STRAYS.find(([stray]) => stray.test(token.text));
  return fail('#ERROR!', known?.[1] ?? `“${token.text}” cannot stand there in a formula.`);
}

/** Excel's order, which is not algebra's: a minus sign binds before ^, and ^ works from the left. */
export function parse(tokens: Token[], separator: ',' | ';'): Term {
  let at = tokens[0]?.text === '=' ? 1 : 0;
  let depth = 0;
  const sees = (...signs: string[]): boolean => signs.includes(tokens[at]?.text ?? '');
  const take = (sign: string): boolean => sees(sign) && ++at > 0;

  function bracketed<T>(inside: () => T): T {
    if (++depth > DEEPEST) fail('#ERROR!', `A formula holds up to ${DEEPEST} levels of brackets.`);
    const inner = inside();
    if (!take(')')) unexpected(tokens[at], 'A “(” is never closed. Add a “)”.');
    depth--;
    return inner;
  }

  function list(): Argument[] {
    if (sees(')')) return [];
    const args = [];
    do {
      const from = at;
      args.push({ term: sees(separator, ')') ? undefined : expression(), tokens: tokens.slice(from, at) });
    } while (take(separator));
    if (separator === ';' && sees(','))
      fail('#ERROR!', 'Use commas or semicolons between arguments, but not both.');
    return args;
  }

  function atom(): Term {
    if (take('(')) return bracketed(expression);
    if (sees(')', separator)) fail('#ERROR!', `A value is missing before the “${tokens[at]?.text}”.`);
    const token = tokens[at++];
    if (token?.kind === 'number') return { kind: 'number', value: new Decimal(token.text.replace(',', '.')) };
    if (token?.kind === 'cell') return { kind: 'cell', address: token.text };
    if (token?.kind !== 'name') return unexpected(token, 'The formula stops where a value should come.');
    const args = take('(') ? bracketed(list) : undefined;
    return { kind: 'call', callee: findFunction(token.text, args?.length), args: args ?? [] };
  }

  function signed(): Term {
    let negative = false;
    for (; sees('+', '-'); at++) negative = negative !== sees('-');
    let term: Term = negative ? { kind: 'negate', operand: atom() } : atom();
    while (take('%')) term = { kind: 'percent', operand: term };
    return term;
  }

  const chain =
    (next: () => Term, ...operators: Operator[]) =>
    (): Term => {
      let left = next();
      while (sees(...operators))
        left = { kind: 'binary', operator: tokens[at++]?.text as Operator, left, right: next() };
      return left;
    };
  const sum = chain(chain(chain(signed, '^'), '*', '/'), '+', '-');
  const expression = chain(sum, ...COMPARISONS);

  const whole = expression();
  return at < tokens.length ? unexpected(tokens[at], '') : whole;
}
