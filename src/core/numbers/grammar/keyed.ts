import { refuse } from '../../refusal.ts';
import { Decimal, ONE, settle, ZERO } from '../decimal.ts';
import { raise } from '../power.ts';
import type { NumberStyle } from '../style.ts';
import { keyedTokens } from './keyed-tokens.ts';
import { LONGEST_FORMULA, parse } from './parse.ts';
import { type Arithmetic, isArithmetic, type Term } from './term.ts';

/** Someone's own calculation, in the shape that is typeset, with the value of every part. */
export type Keyed = { value: Decimal } & (
  | { kind: 'figure'; digits: string; percent?: boolean }
  | { kind: 'unary'; operator: 'negate' | 'exp' | 'ln'; operand: Keyed }
  | { kind: 'binary'; operator: Arithmetic; left: Keyed; right: Keyed }
  | { kind: 'call'; name: string; args: Keyed[] }
);

/** Works out a function that a calculator does not have. */
export type OtherCall = (term: Extract<Term, { kind: 'call' }>, args: Keyed[]) => Decimal;

const MOST_DIGITS = 1000;
const METHODS = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'div' } as const;

function inRange(value: Decimal): Decimal {
  if (!(value.e <= MOST_DIGITS))
    refuse('That comes to a number too large to work out. Check the powers and their brackets.');
  return value.e < -MOST_DIGITS || value.isZero() ? ZERO : settle(value);
}

function figure(digits: string): Keyed {
  const value = inRange(new Decimal(digits));
  return { kind: 'figure', digits: /e/i.test(digits) ? value.toExponential() : digits, value };
}

function unary(operator: 'negate' | 'exp' | 'ln', operand: Keyed): Keyed {
  const { value } = operand;
  if (operator === 'ln' && value.lte(0)) refuse('A logarithm needs a number above zero.');
  const result =
    operator === 'exp' ? value.clamp(-1e4, 1e4).exp() : value[operator === 'ln' ? 'ln' : 'neg']();
  return { kind: 'unary', operator, operand, value: inRange(result) };
}

function binary(operator: Arithmetic, left: Keyed, right: Keyed): Keyed {
  const [a, b] = [left.value, right.value];
  if (operator === '^' && left.kind === 'call' && left.name === 'e') return unary('exp', right);
  if (operator === '/' ? b.isZero() : operator === '^' && a.isZero() && b.lt(0))
    refuse('That divides by zero.');
  if (operator === '^' && a.isZero() && b.isZero()) refuse('Zero to the power zero has no value.');
  if (operator === '^' && a.isNeg() && !b.isInt()) refuse('A negative number has no fractional power.');
  // decimal.js sizes a power before it works on it, so a vast one costs nothing.
  const value = inRange(operator === '^' ? raise(a, b) : a[METHODS[operator]](b));
  return { kind: 'binary', operator, left, right, value };
}

function call(name: string, args: Keyed[]): Keyed | undefined {
  const [first] = args;
  const made = (shown: string, value: Decimal): Keyed => ({ kind: 'call', name: shown, args, value });
  if (!first) return name === 'E' ? made('e', ONE.exp()) : undefined;
  if (args.length > 1) return undefined;
  if (name === 'LN' || name === 'EXP') return unary(name === 'LN' ? 'ln' : 'exp', first);
  if (/^(LOG(10)?|LG)$/.test(name)) return made('log', settle(unary('ln', first).value.div(Decimal.ln(10))));
  if (name !== 'SQRT') return undefined;
  return first.value.isNeg()
    ? refuse('A negative number has no square root.')
    : made('sqrt', first.value.sqrt());
}

const refuseName: OtherCall = ({ name }) =>
  refuse(
    /^(LN|LOG|EXP|SQRT)$/.test(name)
      ? `${name.toLowerCase()} needs one number after it, as in ${name.toLowerCase()}(2).`
      : `“${name.slice(0, 40).toLowerCase()}” cannot be read. Type numbers, + − × ÷ ^, brackets, e, ln or log.`,
  );

export function workKeyed(term: Term, otherCall = refuseName): Keyed {
  const work = (part: Term): Keyed => workKeyed(part, otherCall);
  switch (term.kind) {
    case 'number':
      return figure(term.digits);
    case 'negate':
      return unary('negate', work(term.operand));
    case 'percent': {
      const operand = work(term.operand);
      const share = binary('/', operand, figure('100'));
      return term.operand.kind === 'number' && operand.kind === 'figure'
        ? { ...operand, percent: true, value: share.value }
        : share;
    }
    case 'binary':
      if (!isArithmetic(term.operator)) refuse('Type the calculation or its result, but not both.');
      return binary(term.operator, work(term.left), work(term.right));
    case 'call': {
      const args = (term.args ?? []).map((argument) => (argument.term ? work(argument.term) : figure('0')));
      return call(term.name, args) ?? { kind: 'call', value: otherCall(term, args), name: term.name, args };
    }
    default:
      return refuse('There are no cells here. Type each cell’s number in its place.');
  }
}

/** Reads and works out what would be keyed into a calculator. */
export function readKeyed(typed: string, style: NumberStyle): Keyed {
  if (typed.length > LONGEST_FORMULA) refuse('That is too long: a calculation holds up to 1,000 characters.');
  return workKeyed(parse(keyedTokens(typed, style), 'calculator'));
}

/** Every part, innermost first. The last is the whole. */
export function partsOf(whole: Keyed, found: Keyed[] = []): Keyed[] {
  if (whole.kind === 'unary') partsOf(whole.operand, found);
  if (whole.kind === 'binary') [whole.left, whole.right].forEach((side) => partsOf(side, found));
  if (whole.kind === 'call') whole.args.forEach((argument) => partsOf(argument, found));
  found.push(whole);
  return found;
}
