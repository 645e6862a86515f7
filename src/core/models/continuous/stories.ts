import { between, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(1000, 15000, 250), rate: between(3, 8, 0.25), years: between(4, 20) },
    ({ pv, rate, years }) =>
      `Suppose that a bank pays ${rate} a year, compounded continuously. You deposit ${pv}. What is the balance after ${years}?`,
  ),
  story(
    { pv: between(20000, 90000, 5000), rate: between(4, 9, 0.5), years: between(5, 25) },
    ({ pv, rate, years }) =>
      `Suppose that a charity’s savings of ${pv} grow continuously at ${rate} a year. How much will there be in ${years}?`,
  ),
  story(
    { pv: between(2000, 9000, 500), rate: between(6, 15, 0.5), years: between(3, 8) },
    ({ pv, rate, years }) =>
      `A lender charges ${rate} a year and may compound it as often as it likes. What is the most that an unpaid debt of ${pv} could grow to in ${years}?`,
  ),
];
