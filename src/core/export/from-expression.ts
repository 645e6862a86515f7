import { type Expression, HUNDRED_PERCENT } from '../expression/tree.ts';
import {
  atom,
  call,
  type CellFormula,
  minus,
  negated,
  over,
  plus,
  raised,
  roundedTo,
  times,
} from './cell-formula.ts';

/** Gives a node's formula where it is a cell or has a function of its own, and nothing where its parts will do. */
export type Known = (node: Expression) => CellFormula | undefined;

const BINARY = { '+': plus, '-': minus, '*': times, '/': over, '^': raised };
const UNARY = {
  negate: negated,
  exp: (a: CellFormula) => call('EXP', a),
  ln: (a: CellFormula) => call('LN', a),
};

/** An expression as a spreadsheet formula. A figure that the page rounds, to `cents` places, is rounded here too. */
export function fromExpression(node: Expression, known: Known, cents: number): CellFormula {
  const part = (inner: Expression): CellFormula => fromExpression(inner, known, cents);
  const given = known(node);
  if (given) return given;
  if (node.kind === 'binary') return BINARY[node.operator](part(node.left), part(node.right));
  if (node.kind === 'unary') return UNARY[node.operator](part(node.operand));
  if (node.kind === 'literal' && node.source) return roundedTo(part(node.source), cents);
  return node.kind !== 'literal' && node.inner ? part(node.inner) : atom(node.value.toSD(20).toFixed());
}

/** What a line works out. A cell holds a percentage as a fraction, so that line's "× 100%" is left off. */
export function cellContent(line: Expression): Expression {
  const inner = (line.kind === 'step' && line.inner) || line;
  return inner.kind === 'binary' && inner.right === HUNDRED_PERCENT ? inner.left : inner;
}
