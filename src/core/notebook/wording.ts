import { hasRows } from '../inputs/rows.ts';
import type { Model } from '../working/model.ts';
import type { Solution } from '../working/solution.ts';
import { type ShownValue, showValue, valueNames } from '../working/values.ts';
import { rowsInWords } from './rows-in-words.ts';

/** A number put in by name, as in "You borrow {pv}". Splitting by it leaves the names at the odd places. */
export const NAME = /\{(\w{1,30})\}/;

/** Braces in maths and in code are not names. */
const namesIn = (words: string): string[] =>
  words
    .replace(/\$\$[^]*?\$\$|`[^`]*`/g, '')
    .split(NAME)
    .filter((_, at) => at % 2 === 1);

function stated(solution: Solution, name: string): ShownValue {
  const input = solution.model.inputs[name];
  return hasRows(input)
    ? { text: rowsInWords(input, solution.texts[name] ?? '', solution) }
    : showValue(solution, name);
}

/** What a name stands for in a question. What is asked for stays unknown, and a name that means nothing gives nothing. */
export function valueIn(
  solution: Solution,
  name: string,
  asked = solution.asked.name,
): ShownValue | undefined {
  if (!valueNames(solution.model).includes(name)) return undefined;
  return name === asked ? { text: '?' } : stated(solution, name);
}

export function wordingFault(model: Model, words: string): string | undefined {
  const maths = words.match(/\$\$[^]*?\$\$/g)?.join() ?? '';
  const inMaths = Object.keys(model.inputs).find((name) =>
    new RegExp(`[$\\s=+*(-]\\{${name}\\}`).test(maths),
  );
  if (inMaths)
    return `{${inMaths}} is inside maths, where numbers are not put in. Move it outside the $$ signs.`;
  const stray = namesIn(words).find((name) => !valueNames(model).includes(name));
  const known = Object.keys(model.inputs).map((name) => `{${name}}`);
  return stray && `{${stray}} is not one of this question’s numbers, which are ${known.join(', ')}.`;
}

const PAYING = ['m', 'timing', 'flow'];
const INPUT_OF: Record<string, string> = { period: 'n', paymentPeriod: 'm', perPayment: 'm' };

/** The inputs that a student needs and the words leave out. One that is assumed goes without saying, except the compounding. */
function unsaidInputs({ model, texts }: Solution, words: string): string[] {
  const said = namesIn(words).map((name) => INPUT_OF[name] ?? name);
  const isPaying = texts.pmt !== '0';
  // Words that put in no number tell no story, and so cannot have said how money is paid.
  const isImplied = (name: string): boolean =>
    PAYING.includes(name) && (!isPaying || said.length === 0)
      ? !isPaying
      : texts[name] === model.inputs[name]?.fallback && (name !== 'n' || said.includes('m'));
  return Object.keys(model.inputs).filter((name) => !said.includes(name) && !isImplied(name));
}

/** What must stand beside a question's words, so that it can be answered. What to find is the question itself. */
export function givenWith(solution: Solution, words: string): (ShownValue & { label: string })[] {
  return unsaidInputs(solution, words)
    .filter((name) => name !== 'find')
    .map((name) => ({ label: solution.model.inputs[name]?.label ?? name, ...stated(solution, name) }));
}
