import { between, story } from '../story.ts';

export const DEPOSITS = {
  annuity: [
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
        `The owners of a block of flats pay ${pmt} into a repair fund at the end of each quarter. It earns ${rate} a year, compounded ${n}. How large is the fund after ${years}?`,
    ),
  ],
  'annuity-pv': [
    story(
      {
        pmt: between(10000, 100000, 5000),
        rate: between(3, 8, 0.25),
        years: between(15, 30, 5),
        n: '1',
        timing: 'begin',
      },
      ({ pmt, rate, years, n }) =>
        `A lottery prize is ${pmt} a year for ${years}, with the first payment today. Money can earn ${rate} a year, compounded ${n}. What is the prize worth today?`,
    ),
    story(
      { pmt: between(800, 3500, 100), rate: between(3, 6, 0.25), years: between(15, 30, 5), n: '12' },
      ({ pmt, rate, years, n }) =>
        `Grace wants to draw ${pmt} at the end of every month for ${years} of retirement. Her savings earn ${rate} a year, compounded ${n}. How much does she need on the day she retires?`,
    ),
    story(
      { pmt: between(200, 600, 10), rate: between(5, 11, 0.25), years: between(3, 6), n: '12' },
      ({ pmt, rate, years, n }) =>
        `You can afford ${pmt} at the end of each month for ${years}. A car loan costs ${rate} a year, compounded ${n}. How much can you borrow?`,
    ),
    story(
      { pmt: between(1500, 9000, 250), rate: between(4, 9, 0.5), years: between(5, 12), n: '4' },
      ({ pmt, rate, years, n }) =>
        `A phone company will pay a farmer ${pmt} at the end of each quarter for ${years}, to keep a mast on her land. At ${rate} a year, compounded ${n}, what single payment today is worth the same?`,
    ),
  ],
  'savings-goal': [
    story(
      { fv: between(15000, 70000, 2500), rate: between(3, 6, 0.25), years: between(4, 9), n: '12' },
      ({ fv, rate, years, n }) =>
        `Dani and Jo want ${fv} towards a home in ${years}. Their account pays ${rate} a year, compounded ${n}. How much must they save at the end of each month?`,
    ),
    story(
      { fv: between(250000, 1000000, 50000), rate: between(5, 8, 0.25), years: between(25, 40), n: '1' },
      ({ fv, rate, years, n }) =>
        `You hope to retire in ${years} with ${fv}. Suppose your fund earns ${rate} a year, compounded ${n}. What deposit at the end of each year gets you there?`,
    ),
    story(
      { fv: between(20000, 90000, 5000), rate: between(3, 6, 0.25), years: between(5, 10), n: '4' },
      ({ fv, rate, years, n }) =>
        `A school will need ${fv} for a minibus in ${years}. Its reserve earns ${rate} a year, compounded ${n}. How much should it put by at the end of each quarter?`,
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
  ],
};
