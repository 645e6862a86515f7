import type { Texts } from '../inputs/input.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';
import { plainStory } from './plain-story.ts';
import { pick, randomFrom } from './random.ts';
import type { PracticeTopic } from './story.ts';

/** Addresses carry this as `v`. Any change to what a seed gives needs a new one, with the old one kept. */
export const PRACTICE_VERSION = 1;

export interface WordProblem {
  ok: true;
  text: string;
  /** In link form. Those that the model assumes are left out. */
  inputs: Texts;
}

/** Reads a seed from a program or an address. */
export function readSeed(seed: unknown): number {
  const value = typeof seed === 'string' && /^\s*\d{1,15}\s*$/.test(seed) ? Number(seed) : seed;
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < 1e15
    ? value
    : refuse('The seed must be a whole number of up to 15 digits, such as 7.', 'seed');
}

/** Refuses a generator that this release does not have, where another would silently give other problems. */
export function checkVersion(version: unknown = 1): void {
  if (version !== PRACTICE_VERSION && version !== String(PRACTICE_VERSION))
    refuse(`This copy has only version ${PRACTICE_VERSION} of the practice problems.`, 'version');
}

/** The numbers depend on the model and the seed alone; the style only decides how they are written. */
export function wordProblem(
  { model, stories }: PracticeTopic,
  seed: number,
  style: NumberStyle,
): WordProblem {
  const random = randomFrom(`${model.id} ${seed}`);
  const { draws, tell } = stories ? pick(random, stories) : plainStory(model, random);
  const inputs: Texts = {};
  const shown: Texts = {};
  for (const [name, draw] of Object.entries(draws)) {
    const text = typeof draw === 'string' ? draw : draw(random, inputs);
    inputs[name] = text;
    shown[name] = model.inputs[name]?.show(text, style) ?? text;
  }
  return { ok: true, text: tell(shown), inputs };
}
