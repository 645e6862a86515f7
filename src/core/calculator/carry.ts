import type { Named } from '../expression/tree.ts';
import type { Texts } from '../inputs/input.ts';
import { goal, time, yearlyRate } from '../inputs/usual.ts';
import { Decimal, round } from '../numbers/decimal.ts';
import { TIME_UNITS } from '../numbers/duration.ts';
import { DEFAULT_LOCALE, numberStyle } from '../numbers/style.ts';
import { attempt } from '../refusal.ts';
import { type Solution, workOut } from '../working/solution.ts';
import { KINDS, openingTexts, type Question } from './questions.ts';

/** Every number met so far. A debt's future value is kept as `owed`, apart from a saver's goal. */
export type Known = Texts;

const MOST_PLACES = 8;
const USUAL_PLACES = 4;

const keyFor = ({ kind }: Question, name: string): string =>
  kind === 'borrowing' && name === 'fv' ? 'owed' : name;

/** The inputs of a question: what is known, and its opening numbers for the rest. */
export function recall(known: Known, question: Question): Texts {
  const opening = Object.entries(openingTexts(question));
  return Object.fromEntries(opening.map(([name, text]) => [name, known[keyFor(question, name)] ?? text]));
}

/** A count of payments as a time: in years where they are whole, or else in the payments' own unit. */
function termOf(count: Decimal, perYear: Decimal): string {
  const unit = Object.values(TIME_UNITS).find((each) => count.times(each.perYear).mod(perYear).isZero());
  return unit
    ? count.times(unit.perYear).div(perYear).toFixed() + unit.letter
    : count.div(perYear).toFixed(6);
}

/** The fewest places of a time or a rate that lead back to the same cent, so that 4.99999…% returns as 5%. */
function shortest({ answer, texts, style }: Solution, { kind, find, usualModel }: Question): string {
  const usual = { kind, find: KINDS[kind].usual, model: usualModel, usualModel };
  const target = round(new Decimal(texts[usual.find] ?? 0), style.cents);
  const leadsBack = (text: string): boolean => {
    const inputs = recall({ ...texts, owed: texts.fv ?? '0', [find]: text }, usual);
    const back = attempt(() => workOut(usualModel, inputs, style).answer);
    return back.ok && back.value.eq(target);
  };
  const written = (places: number): string => round(answer, places).toFixed();
  const candidates = Array.from({ length: MOST_PLACES + 1 }, (_, places) => written(places));
  const close = candidates.filter((text) => answer.minus(text).abs().lt('0.005'));
  return close.find(leadsBack) ?? written(USUAL_PLACES);
}

/** The answer in link form, or nothing if it is past what a field accepts. */
function answerAsInput(solution: Solution, question: Question): string | undefined {
  const { answer, inputs, results, style } = solution;
  const { find } = question;
  const input = find === 'years' ? time() : find === 'rate' ? yearlyRate() : goal();
  const read = (text: string): string | undefined => {
    const reading = attempt(() => input.read(text, numberStyle(DEFAULT_LOCALE, style.currency)));
    return reading.ok ? reading.value : undefined;
  };
  if (find === 'years' && results.count) return read(termOf(results.count, (inputs.m as Named).value));
  if (find !== 'years' && find !== 'rate') return read(answer.toFixed(style.cents));
  return read(answer.toFixed(USUAL_PLACES)) && read(shortest(solution, question));
}

/** Adds a question's inputs to what is known, and its answer if it has one. */
export function remember(known: Known, question: Question, texts: Texts, solution?: Solution): Known {
  const answer = solution && answerAsInput(solution, question);
  const met = Object.entries({ ...texts, ...(answer && { [question.find]: answer }) });
  return {
    ...known,
    // A question that does not mention a sum left owing has none.
    ...(question.kind === 'borrowing' && { owed: '0' }),
    ...Object.fromEntries(met.map(([name, text]) => [keyFor(question, name), text])),
  };
}
