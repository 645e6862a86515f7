import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    {
      pv: between(2000, 20000, 500),
      rate: between(4, 7, 0.25),
      years: between(5, 15),
      n: oneOf(4, 12, 52),
    },
    ({ pv, rate, years, n }) =>
      `Your bank used to add interest once a year, and now compounds it ${n}. The rate is still ${rate} a year. What will ${pv} grow to in ${years}?`,
  ),
  story(
    { pv: between(800, 6000, 100), rate: between(16, 27, 0.5), years: between(2, 4), n: oneOf(12, 365) },
    ({ pv, rate, years, n }) =>
      `A card charges ${rate} a year, compounded ${n}. A debt of ${pv} stays on it for ${years}, with no payments and no fees. How large does it become?`,
  ),
  story(
    {
      pv: between(5000, 40000, 1000),
      rate: between(3.5, 6, 0.05),
      years: oneOf(3, 5, 7),
      n: oneOf(2, 4, 12, 365),
    },
    ({ pv, rate, years, n }) =>
      `Noor puts ${pv} into a fixed-term deposit for ${years}. It pays ${rate} a year, compounded ${n}. What does she collect at the end?`,
  ),
];
