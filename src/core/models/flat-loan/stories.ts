import { between, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(480, 1400, 20), rate: between(7, 14, 0.5), years: between(2, 3) },
    ({ pv, rate, years }) =>
      `Jun borrows ${pv} for a phone, at a flat rate of ${rate} a year. He repays it in equal monthly payments over ${years}. How much is each payment?`,
  ),
  story(
    { pv: between(1500, 6000, 100), rate: between(6, 12, 0.5), years: between(2, 4) },
    ({ pv, rate, years }) =>
      `A scooter costs ${pv}. The dealer lends the whole price for ${years}, at a flat rate of ${rate} a year. What is the monthly payment?`,
  ),
  story(
    { pv: between(4000, 20000, 500), rate: between(5, 9, 0.25), years: between(3, 6), m: '4' },
    ({ pv, rate, years, m }) =>
      `A café borrows ${pv} for ${years}. The lender adds simple interest of ${rate} a year on the whole loan. The total is repaid in equal ${m} payments. How much is each one?`,
  ),
];
