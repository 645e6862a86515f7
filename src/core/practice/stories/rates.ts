import { between, grownAt, oneOf, story } from '../story.ts';

export const RATES = {
  apy: [
    story(
      { rate: between(4, 7.5, 0.05), n: oneOf(4, 12, 365) },
      ({ rate, n }) =>
        `A savings account pays ${rate} a year, compounded ${n}. What APY should the bank advertise?`,
    ),
    story(
      { rate: between(15.9, 29.9, 0.1), n: oneOf(12, 365) },
      ({ rate, n }) =>
        `A credit card charges ${rate} a year, compounded ${n}. By what percentage does an unpaid balance really grow in one year?`,
    ),
    story(
      { rate: between(5, 9, 0.05), n: oneOf(2, 4, 12) },
      ({ rate, n }) =>
        `Priya is offered a bond at ${rate} a year, compounded ${n}. What rate, compounded just once a year, would be exactly as good?`,
    ),
    story(
      { rate: between(8, 18, 0.1), n: oneOf(4, 12, 52) },
      ({ rate, n }) =>
        `A lender quotes a food truck ${rate} a year, compounded ${n}. The owner wants to compare it with other offers. What is the APY?`,
    ),
  ],
  apr: [
    story(
      { apy: between(4, 7.5, 0.05), n: oneOf(4, 12, 365) },
      ({ apy, n }) =>
        `A bank advertises an APY of ${apy} on an account that is compounded ${n}. What yearly rate (APR) lies behind it?`,
    ),
    story(
      { apy: between(17, 34, 0.1), n: oneOf(12, 365) },
      ({ apy, n }) =>
        `An unpaid balance on a store card grows by ${apy} in a year. Interest is compounded ${n}. What yearly rate (APR) does the card charge?`,
    ),
    story(
      { apy: between(5, 9, 0.05), n: oneOf(2, 4, 12) },
      ({ apy, n }) =>
        `A credit union wants to match a rival’s APY of ${apy}. Its own accounts are compounded ${n}. What yearly rate (APR) must it pay?`,
    ),
    story(
      { apy: between(6, 14, 0.1), n: oneOf(4, 12, 52) },
      ({ apy, n }) =>
        `Over exactly one year, with nothing paid in or out, Jonas’s account grew by ${apy}. It is compounded ${n}. What is its yearly rate (APR)?`,
    ),
  ],
  'growth-rate': [
    story(
      { pv: between(120000, 380000, 5000), years: between(8, 25), fv: grownAt(between(3, 7, 0.1), 5000) },
      ({ pv, years, fv }) =>
        `A flat was bought for ${pv} and sold ${years} later for ${fv}. What steady rate of growth, compounded yearly, is that?`,
    ),
    story(
      { pv: between(2000, 15000, 500), years: between(5, 15), fv: grownAt(between(5, 12, 0.1), 100) },
      ({ pv, years, fv }) =>
        `Leila put ${pv} into a share fund. After ${years} of ups and downs it is worth ${fv}. What is her compound annual growth rate?`,
    ),
    story(
      { pv: between(400, 3000, 50), years: between(10, 30), fv: grownAt(between(4, 9, 0.1), 50) },
      ({ pv, years, fv }) =>
        `A guitar that cost ${pv} fetches ${fv} at auction ${years} later. At what rate, compounded yearly, did its price grow?`,
    ),
    story(
      {
        pv: between(4000, 20000, 1000),
        years: between(6, 11),
        fv: grownAt(between(5, 9, 0.1), 500),
        n: oneOf(4, 12),
      },
      ({ pv, years, fv, n }) =>
        `You have ${pv} and want it to become ${fv} in ${years}. What yearly rate, compounded ${n}, would you need?`,
    ),
  ],
};
