import { between, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pmt: between(50, 500, 25), rate: between(4, 8, 0.25), years: between(15, 40, 5), n: '12' },
    ({ pmt, rate, years, n }) =>
      `At the end of every month you pay ${pmt} into a pension that earns ${rate} a year, compounded ${n}. What is it worth after ${years}?`,
  ),
  story(
    { pmt: between(500, 3000, 100), rate: between(3, 7, 0.25), years: between(10, 18), n: '1' },
    ({ pmt, rate, years, n }) =>
      `At the end of each year, Ravi’s grandmother puts ${pmt} into an account for him. It pays ${rate} a year, compounded ${n}. How much is there after ${years}?`,
  ),
  story(
    {
      pmt: between(30, 150, 5),
      rate: between(3, 6, 0.25),
      years: between(5, 11),
      n: '12',
      timing: 'begin',
    },
    ({ pmt, rate, years, n }) =>
      `Elena cancels a gym membership and saves the ${pmt} at the start of every month instead. Her account pays ${rate} a year, compounded ${n}. What does she have at the end of ${years}?`,
  ),
  story(
    { pmt: between(1000, 6000, 250), rate: between(3, 6, 0.25), years: between(5, 12), n: '4' },
    ({ pmt, rate, years, n }) =>
      `The owners of an apartment building pay ${pmt} into a repair fund at the end of each quarter. It earns ${rate} a year, compounded ${n}. How large is the fund after ${years}?`,
  ),
];
