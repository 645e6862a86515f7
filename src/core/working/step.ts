import { type Expression, literal, type Step } from '../expression/tree.ts';
import { type Decimal, HUGE_DIGITS, isHuge, round } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';

export type StepOptions = Partial<Pick<Step, 'unit' | 'symbol' | 'note' | 'aside'>>;

/** Writes one line, and gives back its value for later lines. */
export type WriteStep = (label: string, expression: Expression, options?: StepOptions) => Expression;

/** The whiteboard that a model works on. */
export interface Board {
  step(label: string, expression: Expression, options?: StepOptions): Step;
  /** A line whose value was counted, searched for or read off a schedule. `how` says which. */
  found(label: string, value: Decimal, how: string, options?: StepOptions): Step;
  /** Rounds to the currency's smallest unit. */
  cents(value: Decimal): Decimal;
  /** A money step as the reader sees it, for differences that must add up on the page. */
  shown(step: Step): Expression;
  /** An amount for a sentence: "$1,200.00". */
  money(value: Decimal): string;
  /** States a convention or a limit that matters in this case. */
  remark(sentence: string): void;
  style: NumberStyle;
}

/** Folds the lines into the one that uses them, for working that has been shown once already. */
export const inline: WriteStep = (_label, expression) => expression;

export function newBoard(style: NumberStyle): Board & { steps: Step[]; remarks: Set<string> } {
  const steps: Step[] = [];
  const remarks = new Set<string>();
  const cents = (value: Decimal): Decimal => round(value, style.cents);
  const record = (step: Step): Step => {
    steps.push(step);
    return step;
  };
  return {
    steps,
    remarks,
    style,
    cents,
    step: (label, inner, options) =>
      record({ kind: 'step', label, inner, value: inner.value, unit: 'number', ...options }),
    found: (label, value, note, options) =>
      record({ kind: 'step', label, value, note, unit: 'number', ...options }),
    shown(step) {
      const { value } = step;
      // Up to 10^30 a huge figure can still be carried to the cent, should a small difference need that.
      if (isHuge(value) && value.e < 30) return step;
      return { ...literal(isHuge(value) ? value.toSD(HUGE_DIGITS) : cents(value), 'money'), source: step };
    },
    money: (value) => formatValue(value, 'money', style),
    remark: (sentence) => void remarks.add(sentence),
  };
}
