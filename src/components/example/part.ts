import { keepPayments } from '../../core/inputs/frequencies.ts';
import type { Input, Texts } from '../../core/inputs/input.ts';
import type { Model } from '../../core/working/model.ts';
import { inputText } from '../../core/working/values.ts';

/** What a field edits: a whole input, or one number inside it, such as an amount in a list. */
export interface Part {
  /** The input that holds it. Locking that locks this. */
  of: string;
  input: Input;
  get(texts: Texts): string;
  /** The inputs that change when it is given this value, in link form. It may refuse. */
  put(text: string, texts: Texts): Texts;
  /** For a slider that does not run in the value's own units, such as one over dates. */
  slider?: { position(text: string): number; text(position: number): string };
}

/** False for a lump sum alone, in a card whose `fields` say nothing of payments. */
export const hasPayments = ({ pmt }: Texts, fields: string[]): boolean =>
  pmt !== '0' || fields.includes('pmt') || fields.includes('m');

/** A whole input, in a card that shows these `fields`. */
export function whole({ inputs }: Model, name: string, fields: string[] = []): Part {
  const pushed = inputs[name]?.pushes ?? '';
  return {
    of: name,
    input: inputs[name] as Input,
    get: (texts) => inputText(texts, name),
    put: (text, texts) => ({
      ...(name === 'n' && text !== texts.n && hasPayments(texts, fields) && keepPayments(texts)),
      ...(Number(text) > Number(texts[pushed]) && { [pushed]: text }),
      [name]: text,
    }),
  };
}
