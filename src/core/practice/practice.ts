import type { Texts } from '../inputs/input.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';
import { FORMULAS, levelName, LEVELS } from './kinds.ts';
import { plainStory } from './plain-story.ts';
import { pick, randomFrom } from './random.ts';
import type { PracticeTopic } from './story.ts';

/** The newest, which addresses carry as `v`. Any change to what a seed gives needs a new one, with the old one kept. */
export const PRACTICE_VERSION = 2;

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
export function readVersion(version: unknown = 1): number {
  return (
    [1, PRACTICE_VERSION].find((each) => each === version || String(each) === version) ??
    refuse(
      `This copy has only version 1 and version ${PRACTICE_VERSION} of the practice problems.`,
      'version',
    )
  );
}

/** Reads a level from a program or an address. There is none where the levels are to be mixed. */
export function readLevel(level: unknown = 'mixed'): number | undefined {
  if (level === 'mixed') return undefined;
  return (
    [...LEVELS, FORMULAS].find((each) => each === level || levelName(each) === level) ??
    refuse('The level must be 1, 2, 3, mixed or formulas.', 'level')
  );
}

/** Version 1. The numbers depend on the model and the seed alone; the style only decides how they are written. */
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
