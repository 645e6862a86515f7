import { between, months, oneOf, story } from '../story.ts';

export const GROWTH = {
  'simple-interest': [
    story(
      { pv: between(1500, 9000, 250), rate: between(3, 7, 0.5), years: between(3, 6) },
      ({ pv, rate, years }) =>
        `Your aunt lends you ${pv} towards a car, at ${rate} a year simple interest. You repay it all in one go after ${years}. How much do you hand over?`,
    ),
    story(
      { pv: between(2000, 20000, 500), rate: between(3, 6.5, 0.25), years: between(4, 10) },
      ({ pv, rate, years }) =>
        `A town borrows to build a library. Imani buys one of its bonds for ${pv}, and it pays ${rate} a year in simple interest for ${years}. Counting the interest and the return of her money, how much does she receive in all?`,
    ),
    story(
      { pv: between(3000, 15000, 500), rate: between(7, 13, 0.5), years: months(oneOf(8, 9, 18, 21, 30)) },
      ({ pv, rate, years }) =>
        `A bakery borrows ${pv} for a new oven, at ${rate} a year simple interest, and settles up after ${years}. What does it owe then, interest included?`,
    ),
    story(
      { pv: between(8000, 40000, 1000), rate: between(4, 9, 0.5), years: between(3, 6) },
      ({ pv, rate, years }) =>
        `A court orders a firm to pay an old bill of ${pv}, plus simple interest at ${rate} a year for the ${years} that it went unpaid. What is the total?`,
    ),
  ],
  'simple-vs-compound': [
    story(
      { pv: between(2000, 12000, 500), rate: between(3, 7, 0.5), years: between(8, 25), n: '1' },
      ({ pv, rate, years, n }) =>
        `Twins each invest ${pv} at ${rate} a year. Ana’s account pays simple interest; Luis’s is compounded ${n}. After ${years}, how much more does Luis have?`,
    ),
    story(
      {
        pv: between(5000, 30000, 1000),
        rate: between(3, 6, 0.25),
        years: between(6, 15),
        n: oneOf(2, 4, 12),
      },
      ({ pv, rate, years, n }) =>
        `You have ${pv} to put away for ${years}. One bond pays ${rate} a year simple interest. Another pays the same rate, compounded ${n}. How much more does the second leave you with?`,
    ),
    story(
      { pv: between(3000, 18000, 500), rate: between(6, 12, 0.5), years: between(5, 9), n: oneOf(4, 12) },
      ({ pv, rate, years, n }) =>
        `Kofi borrows ${pv} at ${rate} a year and pays nothing for ${years}. He thinks the interest is simple, but it is compounded ${n}. How much more does he owe than he expects?`,
    ),
  ],
  'future-value': [
    story(
      { pv: between(1500, 12000, 250), rate: between(3, 7, 0.25), years: between(5, 15), n: oneOf(4, 12) },
      ({ pv, rate, years, n }) =>
        `You get a bonus of ${pv} and put it in an account that pays ${rate} a year, compounded ${n}. What is it worth after ${years}?`,
    ),
    story(
      {
        pv: between(1000, 8000, 250),
        rate: between(3.5, 8, 0.25),
        years: oneOf(16, 18, 21),
        n: oneOf(1, 2, 4),
      },
      ({ pv, rate, years, n }) =>
        `On the day Mei is born, her grandparents invest ${pv} for her at ${rate} a year, compounded ${n}. How much is there ${years} later?`,
    ),
    story(
      { pv: between(4000, 25000, 500), rate: between(4, 8, 0.1), years: between(3, 6), n: '12' },
      ({ pv, rate, years, n }) =>
        `Tomás takes a student loan of ${pv} at ${rate} a year, compounded ${n}. He pays nothing during his ${years} of study. What does he owe when he finishes?`,
    ),
    story(
      {
        pv: between(5000, 30000, 1000),
        rate: between(3, 6, 0.25),
        years: between(5, 11),
        n: oneOf(2, 4, 12),
      },
      ({ pv, rate, years, n }) =>
        `A sports club sets aside ${pv} for a new roof. The money earns ${rate} a year, compounded ${n}. How much will the club have in ${years}?`,
    ),
  ],
  frequency: [
    story(
      {
        pv: between(2000, 20000, 500),
        rate: between(4, 7, 0.25),
        years: between(5, 15),
        n: oneOf(4, 12, 52),
      },
      ({ pv, rate, years, n }) =>
        `Your bank used to add interest once a year, and now compounds it ${n}. The rate is still ${rate} a year. What will ${pv} grow to in ${years}?`,
    ),
    story(
      { pv: between(800, 6000, 100), rate: between(16, 27, 0.5), years: between(2, 4), n: oneOf(12, 365) },
      ({ pv, rate, years, n }) =>
        `A card charges ${rate} a year, compounded ${n}. A debt of ${pv} sits on it for ${years}, with no payments and no fees. How large does it become?`,
    ),
    story(
      {
        pv: between(5000, 40000, 1000),
        rate: between(3.5, 6, 0.05),
        years: oneOf(3, 5, 7),
        n: oneOf(2, 4, 12, 365),
      },
      ({ pv, rate, years, n }) =>
        `Noor locks ${pv} into a fixed-term deposit for ${years}. It pays ${rate} a year, compounded ${n}. What does she collect at the end?`,
    ),
  ],
  continuous: [
    story(
      { pv: between(1000, 15000, 250), rate: between(3, 8, 0.25), years: between(4, 20) },
      ({ pv, rate, years }) =>
        `An online bank advertises ${rate} a year, compounded continuously. You deposit ${pv}. What is the balance after ${years}?`,
    ),
    story(
      { pv: between(20000, 90000, 5000), rate: between(4, 9, 0.5), years: between(5, 25) },
      ({ pv, rate, years }) =>
        `An analyst models a charity’s fund of ${pv} as growing continuously at ${rate} a year. What does the model say it will hold in ${years}?`,
    ),
    story(
      { pv: between(2000, 9000, 500), rate: between(6, 15, 0.5), years: between(3, 8) },
      ({ pv, rate, years }) =>
        `A lender charges ${rate} a year and may compound it as often as it likes. What is the most that an unpaid debt of ${pv} could grow to in ${years}?`,
    ),
  ],
  'present-value': [
    story(
      {
        fv: between(30000, 120000, 5000),
        rate: between(4, 8, 0.25),
        years: between(10, 18),
        n: oneOf(1, 4, 12),
      },
      ({ fv, rate, years, n }) =>
        `Sam’s parents want ${fv} ready for college in ${years}. Their account pays ${rate} a year, compounded ${n}. What single deposit today would get them there?`,
    ),
    story(
      { fv: between(1000, 20000, 1000), rate: between(3, 7, 0.1), years: between(5, 20), n: oneOf(1, 2) },
      ({ fv, rate, years, n }) =>
        `A bond pays nothing until it pays ${fv}, ${years} from now. Similar investments earn ${rate} a year, compounded ${n}. What is the bond worth today?`,
    ),
    story(
      { fv: between(15000, 60000, 1000), rate: between(3, 6, 0.25), years: between(5, 9), n: oneOf(4, 12) },
      ({ fv, rate, years, n }) =>
        `A florist will need ${fv} to replace her van in ${years}. She can earn ${rate} a year, compounded ${n}. How much should she set aside now?`,
    ),
    story(
      { fv: between(10000, 80000, 2500), rate: between(4, 9, 0.5), years: between(5, 11), n: oneOf(1, 12) },
      ({ fv, rate, years, n }) =>
        `A will leaves you ${fv}, to be paid in ${years}. Money can earn ${rate} a year, compounded ${n}. What sum today would be just as good?`,
    ),
  ],
};
