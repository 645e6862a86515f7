import { between, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    {
      pv: between(3000, 20000, 500),
      rate: between(5, 8, 0.25),
      years: between(20, 40, 5),
      tax: between(24, 37),
      taxLater: between(10, 22),
    },
    ({ pv, rate, years, tax, taxLater }) =>
      `You put ${pv} of pay, before tax, into a tax-deferred account that grows by ${rate} a year. Your tax rate is ${tax} now, and will be ${taxLater} when you take it all out in ${years}. How much do you keep?`,
  ),
  story(
    {
      pmt: between(2000, 9000, 250),
      rate: between(5, 8, 0.25),
      years: between(20, 35, 5),
      tax: between(24, 35),
      taxLater: between(12, 22),
    },
    ({ pmt, rate, years, tax, taxLater }) =>
      `At the end of each year for ${years}, Carlos sends ${pmt} of pay, before tax, to a tax-deferred pension that grows by ${rate} a year. He is taxed at ${tax} while working and ${taxLater} in retirement. What is the pension worth to him after tax?`,
  ),
  story(
    {
      pv: between(2000, 8000, 250),
      rate: between(5, 8, 0.5),
      years: between(30, 45),
      tax: between(10, 15),
      taxLater: between(22, 35),
    },
    ({ pv, rate, years, tax, taxLater }) =>
      `In her first job Zoe pays ${tax} tax. She puts ${pv} of pay, before tax, into a tax-deferred account growing by ${rate} a year. She withdraws it ${years} later, when her tax rate is ${taxLater}. What is she left with?`,
  ),
];
