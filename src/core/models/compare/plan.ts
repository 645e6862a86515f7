import {
  type Expression,
  literal,
  multiply,
  type Named,
  named,
  type Step,
  subtract,
} from '../../expression/tree.ts';
import type { Frequency } from '../../inputs/frequencies.ts';
import { Decimal, ZERO } from '../../numbers/decimal.ts';
import { type Board, inline } from '../../working/step.ts';
import { account, type Curve } from '../../finance/account.ts';
import { growthFactor } from '../../finance/growth.ts';
import { schedule } from '../../finance/payments.ts';
import { grow } from '../../finance/savings.ts';
import { keyStepsOnly, type BalanceLabels } from '../../finance/labelled-balance.ts';

export interface PlanTerms {
  pv: Named;
  pmt: Named;
  rate: Named;
  n: Frequency;
  m: Named;
  /** Whole years before the plan starts, and whole years of deposits once it has. */
  wait: Named;
  span: Named;
  years: Named;
}

/** One of two plans that are being compared. */
export interface ComparedPlan {
  final: Step;
  balance: Curve;
  paid: Decimal;
  /** When it starts, and when its deposits stop. */
  turns: Decimal[];
}

function finalBalance(board: Board, labels: BalanceLabels, given: PlanTerms): Step {
  const marked = ({ symbol, inner }: Named): Named =>
    named({ ...symbol, tex: `${symbol.tex}_{${labels.mark}}`, text: `${symbol.text} ${labels.mark}` }, inner);
  const { years, m } = given;
  const [pv, pmt, rate, wait, span] = [
    marked(given.pv),
    marked(given.pmt),
    marked(given.rate),
    marked(given.wait),
    marked(given.span),
  ];
  const n = given.n === 'continuous' ? given.n : marked(given.n);
  const result = { unit: 'money', symbol: labels.symbol } as const;
  if (wait.value.gt(years.value))
    return board.step(`${labels.name} has not started`, literal(0, 'money'), result);

  const step = keyStepsOnly(board, labels);
  const running: Expression = wait.value.isZero() ? years : subtract(years, wait);
  const saves = !pmt.value.isZero() && !span.value.isZero();
  const stops = saves && span.value.lt(running.value);
  const terms = { pv, pmt, rate, n, m, years: stops ? span : running, timing: 'end' as const };
  const labelled: Board = {
    ...board,
    step: (label, ...rest) => board.step(`${labels.name}: ${label.toLowerCase()}`, ...rest),
  };
  const { expression } = grow(step, terms, saves ? schedule(labelled, terms) : undefined);
  if (!stops) return board.step(labels.name, expression, result);
  const saved = step('Balance when the deposits stop', expression, { unit: 'money' });
  return board.step(
    `${labels.name}: with no more deposits`,
    multiply(saved, growthFactor(inline, rate, n, subtract(running, span))),
    result,
  );
}

/** Works one plan to its final balance, and follows it through time. */
export function workPlan(board: Board, labels: BalanceLabels, terms: PlanTerms): ComparedPlan {
  const { pv, pmt, wait, span, years } = terms;
  if (!pmt.value.isZero()) board.remark('Each deposit is made at the end of its period.');
  const { growth, deposits, depositsToday } = account(terms);
  let atStop: Decimal | undefined;
  const balance: Curve = (time) => {
    const running = time.minus(wait.value);
    if (running.lt(0)) return ZERO;
    const worth = running.lt(span.value) ? depositsToday(running) : (atStop ??= depositsToday(span.value));
    return pv.value.plus(worth).times(growth(running));
  };
  const running = years.value.minus(wait.value);
  return {
    final: finalBalance(board, labels, terms),
    balance,
    paid: running.lt(0) ? ZERO : pv.value.plus(deposits(Decimal.min(running, span.value))),
    turns: [wait.value, wait.value.plus(span.value)],
  };
}
