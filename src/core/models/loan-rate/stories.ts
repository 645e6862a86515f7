import { between, repaying, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(900, 3000, 50), years: between(2, 3), pmt: repaying({ rate: between(16, 34) }), n: '12' },
    ({ pv, years, pmt, n }) =>
      `A laptop costs ${pv} in cash, or ${pmt} at the end of each month for ${years}. What yearly rate, compounded ${n}, does the plan charge?`,
  ),
  story(
    {
      pv: between(7000, 28000, 500),
      years: between(3, 6),
      pmt: repaying({ rate: between(7, 15, 0.5) }),
      n: '12',
    },
    ({ pv, years, pmt, n }) =>
      `A dealer offers a car worth ${pv} with no down payment, for ${pmt} at the end of each month for ${years}. What yearly rate, compounded ${n}, would you be paying?`,
  ),
  story(
    {
      pv: between(4000, 15000, 500),
      years: between(3, 5),
      pmt: repaying({ rate: between(9, 20, 0.5) }, 5),
      n: '12',
    },
    ({ pv, years, pmt, n }) =>
      `Marek borrows ${pv} for a new kitchen and repays ${pmt} at the end of each month for ${years}. What is the loan’s yearly rate, compounded ${n}?`,
  ),
];
