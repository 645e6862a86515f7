import { refuse } from '../../refusal.ts';
import type { Argument, Operator, Term } from './term.ts';
import type { Token } from './tokens.ts';

export const LONGEST_FORMULA = 1000;
const DEEPEST = 50;

/** A spreadsheet, by what it puts between arguments, or a calculator. */
export type Dialect = ',' | ';' | 'calculator';

const STRAYS: [RegExp, string][] = [
  [/^\)$/, 'There is a “)” with no “(” to match it.'],
  [/^[,;]$/, 'Commas and semicolons go between a function’s arguments. Type numbers without separators.'],
  [/^\p{Sc}$/u, 'Leave currency signs out of a formula: type the number alone.'],
  [/^:$/, 'A colon goes between two cells, as in B1:B4. To divide, type /.'],
  [/^=$/, 'Type the calculation or its result, but not both.'],
  [/^["“”']$/, 'Formulas here work on numbers only, so leave out the quotation marks.'],
  [/^[\w(]/, 'Two values stand side by side. Put an operator between them, such as * to multiply.'],
];

function unexpected(token: Token | undefined, atEnd: string): never {
  if (!token) return refuse(atEnd);
  const known = STRAYS.find(([stray]) => stray.test(token.text));
  return refuse(known?.[1] ?? `“${token.text}” cannot stand there.`);
}

/**
 * Both dialects work ^ from the left. A spreadsheet binds a minus sign before ^, and a calculator after it.
 * Only a calculator multiplies with no sign, as in 2(3), and takes "ln 2" with no brackets.
 */
export function parse(tokens: Token[], dialect: Dialect): Term {
  const keyed = dialect === 'calculator';
  const separator = keyed ? ',' : dialect;
  let at = tokens[0]?.text === '=' ? 1 : 0;
  let depth = 0;
  const sees = (...signs: string[]): boolean => signs.includes(tokens[at]?.text ?? '');
  const take = (sign: string): boolean => sees(sign) && ++at > 0;

  function bracketed<T>(inside: () => T): T {
    if (++depth > DEEPEST) refuse(`That has more than ${DEEPEST} levels of brackets.`);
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
      args.push({ term: sees(separator, ')') ? undefined : whole(), tokens: tokens.slice(from, at) });
    } while (take(separator));
    if (separator === ';' && sees(',')) refuse('Use commas or semicolons between arguments, but not both.');
    return args;
  }

  function named(name: string): Term {
    if (keyed && name === 'E') return { kind: 'call', name };
    if (take('(')) return { kind: 'call', name, args: bracketed(list) };
    const isBare = keyed && tokens[at]?.kind === 'number';
    return { kind: 'call', name, args: isBare ? [{ term: power(), tokens: [] }] : undefined };
  }

  function atom(): Term {
    if (take('(')) return bracketed(whole);
    if (sees(')', separator)) refuse(`A value is missing before the “${tokens[at]?.text}”.`);
    const token = tokens[at++];
    if (token?.kind === 'number')
      return { kind: 'number', digits: token.text.replace(',', '.').replace(/^\./, '0.').replace(/\.$/, '') };
    if (token?.kind === 'name') return named(token.text);
    if (token?.kind === 'reference') return { kind: 'reference', text: token.text };
    return unexpected(token, 'This stops where a value should come.');
  }

  function percent(): Term {
    let term = atom();
    while (take('%')) term = { kind: 'percent', operand: term };
    return term;
  }

  const signed = (next: () => Term) => (): Term => {
    let negative = false;
    for (; sees('+', '-'); at++) negative = negative !== sees('-');
    return negative ? { kind: 'negate', operand: next() } : next();
  };

  const isImplied = (): boolean =>
    keyed &&
    (sees('(') ||
      tokens[at]?.kind === 'name' ||
      (tokens[at]?.kind === 'number' && tokens[at - 1]?.text === ')'));

  const chain =
    (first: () => Term, next: () => Term, ...operators: Operator[]) =>
    (): Term => {
      let left = first();
      while (sees(...operators) || (operators[0] === '*' && isImplied())) {
        const operator = sees(...operators) ? (tokens[at++]?.text as Operator) : '*';
        left = { kind: 'binary', operator, left, right: next() };
      }
      return left;
    };
  const power = chain(keyed ? percent : signed(percent), signed(percent), '^');
  const factor = keyed ? signed(power) : power;
  const product = chain(factor, factor, '*', '/');
  const sum = chain(product, product, '+', '-');
  const whole = keyed ? sum : chain(sum, sum, '=', '<>', '<', '<=', '>', '>=');

  const term = whole();
  return at < tokens.length ? unexpected(tokens[at], '') : term;
}
