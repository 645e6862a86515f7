import { between, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    {
      pv: between(10000, 80000, 2500),
      rate: between(6, 9, 0.5),
      fee: between(0.5, 2, 0.25),
      years: between(15, 35, 5),
    },
    ({ pv, rate, fee, years }) =>
      `You invest ${pv} in a fund that earns ${rate} a year, compounded yearly. A fee of ${fee} a year comes off that rate. After ${years}, how much less do you have than with no fee?`,
  ),
  story(
    {
      pv: between(100000, 400000, 10000),
      rate: between(5, 7.5, 0.25),
      fee: between(0.6, 1.5, 0.1),
      years: between(10, 25),
    },
    ({ pv, rate, fee, years }) =>
      `An adviser looks after ${pv} of Ingrid’s savings, which earn ${rate} a year, compounded yearly. His fee takes ${fee} a year off that rate. By how much does the fee lower her balance after ${years}?`,
  ),
  story(
    {
      pmt: between(1500, 8000, 250),
      rate: between(6, 8, 0.25),
      fee: between(0.5, 1.75, 0.25),
      years: between(20, 40, 5),
    },
    ({ pmt, rate, fee, years }) =>
      `Theo pays ${pmt} into a pension at the end of each year. It earns ${rate} a year, compounded yearly, less a fee of ${fee} a year off that rate. After ${years}, how much has the fee cost him?`,
  ),
];
