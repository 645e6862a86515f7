import type { Texts } from '../../inputs/input.ts';
import type { CalculatorFix } from '../diagnosis.ts';
import type { Problem, Wrong } from '../problem.ts';
import type { Slip } from '../slip.ts';
import { sumOf } from './convert.ts';
import { copy, isClose, isSame, isSearched, nodesOf, replace, type Sum } from './sum.ts';

/** One thing that went wrong. */
export interface Cause {
  id: string;
  explain(): string;
  /** The index of its step, where that cannot be read off the sum. */
  step?: number;
  subtle?: boolean;
  convention?: boolean;
  switchTo?: Texts;
  keys?: CalculatorFix[];
}

/** A wrong working that may be the student's. */
export interface Candidate {
  causes: Cause[];
  cost: number;
  value: number;
  sum?: Sum;
  /** The right sum, in the form that this one was made from. */
  right: Sum;
  /** The stage of the last rule that changed it, if any did. Earlier stages are not tried again. */
  stage?: number;
}

export const COMMON = 3;
const COSTS = { usual: 6, rare: 9 };

export const costOf = ({ rarity, subtle }: Slip): number =>
  rarity ? COSTS[rarity] : subtle ? COSTS.usual - 1 : COMMON;

/** A slip may be worked as 96% a year ÷ 12, or with a payment of 0, where the student simply wrote 8% and no payment. */
function asWritten(sum: Sum, right: Sum): Sum {
  const known = nodesOf(right).filter(({ input, step }) => input ?? step);
  const isChanged = (node: Sum): boolean =>
    node.input !== undefined && !known.some((each) => isSame(each, node));
  const plain = (node: Sum): Sum | false | undefined => {
    const [left, last] = node.parts;
    if (left && last?.value === 0 && '+-'.includes(node.operator)) return replace(left, plain);
    const isScaled = '*/'.includes(node.operator) && node.size <= 5 && node.parts.some(isChanged);
    const found = isScaled && known.find(({ value, size }) => size <= 3 && isClose(value, node.value));
    return found && copy(found);
  };
  return replace(sum, plain);
}

function changedInputs({ solution: { texts, model } }: Problem, { solution }: Wrong): Texts | undefined {
  const changed = Object.entries(solution?.texts ?? {}).filter(
    ([name, text]) => name in model.inputs && text !== texts[name],
  );
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

export function fromSlip(problem: Problem, slip: Slip, wrong: Wrong, right: Sum): Candidate {
  const { id, subtle, convention, switches } = slip;
  const sum = wrong.working && sumOf(wrong.working, problem.solution.style);
  const cause: Cause = {
    id,
    subtle,
    step: wrong.step,
    explain: () => slip.explain(problem),
    convention: typeof convention === 'function' ? convention(problem) : convention,
    switchTo: switches ? changedInputs(problem, wrong) : undefined,
    keys: slip.keys?.(problem),
  };
  // A figure that was searched for is no working.
  const isWorked = sum && !(wrong.solution && isSearched(sum) && (sum.size > 1 || !sum.step?.inner));
  return {
    causes: [cause],
    cost: costOf(slip),
    value: wrong.value.toNumber(),
    sum: isWorked && Number.isFinite(sum.value) ? (wrong.solution ? asWritten(sum, right) : sum) : undefined,
    right,
  };
}
