import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    {
      fv: between(30000, 120000, 5000),
      rate: between(4, 8, 0.25),
      years: between(10, 18),
      n: oneOf(1, 4, 12),
    },
    ({ fv, rate, years, n }) =>
      `Sam’s parents want ${fv} ready for college in ${years}. Their account pays ${rate} a year, compounded ${n}. What single deposit today would be just enough?`,
  ),
  story(
    { fv: between(1000, 20000, 1000), rate: between(3, 7, 0.1), years: between(5, 20), n: oneOf(1, 2) },
    ({ fv, rate, years, n }) =>
      `A bond makes one payment, of ${fv}, in ${years}. Similar investments earn ${rate} a year, compounded ${n}. What is the bond worth today?`,
  ),
  story(
    { fv: between(15000, 60000, 1000), rate: between(3, 6, 0.25), years: between(5, 9), n: oneOf(4, 12) },
    ({ fv, rate, years, n }) =>
      `A florist will need ${fv} to replace her van in ${years}. She can earn ${rate} a year, compounded ${n}. How much should she set aside now?`,
  ),
  story(
    { fv: between(10000, 80000, 2500), rate: between(4, 9, 0.5), years: between(5, 11), n: oneOf(1, 12) },
    ({ fv, rate, years, n }) =>
      `You inherit ${fv}, to be paid in ${years}. You can invest at ${rate} a year, compounded ${n}. What is the present value?`,
  ),
];
