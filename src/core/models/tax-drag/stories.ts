import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    {
      pv: between(5000, 40000, 1000),
      rate: between(4, 8, 0.25),
      tax: between(15, 40),
      years: between(10, 30, 5),
    },
    ({ pv, rate, tax, years }) =>
      `You invest ${pv} at ${rate} a year, compounded yearly. At the end of each year, ${tax} of that year’s interest leaves the account as tax. What is left after ${years}?`,
  ),
  story(
    {
      pv: between(20000, 90000, 5000),
      rate: between(4, 7, 0.25),
      tax: oneOf(20, 22, 24, 30, 35),
      years: between(8, 20),
    },
    ({ pv, rate, tax, years }) =>
      `Farah inherits ${pv} and buys bonds that pay ${rate} once a year. She pays ${tax} tax on each year’s interest and reinvests the rest at the same rate. How much does she have after ${years}?`,
  ),
  story(
    {
      pv: between(10000, 50000, 2500),
      rate: between(4, 6.5, 0.25),
      tax: between(19, 33),
      years: between(5, 11),
      n: '12',
    },
    ({ pv, rate, tax, years, n }) =>
      `A shop keeps ${pv} in reserve at ${rate} a year, compounded ${n}. Tax of ${tax} on each year’s interest is taken from the account at the year’s end. What is the balance after ${years}?`,
  ),
];
