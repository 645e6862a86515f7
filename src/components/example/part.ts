import type { Input, Texts } from '../../core/inputs/input.ts';

/** One number inside a larger input, such as an amount in a list, so that it can have a field of its own. */
export interface Part {
  /** The input that holds it. Locking that locks this. */
  of: string;
  input: Input;
  get(texts: Texts): string;
  /** The inputs that change when it becomes `text`. */
  put(text: string, texts: Texts): Texts;
}

/** A whole input, as its own only part. */
export function whole(name: string, input: Input): Part {
  return { of: name, input, get: (texts) => texts[name] ?? '', put: (text) => ({ [name]: text }) };
}
