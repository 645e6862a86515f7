import { between, oneOf, repaying, story } from '../story.ts';

export const LOANS = {
  loan: [
    story(
      { pv: between(8000, 35000, 500), rate: between(3.9, 6.4, 0.1), years: between(3, 5), n: '12' },
      ({ pv, rate, years, n }) =>
        `You borrow ${pv} for a car at ${rate} a year, compounded ${n}, and repay it over ${years}. What is the payment at the end of each month?`,
    ),
    story(
      {
        pv: between(120000, 450000, 5000),
        rate: between(3.55, 7.45, 0.1),
        years: oneOf(15, 20, 25, 30),
        n: '12',
      },
      ({ pv, rate, years, n }) =>
        `The Okafors take a mortgage of ${pv} over ${years}, at ${rate} a year, compounded ${n}. What do they pay at the end of each month?`,
    ),
    story(
      { pv: between(10000, 45000, 1000), rate: between(4.75, 8, 0.25), years: oneOf(10, 12, 15), n: '12' },
      ({ pv, rate, years, n }) =>
        `Hana leaves university owing ${pv} at ${rate} a year, compounded ${n}. What payment at the end of each month clears it in ${years}?`,
    ),
    story(
      { pv: between(30000, 150000, 5000), rate: between(6, 10, 0.25), years: between(5, 9), n: '4' },
      ({ pv, rate, years, n }) =>
        `A farm borrows ${pv} for a tractor at ${rate} a year, compounded ${n}. It pays at the end of each quarter for ${years}. How much is each payment?`,
    ),
  ],
  'loan-rate': [
    story(
      { pv: between(900, 3000, 50), years: between(2, 3), pmt: repaying({ rate: between(16, 34) }), n: '12' },
      ({ pv, years, pmt, n }) =>
        `A laptop costs ${pv} in cash, or ${pmt} at the end of each month for ${years}. What yearly rate, compounded ${n}, is hidden in the plan?`,
    ),
    story(
      {
        pv: between(7000, 28000, 500),
        years: between(3, 6),
        pmt: repaying({ rate: between(7, 15, 0.5) }),
        n: '12',
      },
      ({ pv, years, pmt, n }) =>
        `A dealer offers a car worth ${pv} for nothing down and ${pmt} at the end of each month for ${years}. What yearly rate, compounded ${n}, would you be paying?`,
    ),
    story(
      {
        pv: between(4000, 15000, 500),
        years: between(3, 5),
        pmt: repaying({ rate: between(9, 20, 0.5) }, 5),
        n: '12',
      },
      ({ pv, years, pmt, n }) =>
        `Marek borrows ${pv} for a new kitchen and repays ${pmt} at the end of each month for ${years}. What is the loan’s yearly rate, compounded ${n}?`,
    ),
  ],
  payoff: [
    story(
      {
        pv: between(2500, 9000, 100),
        rate: between(18, 27, 0.5),
        pmt: repaying({ years: between(6, 10) }, 5),
        n: '12',
      },
      ({ pv, rate, pmt, n }) =>
        `You owe ${pv} on a card that charges ${rate} a year, compounded ${n}. You stop using it and pay ${pmt} at the end of each month. How many payments clear it, counting a smaller last one?`,
    ),
    story(
      {
        pv: between(15000, 50000, 1000),
        rate: between(6, 9, 0.25),
        pmt: repaying({ years: between(14, 22) }, 5),
        n: '12',
      },
      ({ pv, rate, pmt, n }) =>
        `Aisha’s student loan stands at ${pv}, at ${rate} a year, compounded ${n}. She pays ${pmt} at the end of each month. How many payments will she make, counting a smaller last one?`,
    ),
    story(
      {
        pv: between(90000, 300000, 5000),
        rate: between(5, 7.5, 0.25),
        pmt: repaying({ years: between(17, 26) }, 25),
        n: '12',
      },
      ({ pv, rate, pmt, n }) =>
        `A couple have ${pv} left on a mortgage at ${rate} a year, compounded ${n}. They raise their payment to ${pmt} at the end of each month. How many payments are left, counting a smaller last one?`,
    ),
  ],
};
