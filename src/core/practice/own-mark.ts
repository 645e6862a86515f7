import type { Diagnosis } from '../diagnosis/diagnosis.ts';
import { type Decimal, round } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import { attempt } from '../refusal.ts';
import { sheetEvaluator } from '../sheet/calculate.ts';
import { readTypedAnswer } from '../sheet/calculation.ts';
import { type ChoicePart, type FormulaPart, letterOf, type NumberPart } from './problem.ts';

const unreadable = (message: string): Diagnosis => ({ verdict: 'unreadable', message });

/** A verdict of right for a figure that the answer box alone would not know to be fair. Otherwise nothing. */
export function markFairFigure(part: NumberPart, typed: string): Diagnosis | undefined {
  const { asked, style, answer } = part.solution;
  const reading = attempt(() => readTypedAnswer(typed, asked.unit, style).value);
  if (!reading.ok) return undefined;
  const places = asked.unit === 'money' ? style.cents : 2;
  const figure = round(reading.value, places);
  if (!part.alsoRight().some((each) => each.eq(figure))) return undefined;
  const message = figure.eq(round(answer, places))
    ? `That is right: ${part.answer}.`
    : `That is right. Our answer is ${part.answer}, because we rounded the earlier results differently.`;
  return { verdict: 'right', message };
}

/** `typed` is the choice's letter. */
export function markChoice({ choices, right, why }: ChoicePart, typed: string): Diagnosis {
  const chosen = choices.findIndex((_, index) => letterOf(index) === typed.trim().toUpperCase());
  if (chosen < 0) return unreadable(`Choose one, from A to ${letterOf(choices.length - 1)}.`);
  return chosen === right
    ? { verdict: 'right', message: `That is right. ${why ?? ''}`.trim() }
    : { verdict: 'wrong', message: 'That is not the one. Look again, and choose another.' };
}

export function markFormula({ solution }: FormulaPart, typed: string): Diagnosis {
  const { asked, answer, style, texts } = solution;
  const formula = typed.trim();
  if (!formula.startsWith('=')) return unreadable('A spreadsheet formula starts with “=”.');
  if (!/[(*/^]/.test(formula))
    return unreadable('Write a formula that works the answer out, and not just a number.');
  const outcome = sheetEvaluator(new Map(), style)(formula);
  if (!outcome.ok) return unreadable(`A spreadsheet would show ${outcome.error} here. ${outcome.message}`);

  const value = outcome.value.times(asked.unit === 'percent' ? 100 : 1);
  const places = asked.unit === 'money' ? style.cents : 2;
  const isAnswer = (figure: Decimal): boolean => round(figure.abs(), places).eq(round(answer, places));
  const gives = `Your formula gives ${formatValue(value, asked.unit, style)}.`;
  if (isAnswer(value)) {
    const sign = value.isNeg() ? ' The minus sign only shows which way the money goes.' : '';
    return { verdict: 'right', message: `That is right. ${gives}${sign}` };
  }
  const perYear = Number(texts.n) || 1;
  const hints = [
    ...outcome.hints,
    asked.unit === 'percent' &&
      isAnswer(value.times(perYear)) &&
      'It is the rate for one period, not for a year.',
    asked.unit === 'years' && isAnswer(value.div(perYear)) && 'It counts periods, not years.',
  ];
  return {
    verdict: 'wrong',
    message: [gives, 'That is not the answer.', ...hints.filter(Boolean)].join(' '),
  };
}
