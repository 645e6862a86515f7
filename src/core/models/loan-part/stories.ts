import { between, oneOf, story, type Story } from '../../practice/story.ts';

const ROUNDING = 'Round the payment and each amount of interest, as a lender does.';

// Each needs only the first few rows of the schedule, so it can be worked by hand.
export const stories: Story[] = [
  story(
    {
      pv: between(8000, 30000, 500),
      rate: between(4.8, 9.6, 0.6),
      years: between(3, 5),
      from: '1',
      to: oneOf(2, 3),
      n: '12',
    },
    ({ pv, rate, years, to, n }) =>
      `Rosa borrows ${pv} for a car at ${rate} a year, compounded ${n}. She pays at the end of each month for ${years}. How much interest is in her first ${to} payments? ${ROUNDING}`,
  ),
  story(
    {
      pv: between(20000, 90000, 1000),
      rate: between(5, 11, 0.5),
      years: between(6, 10),
      from: '2',
      to: oneOf(3, 4),
      n: '1',
    },
    ({ pv, rate, years, from, to, n }) =>
      `A farm borrows ${pv} at ${rate} a year, compounded ${n}. It pays at the end of each year for ${years}. How much interest is in payments ${from} to ${to}? ${ROUNDING}`,
  ),
  story(
    {
      pv: between(10000, 60000, 1000),
      rate: between(6, 12),
      years: between(3, 6),
      from: '1',
      to: '4',
      n: '4',
    },
    ({ pv, rate, years, n }) =>
      `A gym borrows ${pv} at ${rate} a year, compounded ${n}. It pays at the end of each quarter for ${years}. How much interest does it pay in the first year? ${ROUNDING}`,
  ),
];
