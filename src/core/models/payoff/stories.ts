import { between, repaying, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    {
      pv: between(2500, 9000, 100),
      rate: between(18, 27, 0.5),
      pmt: repaying({ years: between(6, 10) }, 5),
      n: '12',
    },
    ({ pv, rate, pmt, n }) =>
      `You owe ${pv} on a card that charges ${rate} a year, compounded ${n}. You stop using it and pay ${pmt} at the end of each month. How many payments clear it? The last payment may be smaller. Count it too.`,
  ),
  story(
    {
      pv: between(15000, 50000, 1000),
      rate: between(6, 9, 0.25),
      pmt: repaying({ years: between(14, 22) }, 5),
      n: '12',
    },
    ({ pv, rate, pmt, n }) =>
      `Aisha’s student loan is ${pv}, at ${rate} a year, compounded ${n}. She pays ${pmt} at the end of each month. How many payments will she make? The last payment may be smaller. Count it too.`,
  ),
  story(
    {
      pv: between(90000, 300000, 5000),
      rate: between(5, 7.5, 0.25),
      pmt: repaying({ years: between(17, 26) }, 25),
      n: '12',
    },
    ({ pv, rate, pmt, n }) =>
      `A couple have ${pv} left on a mortgage at ${rate} a year, compounded ${n}. They pay ${pmt} at the end of each month. How many payments are left? The last payment may be smaller. Count it too.`,
  ),
];
