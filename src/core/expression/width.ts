import { splitPowerOfTen } from '../numbers/format.ts';
import { type Equation, needsBrackets, type Printed } from './printed.ts';
import { isTall, productSign } from './tex.ts';

const DIGIT = 0.53;
const LETTER = 0.72;
const OPERATOR = 1.25;
const BRACKETS = 1.5;
const LOW_BRACKETS = 0.85;
const THIN_SPACE = 0.15;
const RAISED = 0.72;

/** A product that is written with no sign. */
const isSilent = ({ operator, left, right }: Extract<Printed, { kind: 'binary' }>): boolean =>
  operator === '*' && !productSign(left, right).includes('times');

function width(node: Printed): number {
  if (node.kind === 'symbol') return LETTER * node.symbol.tex.replace(/\\[a-z]+|[{}_]/g, '').length;
  if (node.kind === 'figure') {
    const [mantissa, exponent] = splitPowerOfTen(node.digits);
    const groups = Math.floor((mantissa.split('.')[0]?.length ?? 0) / 3);
    const extras =
      (node.percent ? 1 : 0) + (mantissa.startsWith('-') ? 1 : 0) + (exponent ? 5 + exponent.length : 0);
    return DIGIT * (mantissa.length + groups / 2 + extras);
  }
  if (node.kind === 'call')
    return node.args.reduce(
      (sum, argument) => sum + width(argument) + LOW_BRACKETS,
      LETTER * node.name.length,
    );
  if (node.kind === 'unary') return BRACKETS + width(node.operand) * (node.operator === 'exp' ? RAISED : 1);
  const [left, right] = [width(node.left), width(node.right)];
  if (node.operator === '/') return Math.max(left, right) + 0.3;
  const brackets = (['left', 'right'] as const).filter((side) =>
    needsBrackets(node[side], node.operator, side),
  );
  const round = brackets.reduce((sum, side) => sum + (isTall(node[side]) ? BRACKETS : LOW_BRACKETS), 0);
  if (node.operator === '^') return left + round + right * RAISED;
  return left + round + right + (isSilent(node) ? THIN_SPACE : OPERATOR);
}

/** The width of each run between two signs, which is where a line can wrap. */
function pieces(node: Printed): number[] {
  if (node.kind !== 'binary' || node.operator === '/' || node.operator === '^') return [width(node)];
  const [left = [], right = []] = (['left', 'right'] as const).map((side) =>
    needsBrackets(node[side], node.operator, side) ? [width(node[side]) + BRACKETS] : pieces(node[side]),
  );
  const before = left.pop() ?? 0;
  return isSilent(node)
    ? [...left, before + (right.shift() ?? 0), ...right]
    : [...left, before + OPERATOR, ...right];
}

/** Roughly, in ems, a whole formula on one line. */
export function formulaWidth({ name, right }: Equation): number {
  return Math.ceil((name ? width({ kind: 'symbol', symbol: name }) + OPERATOR : 0) + width(right));
}

/** Roughly, in ems, the widest piece that cannot wrap. The page shrinks a line to fit it, without measuring. */
export function unbreakableWidth({ left, right }: Equation): number {
  return Math.ceil(
    Math.max(...(left ? pieces(left) : []), ...pieces(right).map((piece) => piece + (left ? OPERATOR : 0))),
  );
}
