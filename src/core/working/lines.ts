import { type Equation, evaluate, type Figure, type Printed } from '../expression/printed.ts';
import type { Quantity } from '../expression/symbols.ts';
import type { Expression, Step } from '../expression/tree.ts';
import { Decimal, isHuge } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { Places } from './digits.ts';
import { magnitude, sensitivities } from './sensitivity.ts';

/** A step as printed: keyed into a calculator, its figures give its value. */
export interface Line {
  step: Step;
  equation: Equation & { right: Figure };
  note?: string;
}

const TIE_NOTE = 'The exact value is halfway between two amounts, so it is rounded away from zero.';

function print(node: Expression, places: Places, style: NumberStyle, quantity?: Quantity): Printed {
  const child = (inner: Expression): Printed => print(inner, places, style, quantity);
  switch (node.kind) {
    case 'literal': {
      const inCents = node.unit === 'money' && (node.source || !node.value.isInt());
      const { value } = node;
      const digits = isHuge(value)
        ? value.toExponential()
        : value.toFixed(Math.max(value.dp(), inCents ? style.cents : 0));
      return {
        kind: 'figure',
        digits,
        quantity: quantity ?? node.source?.symbol?.quantity,
        percent: node.unit === 'percent',
      };
    }
    case 'named':
      return print(node.inner, places, style, node.symbol.quantity);
    case 'step':
      return figureOf(node, places);
    case 'unary':
      return { kind: 'unary', operator: node.operator, operand: child(node.operand) };
    case 'binary':
      return { kind: 'binary', operator: node.operator, left: child(node.left), right: child(node.right) };
  }
}

function figureOf(step: Step, places: Places): Figure {
  return {
    kind: 'figure',
    digits: places.digits(step),
    quantity: step.symbol?.quantity,
    percent: step.unit === 'percent',
  };
}

function isTie(step: Step, places: Places): boolean {
  return (
    places.of(step) >= 0 && step.value.dp() === places.of(step) + 1 && step.value.toFixed().endsWith('5')
  );
}

/** Prints one line, giving its operands more digits until it is true. Says whether any gained one. */
function settleLine(
  step: Step,
  inner: Expression,
  places: Places,
  style: NumberStyle,
): { keyed: Decimal; raised: Step[] } {
  const operands = [...sensitivities(inner)].filter(([operand]) => !places.isExact(operand));
  const raised = operands
    .filter(([operand, slope]) => places.raise(operand, Math.ceil(places.of(step) + slope - 1e-9)))
    .map(([operand]) => operand);
  const target = places.rounded(step);
  for (;;) {
    const rough = operands.filter(([operand]) => !places.isExact(operand));
    if (rough.length === 0) return { keyed: inner.value, raised };
    const keyed = evaluate(print(inner, places, style));
    if (keyed.isFinite() && places.roundedLike(step, keyed).eq(target)) return { keyed, raised };
    // No number of digits of 1.00333… reaches a tie from below; close is the best there is.
    if (isTie(step, places) && magnitude(keyed.minus(step.value)) < -places.of(step) - 3.1)
      return { keyed, raised };
    const blame = ([operand, slope]: [Step, number]): number =>
      slope + magnitude(places.rounded(operand).minus(operand.value));
    const worst = rough
      .sort((a, b) => blame(b) - blame(a))
      .find(([operand]) => places.raise(operand, places.of(operand) + 1));
    if (!worst) return { keyed, raised };
    raised.push(worst[0]);
  }
}

/** Chooses each step's digits from the last line backwards: as many as later lines need, and no more. */
export function printLines(steps: Step[], named: Step[], style: NumberStyle): Line[] {
  const places = new Places(style);
  const keyed = new Map<Step, Decimal>();
  // A step that gains a digit changes its own line and every line that uses it.
  for (let step = steps.at(-1); step; step = steps.findLast((other) => !keyed.has(other))) {
    const outcome = step.inner
      ? settleLine(step, step.inner, places, style)
      : { keyed: step.value, raised: [] };
    for (const operand of outcome.raised) {
      for (const other of keyed.keys()) {
        if (other === operand || (other.inner && sensitivities(other.inner).has(operand)))
          keyed.delete(other);
      }
    }
    keyed.set(step, outcome.keyed);
  }

  return steps.map((step) => {
    const right = figureOf(step, places);
    const isSum =
      step.inner?.kind === 'binary' && '+-'.includes(step.inner.operator) && step.unit === 'number';
    const exact =
      new Decimal(right.digits).eq(keyed.get(step) ?? step.value) && (isSum || places.isExact(step));
    const left = step.inner && print(step.inner, places, style);
    const name = named.includes(step) ? step.symbol : undefined;
    const note =
      step.note ??
      (step === steps.findLast((other) => !other.aside) && step.unit === 'money' && isTie(step, places)
        ? TIE_NOTE
        : undefined);
    return { step, equation: { name, left, relation: exact ? '=' : '≈', right }, note };
  });
}
