import { Decimal, ZERO } from '../numbers/decimal.ts';
import type { Term } from '../numbers/grammar/term.ts';
import { inRange, operate } from './arithmetic.ts';
import { fail } from './errors.ts';
import { type Arguments, DEFAULTS, findFunction, type SheetFunction } from './functions.ts';

type CallTerm = Extract<Term, { kind: 'call' }>;

/** A call as it was made, for the hints and the grid to look over. */
export interface Call {
  callee: SheetFunction;
  term: CallTerm;
  values: Arguments;
  terms: Partial<Record<keyof Arguments, Term>>;
  /** The numbers that each `values` argument gave, by its position, and the cells that they came from. */
  lists: { numbers: Decimal[]; addresses: string[] }[];
  /** Absent where the call failed. */
  result?: Decimal;
}

export interface Scope {
  cell(address: string): Decimal;
  /** The cells in a range that a list counts: not the empty ones, and not text, TRUE or FALSE. */
  counted(reference: string): string[];
  /** Gains each call that is made. */
  calls: Call[];
  /** Gains the value of each term. */
  values: Map<Term, Decimal>;
}

function listOf(term: Term | undefined, scope: Scope): Call['lists'][number] {
  if (term?.kind !== 'reference') return { numbers: [term ? evaluate(term, scope) : ZERO], addresses: [] };
  const addresses = scope.counted(term.text);
  return { numbers: addresses.map(scope.cell), addresses };
}

function callValue(term: CallTerm, scope: Scope): Decimal {
  const callee = findFunction(term.name, term.args?.length);
  const call: Call = { callee, term, values: { ...DEFAULTS }, terms: {}, lists: [] };
  term.args?.forEach(({ term: argument }, at) => {
    const parameter = callee.parameters[at] ?? 'values';
    if (parameter === 'values') return void (call.lists[at] = listOf(argument, scope));
    call.terms[parameter] = argument;
    // IF works out only the branch that it takes, so an error in the other does no harm.
    const isSkipped = parameter === (call.values.test.isZero() ? 'ifTrue' : 'ifFalse');
    if (argument && !isSkipped) call.values[parameter] = evaluate(argument, scope);
  });
  scope.calls.push(call);
  return (call.result = callee.apply(call.values, listed(call)));
}

export const listed = ({ lists }: Call): Decimal[] => lists.flatMap(({ numbers }) => numbers);

function valueOf(term: Term, scope: Scope): Decimal {
  switch (term.kind) {
    case 'number':
      return new Decimal(term.digits);
    case 'reference': {
      const [from = '', to = from] = term.text.split(':');
      if (from === to && /\d/.test(from)) return scope.cell(from);
      return fail(
        '#VALUE!',
        `${term.text} is a range, and one number is needed here. To add it up, type SUM(${term.text}).`,
      );
    }
    case 'negate':
      return evaluate(term.operand, scope).neg();
    case 'percent':
      return evaluate(term.operand, scope).div(100);
    case 'binary':
      return operate(term.operator, evaluate(term.left, scope), evaluate(term.right, scope));
    case 'call':
      return callValue(term, scope);
  }
}

export function evaluate(term: Term, scope: Scope): Decimal {
  const value = inRange(valueOf(term, scope));
  scope.values.set(term, value);
  return value;
}
