import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    {
      pv: between(5000, 40000, 1000),
      rate: between(5.5, 9, 0.5),
      inflation: between(2, 4, 0.1),
      years: between(10, 30, 5),
    },
    ({ pv, rate, inflation, years }) =>
      `You invest ${pv} at ${rate} a year, compounded yearly, while prices rise by ${inflation} a year. After ${years}, what is the balance worth in today’s money?`,
  ),
  story(
    {
      pv: between(3000, 20000, 500),
      rate: between(1.5, 2.75, 0.25),
      inflation: between(4, 7, 0.5),
      years: between(6, 15),
    },
    ({ pv, rate, inflation, years }) =>
      `Ben keeps ${pv} for emergencies in an account that pays ${rate} a year, compounded yearly. Prices rise by ${inflation} a year. What is the balance worth in ${years}, in today’s money?`,
  ),
  story(
    {
      pv: between(10000, 60000, 2500),
      rate: between(5, 7.5, 0.25),
      inflation: between(2, 3.5, 0.25),
      years: between(13, 20),
      n: oneOf(4, 12),
    },
    ({ pv, rate, inflation, years, n }) =>
      `A trust holds ${pv} for a child, earning ${rate} a year, compounded ${n}. Prices rise by ${inflation} a year. When it pays out in ${years}, what is it worth in today’s money?`,
  ),
];
