import { between, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    {
      pmt: between(10000, 100000, 5000),
      rate: between(3, 8, 0.25),
      years: between(15, 30, 5),
      n: '1',
      timing: 'begin',
    },
    ({ pmt, rate, years, n }) =>
      `A lottery prize is ${pmt} a year for ${years}, with the first payment today. You can invest at ${rate} a year, compounded ${n}. What is the prize worth today?`,
  ),
  story(
    { pmt: between(800, 3500, 100), rate: between(3, 6, 0.25), years: between(15, 30, 5), n: '12' },
    ({ pmt, rate, years, n }) =>
      `Grace wants to take out ${pmt} at the end of every month for ${years} of retirement. Her savings earn ${rate} a year, compounded ${n}. How much does she need on the day she retires?`,
  ),
  story(
    { pmt: between(200, 600, 10), rate: between(5, 11, 0.25), years: between(3, 6), n: '12' },
    ({ pmt, rate, years, n }) =>
      `You can afford ${pmt} at the end of each month for ${years}. A car loan costs ${rate} a year, compounded ${n}. How much can you borrow?`,
  ),
  story(
    { pmt: between(1500, 9000, 250), rate: between(4, 9, 0.5), years: between(5, 12), n: '4' },
    ({ pmt, rate, years, n }) =>
      `A phone company will pay a farmer ${pmt} at the end of each quarter for ${years}, to keep a phone tower on her land. At ${rate} a year, compounded ${n}, what single payment today is worth the same?`,
  ),
];
