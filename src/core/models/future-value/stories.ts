import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(1500, 12000, 250), rate: between(3, 7, 0.25), years: between(5, 15), n: oneOf(4, 12) },
    ({ pv, rate, years, n }) =>
      `You get a bonus of ${pv} and put it in an account that pays ${rate} a year, compounded ${n}. What is it worth after ${years}?`,
  ),
  story(
    {
      pv: between(1000, 8000, 250),
      rate: between(3.5, 8, 0.25),
      years: oneOf(16, 18, 21),
      n: oneOf(1, 2, 4),
    },
    ({ pv, rate, years, n }) =>
      `On the day Mei is born, her grandparents invest ${pv} for her at ${rate} a year, compounded ${n}. How much is there ${years} later?`,
  ),
  story(
    { pv: between(4000, 25000, 500), rate: between(4, 8, 0.1), years: between(3, 6), n: '12' },
    ({ pv, rate, years, n }) =>
      `Tomás takes a private student loan of ${pv} at ${rate} a year, compounded ${n}. He pays nothing during his ${years} of study. What does he owe when he finishes?`,
  ),
  story(
    {
      pv: between(5000, 30000, 1000),
      rate: between(3, 6, 0.25),
      years: between(5, 11),
      n: oneOf(2, 4, 12),
    },
    ({ pv, rate, years, n }) =>
      `A sports club sets aside ${pv} for a new roof. The money earns ${rate} a year, compounded ${n}. How much will the club have in ${years}?`,
  ),
];
