import type { Equation, Printed } from '../expression/printed.ts';
import { word } from '../expression/symbols.ts';
import { type Expression, HUNDRED_PERCENT, type Step } from '../expression/tree.ts';

/** Two divisions in a row are one fraction, as a book would print them. */
function unstacked(node: Extract<Printed, { kind: 'binary' }>): Printed {
  const { operator, left, right } = node;
  if (operator !== '/' || left.kind !== 'binary' || left.operator !== '/') return node;
  return { ...left, right: { kind: 'binary', operator: '*', left: right, right: left.right } };
}

function inSymbols(node: Expression, named: Step[]): Printed {
  switch (node.kind) {
    case 'literal':
      return node.source ? inSymbols(node.source, named) : { kind: 'figure', digits: node.value.toFixed() };
    case 'named':
      return { kind: 'symbol', symbol: node.symbol };
    case 'step':
      if (node.inner && !named.includes(node)) return inSymbols(node.inner, named);
      return { kind: 'symbol', symbol: node.symbol ?? word(node.label) };
    case 'unary':
      return { kind: 'unary', operator: node.operator, operand: inSymbols(node.operand, named) };
    case 'binary':
      if (node.right === HUNDRED_PERCENT) return inSymbols(node.left, named);
      return unstacked({
        kind: 'binary',
        operator: node.operator,
        left: inSymbols(node.left, named),
        right: inSymbols(node.right, named),
      });
  }
}

/** A step's formula: its working with symbols for the inputs. Steps in `named` stand as their symbols. */
export function formulaOf(step: Step, named: Step[]): Equation[] {
  return step.inner
    ? [{ name: step.symbol ?? word(step.label), relation: '=', right: inSymbols(step.inner, named) }]
    : [];
}
