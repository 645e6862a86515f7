import { between, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(9000, 38000, 500), rate: between(11, 16, 0.5), years: between(3, 6) },
    ({ pv, rate, years }) =>
      `Amara buys a car for ${pv}. Each year it loses ${rate} of its value at the start of that year. What is it worth after ${years}?`,
  ),
  story(
    { pv: between(450, 1400, 10), rate: between(21, 32), years: between(2, 3) },
    ({ pv, rate, years }) =>
      `A new phone costs ${pv}. Its value falls by ${rate} a year, on a reducing balance. What is it worth after ${years}?`,
  ),
  story(
    { pv: between(12000, 90000, 1000), rate: between(6, 11, 0.5), years: between(4, 8) },
    ({ pv, rate, years }) =>
      `A bakery pays ${pv} for an oven. It depreciates the oven by ${rate} a year, on a reducing balance. What is the oven’s value after ${years}?`,
  ),
];
