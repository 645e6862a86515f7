import type { Printed } from '../expression/printed.ts';
import type { Texts } from '../inputs/input.ts';

export type Verdict = 'right' | 'wrong' | 'unreadable';

/** What to press on one make of calculator. */
export interface CalculatorFix {
  calculator: string;
  keys: string;
}

export interface Diagnosis {
  verdict: Verdict;
  /** The slip that gives the typed figure. Absent where none is likelier than chance. */
  mistake?: string;
  /** Every slip, where several combine. `mistake` is the first. */
  mistakes?: string[];
  /** The student's own sum as plain arithmetic. A slip in a search or a schedule has none. */
  working?: string;
  /** Where the slip happened, counting the steps of `solve` from 1. */
  step?: { number: number; label: string };
  /** Too few digits were typed to be sure of the slip. */
  probably?: true;
  /** The figure follows a rule that other books or banks use, and is no blunder. */
  convention?: true;
  /** The changes to the inputs that make the typed figure the answer. */
  switchTo?: Texts;
  /** The keys that mend a calculator's setting. */
  keys?: CalculatorFix[];
  /** A slip that gives exactly the figure of a rough answer which was marked right. */
  alsoFits?: string;
  message: string;
}

/** The student's sum and the right one, with the parts that differ marked. */
export interface Comparison {
  wrong: Printed;
  right: Printed;
  /** What each comes to. */
  values: [wrong: Printed, right: Printed];
  /** The student typed this sum, so it is no guess. */
  isTyped: boolean;
}

export interface Judgement extends Diagnosis {
  comparison?: Comparison;
  /** The message, one slip at a time. */
  paragraphs?: string[];
}
