import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(8000, 35000, 500), rate: between(3.9, 6.4, 0.1), years: between(3, 5), n: '12' },
    ({ pv, rate, years, n }) =>
      `You borrow ${pv} for a car at ${rate} a year, compounded ${n}, and repay it over ${years}. What is the payment at the end of each month?`,
  ),
  story(
    {
      pv: between(120000, 450000, 5000),
      rate: between(3.55, 7.45, 0.1),
      years: oneOf(15, 20, 25, 30),
      n: '12',
    },
    ({ pv, rate, years, n }) =>
      `The Okafors take a mortgage of ${pv} over ${years}, at ${rate} a year, compounded ${n}. What do they pay at the end of each month?`,
  ),
  story(
    { pv: between(10000, 45000, 1000), rate: between(4.75, 8, 0.25), years: oneOf(10, 12, 15), n: '12' },
    ({ pv, rate, years, n }) =>
      `Hana leaves university owing ${pv} at ${rate} a year, compounded ${n}. What payment at the end of each month clears it in ${years}?`,
  ),
  story(
    { pv: between(30000, 150000, 5000), rate: between(6, 10, 0.25), years: between(5, 9), n: '4' },
    ({ pv, rate, years, n }) =>
      `A farm borrows ${pv} for a tractor at ${rate} a year, compounded ${n}. It pays at the end of each quarter for ${years}. How much is each payment?`,
  ),
];
