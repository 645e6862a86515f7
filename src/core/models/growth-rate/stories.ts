import { between, grownAt, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(120000, 380000, 5000), years: between(8, 25), fv: grownAt(between(3, 7, 0.1), 5000) },
    ({ pv, years, fv }) =>
      `An apartment was bought for ${pv} and sold ${years} later for ${fv}. What steady rate of growth, compounded yearly, is that?`,
  ),
  story(
    { pv: between(2000, 15000, 500), years: between(5, 15), fv: grownAt(between(5, 12, 0.1), 100) },
    ({ pv, years, fv }) =>
      `Leila put ${pv} into an investment. After ${years} it is worth ${fv}. What is her compound annual growth rate?`,
  ),
  story(
    { pv: between(400, 3000, 50), years: between(10, 30), fv: grownAt(between(4, 9, 0.1), 50) },
    ({ pv, years, fv }) =>
      `A guitar that cost ${pv} sells for ${fv} ${years} later. At what rate, compounded yearly, did its price grow?`,
  ),
  story(
    {
      pv: between(4000, 20000, 1000),
      years: between(6, 11),
      fv: grownAt(between(5, 9, 0.1), 500),
      n: oneOf(4, 12),
    },
    ({ pv, years, fv, n }) =>
      `You have ${pv} and want it to become ${fv} in ${years}. What yearly rate, compounded ${n}, would you need?`,
  ),
];
