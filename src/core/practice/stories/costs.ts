import { between, oneOf, story } from '../story.ts';

export const COSTS = {
  inflation: [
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
        `Ben keeps ${pv} for emergencies in an account that pays ${rate} a year, compounded yearly. Inflation runs at ${inflation}. What will the balance buy in ${years}, in today’s money?`,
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
  ],
  'tax-drag': [
    story(
      {
        pv: between(5000, 40000, 1000),
        rate: between(4, 8, 0.25),
        tax: between(15, 40),
        years: between(10, 30, 5),
      },
      ({ pv, rate, tax, years }) =>
        `You invest ${pv} at ${rate} a year, compounded yearly. At the end of each year, ${tax} of that year’s interest leaves the account as tax. What is left after ${years}?`,
    ),
    story(
      {
        pv: between(20000, 90000, 5000),
        rate: between(4, 7, 0.25),
        tax: oneOf(20, 22, 24, 30, 35),
        years: between(8, 20),
      },
      ({ pv, rate, tax, years }) =>
        `Farah inherits ${pv} and buys bonds that pay ${rate} once a year. She pays ${tax} tax on each year’s interest and reinvests the rest at the same rate. How much does she have after ${years}?`,
    ),
    story(
      {
        pv: between(10000, 50000, 2500),
        rate: between(4, 6.5, 0.25),
        tax: between(19, 33),
        years: between(5, 11),
        n: '12',
      },
      ({ pv, rate, tax, years, n }) =>
        `A shop keeps ${pv} in reserve at ${rate} a year, compounded ${n}. Tax of ${tax} on each year’s interest is taken from the account at the year’s end. What is the balance after ${years}?`,
    ),
  ],
  accounts: [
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
  ],
  fees: [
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
  ],
};
