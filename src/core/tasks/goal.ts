import type { Expression } from '../expression/tree.ts';
import type { Texts } from '../inputs/input.ts';
import { Decimal, round } from '../numbers/decimal.ts';
import type { Solution } from '../working/solution.ts';
import { inputText } from '../working/values.ts';

/** `name` compared with `to`, or with `to` times the value `of`. An input's `to` is in link form. */
export interface Condition {
  name: string;
  sign: '=' | '<' | '<=' | '>' | '>=';
  to: string;
  of?: string;
}

/** An input's size, as its field shows it: 8 for 8%. A choice or a list has none. */
function sizeOfInput({ model, texts }: Solution, name: string, text: string): Decimal | undefined {
  const input = model.inputs[name];
  if (input?.kind === 'years') return (input.value(text, texts) as Expression).value;
  if (text === 'continuous') return new Decimal(Infinity);
  return /^-?[\d.]+$/.test(text) ? new Decimal(text) : undefined;
}

const sizeOf = (solution: Solution, name: string): Decimal | undefined =>
  name in solution.texts
    ? sizeOfInput(solution, name, inputText(solution.texts, name))
    : solution.results[name];

function holds(solution: Solution, { name, sign, to, of }: Condition): boolean {
  const isInput = name in solution.texts;
  if (isInput && !of && sign === '=' && inputText(solution.texts, name) === to) return true;
  const left = sizeOf(solution, name);
  const given = (): Decimal | undefined => (isInput ? sizeOfInput(solution, name, to) : new Decimal(to));
  const right = of ? sizeOf(solution, of)?.times(to) : given();
  if (!left || !right) return false;
  // A result equals its target when it rounds to it: 9.006 is 9.0, but not 9.00.
  const isRounded = sign === '=' && !isInput && !of;
  const order = (isRounded ? round(left, to.split('.')[1]?.length ?? 0) : left).cmp(right);
  return sign.includes(['<', '=', '>'][order + 1] ?? '?');
}

export const reaches = (solution: Solution, goal: Condition[]): boolean =>
  goal.every((condition) => holds(solution, condition));

/** Whether each of these inputs still has this value. With no payments, how often they are made is no change. */
export const keeps = (solution: Solution, kept: Texts): boolean =>
  Object.entries(kept).every(
    ([name, to]) => (name === 'm' && solution.texts.pmt === '0') || holds(solution, { name, sign: '=', to }),
  );
