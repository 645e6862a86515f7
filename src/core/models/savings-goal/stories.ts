import { between, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { fv: between(15000, 70000, 2500), rate: between(3, 6, 0.25), years: between(4, 9), n: '12' },
    ({ fv, rate, years, n }) =>
      `Dani and Jo want ${fv} towards a home in ${years}. Their account pays ${rate} a year, compounded ${n}. How much must they save at the end of each month?`,
  ),
  story(
    { fv: between(250000, 1000000, 50000), rate: between(5, 8, 0.25), years: between(25, 40), n: '1' },
    ({ fv, rate, years, n }) =>
      `You hope to retire in ${years} with ${fv}. Suppose your fund earns ${rate} a year, compounded ${n}. What deposit at the end of each year would be just enough?`,
  ),
  story(
    { fv: between(20000, 90000, 5000), rate: between(3, 6, 0.25), years: between(5, 10), n: '4' },
    ({ fv, rate, years, n }) =>
      `A school will need ${fv} for a minibus in ${years}. Its reserve earns ${rate} a year, compounded ${n}. How much should it save at the end of each quarter?`,
  ),
  story(
    {
      fv: between(30000, 100000, 5000),
      rate: between(4, 7, 0.25),
      years: between(10, 18),
      n: '1',
      timing: 'begin',
    },
    ({ fv, rate, years, n }) =>
      `Omar wants ${fv} for his daughter’s education in ${years}. He will deposit the same amount at the start of each year, earning ${rate} a year, compounded ${n}. How large must each deposit be?`,
  ),
];
