import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { rate: between(4, 7.5, 0.05), n: oneOf(4, 12, 365) },
    ({ rate, n }) =>
      `A savings account pays ${rate} a year, compounded ${n}. What APY should the bank advertise?`,
  ),
  story(
    { rate: between(15.9, 29.9, 0.1), n: oneOf(12, 365) },
    ({ rate, n }) =>
      `A credit card charges ${rate} a year, compounded ${n}. By what percentage does an unpaid balance grow in one year?`,
  ),
  story(
    { rate: between(5, 9, 0.05), n: oneOf(2, 4, 12) },
    ({ rate, n }) =>
      `Priya is offered an account that pays ${rate} a year, compounded ${n}. What rate, compounded just once a year, would be exactly as good?`,
  ),
  story(
    { rate: between(8, 18, 0.1), n: oneOf(4, 12, 52) },
    ({ rate, n }) =>
      `A lender offers a food truck business ${rate} a year, compounded ${n}. The owner wants to compare it with other offers. What is the APY?`,
  ),
];
