import type { NumberStyle } from '../numbers/style.ts';
import { attempt, refuse } from '../refusal.ts';
import type { Model } from './model.ts';
import type { Texts } from '../inputs/input.ts';

/** Reads a whole set of inputs into link form, or refuses at the first that is unknown, missing or unusable. */
export function readInputs(model: Model, given: unknown, style: NumberStyle): Texts {
  const names = Object.keys(model.inputs);
  const known = `${model.id} takes ${names.join(', ')}.`;
  if (typeof given !== 'object' || given === null) refuse(`The inputs must be an object: ${known}`);
  const typed = new Map<string, unknown>(Object.entries(given).filter(([, value]) => value !== undefined));
  const stray = [...typed.keys()].find((name) => !names.includes(name));
  if (stray !== undefined) refuse(`There is no input “${stray.slice(0, 64)}”: ${known}`, stray);

  const texts: Texts = {};
  for (const [name, input] of Object.entries(model.inputs)) {
    const value = typed.get(name);
    if (value === undefined) {
      texts[name] = input.fallback ?? refuse(`“${input.label}” (${name}) is needed.`, name);
      continue;
    }
    if (typeof value !== 'string' && typeof value !== 'number')
      refuse(`“${input.label}” must be given as text.`, name);
    // In exponent form a number reads the same in every style.
    const reading = attempt(() =>
      input.read(typeof value === 'number' ? value.toExponential() : value, style),
    );
    texts[name] = reading.ok ? reading.value : refuse(reading.message, name);
  }
  return texts;
}

/** What a model's calculator page opens on. */
export function sampleTexts(model: Model): Texts {
  return Object.fromEntries(Object.entries(model.inputs).map(([name, input]) => [name, input.sample]));
}
