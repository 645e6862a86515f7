import type { Model } from '../working/model.ts';
import type { Solution } from '../working/solution.ts';
import { type ShownValue, showValue, valueNames } from '../working/values.ts';

/** A number put in by name, as in "You borrow {pv}". Splitting by it leaves the names at the odd places. */
export const NAME = /\{(\w{1,30})\}/;

/** Braces in maths and in code are not names. */
const namesIn = (words: string): string[] =>
  words
    .replace(/\$\$[^]*?\$\$|`[^`]*`/g, '')
    .split(NAME)
    .filter((_, at) => at % 2 === 1);

/** What a name stands for in a question. What is asked for stays unknown, and a name that means nothing gives nothing. */
export function valueIn(
  solution: Solution,
  name: string,
  asked = solution.asked.name,
): ShownValue | undefined {
  if (!valueNames(solution.model).includes(name)) return undefined;
  return name === asked ? { text: '?' } : showValue(solution, name);
}

export function wordingFault(model: Model, words: string): string | undefined {
  const stray = namesIn(words).find((name) => !valueNames(model).includes(name));
  const known = Object.keys(model.inputs).map((name) => `{${name}}`);
  return stray && `{${stray}} is not one of this question’s numbers, which are ${known.join(', ')}.`;
}

const INPUT_OF: Record<string, string> = { period: 'n', paymentPeriod: 'm', perPayment: 'm' };

/** The inputs that a student needs and the words leave out. One that is assumed goes without saying, except the compounding. */
function unsaidInputs({ model, texts }: Solution, words: string): string[] {
  const said = namesIn(words).map((name) => INPUT_OF[name] ?? name);
  const isPaying = texts.pmt !== '0';
  const isImplied = (name: string): boolean =>
    (!isPaying && (name === 'm' || name === 'timing')) ||
    (texts[name] === model.inputs[name]?.fallback && (name !== 'n' || said.includes('m')));
  return Object.keys(model.inputs).filter((name) => !said.includes(name) && !isImplied(name));
}

/** A list of rows as a question gives it. A rate that does not say otherwise is compounded yearly. */
function asGiven(kind: string | undefined, text: string): string {
  if (kind === 'flows') return text.replaceAll(', at now', ' now').replaceAll(', at ', ' at ');
  return kind === 'rates' && !text.includes(', ') ? `${text} a year, compounded yearly` : text;
}

/** What must stand beside a question's words, so that it can be answered. What to find is the question itself. */
export function givenWith(solution: Solution, words: string): (ShownValue & { label: string })[] {
  return unsaidInputs(solution, words)
    .filter((name) => name !== 'find')
    .map((name) => {
      const [input, { text, quantity }] = [solution.model.inputs[name], showValue(solution, name)];
      return { label: input?.label ?? name, text: asGiven(input?.kind, text), quantity };
    });
}
