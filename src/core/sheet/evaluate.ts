import type { Decimal } from '../numbers/decimal.ts';
import { inRange, operate } from './arithmetic.ts';
import { type Arguments, DEFAULTS, type SheetFunction } from './functions.ts';
import type { Argument, Term } from './parse.ts';

/** A call as it was made, for the hints and the grid to look over. */
export interface Call {
  callee: SheetFunction;
  args: Argument[];
  values: Arguments;
  terms: Partial<Record<keyof Arguments, Term>>;
  /** Absent where the call failed. */
  result?: Decimal;
}

export interface Scope {
  cell(address: string): Decimal;
  /** Gains each call that is made. */
  calls: Call[];
  /** Gains the value of each term. */
  values: Map<Term, Decimal>;
}

function valueOf(term: Term, scope: Scope): Decimal {
  switch (term.kind) {
    case 'number':
      return term.value;
    case 'cell':
      return scope.cell(term.address);
    case 'negate':
      return evaluate(term.operand, scope).neg();
    case 'percent':
      return evaluate(term.operand, scope).div(100);
    case 'binary':
      return operate(term.operator, evaluate(term.left, scope), evaluate(term.right, scope));
    case 'call': {
      const call: Call = { callee: term.callee, args: term.args, values: { ...DEFAULTS }, terms: {} };
      term.callee.parameters.forEach((parameter, at) => {
        const argument = (call.terms[parameter] = term.args[at]?.term);
        // IF works out only the branch that it takes, so an error in the other does no harm.
        const isSkipped = parameter === (call.values.test.isZero() ? 'ifTrue' : 'ifFalse');
        if (argument && !isSkipped) call.values[parameter] = evaluate(argument, scope);
      });
      scope.calls.push(call);
      return (call.result = term.callee.apply(call.values));
    }
  }
}

export function evaluate(term: Term, scope: Scope): Decimal {
  const value = inRange(valueOf(term, scope));
  scope.values.set(term, value);
  return value;
}
