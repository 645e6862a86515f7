import type { BinaryOperator } from '../../expression/operators.ts';
import type { Rule } from './rule.ts';
import { binary, isBinary, isClose, nodesOf, type Sum, withParts } from './sum.ts';

const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };

function isBracketed(parent: Sum, side: number): boolean {
  const part = parent.parts[side];
  if (!part || !isBinary(part) || !isBinary(parent)) return false;
  const tighter = BINDING[part.operator] - BINDING[parent.operator];
  return tighter < 0 || (tighter === 0 && side === 1 && !'+*'.includes(parent.operator));
}

/** −(n × t) is keyed as (−n × t), so the minus belongs to the first factor. */
function withInnerMinus(sum: Sum): Sum {
  const [inner] = sum.parts;
  if (sum.operator !== 'negate' || !inner || !isBinary(inner) || inner.operator !== '*') return sum;
  return binary(withParts(sum, [inner.parts[0]]), '*', inner.parts[1]);
}

/** The sum as a calculator reads it when the brackets round some parts are not keyed. */
function reread(sum: Sum, isLost: (part: Sum) => boolean): Sum {
  if (!isBinary(sum))
    return withParts(
      sum,
      sum.parts.map((part) => reread(part, isLost)),
    );
  const operands: Sum[] = [];
  const operators: BinaryOperator[] = [];
  const settle = (binding: number): void => {
    for (let last = operators.at(-1); last && BINDING[last] >= binding; last = operators.at(-1)) {
      const [left, right] = operands.splice(-2) as [Sum, Sum];
      operands.push(binary(left, operators.pop() as BinaryOperator, right));
    }
  };
  const key = (node: Sum): void =>
    node.parts.forEach((part, side) => {
      if (side === 1) {
        settle(BINDING[node.operator as BinaryOperator]);
        operators.push(node.operator as BinaryOperator);
      }
      const keyed = isLost(part) ? withInnerMinus(part) : part;
      if (isBinary(keyed) && (isLost(part) || !isBracketed(node, side))) key(keyed);
      else operands.push(reread(part, isLost));
    });
  key(sum);
  settle(0);
  return operands[0] as Sum;
}

const bracketedIn = (sum: Sum): Sum[] =>
  nodesOf(sum).flatMap((node) =>
    node.parts.filter((part, side) => isBracketed(node, side) || withInnerMinus(part) !== part),
  );

export const lostBrackets: Rule = {
  id: 'lost-brackets',
  cost: 5,
  change(node, { whole }) {
    if (node !== whole) return undefined;
    const parts = bracketedIn(whole).slice(0, 16);
    const twins = (part: Sum): Sum[] => parts.filter((other) => other.value === part.value);
    const repeated = parts.filter((part) => twins(part)[1] === part).map(twins);
    return [...parts.map((part) => [part]), ...repeated].map((lost) =>
      reread(whole, (part) => lost.includes(part)),
    );
  },
  explain: () =>
    'You left out brackets, so the calculator worked in a different order. Put brackets around each whole exponent, and around the top and the bottom of each fraction.',
};

export const noBrackets: Rule = {
  ...lostBrackets,
  cost: 6,
  change(node, { whole }) {
    const parts = node === whole ? bracketedIn(whole) : [];
    return parts.length > 1 && [reread(whole, (part) => parts.includes(part))];
  },
};

/** a + (b ÷ c) → (a + b) ÷ c, and (a ^ b) − c → a ^ (b − c). */
export const movedBrackets: Rule = {
  id: 'misplaced-brackets',
  cost: 6,
  change(node) {
    if (!isBinary(node)) return undefined;
    const [left, right] = node.parts;
    return [
      isBinary(right) && binary(binary(left, node.operator, right.parts[0]), right.operator, right.parts[1]),
      isBinary(left) && binary(left.parts[0], left.operator, binary(left.parts[1], node.operator, right)),
    ].filter((moved) => moved && !isClose(moved.value, node.value));
  },
  explain: () =>
    'You did two operations in the wrong order. Check where each bracket closes: powers come first, then × and ÷, then + and −.',
};
