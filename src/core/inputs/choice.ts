import { fieldText } from '../numbers/read.ts';
import { type Input, type InputOptions, outOfRange } from './input.ts';

/** One of a few words. Each has its wording for the page, then any other spellings that are accepted. */
export function choice<Value extends string>(
  options: InputOptions,
  wordings: Record<Value, [shown: string, ...spellings: string[]]>,
): Input<Value> {
  const choices = Object.keys(wordings) as Value[];
  return {
    ...options,
    kind: 'choice',
    choices,
    read(typed) {
      const word = typed.trim() && fieldText(typed);
      const match = choices.find((value) => value === word || wordings[value].includes(word));
      return match ?? outOfRange(options.label, choices.map((value) => `“${value}”`).join(' or '));
    },
    show: (text) => wordings[text as Value][0],
    value: (text) => text as Value,
  };
}
