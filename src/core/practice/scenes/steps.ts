// First steps that many scenes share. Each draws its parts from the number that it gives, so that stays tidy.
import { between, oneOf, times, worked } from '../draws.ts';
import { type FirstStep, sum } from '../setting.ts';

interface Words {
  tell: string;
  ask: string;
  label: string;
  called?: string;
}

const part = (name: string, step: number): ReturnType<typeof times> =>
  times(name, between(0.15, 0.4, 0.05), step);

/** `{price}` less `{cost}`. */
export const whatIsLeft = (gives: string, step: number, { label, ...words }: Words): FirstStep => ({
  gives,
  draws: { cost: part(gives, step), price: worked(`${gives} + cost`) },
  called: 'the rest',
  move: sum(label, 'price - cost'),
  ...words,
});

/** `{price}` and `{extra}`. */
export const twoTogether = (gives: string, step: number, { label, ...words }: Words): FirstStep => ({
  gives,
  draws: { extra: times(gives, between(0.06, 0.16, 0.02), step), price: worked(`${gives} - extra`) },
  called: 'the total',
  move: sum(label, 'price + extra'),
  ...words,
});

/** `{price}` less `{share}` of it. */
export const lessAShare = (gives: string, shares: number[], { label, ...words }: Words): FirstStep => ({
  gives,
  draws: { share: oneOf(...shares), price: worked(`${gives} / (1 - share)`) },
  called: 'the rest',
  move: sum(label, 'price * (1 - share)'),
  ...words,
});

/** `{price}` among `{people}`. */
export const equalShare = (gives: string, { label, ...words }: Words): FirstStep => ({
  gives,
  draws: { people: between(3, 5), price: worked(`${gives} * people`) },
  called: '{his} share',
  move: sum(label, 'price / people'),
  ...words,
});
