import type { Problem } from '../problem.ts';
import type { Candidate } from './candidate.ts';
import { formsOf } from './forms.ts';
import { MISREADS } from './misreads.ts';
import { REWRITES } from './rewrites.ts';
import { ROUNDINGS } from './roundings.ts';
import type { Rule } from './rule.ts';
import { copy, distinct, isClose, isSame, nodesOf, replace, type Sum, valueWith } from './sum.ts';

/** In the order in which they happen: the question is read, the formula is keyed, and figures are rounded. */
const STAGES = [MISREADS, REWRITES, ROUNDINGS];
/** A longer sum than this has more places to go wrong, so each is less likely. */
const USUAL_SIZE = 25;

/** Where the rules report to. */
export interface Sieve {
  /** The most that a candidate may still cost. */
  limit(): number;
  /** Counts the work, and says whether a candidate with this value is worth building. */
  wants(value: number, effort: number, cost: number): boolean;
  isNear(value: number): boolean;
  take(candidate: Candidate): void;
}

/** Tries every rule that can be afforded at every node of a candidate's sum, in each of its forms. */
export function* expand(problem: Problem, from: Candidate, sieve: Sieve): Generator<void, void> {
  // A sum that rules have changed keeps the form that it has.
  const forms = !from.sum ? [] : from.stage === undefined ? formsOf(from.sum) : [from.sum];
  for (const [index, whole] of forms.entries()) {
    const [all, nodes] = [nodesOf(whole), distinct(whole)];
    const repeated = all.filter(
      (node) => node.size > 1 && all.some((other) => other !== node && isSame(other, node)),
    );
    const setting = { problem, whole, inputs: nodes.filter(({ input }) => input) };
    const base = from.cost + Math.min(index, 1) + Math.log2(Math.max(1, whole.size / USUAL_SIZE));
    const right = from.causes.length === 0 ? whole : from.right;

    const tryAt = (rule: Rule, stage: number, node: Sum, cost: number, everywhere: boolean): void => {
      for (const after of rule.change(node, setting) || []) {
        const value = after ? valueWith(whole, node, after.value, everywhere) : NaN;
        if (!after || !sieve.wants(value, whole.size, cost) || isClose(value, whole.value)) continue;
        const { id, subtle, convention, keys } = rule;
        const cause = { id, subtle, convention, keys, explain: () => rule.explain(node, after, setting) };
        const sum = replace(
          whole,
          (part) =>
            (everywhere ? isSame(part, node) : part === node) && {
              ...copy(after),
              step: after.was ? undefined : (node.step ?? after.step),
            },
        );
        sieve.take({ causes: [...from.causes, cause], cost, value, sum, right, stage });
      }
    };

    for (const [stage, rules] of STAGES.entries()) {
      // An input is misread alike in every form.
      if (stage < (from.stage ?? 0) || (rules === MISREADS && index > 0)) continue;
      // Rounding moves a figure only a little, so it cannot mend another slip’s that is far off.
      if (rules === ROUNDINGS && from.causes.length > 0 && !sieve.isNear(from.value)) continue;
      // Whoever rounds once is likely to round again.
      const discount = rules === ROUNDINGS && from.stage === stage ? 1 : 0;
      for (const rule of rules) {
        const cost = base + rule.cost - discount;
        if (cost > sieve.limit()) continue;
        for (const node of nodes) tryAt(rule, stage, node, cost, true);
        if (rules !== REWRITES || cost + 1 > sieve.limit()) continue;
        for (const node of repeated) tryAt(rule, stage, node, cost + 1, false);
      }
      yield;
    }
  }
}
