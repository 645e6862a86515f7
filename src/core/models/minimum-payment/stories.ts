import { between, oneOf, story, type Story } from '../../practice/story.ts';

// The minimum stays above the smallest payment for the whole time, so one power gives the answer.
export const stories: Story[] = [
  story(
    {
      pv: between(2500, 8000, 100),
      rate: oneOf(18, 21, 24),
      minimum: oneOf(3, 3.5, 4),
      floor: '25',
      years: between(2, 3),
      n: '12',
    },
    ({ pv, rate, minimum, floor, years, n }) =>
      `Dev owes ${pv} on a credit card at ${rate} a year, compounded ${n}. Each month the interest is added. Then he pays ${minimum} of the debt, or ${floor} if that is more. He buys nothing new. What does he owe after ${years}?`,
  ),
  story(
    {
      pv: between(1200, 3000, 50),
      rate: oneOf(24, 27, 30),
      minimum: oneOf(4, 4.5, 5),
      floor: '10',
      years: between(2, 3),
      n: '12',
    },
    ({ pv, rate, minimum, floor, years, n }) =>
      `Mia buys a laptop for ${pv} with a store card that charges ${rate} a year, compounded ${n}. After each month’s interest she pays the minimum: ${minimum} of the debt, but at least ${floor}. What does she owe after ${years}?`,
  ),
];
