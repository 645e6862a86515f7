import { between, months, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { pv: between(1500, 9000, 250), rate: between(3, 7, 0.5), years: between(3, 6) },
    ({ pv, rate, years }) =>
      `Your aunt lends you ${pv} towards a car, at ${rate} a year simple interest. You repay it all in one payment after ${years}. How much do you pay?`,
  ),
  story(
    { pv: between(2000, 20000, 500), rate: between(3, 6.5, 0.25), years: between(4, 10) },
    ({ pv, rate, years }) =>
      `A town borrows money to build a library. Imani lends it ${pv}, and it pays ${rate} a year in simple interest for ${years}. Counting the interest and the return of her money, how much does she receive in all?`,
  ),
  story(
    { pv: between(3000, 15000, 500), rate: between(7, 13, 0.5), years: months(oneOf(8, 9, 18, 21, 30)) },
    ({ pv, rate, years }) =>
      `A bakery borrows ${pv} for a new oven, at ${rate} a year simple interest, and repays it after ${years}. What does it owe then, interest included?`,
  ),
  story(
    { pv: between(8000, 40000, 1000), rate: between(4, 9, 0.5), years: between(3, 6) },
    ({ pv, rate, years }) =>
      `A court orders a firm to pay an old bill of ${pv}, plus simple interest at ${rate} a year for the ${years} that it went unpaid. What is the total?`,
  ),
];
