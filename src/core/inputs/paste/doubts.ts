import type { NumberStyle } from '../../numbers/style.ts';
import type { Input, Inputs } from '../input.ts';
import type { Noting } from '../note.ts';
import type { PasteNote } from './account.ts';

/** The guesses that were made in reading pasted inputs, for a caller that has no switches to show. */
export function doubtsAbout(inputs: Inputs, given: unknown, style: NumberStyle): string[] {
  return Object.entries(given ?? {}).flatMap(([name, typed]) => {
    const input: (Input & Noting) | undefined = inputs[name];
    const note: Partial<PasteNote> | undefined =
      typeof typed === 'string' ? input?.note?.(typed, style) : undefined;
    return note?.doubts ?? [];
  });
}
