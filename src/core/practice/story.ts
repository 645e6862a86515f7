import type { Texts } from '../inputs/input.ts';
import { Decimal } from '../numbers/decimal.ts';
import { pick, type Random } from './random.ts';
import type { Setting } from './setting.ts';
import type { Model } from '../working/model.ts';

/** Chooses one input, in link form. It may look at those chosen before it. */
export type Draw = (random: Random, earlier: Texts) => string;

/** A real setting for a model: the numbers that suit it, and its wording around them. */
export interface Story {
  draws: Record<string, Draw | string>;
  tell(shown: Texts): string;
}

export interface PracticeTopic {
  model: Model;
  /**
   * Version 1. Links and printed worksheets depend on every range, and on the order of the stories and of their
   * draws. The ranges keep the slips' answers apart without asking the slips, so those can change.
   */
  stories?: Story[];
  /** Version 2. Links depend on the order of the settings and on their draws, but not on their words. */
  problems?: Setting[];
}

export function story<Name extends string>(
  draws: Record<Name, Draw | string>,
  tell: (shown: Record<Name, string>) => string,
): Story {
  return { draws, tell: tell as Story['tell'] };
}

export function between(least: number, most: number, step = 1): Draw {
  const count = new Decimal(most).minus(least).div(step).floor().toNumber() + 1;
  return (random) => new Decimal(step).times(random(count)).plus(least).toFixed();
}

export const oneOf =
  (...values: (string | number)[]): Draw =>
  (random) =>
    String(pick(random, values));

export const months =
  (count: Draw): Draw =>
  (random, earlier) =>
    `${count(random, earlier)}m`;

const roundedUp = (value: Decimal, step: number): string => value.div(step).ceil().times(step).toFixed();

/** A multiple of an earlier amount, rounded up to a tidy figure. */
export const times =
  (name: string, factor: Draw, step: number): Draw =>
  (random, earlier) =>
    roundedUp(new Decimal(earlier[name] ?? 0).times(factor(random, earlier)), step);

/** What `pv` would reach in `years` at a drawn yearly rate, rounded up to a tidy figure. */
export const grownAt =
  (rate: Draw, step: number): Draw =>
  (random, earlier) => {
    const growth = new Decimal(rate(random, earlier)).div(100).plus(1);
    return roundedUp(growth.pow(earlier.years ?? 0).times(earlier.pv ?? 0), step);
  };

/** The whole monthly payment that would clear `pv` at a drawn rate. Either the rate or the years may be given already. */
export const repaying =
  (terms: { rate?: Draw; years?: Draw }, step = 1): Draw =>
  (random, earlier) => {
    const i = new Decimal(terms.rate?.(random, earlier) ?? earlier.rate ?? 0).div(1200);
    const count = new Decimal(terms.years?.(random, earlier) ?? earlier.years ?? 0).times(12);
    const shrunk = i.plus(1).pow(count.neg());
    return roundedUp(i.times(earlier.pv ?? 0).div(shrunk.neg().plus(1)), step);
  };
