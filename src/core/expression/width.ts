import { splitPowerOfTen } from '../numbers/format.ts';
import { type Equation, needsBrackets, type Printed } from './printed.ts';

const DIGIT = 0.53;
const LETTER = 0.72;
const OPERATOR = 1.25;
const BRACKETS = 1.5;
const RAISED = 0.72;

function width(node: Printed): number {
  if (node.kind === 'symbol') return LETTER * node.symbol.text.length;
  if (node.kind === 'figure') {
    const [mantissa, exponent] = splitPowerOfTen(node.digits);
    const groups = Math.floor((mantissa.split('.')[0]?.length ?? 0) / 3);
    const extras =
      (node.percent ? 1 : 0) + (mantissa.startsWith('-') ? 1 : 0) + (exponent ? 5 + exponent.length : 0);
    return DIGIT * (mantissa.length + groups / 2 + extras);
  }
  if (node.kind === 'unary') return BRACKETS + width(node.operand) * (node.operator === 'exp' ? RAISED : 1);
  const [left, right] = [width(node.left), width(node.right)];
  if (node.operator === '/') return Math.max(left, right) + 0.3;
  const brackets = (['left', 'right'] as const).filter((side) =>
    needsBrackets(node[side], node.operator, side),
  );
  return left + BRACKETS * brackets.length + (node.operator === '^' ? right * RAISED : right + OPERATOR);
}

function widestPiece(node: Printed): number {
  if (node.kind !== 'binary' || node.operator === '/' || node.operator === '^') return width(node);
  const piece = (side: 'left' | 'right'): number =>
    needsBrackets(node[side], node.operator, side) ? width(node[side]) + BRACKETS : widestPiece(node[side]);
  // Symbols multiply without a sign, and a line can only break at a sign.
  const joined = node.operator === '*' && node.left.kind === 'symbol';
  return joined ? piece('left') + piece('right') : Math.max(piece('left'), piece('right'));
}

/** Roughly, in ems, the widest piece that cannot wrap. The page shrinks a line to fit it, without measuring. */
export function unbreakableWidth({ left, right }: Equation): number {
  return Math.ceil(Math.max(left ? widestPiece(left) + OPERATOR : 0, widestPiece(right)));
}
