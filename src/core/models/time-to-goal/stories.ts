import { between, oneOf, story, times, type Story } from '../../practice/story.ts';

const ROUND = 'Give the time to two decimal places.';

export const stories: Story[] = [
  story(
    {
      pv: between(3000, 12000, 500),
      fv: times('pv', between(1.4, 1.9, 0.1), 500),
      rate: between(4, 7, 0.25),
      n: oneOf(4, 12),
    },
    ({ pv, fv, rate, n }) =>
      `You have ${pv} in an account that pays ${rate} a year, compounded ${n}. With no more deposits, how many years will it take to reach ${fv}? ${ROUND}`,
  ),
  story(
    {
      pv: between(20000, 90000, 5000),
      fv: times('pv', between(2.5, 5, 0.25), 10000),
      rate: between(4, 8, 0.25),
    },
    ({ pv, fv, rate }) =>
      `A college is given ${pv}, and will start a scholarship once the gift has grown to ${fv}. It earns ${rate} a year, compounded yearly. How many years does that take? ${ROUND}`,
  ),
  story(
    {
      pv: between(1000, 5000, 250),
      fv: times('pv', between(2.2, 3.5, 0.1), 500),
      rate: between(14, 26, 0.5),
      n: '12',
    },
    ({ pv, fv, rate, n }) =>
      `A forgotten debt of ${pv} grows at ${rate} a year, compounded ${n}. After how many years does it reach ${fv}? ${ROUND}`,
  ),
  story(
    {
      pmt: between(150, 600, 25),
      fv: times('pmt', between(100, 220, 10), 5000),
      rate: between(5, 8, 0.25),
      n: '12',
    },
    ({ pmt, fv, rate, n }) =>
      `Starting from nothing, Yuki saves ${pmt} at the end of every month at ${rate} a year, compounded ${n}. How many years will it take her to reach ${fv}? ${ROUND}`,
  ),
];
