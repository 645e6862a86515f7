import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(2000, 12000, 500), rate: between(3, 7, 0.5), years: between(8, 25), n: '1' },
    ({ pv, rate, years, n }) =>
      `Twins each invest ${pv} at ${rate} a year. Ana’s account pays simple interest; Luis’s is compounded ${n}. After ${years}, how much more does Luis have?`,
  ),
  story(
    {
      pv: between(5000, 30000, 1000),
      rate: between(3, 6, 0.25),
      years: between(6, 15),
      n: oneOf(2, 4, 12),
    },
    ({ pv, rate, years, n }) =>
      `You have ${pv} to save for ${years}. One account pays ${rate} a year simple interest. Another pays the same rate, compounded ${n}. How much more does the second leave you with?`,
  ),
  story(
    { pv: between(3000, 18000, 500), rate: between(6, 12, 0.5), years: between(5, 9), n: oneOf(4, 12) },
    ({ pv, rate, years, n }) =>
      `Kofi borrows ${pv} at ${rate} a year and pays nothing for ${years}. He thinks the interest is simple, but it is compounded ${n}. How much more does he owe than he expects?`,
  ),
];
