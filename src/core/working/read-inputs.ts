import type { NumberStyle } from '../numbers/style.ts';
import type { Model } from './model.ts';
import { readGiven, type Texts } from '../inputs/input.ts';

export const readInputs = (model: Model, given: unknown, style: NumberStyle): Texts =>
  readGiven(model.inputs, given, style, model.id);

/** What a model's calculator page opens on. */
export function sampleTexts(model: Model): Texts {
  return Object.fromEntries(Object.entries(model.inputs).map(([name, input]) => [name, input.sample]));
}
