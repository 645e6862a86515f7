import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { apy: between(4, 7.5, 0.05), n: oneOf(4, 12, 365) },
    ({ apy, n }) =>
      `A bank advertises an APY of ${apy} on an account that is compounded ${n}. What is its nominal yearly rate?`,
  ),
  story(
    { apy: between(17, 34, 0.1), n: oneOf(12, 365) },
    ({ apy, n }) =>
      `An unpaid balance on a store card grows by ${apy} in a year. Interest is compounded ${n}. What nominal yearly rate does the card charge?`,
  ),
  story(
    { apy: between(5, 9, 0.05), n: oneOf(2, 4, 12) },
    ({ apy, n }) =>
      `A credit union wants to match another bank’s APY of ${apy}. Its own accounts are compounded ${n}. What nominal yearly rate must it pay?`,
  ),
  story(
    { apy: between(6, 14, 0.1), n: oneOf(4, 12, 52) },
    ({ apy, n }) =>
      `Over exactly one year, with nothing paid in or out, Jonas’s account grew by ${apy}. It is compounded ${n}. What is its nominal yearly rate?`,
  ),
];
