import { formatDigits, withPercent } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import type { BinaryOperator, UnaryOperator } from './operators.ts';
import {
  type Equation,
  type Figure,
  needsBrackets,
  needsBracketsWhenNegated,
  type Printed,
  workingOf,
} from './printed.ts';

/** One way of writing an expression on a single line. */
export interface Notation {
  figure(figure: Figure): string;
  operators: Record<BinaryOperator | Equation['relation'], string>;
  unary: Record<UnaryOperator, string>;
  /** Functions that are not written by their own names. */
  calls?: Record<string, string>;
  bracket(inner: string): string;
}

function write(node: Printed, notation: Notation): string {
  const part = (child: Printed, bracketed: boolean): string =>
    bracketed ? notation.bracket(write(child, notation)) : write(child, notation);
  switch (node.kind) {
    case 'figure':
      return notation.figure(node);
    case 'symbol':
      return node.symbol.text;
    case 'call': {
      const args = node.args.map((argument) => write(argument, notation)).join('; ');
      return (notation.calls?.[node.name] ?? node.name) + (args && notation.bracket(args));
    }
    case 'unary': {
      const bracketed = node.operator !== 'negate' || needsBracketsWhenNegated(node.operand);
      return notation.unary[node.operator] + part(node.operand, bracketed);
    }
    case 'binary': {
      const side = (name: 'left' | 'right'): string =>
        part(node[name], needsBrackets(node[name], node.operator, name));
      return side('left') + notation.operators[node.operator] + side('right');
    }
  }
}

export function writeEquation(equation: Equation, notation: Notation): string {
  const { name, relation, right } = equation;
  const left = workingOf(equation);
  const start = name ? name.text + notation.operators[left ? '=' : relation] : '';
  return start + (left ? write(left, notation) + notation.operators[relation] : '') + write(right, notation);
}

const ARITHMETIC: Notation = {
  figure: ({ digits }) => digits.replace(/^(.*)e\+?(.*)$/, '($1 * 10^$2)'),
  operators: { '+': ' + ', '-': ' - ', '*': ' * ', '/': ' / ', '^': '^', '=': ' = ', '≈': ' ≈ ' },
  unary: { negate: '-', exp: 'exp', ln: 'ln' },
  bracket: (inner) => `(${inner})`,
};

/** For programs: "10000 * 1.08^10". */
export function toArithmetic(node: Printed): string {
  return write(node, ARITHMETIC);
}

/** For people: "10,000 × 1.08^10 ≈ 21,589.25". */
export function toText(equation: Equation, style: NumberStyle): string {
  return writeEquation(equation, {
    ...ARITHMETIC,
    figure({ digits, percent }) {
      const text = formatDigits(digits, style);
      const whole = text.includes('×') ? `(${text})` : text;
      return percent ? withPercent(whole, style) : whole;
    },
    operators: { ...ARITHMETIC.operators, '-': ' − ', '*': ' × ', '/': ' ÷ ' },
    unary: { negate: '−', exp: 'e^', ln: 'ln' },
  });
}
