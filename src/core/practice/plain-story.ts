import type { Input, Texts } from '../inputs/input.ts';
import { sampleTexts } from '../working/read-inputs.ts';
import { Decimal } from '../numbers/decimal.ts';
import { numberStyle } from '../numbers/style.ts';
import { attempt } from '../refusal.ts';
import type { Model } from '../working/model.ts';
import { workOut } from '../working/solution.ts';
import type { Random } from './random.ts';
import type { Story } from './story.ts';

const TRIES = 20;

/** From half to one and a half times the sample, on the slider's notches. */
function nearSample({ sample, range, kind }: Input, random: Random): string {
  if (!range || kind === 'count' || !/^[\d.]+$/.test(sample)) return sample;
  const [, most, notch] = range;
  const wanted = new Decimal(sample).times(50 + random(101)).div(100);
  return Decimal.min(wanted.div(notch).ceil().times(notch), Decimal.max(most, sample)).toFixed();
}

function solvableInputs(model: Model, random: Random): Texts {
  for (let tries = 0; tries < TRIES; tries++) {
    const drawn = Object.entries(model.inputs).map(([name, input]) => [name, nearSample(input, random)]);
    const texts = Object.fromEntries(drawn) as Texts;
    if (attempt(() => workOut(model, texts, numberStyle())).ok) return texts;
  }
  return sampleTexts(model);
}

/** For a model that has no version 1 stories: its own question, and a list of numbers near its samples. */
export function plainStory(model: Model, random: Random): Story {
  const draws = solvableInputs(model, random);
  const stated = Object.entries(model.inputs).filter(
    ([name, { kind, fallback }]) => draws[name] !== fallback || (kind === 'frequency' && fallback !== 'same'),
  );
  const asked = Object.values(model.results)[0]?.label;
  return {
    draws,
    tell: (shown) =>
      `${model.summary} ${stated.map(([name, { label }]) => `${label}: ${shown[name]}.`).join(' ')} Find “${asked}”.`,
  };
}
