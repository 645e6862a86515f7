import type { Token } from './tokens.ts';

export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Operator = Arithmetic | '=' | '<>' | '<' | '<=' | '>' | '>=';

/** A formula as it was written. Nothing in it has been looked up or worked out. */
export type Term =
  | { kind: 'number'; digits: string }
  /** A cell or a range: "B1", "B1:B4". */
  | { kind: 'reference'; text: string }
  | { kind: 'negate' | 'percent'; operand: Term }
  | { kind: 'binary'; operator: Operator; left: Term; right: Term }
  /** It has no `args` where no bracket follows the name. */
  | { kind: 'call'; name: string; args?: Argument[] };

/** One argument, with no term if it is empty, and the tokens that it was written in. */
export interface Argument {
  term?: Term;
  tokens: Token[];
}

export const isArithmetic = (operator: Operator): operator is Arithmetic => '+-*/^'.includes(operator);
