import type { CalculatorFix } from '../diagnosis.ts';
import type { Problem } from '../problem.ts';
import type { Sum } from './sum.ts';

/** The sum that a rule is tried on. */
export interface Setting {
  problem: Problem;
  whole: Sum;
  /** Each of its inputs once. */
  inputs: Sum[];
}

/** A way of going wrong at any node of any sum. A `Slip` knows finance; a rule knows only arithmetic. */
export interface Rule {
  id: string;
  /** In bits: each one more makes it half as likely. A rule with many outcomes costs more for each. */
  cost: number;
  /** What may stand in the node's place. */
  change(node: Sum, setting: Setting): (Sum | false | undefined)[] | false | undefined;
  /** What happened, and then what to do. It never quotes the right value of a step, which may be the answer. */
  explain(before: Sum, after: Sum, setting: Setting): string;
  subtle?: boolean;
  convention?: boolean;
  keys?: CalculatorFix[];
}
