import type { MathSymbol } from '../expression/symbols.ts';
import type { Step } from '../expression/tree.ts';
import type { Board, WriteStep } from '../working/step.ts';
import type { Schedule } from './payments.ts';
import { grow, type Savings } from './savings.ts';

/** One of two balances that are worked on the same board. */
export interface BalanceLabels {
  /** Starts each of its labels. */
  name: string;
  symbol: MathSymbol;
  /** The subscript that tells its i and N from the other side's. */
  mark: string;
}

/** Writes only the lines that name a symbol or state money: two full workings would not fit a card. */
export function keyStepsOnly({ step }: Board, { name, mark }: Omit<BalanceLabels, 'symbol'>): WriteStep {
  return (label, expression, options) => {
    if (!options?.symbol && options?.unit !== 'money') return expression;
    const symbol = options.symbol && {
      ...options.symbol,
      tex: `${options.symbol.tex}_{\\text{${mark}}}`,
      text: `${options.symbol.text} ${mark}`,
    };
    return step(`${name}: ${label.charAt(0).toLowerCase()}${label.slice(1)}`, expression, {
      ...options,
      symbol,
    });
  };
}

/** Works one side to its final balance. `where` holds the steps that its formula names. */
export function growLabelled(
  board: Board,
  labels: BalanceLabels,
  savings: Savings,
  plan: Schedule | undefined,
): { balance: Step; where: Step[] } {
  const { expression, where } = grow(keyStepsOnly(board, labels), savings, plan);
  return { balance: board.step(labels.name, expression, { unit: 'money', symbol: labels.symbol }), where };
}
