import { formatInFull, splitPowerOfTen, withPercent } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';
import {
  type Call,
  type Equation,
  type Figure,
  needsBrackets,
  needsBracketsWhenNegated,
  type Printed,
  workingOf,
} from './printed.ts';
import type { MathSymbol, Quantity } from './symbols.ts';

/**
 * TeX with a numbered slot in place of each figure. The shape is typeset once; a slider then only
 * changes the slots' text. Nothing that a reader typed ever becomes TeX.
 */
export interface SlottedTex {
  shape: string;
  slots: string[];
  /** True for a line with no symbols to work on: a step, which changes at every move. */
  ofFigures: boolean;
}

const coloured = (tex: string, quantity?: Quantity): string =>
  quantity ? `\\htmlData{quantity=${quantity}}{${tex}}` : tex;

export const symbolTex = ({ tex, quantity }: MathSymbol): string => coloured(tex, quantity);

export function isTall(node: Printed): boolean {
  if (node.kind === 'unary') return node.operator !== 'exp' && isTall(node.operand);
  if (node.kind === 'call') return node.name === 'sqrt' && node.args.some(isTall);
  if (node.kind !== 'binary') return false;
  return node.operator === '/' || isTall(node.left) || (node.operator !== '^' && isTall(node.right));
}

/** Whether a fraction is inside another, a power or a function. Only KaTeX can size brackets round that. */
function isStacked(node: Printed): boolean {
  if (node.kind === 'unary' || node.kind === 'call') return isTall(node);
  if (node.kind !== 'binary') return false;
  if (node.operator === '/') return isTall(node.left) || isTall(node.right);
  return node.operator === '^' ? isTall(node.left) : isStacked(node.left) || isStacked(node.right);
}

function edge(node: Printed, side: 'left' | 'right'): Printed {
  if (node.kind !== 'binary' || node.operator === '/' || node.operator === '+' || node.operator === '-')
    return node;
  return edge(node[node.operator === '^' ? 'left' : side], side);
}

function hasSymbol(node: Printed): boolean {
  if (node.kind === 'binary') return hasSymbol(node.left) || hasSymbol(node.right);
  return node.kind === 'unary' ? hasSymbol(node.operand) : node.kind === 'symbol';
}

/** Algebra writes PV(1 + r) and nt without a sign; figures, words and fractions need one. */
export function productSign(left: Printed, right: Printed): string {
  const [before, after] = [edge(left, 'right'), edge(right, 'left')];
  const isWord = (node: Printed): boolean => node.kind === 'symbol' && node.symbol.tex.startsWith('\\text');
  const isFraction = after.kind === 'binary' && after.operator === '/';
  if (!hasSymbol(right) || after.kind === 'figure' || isFraction || isWord(before) || isWord(after))
    return '\\times ';
  return before.kind === 'symbol' && before.symbol.text.length > 1 ? '\\,' : ' ';
}

export function toTex(equation: Equation, style: NumberStyle): SlottedTex {
  const { name, relation, right } = equation;
  const left = workingOf(equation);
  const slots: string[] = [];
  const slot = (text: string, quantity?: Quantity, sample = '0'): string =>
    `{\\htmlData{${quantity ? `quantity=${quantity},` : ''}slot=${slots.push(text) - 1}}{${sample}}}`;

  // KaTeX builds a fraction or a power as a table, which is slow to lay out again. In a line of figures, which
  // changes at every move, a simple one is only marked, and maths.css stacks or raises it.
  const ofFigures = !(left && hasSymbol(left)) && !hasSymbol(right);
  let light = ofFigures;
  const marked = (role: string, inner: string): string => `{\\htmlData{role=${role}}{${inner}}}`;

  function inFull<T>(write: () => T): T {
    const before = light;
    light = false;
    const written = write();
    light = before;
    return written;
  }

  function fraction(over: Printed, under: Printed): string {
    if (!light || isTall(over) || isTall(under))
      return inFull(() => `\\dfrac{${tex(over, false)}}{${tex(under, false)}}`);
    return marked('fraction', marked('over', tex(over, false)) + marked('under', tex(under, false)));
  }

  function raise(exponent: Printed, base?: Printed): string {
    const written = inFull(() => tex(exponent, true));
    if (!light || (base && isStacked(base))) return `^{${written}}`;
    return marked(base && isTall(base) ? 'high-power' : 'power', `\\scriptstyle ${written}`);
  }

  function figure({ digits, quantity, percent }: Figure, bracketed: boolean): string {
    const [mantissa, exponent] = splitPowerOfTen(digits);
    const written = formatInFull(mantissa, style);
    const text = percent && !exponent ? withPercent(written, style) : written;
    // Brackets go inside the slot, so that a change of sign is not a change of shape.
    if (!exponent) return slot(bracketed ? `(${text})` : text, quantity);
    const tex = `${slot(text)}{\\times}10^{${slot(exponent.replace('-', '−'))}}${percent ? '\\%' : ''}`;
    return coloured(bracketed ? `(${tex})` : tex, quantity);
  }

  function part(node: Printed, bracketed: boolean, raised: boolean): string {
    if (node.kind === 'figure' && !node.marked) return figure(node, bracketed);
    if (!bracketed) return tex(node, raised);
    if (raised || !isTall(node)) return `(${tex(node, raised)})`;
    return light && !isStacked(node)
      ? `{\\biggl(${tex(node, raised)}\\biggr)}`
      : `\\left(${inFull(() => tex(node, raised))}\\right)`;
  }

  /** A spreadsheet's function is kept on one level, as it is typed. */
  function call({ name, args }: Call, raised: boolean): string {
    const inside = inFull(() => args.map((each) => tex(each, raised || name !== 'sqrt')));
    if (name === 'sqrt') return `\\sqrt{${inside.join('')}}`;
    const between = style.decimalMark === ',' ? ';' : ',\\,';
    return name === 'e' ? name : `\\mathrm{${name.replace(/\W/g, '')}}(${inside.join(between)})`;
  }

  function tex(node: Printed, raised: boolean): string {
    if (node.marked) return marked('differs', tex({ ...node, marked: false }, raised));
    if (node.kind === 'figure') return figure(node, false);
    if (node.kind === 'symbol') return symbolTex(node.symbol);
    if (node.kind === 'call') return call(node, raised);
    if (node.kind === 'unary') {
      const { operator, operand } = node;
      if (operator === 'exp') return `e${raise(operand)}`;
      if (operator === 'ln')
        return `\\ln ${part(operand, operand.kind !== 'figure' && operand.kind !== 'symbol', raised)}`;
      return `-${part(operand, needsBracketsWhenNegated(operand), raised)}`;
    }
    const { operator } = node;
    const side = (which: 'left' | 'right'): string =>
      part(node[which], needsBrackets(node[which], operator, which), raised);
    if (operator === '^') {
      const hasOwnPower =
        node.left.kind === 'figure' ? splitPowerOfTen(node.left.digits)[1] : node.left.kind === 'unary';
      return `${hasOwnPower ? part(node.left, true, raised) : side('left')}${raise(node.right, node.left)}`;
    }
    if (operator === '/' && !raised) return fraction(node.left, node.right);
    return side('left') + (operator === '*' ? productSign(node.left, node.right) : operator) + side('right');
  }

  const start = (name ? symbolTex(name) + (left ? '=' : '') : '') + (left ? tex(left, false) : '');
  const equals = start && `\\mathrel{${slot(relation, undefined, '=')}}`;
  // A step that wraps takes its sign down with its value.
  const sign = left && ofFigures ? `\\allowbreak${equals}\\nobreak` : equals;
  return { shape: start + sign + tex(right, false), slots, ofFigures };
}
